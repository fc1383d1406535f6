using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Solving;

/// <summary>
/// A cap on the arithmetic of one job, such as drawing a variant. Each limit on a problem's size is generous, and a stranger's
/// problem could multiply them into hours. Terms are counted, not seconds, so that every machine refuses the same problems.
/// </summary>
internal readonly ref struct EvaluationBudget
{
    public const long MostTerms = 300_000_000;

    [ThreadStatic]
    private static (SourceText? Problem, long Left) job;

    private readonly (SourceText? Problem, long Left) outer;

    /// <summary>Starts a job on this thread, until it is disposed.</summary>
    /// <param name="problem">Where to report that the cap was reached.</param>
    public EvaluationBudget(SourceText problem)
    {
        outer = job;
        job = (problem, MostTerms);
    }

    /// <summary>For a job that can stop early with what it has.</summary>
    public static bool IsNearlySpent => job.Left < MostTerms / 4;

    /// <exception cref="BadInputException">The job has reached the cap.</exception>
    public static void Spend(int terms)
    {
        if ((job.Left -= terms) < 0 && job.Problem is { } problem)
        {
            throw new BadInputException(new Place(problem.Place.File),
                "working this problem takes more than the limit of 300 million operations",
                "Use fewer rows or steps, search for one unknown at a time, or let more draws meet 'require'.");
        }
    }

    public void Dispose() => job = outer;
}
