using Microsoft.AspNetCore.Mvc.RazorPages;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.Pages;

internal sealed class IndexPage(ServerBank syllabus, WithheldProblems withholding, HomeworkIndex homework) : PageModel
{
    public ImmutableArray<PracticeTopic> Topics { get; private set; }

    public async Task OnGetAsync()
    {
        var withheld = await withholding.AllAsync();
        var issued = await homework.NowAsync();
        Topics =
        [
            .. syllabus.Topics
                .Select(topic =>
                    topic with { Problems = topic.Problems.RemoveAll(problem => withheld.Contains(problem.Id) || issued.UsesUp(problem)) })
                .Where(topic => !topic.Problems.IsEmpty),
        ];
    }
}
