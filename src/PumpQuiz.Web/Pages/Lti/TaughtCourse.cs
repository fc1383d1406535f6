using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lti.Courses;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Lti;

/// <summary>The course behind a teacher's launch, and what they may do in it.</summary>
internal sealed record TaughtCourse(CourseLink Link, ServedCourse Course, StaffMember Teacher, CourseAccess Access)
{
    public required List<ServedClass> Classes { get; init; }

    /// <summary>The one that the launched activity opens, if any.</summary>
    public required ServedClass? Class { get; init; }

    /// <summary>What there is to copy, where the activity came from another course and opens nothing here yet.</summary>
    public required List<Original> Originals { get; init; }
}
