namespace PumpQuiz.Web.Practice;

/// <summary>What can be practised at this moment: the bank, less what is withheld and what homework has used up.</summary>
[Service]
internal sealed class OfferedProblems(ServerBank bank, WithheldProblems withholding, HomeworkIndex homework)
{
    public async Task<ImmutableArray<PracticeTopic>> TopicsAsync()
    {
        await bank.RefreshAsync();
        var withheld = await withholding.AllAsync();
        var set = await homework.NowAsync();
        return
        [
            .. bank.Topics
                .Select(topic =>
                    topic with { Problems = topic.Problems.RemoveAll(problem => withheld.Contains(problem.Id) || set.UsesUp(problem)) })
                .Where(topic => !topic.Problems.IsEmpty),
        ];
    }
}
