using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Practice;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Admin;

/// <summary>
/// Sets an assignment in the course that the address names. With none named, it takes a class list and finds or starts one.
/// </summary>
internal sealed class NewPage(ServerBank bank, ServedCourses courses, Assignments assignments, WithheldProblems withholding) : LecturerPage
{
    public ServerBank Bank => bank;

    public ServedCourse? Course { get; private set; }

    /// <summary>What the form starts with: the rules of the course's latest assignment, without its dates.</summary>
    public Assignment Usual { get; private set; } = null!;

    /// <summary>In the order in which they were ticked, where the browser kept that.</summary>
    public List<string> Chosen { get; private set; } = [];

    public ServedClass? Issued { get; private set; }

    public async Task<IActionResult> OnPostAsync()
    {
        var ticked = Request.Form["problems"].OfType<string>().ToList();
        Chosen = [.. Sent("order").Split('/').Intersect(ticked).Union(ticked)];
        await TryAsync(IssueAsync);
        return PageOrPieces("_Issued");
    }

    protected override async Task<StaffRole?> LoadAsync()
    {
        await bank.RefreshAsync();
        Usual = new Assignment("", Server: Origin) { CountsDrafts = true };
        if (RouteData.Values["course"] is not string id)
        {
            return Me.Role;
        }

        Course = await courses.FindAsync(id);
        if ((await Service<ServedClasses>().OfCourseAsync(id)).MaxBy(served => served.AddedAt)?.Assignment is { } latest)
        {
            Usual = latest with
            {
                Title = "",
                Instructions = null,
                Release = null,
                Due = null,
                Sections = null,
                ShowMarks = latest.ShowMarks with { At = null },
                ShowSolutions = latest.ShowSolutions with { At = null },
                Server = latest.Server ?? Origin,
                CountsDrafts = latest.CountsDrafts ?? true,
            };
        }

        return Course is null ? null : Me.AccessTo(id)?.Role;
    }

    private async Task<string?> IssueAsync()
    {
        var form = new AssignmentForm(
            field => field == "course" && Course is not null ? Course.Name : Optional(field),
            Chosen.Count > 0 ? Chosen : throw Refusal("no problem is chosen", "Tick at least one."),
            Course?.Sections ?? []);
        var file = form.Read(Findings);
        var found = new Diagnostics();
        try
        {
            Issued = Course is null
                ? await SetWithListAsync(file, RosterFile.Read(FilesIn("roster")[0], Findings, TableOptions), found)
                : await assignments.SetAsync(Course.Id, file, bank.Bank, Me.Name, found, HttpContext.RequestAborted);
        }
        catch (BadInputException refusal)
        {
            throw new BadInputException([.. refusal.Diagnostics.Select(form.Labelled)]);
        }

        Findings.AddRange(found.Select(form.Labelled));
        await withholding.ChangeAsync(Optional("withhold") is null ? [] : Chosen, release: []);
        return $"{Issued.Assignment.Title} is issued to {Plural.Of(Issued.Issued.Students.Count, "student")}.";
    }

    private async Task<ServedClass> SetWithListAsync(AssignmentFile file, IReadOnlyList<Student> list, Diagnostics found)
    {
        var fitting = (await courses.NowAsync()).Where(course => Me.AccessTo(course.Id)?.IsLecturer == true)
            .FirstOrDefault(course => CoursePlacement.Fits(course, file.Assignment.Course, list));
        return await assignments.SetForListAsync(fitting, list, file, bank.Bank, Me.Name, Me.Id, found, HttpContext.RequestAborted);
    }
}
