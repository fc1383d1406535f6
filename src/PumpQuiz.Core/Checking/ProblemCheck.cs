using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Checking;

/// <summary>What a problem's author should know before students see it. Shares are of all draws, from 0 to 1.</summary>
/// <param name="Variants">How many issuable variants were drawn.</param>
/// <param name="Draws">How many draws that took.</param>
/// <param name="Accepted">The share that has a solution and meets 'require'.</param>
/// <param name="Unsolvable">The share that no condition rules out, and yet has no solution.</param>
/// <param name="RedrawnForRounding">The share that honest rounding could get marked wrong.</param>
/// <param name="RedrawnForMistakes">The share in which a named mistake could be marked right.</param>
/// <param name="Distinct">An estimate, on the low side, of how many different variants can be issued.</param>
/// <param name="Examples">How many of the author's examples were run.</param>
public sealed record CheckReport(
    Problem Problem, int Variants, int Draws, double Accepted, double Unsolvable, double RedrawnForRounding, double RedrawnForMistakes, long Distinct,
    int Examples, ImmutableArray<AnswerRange> Answers, ImmutableArray<string> UnusedGivens, ImmutableArray<Diagnostic> Diagnostics)
{
    /// <summary>For each option that depends on the numbers, how often it is right.</summary>
    public ImmutableArray<OptionShare> Options { get; init; } = [];

    public bool Passed => Diagnostics.All(diagnostic => diagnostic.Severity != Severity.Error);
}

/// <param name="Tolerance">Null for a count.</param>
/// <param name="SharedBy">The chance that one student's key is marked right for another.</param>
public sealed record AnswerRange(Part Part, Quantity Least, Quantity Most, Tolerance? Tolerance, double SharedBy);

public sealed record OptionShare(Part Part, Option Option, double Share);

/// <summary>Runs a problem's examples and draws many of its variants.</summary>
public static class ProblemCheck
{
    public const int UsualVariants = 1000;
    private const int MostDrawsPerVariant = 100;
    private const int VariantsWithFigures = 200;

    public static CheckReport Run(Problem problem, int variants = UsualVariants)
    {
        using var effort = new Effort(problem.Text);
        var diagnostics = new Diagnostics();
        ExampleCheck.Run(problem, diagnostics);

        Dictionary<Rejection, int> counts = [];
        Dictionary<Rejection, Candidate> firstFailures = [];
        List<double[]> accepted = [], issuable = [];
        var (kinds, draws) = (new int[Enum.GetValues<RejectionKind>().Length], 0);
        var isFixed = problem.Givens.All(given => given.Count == 1);
        for (; isFixed ? draws < 1 : issuable.Count < variants && draws < Math.Max(Draw.MostAttempts, MostDrawsPerVariant * Math.Min(variants, 20 * issuable.Count)); draws++)
        {
            var candidate = new Candidate(problem, new Dice(2), draws);
            var rejections = candidate.Judge(problem.Fairness);
            if (Draw.Count(rejections, counts))
            {
                kinds[(int)rejections[0].Kind]++;
                firstFailures.TryAdd(rejections[0], candidate);
            }
            else
            {
                issuable.Add(candidate.Values);
                if (issuable.Count <= VariantsWithFigures && !problem.Figures.IsEmpty)
                {
                    var solution = candidate.ToSolution(new Dice(2), problem.Fairness.Precision);
                    diagnostics.AddRange(problem.Figures.SelectMany(figure => figure.Faults(solution)));
                }
            }

            if (rejections is [] or [{ Kind: RejectionKind.Rounding or RejectionKind.HiddenMistake }])
            {
                accepted.Add(candidate.Values);
            }
        }

        Findings.OfZeroKeys(problem, accepted, diagnostics);
        if (issuable.Count == 0)
        {
            diagnostics.Add(Rejection.NoVariant(problem, counts, draws));
        }

        foreach (var (failure, candidate) in firstFailures.Where(pair => pair.Key.Kind == RejectionKind.Unsolvable && issuable.Count > 0))
        {
            diagnostics.Warning(failure.At.Place, $"in {counts[failure]} of {draws} draws, {failure.Reason}; the first is {Variant.Describe(problem, candidate.Drawn)}",
                "Such draws are never issued. If they are expected, rule them out under 'require'.");
        }

        double Share(RejectionKind kind) => (double)kinds[(int)kind] / draws;
        ImmutableArray<AnswerRange> answers = issuable.Count == 0 ? [] : [.. problem.Parts.Where(part => part.Variable is not null).Select(part => RangeOf(problem, part, issuable))];
        var unused = Findings.OfGivens(problem, diagnostics);
        var report = new CheckReport(problem, issuable.Count, draws, (double)accepted.Count / draws, Share(RejectionKind.Unsolvable), Share(RejectionKind.Rounding),
            Share(RejectionKind.HiddenMistake), Distinct(problem, issuable, draws), problem.Examples.Length, answers, unused, [])
        {
            Options =
            [
                .. from part in problem.Parts
                   where part.Inputs.Any() && issuable.Count > 0
                   from option in part.Options
                   select new OptionShare(part, option, (double)issuable.Count(values => part.RightOptions(values).Contains(option)) / issuable.Count),
            ],
        };
        Findings.OfVariety(report, diagnostics);
        return report with { Diagnostics = [.. diagnostics] };
    }

    private static AnswerRange RangeOf(Problem problem, Part part, List<double[]> issuable)
    {
        var keys = issuable.ConvertAll(values => values[part.Variable!.Slot]);
        var tolerance = Precision.Of(problem).ToleranceOf(part);
        keys.Sort();
        var (pairs, end) = (0L, 0);
        for (var i = 0; i < keys.Count; i++)
        {
            for (end = Math.Max(end, i + 1); end < keys.Count && (tolerance?.Accepts(keys[i], keys[end]) ?? keys[i] == keys[end]); end++)
            {
            }

            pairs += end - i - 1;
        }

        Quantity Rounded(double key) => new(Digits.Round(key / part.Unit.Scale, Solution.ShownFigures), part.Unit);
        return new AnswerRange(part, Rounded(keys[0]), Rounded(keys[^1]), tolerance, keys.Count < 2 ? 1 : 2.0 * pairs / keys.Count / (keys.Count - 1));
    }

    // From how often draws repeat, as in the birthday problem; one repeat more than was seen keeps the estimate low.
    private static long Distinct(Problem problem, List<double[]> issuable, int draws)
    {
        var groups = issuable.CountBy(values => Candidate.Fingerprint(problem, values)).ToList();
        var repeats = groups.Sum(group => (double)group.Value * (group.Value - 1) / 2);
        var combinations = problem.Givens.DistinctBy(given => given.Lot).Aggregate(1.0, (product, given) => product * given.Count) * issuable.Count / draws;
        return Math.Max(groups.Count, (long)Digits.Round(Math.Min(combinations, issuable.Count * (issuable.Count - 1.0) / 2 / (repeats + 1)), 2, MidpointRounding.ToZero));
    }
}
