using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Course;

[Tab(70, "History", "/history")]
internal sealed class HistoryPage(History history) : CoursePage
{
    public List<HistoryRow> Rows { get; private set; } = [];

    protected override async Task PrepareAsync()
    {
        Rows =
            await history.ReadAsync(Course.Id, null, null, long.TryParse(Request.Query["before"], out var before) ? before : long.MaxValue);
    }
}
