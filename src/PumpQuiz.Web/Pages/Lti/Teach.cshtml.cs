using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Lti.Courses;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Lti.Scores;
using PumpQuiz.Web.Practice;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Lti;

/// <summary>What a teacher sees in the platform's frame. Every form here carries their ticket, and is sent by POST.</summary>
internal sealed class TeachPage(TeacherTickets tickets, CourseLinks links, Teachers teachers, Activities activities) : LtiPage
{
    private static readonly string[] AssignmentFields = ["title", "due", "time-zone", "attempts", "show-marks"];

    public Diagnostics Findings { get; } = [];

    public Launch Launch { get; private set; } = null!;

    /// <summary>Null until the platform's course has one here.</summary>
    public TaughtCourse? Taught { get; private set; }

    public ServerBank Bank => Service<ServerBank>();

    /// <summary>The assignment that has just been set, which is ticked for them.</summary>
    public string? JustSet { get; private set; }

    /// <summary>How many students wait for the lecturer to say who they are.</summary>
    public int Unmatched { get; private set; }

    public List<ScoreReport> Reports { get; private set; } = [];

    private Platform Platform { get; set; } = null!;

    private TaughtCourse Connected => Taught ?? throw LaunchRefusal.Stale("ticket");

    private TaughtCourse AsLecturer => Connected.Access.IsLecturer ? Connected : throw LaunchRefusal.Because("launch.no-role", "role");

    private string Who => Teachers.NameOf(Launch);

    /// <summary>A bookmark or a reload, which has no ticket and is refused.</summary>
    public Task<IActionResult> OnGetAsync() => OnPostAsync();

    public Task<IActionResult> OnPostAsync() => ShowAsync(() => Task.CompletedTask);

    public Task<IActionResult> OnPostConnectAsync() => ShowAsync(async () =>
    {
        if (Taught is null)
        {
            await (Request.Form.ContainsKey("code") ? links.ConnectAsync(Launch, Sent("code") ?? "", Who) : links.StartAsync(Launch, Who));
            await teachers.AdmitAsync(Platform, await links.OfLaunchAsync(Launch) ?? throw LaunchRefusal.Stale("ticket"), Launch);
        }
    });

    public Task<IActionResult> OnPostSetAsync() => ShowAsync(async () =>
    {
        var course = AsLecturer.Course;
        List<string> problems = [.. Request.Form["problems"].OfType<string>()];
        if (problems.Count == 0)
        {
            throw new BadInputException(new Place(""), "no problem is chosen", "Tick at least one.");
        }

        var fields = AssignmentFields.ToDictionary(name => name, Sent);
        fields["course"] = course.Name;
        fields["server"] = Platform.ToolOrigin;
        var form = new AssignmentForm(fields.GetValueOrDefault, problems);
        try
        {
            JustSet = (await Service<Assignments>().SetAsync(course.Id, form.Read([]), Bank.Bank, Who, [])).Id;
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException([.. refusal.Diagnostics.Select(form.Labelled)]);
        }
    });

    public Task<IActionResult> OnPostChooseAsync() => ShowAsync(async () =>
    {
        var request = Launch.Linking ?? throw LaunchRefusal.Stale("ticket");
        var chosen = Request.Form["item"];
        var assignments = Connected.Classes.FindAll(served => chosen.Contains(served.Id));
        var topics = Bank.Topics.Select(topic => topic.Title).Where(title => chosen.Contains(title)).ToList();
        var count = assignments.Count + topics.Count;
        if (count == 0 || (count > 1 && !request.TakesSeveral))
        {
            throw new BadInputException(new Place(""), "choose what the activity opens");
        }

        Forward = new Forward(request.ReturnUrl, ("JWT", await Service<DeepLinks>().ResponseAsync(Platform, Launch, assignments, topics)));
    });

    public Task<IActionResult> OnPostCopyAsync() => ShowAsync(() =>
    {
        var days = new CopyDates(AsLecturer.Originals).DaysTo(Sent("date"));
        return activities.CopyAsync(Connected.Course.Id, Connected.Originals, days, Who, Findings);
    });

    /// <summary>Points a copied or orphaned activity at an assignment that the course has already.</summary>
    public Task<IActionResult> OnPostPointAsync() => ShowAsync(() =>
        Launch.AssignmentKey is { } key && Connected.Class is null
            && AsLecturer.Classes.Find(served => served.Id == Sent("class")) is { } chosen
            ? activities.AddAsync(key, chosen)
            : throw LaunchRefusal.Stale("ticket"));

    public async Task<IActionResult> OnPostTryAsync()
    {
        string? address = null;
        var page = await ShowAsync(async () =>
            address = await Service<StudentLaunches>().TrialAsync(Connected.Class ?? throw LaunchRefusal.Stale("ticket"), Launch.User));
        return address is null ? page : SeeOther(address);
    }

    /// <summary>Signs them in, in a window of its own, where the staff's cookie works.</summary>
    public async Task<IActionResult> OnPostOpenAsync()
    {
        await LoadAsync();
        var course = Connected.Course;
        await Service<SignIn>().BeginSessionAsync(HttpContext, Connected.Teacher.User);
        return SeeOther(Sent("page") switch
        {
            "new" => $"/admin/new/{course.Id}",
            "platform" => $"{course.Address}/platform",
            _ => Connected.Class?.Address ?? course.Address,
        });
    }

    private async Task<IActionResult> ShowAsync(Func<Task> job)
    {
        await LoadAsync();
        await Bank.RefreshAsync();
        try
        {
            await job();
        }
        catch (BadInputException refusal)
        {
            Findings.AddRange(refusal.Diagnostics);
            Response.StatusCode = StatusCodes.Status422UnprocessableEntity;
        }

        await LoadAsync();
        Unmatched = Taught is null ? 0 : (await Service<People>().OfCourseAsync(Taught.Course.Id)).Count(person => person.IsUnmatched);
        if (Taught?.Class is { } served)
        {
            await Service<ScoreColumns>().NoteAsync(Launch, served);
            Reports = await Service<ScoreReports>().OfAsync(Taught.Link, served, HttpContext.RequestAborted);
        }

        return Page();
    }

    private async Task LoadAsync()
    {
        PageWords.Use(HttpContext, Language.English, DecimalMark.Point);

        // Another site could post a ticket of its own, and so sign this browser in as someone else.
        var isFromElsewhere = Request.Headers.ContainsKey("Sec-Fetch-Site") && !IsFromOwnPage;
        Launch = tickets.Open(isFromElsewhere || !Request.HasFormContentType ? null : Sent("ticket"));
        Platform = PlatformOf(Launch.PlatformId);
        if (await links.OfLaunchAsync(Launch) is not { } link)
        {
            return;
        }

        var teacher = await teachers.FindAsync(Launch);
        var access = teacher?.AccessTo(link.CourseId) ?? throw LaunchRefusal.Stale("ticket");
        var served = Launch is { AssignmentKey: { } key, Linking: null } ? await activities.FindAsync(link.CourseId, key) : null;
        var isAdrift = Launch is { AssignmentKey: not null, Linking: null } && served is null;
        Taught = new TaughtCourse(link, await Service<ServedCourses>().RequireAsync(link.CourseId), teacher, access)
        {
            Classes = await Service<ServedClasses>().OfCourseAsync(link.CourseId),
            Class = served,
            Originals = isAdrift ? await activities.OriginalsAsync(link, Launch) : [],
        };
    }
}
