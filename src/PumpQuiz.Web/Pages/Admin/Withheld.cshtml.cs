using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.Pages.Admin;

internal sealed class WithheldPage(ServerBank syllabus, WithheldProblems withholding) : LecturerPage
{
    public ServerBank Syllabus => syllabus;

    public HashSet<string> Withheld { get; private set; } = [];

    public async Task OnGetAsync() => Withheld = await withholding.AllAsync();

    public Task OnPostAsync() => TryAsync(async () =>
    {
        var ticked = syllabus.Topics.SelectMany(topic => topic.Problems).ToLookup(
            problem => Request.Form["withheld"].Contains(problem.Id), problem => problem.Id);
        await withholding.ChangeAsync(ticked[true], [.. ticked[false]]);
        await OnGetAsync();
        return "Saved. It takes effect at once.";
    });
}
