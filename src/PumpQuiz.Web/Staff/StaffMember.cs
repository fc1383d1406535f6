using PumpQuiz.Files.Rosters;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Staff;

/// <summary>What one person may do in one course.</summary>
/// <param name="Sections">Those that an assistant is limited to; empty for all.</param>
internal sealed record CourseAccess(StaffRole Role, ImmutableArray<string> Sections)
{
    public bool IsLecturer => Role >= StaffRole.Lecturer;

    /// <summary>"lecturer", or "assistant for A, B".</summary>
    public string Description => IsLecturer ? "lecturer" : Sections.IsEmpty ? "assistant" : $"assistant for {string.Join(", ", Sections)}";

    public static CourseAccess Of(StaffRole role, string sections) =>
        new(role, [.. sections.Split('\n', StringSplitOptions.RemoveEmptyEntries)]);

    public bool Covers(Student student) => Covers(student.Section);

    public bool Covers(string? section) =>
        IsLecturer || Sections.IsEmpty || Sections.Contains(section ?? "", StringComparer.OrdinalIgnoreCase);
}

/// <summary>The person who is signed in. It is read afresh for each request, so a change of their rights takes effect at once.</summary>
internal sealed class StaffMember(StaffUser user, IReadOnlyList<CourseStaffRow> courses)
{
    public StaffUser User => user;

    public string Id => user.Id;

    public string Name => user.Name;

    public StaffRole Role => user.Role;

    /// <summary>Null where nobody is signed in.</summary>
    public static StaffMember? Of(HttpContext context) => context.Features.Get<StaffMember>();

    /// <summary>Null where they are not on the course's staff.</summary>
    public CourseAccess? AccessTo(string courseId) => Role == StaffRole.Owner
        ? new CourseAccess(StaffRole.Owner, [])
        : courses.Where(row => row.CourseId == courseId).Select(row => CourseAccess.Of(row.Role, row.Sections)).FirstOrDefault();
}
