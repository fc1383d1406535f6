using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Checking;

/// <summary>A run of draws of one problem, always the same, with what became of each.</summary>
internal sealed class DrawSample
{
    private const int MostDrawsPerVariant = 100;
    private const int VariantsWithFigures = 200;

    private readonly Problem problem;
    private readonly Dice dice = new(2);
    private readonly Dictionary<Rejection, int> counts = [];
    private readonly Dictionary<Rejection, CandidateDraw> firstFailures = [];
    private readonly Dictionary<RejectionKind, int> kinds = [];
    private readonly List<CandidateDraw> issuable = [];

    /// <summary>Draws until it has the wanted variants, or they are too rare or too costly to go on.</summary>
    public DrawSample(Problem problem, int wanted)
    {
        this.problem = problem;
        var isFixed = problem.Givens.All(given => given.Count == 1);
        do
        {
            Add(new CandidateDraw(problem, dice, Draws++));
        }
        while (!isFixed && Variants < wanted && !(Variants > 0 && EvaluationBudget.IsNearlySpent)
            && Draws < Math.Max(Draw.MostAttempts, MostDrawsPerVariant * Math.Min(wanted, 20 * Variants)));
    }

    public int Draws { get; }

    public int Variants => issuable.Count;

    /// <summary>The values of each draw that has a solution and meets 'require', fair or not.</summary>
    public List<double[]> Accepted { get; } = [];

    /// <summary>The values of each draw that could be issued.</summary>
    public IEnumerable<double[]> Issuable => issuable.Select(candidate => candidate.Values);

    public double ShareOf(RejectionKind kind) => (double)kinds.GetValueOrDefault(kind) / Draws;

    public IEnumerable<Diagnostic> Faults()
    {
        if (Variants == 0)
        {
            return [Rejection.NoVariant(problem, counts, Draws)];
        }

        var unsolved = firstFailures.Where(pair => pair.Key.Kind == RejectionKind.Unsolvable).Select(pair => Diagnostic.Warning(
            pair.Key.At.Place,
            $"in {counts[pair.Key]} of {Draws} draws, {pair.Key.Reason}; the first is {Variant.Describe(problem, pair.Value.Drawn)}",
            "Such draws are never issued. If they are expected, rule them out under 'require'."));
        var undrawn = issuable.Take(VariantsWithFigures).Select(candidate => candidate.ToSolution(dice, Precision.Of(problem)))
            .SelectMany(solution => problem.Figures.SelectMany(figure => figure.Faults(solution)));
        var disagreeing =
            from other in problem.Method.Alternatives
            where !problem.Method.Steps.Any(step => step.Written == other.Written) && issuable.Exists(each => Disagrees(other, each.Values))
            select Diagnostic.Error(other.Written.Text.Place, $"this does not give the same {other.Target} as its step");
        return unsolved.Concat(undrawn).Concat(disagreeing);
    }

    public IEnumerable<AnswerRange> Answers() => problem.Parts.Where(part => part.Variable is not null && Variants > 0).Select(RangeOf);

    public IEnumerable<OptionShare> Options() =>
        from part in problem.Parts
        where part.Inputs.Any() && Variants > 0
        from option in part.Options
        select new OptionShare(part, option, (double)issuable.Count(each => part.RightOptions(each.Values).Contains(option)) / Variants);

    /// <summary>From how often draws repeat, as in the birthday problem. One repeat more than was seen keeps the estimate low.</summary>
    public long Distinct()
    {
        var groups = issuable.CountBy(candidate => CandidateDraw.Fingerprint(problem, candidate.Values)).ToList();
        var repeats = groups.Sum(group => Pairs(group.Value));
        var combinations = problem.Givens.DistinctBy(given => given.Lot).Aggregate(1.0, (product, given) => product * given.Count);
        var estimate = Math.Min(combinations * Variants / Draws, Pairs(Variants) / (repeats + 1));
        return Math.Max(groups.Count, (long)Digits.Round(estimate, 2, MidpointRounding.ToZero));
    }

    private static bool Disagrees(Step other, double[] key) =>
        !(Math.Abs(other.Rework(key) - key[other.Target.Slot]) <= 1e-6 * Math.Abs(key[other.Target.Slot]));

    private static double Pairs(int count) => count * (count - 1.0) / 2;

    private void Add(CandidateDraw candidate)
    {
        var rejections = candidate.Judge(problem.Fairness);
        if (Draw.Count(rejections, counts))
        {
            kinds[rejections[0].Kind] = kinds.GetValueOrDefault(rejections[0].Kind) + 1;
            firstFailures.TryAdd(rejections[0], candidate);
        }
        else
        {
            issuable.Add(candidate);
        }

        if (rejections is [] or [{ Kind: RejectionKind.Rounding or RejectionKind.HiddenMistake }])
        {
            Accepted.Add(candidate.Values);
        }
    }

    private AnswerRange RangeOf(Part part)
    {
        var keys = issuable.Select(candidate => candidate.Values[part.Variable!.Slot]).Order().ToList();
        var tolerance = Precision.Of(problem).ToleranceOf(part);
        var alike = 0L;
        var end = 0;
        for (var i = 0; i < keys.Count; i++)
        {
            end = Math.Max(end, i + 1);
            while (end < keys.Count && (tolerance?.Accepts(keys[i], keys[end]) ?? keys[i] == keys[end]))
            {
                end++;
            }

            alike += end - i - 1;
        }

        Quantity Rounded(double key) => new(Digits.Round(part.Unit.FromSi(key), Solution.ShownFigures), part.Unit);
        return new AnswerRange(part, Rounded(keys[0]), Rounded(keys[^1]), tolerance, keys.Count < 2 ? 1 : alike / Pairs(keys.Count));
    }
}
