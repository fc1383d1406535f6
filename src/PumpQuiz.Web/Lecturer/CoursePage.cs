using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Lecturer;

/// <summary>One of the staff's pages for one course. To anyone who is not on its staff, there is no such page.</summary>
internal abstract class CoursePage : LecturerPage
{
    public ServedCourse Course { get; private set; } = null!;

    public CourseAccess Access { get; private set; } = null!;

    /// <summary>The sections that this person may see.</summary>
    public IEnumerable<string> Sections => Course.Sections.Where(Access.Covers);

    /// <summary>The section that the page is narrowed to, if any.</summary>
    public string? Section => Request.Query["section"].ToString() is { Length: > 0 } section ? section : null;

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
        return access.Role;
    }

    /// <summary>Makes a change, and reads the course again so that the page shows it.</summary>
    protected Task ChangeCourseAsync(string done, Func<Task> change) => TryAsync(async () =>
    {
        await change();
        await LoadAsync();
        return done;
    });
}
