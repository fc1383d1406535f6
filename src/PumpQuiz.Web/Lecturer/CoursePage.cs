using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Marks;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Lecturer;

/// <summary>One of the staff's pages for one course. To anyone who is not on its staff, there is no such page.</summary>
internal abstract class CoursePage : LecturerPage
{
    public ServedCourse Course { get; private set; } = null!;

    public CourseAccess Access { get; private set; } = null!;

    /// <summary>The course's assignments, by deadline.</summary>
    public IReadOnlyList<ServedClass> Classes { get; private set; } = [];

    /// <summary>The address for students' links: the one on the course's latest sheets, or else the one that this browser used.</summary>
    public string StudentsServer => Classes.OrderBy(served => served.AddedAt).Select(served => served.Assignment.Server)
        .LastOrDefault(server => server is not null && !ServerAddress.IsLocalOnly(server)) ?? Origin;

    /// <summary>The sections that this person may see.</summary>
    public IEnumerable<string> Sections => Course.Sections.Where(Access.Covers);

    /// <summary>The section that the page is narrowed to, if any.</summary>
    public string? Section => Request.Query["section"].ToString() is { Length: > 0 } section ? section : null;

    /// <summary>For links that keep to the same section: "?section=B", or nothing.</summary>
    public string SectionQuery => Section is null ? "" : $"?section={Uri.EscapeDataString(Section)}";

    /// <summary>Of one of this page's handlers, keeping to the same section.</summary>
    public string AddressOfHandler(string handler) => $"{Request.Path}{SectionQuery}{(Section is null ? '?' : '&')}handler={handler}";

    /// <summary>A file for a learning platform was not sent, because its warnings had to be seen first.</summary>
    public bool HeldBack { get; private set; }

    /// <summary>The enrolled students whom the page lists.</summary>
    public IEnumerable<Member> ListedMembers => Course.Enrolled.Where(member => Lists(member.Student));

    /// <summary>Whether a student is this person's to see, and in the section that the page is narrowed to.</summary>
    public bool Lists(Student student) =>
        Access.Covers(student) && (Section is null || Section.Equals(student.Section, StringComparison.OrdinalIgnoreCase));

    protected override Task<StaffRole?> LoadAsync() => LoadCourseAsync((string)RouteData.Values["course"]!);

    protected async Task<StaffRole?> LoadCourseAsync(string id)
    {
        if (Me.AccessTo(id) is not { } access || await Service<ServedCourses>().FindAsync(id) is not { } course)
        {
            return null;
        }

        Course = course;
        Access = access;
        Classes = await Service<ServedClasses>().OfCourseAsync(id);
        return access.Role;
    }

    protected Task<TermBook> BookAsync() => Service<TermBooks>().OfAsync(Course, ListedMembers, HttpContext.RequestAborted);

    /// <summary>Answers the form that exports marks for a learning platform.</summary>
    protected Task<IActionResult> ExportAsync(string title, Func<Task<GradeColumn>> marks) => ResultOrPageAsync(async () =>
    {
        var export = (Platforms.Writing(Sent("platform")) ?? throw Refusal("no platform is chosen")) with
        {
            Into = Request.Form.Files["gradebook"] is null ? null : FilesIn("gradebook")[0],
            Column = Optional("column"),
            OutOf = Number("out-of", FieldNames.LabelOf("out-of"), ProblemEntry.MostMarks),
        };
        var column = await marks();
        var file = Download.Of(title, Sent("platform"), output => export.Write(output, column, Findings), isSmall: true);
        HeldBack = Optional("anyway") is null && Findings.Any(finding => finding.Severity == Severity.Warning);
        Done = HeldBack ? "Read these warnings, then export again below." : null;
        return HeldBack ? Page() : file;
    });

    /// <summary>Makes a change, and reads the course again so that the page shows it.</summary>
    protected Task ChangeCourseAsync(string done, Func<Task> change) => TryAsync(async () =>
    {
        await change();
        await LoadAsync();
        return done;
    });
}
