using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>
/// Decides a problem's precision from a fixed sample of its draws. Redrawing is preferred to a wider tolerance, as long as a
/// fair share of the draws is left. A tolerance that the author states is never widened: students keep more figures instead.
/// </summary>
internal static class PrecisionCalibration
{
    private const int SampleSize = 120;
    private const int MostAttempts = 6000;
    private const int MostFigures = 8;
    private const double FairShare = 0.2;
    private static readonly double[] Percentages = [1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];

    public static FairnessCheck Of(Problem problem)
    {
        using var effort = new EvaluationBudget(problem.Text);
        var keys = Sample(problem);
        var usual = problem.UsualTolerance.Amount.Number;
        var fewest = usual >= 1
            ? RoundingAnalysis.UsualFigures
            : Math.Min(MostFigures, RoundingAnalysis.UsualFigures - Digits.Magnitude(Math.Max(usual, 1e-9)));
        for (var figures = fewest; figures <= MostFigures && keys.Count > 0; figures++)
        {
            var trials = keys.ConvertAll(key => new Trial(key, problem.HonestWork.Of(key, figures)));
            if (Widened(problem, trials) is { } tolerances)
            {
                var precision = new Precision(problem, [.. tolerances], figures);
                return new FairnessCheck(problem, precision,
                    Telltales(problem, precision, trials.FindAll(trial => trial.IsFair(problem.Parts, tolerances))));
            }
        }

        return new FairnessCheck(problem, new Precision(problem, [.. Stated(problem)], fewest),
            [.. problem.Mistakes.Select(_ => Array.Empty<Part>())]);
    }

    private static List<double[]> Sample(Problem problem)
    {
        var size = problem.Givens.Any(given => given.Count > 1) ? SampleSize : 1;
        return [.. Enumerable.Range(0, size == 1 ? 1 : MostAttempts).Select(attempt => new CandidateDraw(problem, new Dice(1), attempt))
            .Where(candidate => candidate.Solve().Count == 0).Take(size).Select(candidate => candidate.Values)];
    }

    private static Tolerance?[] Stated(Problem problem) =>
        [.. problem.Parts.Select(part => part.Kind == PartKind.Number ? part.StatedTolerance ?? problem.UsualTolerance : (Tolerance?)null)];

    /// <summary>The narrowest tolerances that leave a fair share of the draws, or null where none do.</summary>
    private static Tolerance?[]? Widened(Problem problem, List<Trial> trials)
    {
        var tolerances = Stated(problem);
        var free = problem.Parts.Where(part => part is { Kind: PartKind.Number, StatedTolerance: null }).ToList();
        var hopeful = trials.FindAll(trial => trial.IsFair(problem.Parts.Except(free), tolerances));
        int Fair(IEnumerable<Part> parts) => hopeful.Count(trial => trial.IsFair(parts, tolerances));
        if (hopeful.Count < FairShare * trials.Count)
        {
            return null;
        }

        while (Fair(free) < FairShare * hopeful.Count)
        {
            var worst = free.MinBy(part => Fair([part]))!;
            if (Array.Find(Percentages, percent => percent > tolerances[worst.Index]!.Value.Amount.Number) is not (> 0 and var wider))
            {
                return null;
            }

            tolerances[worst.Index] = Tolerance.Percent(wider);
        }

        return tolerances;
    }

    // A mistake must show in every number that mostly shows it, or failing that in the part that shows it best. Counts and
    // choices come last: keeping only the draws where a mistake changes a verdict would give the whole class the same verdict.
    // Demands are added only while they leave draws to issue: two mistakes may show in opposite halves of a range.
    private static List<Part[]> Telltales(Problem problem, Precision precision, List<Trial> fair)
    {
        var left = fair.ToHashSet();
        List<Part[]> telltales = [];
        foreach (var mistake in problem.Mistakes)
        {
            var mistaken = fair.ConvertAll(trial => (Trial: trial, Values: FairnessCheck.Mistaken(mistake, trial.Key)));
            var showing = problem.Parts.Select(part => (Part: part, Trials: mistaken
                .Where(each => FairnessCheck.Shows(part, precision.ToleranceOf(part), each.Trial.Key, each.Values,
                    each.Trial.Spread.Gaps[part.Index]))
                .Select(each => each.Trial).ToList()));
            List<Part> parts = [];
            foreach (var (part, trials) in showing.OrderBy(pair => pair.Part.Kind != PartKind.Number)
                .ThenByDescending(pair => pair.Trials.Count))
            {
                var isWanted = part.Kind switch
                {
                    PartKind.Number => parts.Count == 0 || 2 * trials.Count >= fair.Count,
                    PartKind.Count => parts.Count == 0,
                    _ => parts.Count == 0 && trials.Count >= 0.9 * fair.Count,
                };
                if (isWanted && trials.Count(left.Contains) >= FairShare / 2 * fair.Count)
                {
                    parts.Add(part);
                    left.IntersectWith(trials);
                }
            }

            telltales.Add([.. parts]);
        }

        return telltales;
    }

    private sealed record Trial(double[] Key, RoundingSpread Spread)
    {
        public bool IsFair(IEnumerable<Part> parts, Tolerance?[] tolerances) => Spread.Flipped is null
            && parts.All(part => tolerances[part.Index] is not { } tolerance
                || FairnessCheck.Covers(tolerance, Key[part.Variable!.Slot], Spread.Gaps[part.Index]));
    }
}
