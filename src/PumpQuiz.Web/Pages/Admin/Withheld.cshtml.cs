using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.Pages.Admin;

[Tab(30, "Practice", "/admin/practice")]
internal sealed class WithheldPage(ServerBank syllabus, WithheldProblems withholding, HomeworkIndex homework) : LecturerPage
{
    public ServerBank Syllabus => syllabus;

    public HashSet<string> Withheld { get; private set; } = [];

    /// <summary>This person's open homework whose methods practice hides.</summary>
    public List<Homework> Hiding { get; private set; } = [];

    public Task OnPostAsync() => TryAsync(async () =>
    {
        await syllabus.RefreshAsync();
        var ticked = syllabus.Topics.SelectMany(topic => topic.Problems).ToLookup(
            problem => Request.Form["withheld"].Contains(problem.Id), problem => problem.Id);
        await withholding.ChangeAsync(ticked[true], [.. ticked[false]]);
        return "Saved. It takes effect at once.";
    });

    protected override async Task PrepareAsync()
    {
        await syllabus.RefreshAsync();
        Withheld = await withholding.AllAsync();
        Hiding = [.. (await homework.NowAsync()).HidingMethods.Where(open => Me.AccessTo(open.Class.CourseId) is not null)];
    }
}
