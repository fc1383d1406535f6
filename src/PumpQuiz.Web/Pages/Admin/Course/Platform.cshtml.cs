using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Lti;
using PumpQuiz.Web.Lti.Courses;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Lti.Scores;

namespace PumpQuiz.Web.Pages.Admin.Course;

/// <summary>A tab that shows only on a server that has a platform.</summary>
internal sealed class PlatformTabAttribute() : TabAttribute(65, "Platform", "/platform")
{
    public override bool IsShown(HttpContext context) =>
        context.RequestServices.GetRequiredService<PlatformRegistry>().FrameAncestors is not null;
}

/// <summary>A course's tie to its learning platform: who is who, and which marks have arrived.</summary>
[PlatformTab]
internal sealed class PlatformPage(CourseLinks links, People people, ScoreColumns columns, ServedClasses classes) : CoursePage
{
    /// <summary>The value of the choice "nobody on the roster". No student's id has a tab.</summary>
    public const string Newcomer = "\t";

    public CourseLink? Link { get; private set; }

    public Platform? Platform { get; private set; }

    public string Code => links.CodeFor(Course.Id);

    public List<Person> Unmatched { get; private set; } = [];

    public RosterMatching Matching { get; private set; } = null!;

    public List<(ServedClass Class, List<ScoreReport> Reports)> Assignments { get; } = [];

    public Task OnPostRefreshAsync() => ChangeAsync("The roster is up to date.", async (platform, link) =>
    {
        var trouble = link.MembersUrl is null
            ? "The platform’s administrator has not let the tool read the list of members."
            : await Service<MemberLists>().RefreshAsync(platform, link, unlessWithin: TimeSpan.Zero);
        if (trouble is not null)
        {
            throw new PlatformException(trouble);
        }
    });

    public Task OnPostMatchAsync() => ChangeAsync("The student can now start.", (_, link) =>
        people.DecideAsync(link.CourseId, Sent("subject"), Sent("student") == Newcomer ? null : Sent("student"), Me.Name));

    public Task OnPostColumnAsync() => ChangeAsync("The assignment has a column in the platform’s gradebook.", async (platform, link) =>
    {
        var served =
            (await classes.OfCourseAsync(Course.Id)).Find(own => own.Id == Sent("class")) ?? throw Refusal("this assignment is gone");
        await columns.EnsureAsync(platform, link, served);
    });

    public Task OnPostAgainAsync() => ChangeAsync("The marks are being sent again.", async (_, link) =>
    {
        var column = (await columns.OfCourseAsync(Course.Id)).Find(own => own.Id == Sent("column")) ?? throw Refusal("this column is gone");
        await Service<Outbox>().FillAsync(link, column.Id, again: true, HttpContext.RequestAborted);
    });

    public Task OnPostDisconnectAsync() =>
        ChangeAsync("The course is disconnected.", (_, link) => Service<Disconnection>().OfCourseAsync(link, Me.Name));

    protected override async Task PrepareAsync()
    {
        await ReadLinkAsync();
        if (Link is null)
        {
            return;
        }

        var everyone = await people.OfCourseAsync(Course.Id);
        Unmatched = everyone.FindAll(person => person.IsUnmatched);
        Matching = new RosterMatching(Course, everyone);
        foreach (var served in await classes.OfCourseAsync(Course.Id))
        {
            Assignments.Add((served, await Service<ScoreReports>().OfAsync(Link, served, HttpContext.RequestAborted)));
        }
    }

    private async Task ReadLinkAsync()
    {
        Link = await links.OfCourseAsync(Course.Id);
        Platform = Link is null ? null : await Service<PlatformRegistry>().FindAsync(Link.PlatformId);
    }

    private Task ChangeAsync(string done, Func<Platform, CourseLink, Task> change) => ChangeCourseAsync(done, async () =>
    {
        await ReadLinkAsync();
        try
        {
            await change(Platform ?? throw Refusal("this course is not connected to a platform"), Link!);
        }
        catch (PlatformException fault)
        {
            throw new BadInputException(new Place(""), fault.Message.TrimEnd('.'));
        }
    });
}
