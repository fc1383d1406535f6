using PumpQuiz.Core.Problems;
using PumpQuiz.Courses.Grading;

namespace PumpQuiz.Web.Practice;

/// <summary>A problem to practise, and the parts of a homework whose lost marks point to it.</summary>
internal sealed record Suggestion(Problem Problem, string Homework, ImmutableArray<GradedPart> Parts)
{
    private const int Most = 3;

    public double Lost => Parts.Sum(part => part.OutOf - part.Marks);

    /// <summary>Work that was tried comes before work that was missed, and then the greatest loss first.</summary>
    /// <param name="homeworks">The oldest first.</param>
    public static List<Suggestion> From(IEnumerable<GradedStudent> homeworks, ImmutableArray<PracticeTopic> offered)
    {
        var problems = offered.SelectMany(topic => topic.Problems).ToList();
        var all =
            from graded in homeworks.Reverse()
            from lost in graded.Parts.Where(part => !part.IsVoid && part.Marks < part.OutOf).GroupBy(part => part.Solution.Problem)
            let nearest = Nearest(lost.Key, problems)
            where nearest is not null
            let suggestion = new Suggestion(nearest, graded.Class.Assignment.Title, [.. lost])
            orderby graded.HandedIn descending, suggestion.Lost descending
            select suggestion;
        return [.. all.DistinctBy(suggestion => suggestion.Problem.Id).Take(Most)];
    }

    /// <summary>The problem itself where practice offers it; else the one that shares the most tags with it.</summary>
    private static Problem? Nearest(Problem problem, List<Problem> offered)
    {
        int SharedTags(Problem other) => other.Tags.Intersect(problem.Tags).Count();
        return offered.Find(other => other.Id == problem.Id) ?? offered.Where(other => SharedTags(other) > 0).MaxBy(SharedTags);
    }
}
