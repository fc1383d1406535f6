using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;

namespace PumpQuiz.Web.Marks;

/// <summary>How the students did on one problem, or on all the problems of one topic.</summary>
/// <param name="Share">The mean share of the marks, from 0 to 1.</param>
/// <param name="Count">How many students' questions that is the mean of.</param>
internal sealed record Attainment(string Title, double Share, int Count, IReadOnlyList<Attainment> Problems);

/// <summary>Who is falling behind, and which topics are weak.</summary>
internal static class Progress
{
    public const int LowPercent = 50;
    public const int FallInPoints = 30;

    /// <summary>With the reasons for each, and the lowest totals first.</summary>
    public static List<(TermRow Row, List<string> Reasons)> Behind(TermBook book) =>
    [
        .. book.Rows.Select(row => (Row: row, Reasons: ReasonsOf(row.Result).ToList()))
            .Where(student => student.Reasons.Count > 0).OrderBy(student => student.Row.Result.Share),
    ];

    /// <summary>The weakest first. Only work that was handed in counts, so that absence does not pass for difficulty.</summary>
    public static List<Attainment> Topics(TermBook book, Func<Problem, string> topicOf)
    {
        var problems =
            from row in book.Rows
            from entry in row.Result.Entries
            where entry.State == WorkState.Marked
            from question in entry.Class.Issued.Find(row.Member.Id)!.Variants.Zip(entry.Mark!.Questions)
            where question.Second is not null
            group (entry.Class, Share: question.Second!.Value) by question.First.Problem into shares
            let problem = shares.First().Class.Issued.ProblemOf(shares.Key)
            select (Topic: topicOf(problem), Own: new Attainment(problem.Title, shares.Average(own => own.Share), shares.Count(), []));
        return [.. problems.GroupBy(problem => problem.Topic, problem => problem.Own).Select(Combined).OrderBy(topic => topic.Share)];
    }

    private static Attainment Combined(IGrouping<string, Attainment> topic)
    {
        var count = topic.Sum(problem => problem.Count);
        return new Attainment(
            topic.Key, topic.Sum(problem => problem.Share * problem.Count) / count, count, [.. topic.OrderBy(own => own.Share)]);
    }

    private static IEnumerable<string> ReasonsOf(TermResult result)
    {
        var past = result.Entries.Where(entry => entry.State is WorkState.Marked or WorkState.Missed).ToList();
        var missed = past.Count(entry => entry.State == WorkState.Missed);
        if (missed > 1)
        {
            yield return $"Missed {Plural.Of(missed, "assignment")}";
        }
        else if (past is [.., { State: WorkState.Missed } last])
        {
            yield return $"Missed {last.Class.Assignment.Title}";
        }

        if (past.Count > 0 && 100 * result.Share < LowPercent)
        {
            yield return $"Total under {LowPercent}\u00A0%";
        }

        if (past is [_, .., { State: WorkState.Marked } latest]
            && 100 * (past[..^1].Average(entry => entry.Share) - latest.Share) >= FallInPoints)
        {
            yield return $"Fell sharply in {latest.Class.Assignment.Title}";
        }
    }
}
