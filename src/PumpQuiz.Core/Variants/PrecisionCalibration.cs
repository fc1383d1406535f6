using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>
/// Decides a problem's precision from a fixed sample of its draws. Variants are drawn so that no rounding of whole steps can leave
/// the tolerance; redrawing is preferred to widening it, as long as a fair share of the draws is left. The tolerance is then widened
/// until it also admits rounding inside steps. One that the author states is never widened: students keep more figures instead.
/// </summary>
internal static class PrecisionCalibration
{
    private const int SampleSize = 120;
    private const int MostAttempts = 6000;
    private const int MostFigures = 8;
    private const double FairShare = 0.2;

    // Of students who round every value that they meet inside every step, the share that may miss a part.
    private const int Students = 1000;
    private const double MostLost = 0.003;

    public static FairnessCheck Of(Problem problem)
    {
        using var budget = new EvaluationBudget(problem.Text);
        var keys = Sample(problem);
        var usual = problem.UsualTolerance.Amount.Number;
        var fewest = usual >= 1
            ? RoundingAnalysis.UsualFigures
            : Math.Min(MostFigures, RoundingAnalysis.UsualFigures - Digits.Magnitude(Math.Max(usual, 1e-9)));
        for (var figures = fewest; figures <= MostFigures && keys.Count > 0; figures++)
        {
            var trials = keys.ConvertAll(key => new Trial(key, problem.HonestWork.Of(key, figures)));
            var tolerances = new PartTolerances(problem, keys);
            if (WidenForSteps(problem, trials, tolerances, figures))
            {
                var drawnTo = new Precision(problem, tolerances.Now, figures);
                var fair = trials.FindAll(trial => trial.IsFair(problem.Parts, tolerances));
                var marked = WidenedForInnerRounding(problem, fair, tolerances, figures);
                return new FairnessCheck(problem, marked, Telltales(problem, marked, fair)) { DrawnTo = drawnTo };
            }
        }

        return new FairnessCheck(problem, new Precision(problem, new PartTolerances(problem, keys).Now, fewest),
            [.. problem.Mistakes.Select(_ => Array.Empty<Part>())]);
    }

    private static List<double[]> Sample(Problem problem)
    {
        var size = problem.Givens.Any(given => given.Count > 1) ? SampleSize : 1;
        return [.. Enumerable.Range(0, size == 1 ? 1 : MostAttempts).Select(attempt => new CandidateDraw(problem, new Dice(1), attempt))
            .Where(candidate => candidate.Solve().Count == 0).Take(size).Select(candidate => candidate.Values)];
    }

    /// <summary>Widens the tolerances as little as leaves a fair share of the draws; false where no widening does.</summary>
    private static bool WidenForSteps(Problem problem, List<Trial> trials, PartTolerances tolerances, int figures)
    {
        var free = problem.Parts.Where(part => tolerances.CanWiden(part, figures)).ToList();
        var hopeful = trials.FindAll(trial => trial.IsFair(problem.Parts.Except(free), tolerances));
        int Fair(IEnumerable<Part> parts) => hopeful.Count(trial => trial.IsFair(parts, tolerances));
        if (hopeful.Count < FairShare * trials.Count)
        {
            return false;
        }

        while (Fair(free) < FairShare * hopeful.Count)
        {
            if (!tolerances.TryWiden(free.MinBy(part => Fair([part]))!))
            {
                return false;
            }
        }

        return true;
    }

    private static Precision WidenedForInnerRounding(Problem problem, List<Trial> fair, PartTolerances tolerances, int figures)
    {
        var rounding = new InnerRounding(problem, figures);
        var worked = fair
            .SelectMany((trial, index) =>
                rounding.Students(trial.Key, Students / fair.Count, (ulong)index).Select(values => (trial.Key, values)))
            .TakeWhile(_ => !EvaluationBudget.IsNearlySpent).ToList();
        bool Admits(Part part, Tolerance? tolerance) => tolerance is null || MostLost * worked.Count >= worked.Count(
            each => !tolerance.Value.Accepts(each.Key[part.Variable!.Slot], each.values[part.Variable.Slot]));
        if (figures < MostFigures && !problem.Parts.All(part => Admits(part, tolerances.Widest(part, figures))))
        {
            return WidenedForInnerRounding(problem, fair, tolerances, figures + 1);
        }

        foreach (var part in problem.Parts.Where(part => tolerances.CanWiden(part, figures)))
        {
            var canGoOn = true;
            while (canGoOn && !Admits(part, tolerances[part]))
            {
                canGoOn = tolerances.TryWiden(part);
            }
        }

        return new Precision(problem, tolerances.Now, figures);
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
        public bool IsFair(IEnumerable<Part> parts, PartTolerances tolerances) => Spread.Flipped is null
            && parts.All(part => tolerances[part] is not { } tolerance
                || FairnessCheck.Covers(tolerance, Key[part.Variable!.Slot], Spread.Gaps[part.Index]));
    }
}
