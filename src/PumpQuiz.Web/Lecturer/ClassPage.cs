using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Lecturer;

/// <summary>One of the staff's pages for one class.</summary>
internal abstract class ClassPage : CoursePage
{
    public ServedClass Class { get; private set; } = null!;

    /// <summary>The class with only the students whom the page lists: an assistant's own, or one section's.</summary>
    public IssuedClass Listed => Class.Issued.Record.Students.All(own => Lists(own.Student))
        ? Class.Issued
        : IssuedClass.Open(Class.Issued.Record with { Students = [.. Class.Issued.Record.Students.Where(own => Lists(own.Student))] });

    /// <summary>Why the class's folder is not being followed, if it is not.</summary>
    public string? FolderTrouble => Service<ServedFolder>().ClassId == Class.Id ? Service<ServedFolder>().Trouble : null;

    public string AddressOfFile(string name) => $"{Class.Address}/files/{name}{SectionQuery}";

    protected override async Task<StaffRole?> LoadAsync()
    {
        // Reading the courses places a class that has only just come from its folder.
        await Service<ServedCourses>().NowAsync();
        if (await Service<ServedClasses>().FindAsync((string)RouteData.Values["class"]!) is not { } served)
        {
            return null;
        }

        Class = served;
        return await LoadCourseAsync(served.CourseId);
    }

    /// <summary>Adds to the history a change that is not in the issue record. Those that are, are added for you.</summary>
    protected Task AuditAsync(string what, string? studentId = null) =>
        Service<History>().AddAsync(Course.Id, Me.Name, what, Class.Id, studentId);

    /// <param name="reprints">Whether the change alters sheets, solutions or keys.</param>
    protected async Task ChangeAsync(Func<IssuedClass, IssueRecord> change, bool reprints = false)
    {
        await Service<ClassChanges>().ApplyAsync(Class.Id, Me.Name, change, reprints);
        Class = await Service<ServedClasses>().FindAsync(Class.Id) ?? Class;
    }

    protected Task CorrectAsync(string done, Func<IssuedClass, IssueRecord> change, bool reprints = false) => TryAsync(async () =>
    {
        await ChangeAsync(change, reprints);
        return done;
    });

    /// <summary>Of the students whom the page lists.</summary>
    protected async Task<List<SubmissionRow>> RowsAsync() => (await Service<Submissions>().OfClassAsync(Class.Id))
        .FindAll(row => Class.Issued.Find(row.StudentId) is { } student && Lists(student.Student));

    protected GradedClass Grade(IEnumerable<SubmissionRow> rows, Diagnostics? diagnostics = null, IssuedClass? issued = null) =>
        Grader.Grade(issued ?? Listed, rows.Select(row => row.ToSubmission()), diagnostics ?? [], HttpContext.RequestAborted);
}
