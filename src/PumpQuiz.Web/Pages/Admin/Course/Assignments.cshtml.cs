using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Marks;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Course;

[Allow(StaffRole.Assistant)]
[Tab(10, "Assignments", "")]
internal sealed class AssignmentsPage : CoursePage
{
    public TermBook Book { get; private set; } = null!;

    protected override async Task PrepareAsync() => Book = await BookAsync();
}
