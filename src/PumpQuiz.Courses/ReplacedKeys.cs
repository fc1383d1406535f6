using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses;

/// <summary>The versions of a class's problems that rekeys have replaced, compiled.</summary>
internal sealed class ReplacedKeys
{
    private readonly List<(Problem Problem, Precision Precision, DateTimeOffset At)> newestFirst = [];

    public ReplacedKeys(IssueRecord record)
    {
        foreach (var (old, at) in record.Problems.SelectMany(problem => problem.Replaced ?? []).Reverse())
        {
            if (old.Compile(record.Assignment.Conventions([]), []) is { } problem)
            {
                newestFirst.Add((problem, Precision.Restore(problem, old.Precision, []), at));
            }
        }
    }

    /// <summary>A student's variant as each replaced version solved it, newest first.</summary>
    /// <param name="handedIn">Versions replaced before this are left out. Null keeps them all.</param>
    public IEnumerable<Solution> Solve(IssuedVariant variant, DateTimeOffset? handedIn) => newestFirst
        .Where(old => old.Problem.Id == variant.Problem && !(old.At < handedIn))
        .Select(old => Variant.Restore(old.Problem, variant.Givens, old.Precision, [])?.Solve(new Diagnostics()))
        .OfType<Solution>();
}
