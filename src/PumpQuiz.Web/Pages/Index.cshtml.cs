using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.Pages;

internal sealed class IndexPage(OfferedProblems offered) : FormPage
{
    public ImmutableArray<PracticeTopic> Topics { get; private set; }

    /// <param name="topic">Narrows the list to one topic, where there is one of that title.</param>
    public async Task OnGetAsync([FromQuery] string? topic)
    {
        var all = await offered.TopicsAsync();
        Topics = all.FirstOrDefault(known => known.Title == topic) is { } only ? [only] : all;
    }
}
