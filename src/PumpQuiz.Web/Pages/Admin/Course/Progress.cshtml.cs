using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Marks;
using PumpQuiz.Web.Practice;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Course;

[Allow(StaffRole.Assistant)]
[Tab(40, "Progress", "/progress")]
internal sealed class ProgressPage(ServerBank bank) : CoursePage
{
    public TermBook Book { get; private set; } = null!;

    public List<(TermRow Row, List<string> Reasons)> Behind { get; private set; } = [];

    public List<Attainment> Topics { get; private set; } = [];

    protected override async Task PrepareAsync()
    {
        await bank.RefreshAsync();
        Book = await BookAsync();
        Behind = Progress.Behind(Book);
        Topics = Progress.Topics(Book, problem => bank.Find(problem.Id) is { } known ? bank.TopicOf(known) : "Your own problems");
    }
}
