using PumpQuiz.Web.Editor;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.Pages.Admin.Problems;

[Tab(25, "Problems", "/admin/problems")]
internal sealed class ProblemListPage(ServerBank bank, SavedProblems saved) : LecturerPage
{
    public ServerBank Bank => bank;

    public List<ProblemVersionRow> Saved { get; private set; } = [];

    public async Task OnGetAsync()
    {
        await bank.RefreshAsync();
        Saved = await saved.LatestAsync();
    }
}
