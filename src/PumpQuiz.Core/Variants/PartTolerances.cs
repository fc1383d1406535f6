using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>
/// Each part's tolerance while it is being widened. A percentage of a thermometer's reading is taken of the change in the
/// problem, since 1 % of the way from absolute zero is 3 K.
/// </summary>
internal sealed class PartTolerances
{
    // Students take 0 °C as 273 K.
    private const double IcePointAllowance = 0.15;

    // In K. A reading near the zero of its scale is no more exact for that.
    private const double LeastFromZero = 20;

    // In K. It admits a reading to a tenth of a degree on any scale, where the change is large enough to show beside it.
    private const double LeastMargin = 0.2;

    private const double UsualWidest = 10;

    private static readonly double[] AllPercentages = [1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50];

    private readonly double[] percentages;
    private readonly Tolerance?[] shares;
    private readonly Tolerance?[] applied;
    private readonly (double Change, double Allowance)?[] temperatures;

    /// <param name="keys">A sample of the problem's variants.</param>
    public PartTolerances(Problem problem, List<double[]> keys)
    {
        // Only tables that differ widely call for more. A value that is squared moves the answer twice as far.
        var widest = Math.Max(UsualWidest, 250 * problem.Withheld.Select(variable => variable.Spread).DefaultIfEmpty().Max());
        percentages = Array.FindAll(AllPercentages, percent => percent <= widest);
        shares = [.. problem.Parts.Select(part =>
            part.Kind == PartKind.Number ? part.StatedTolerance ?? problem.UsualTolerance : (Tolerance?)null)];
        temperatures = [.. problem.Parts.Select(part => ChangeOf(part, problem, keys))];
        applied = [.. problem.Parts.Select(part => Applied(part, shares[part.Index]))];
    }

    public ImmutableArray<Tolerance?> Now => [.. applied];

    /// <summary>Null for counts and choices.</summary>
    public Tolerance? this[Part part] => applied[part.Index];

    /// <summary>A stated tolerance is never widened. Three figures of a temperature hide its change, so students keep more first.</summary>
    public bool CanWiden(Part part, int figures) => part is { Kind: PartKind.Number, StatedTolerance: null }
        && (temperatures[part.Index] is null || figures > RoundingAnalysis.UsualFigures);

    public Tolerance? Widest(Part part, int figures) => CanWiden(part, figures) && shares[part.Index]!.Value.Amount.Number < percentages[^1]
        ? Applied(part, Tolerance.Percent(percentages[^1]))
        : this[part];

    /// <summary>Takes the next wider percentage; false where it has the widest.</summary>
    public bool TryWiden(Part part)
    {
        var wider = Array.Find(percentages, percent => percent > shares[part.Index]!.Value.Amount.Number);
        if (wider > 0)
        {
            shares[part.Index] = Tolerance.Percent(wider);
            applied[part.Index] = Applied(part, shares[part.Index]);
        }

        return wider > 0;
    }

    /// <summary>The usual distance of a reading from the nearest one that it is found from; null where a share of the key will do.</summary>
    private static (double Change, double Allowance)? ChangeOf(Part part, Problem problem, List<double[]> keys)
    {
        if (part.Variable is not { IsTemperatureReading: true } asked || keys.Count == 0 || problem.Rules == ProblemRules.Released)
        {
            return null;
        }

        double Median(Func<double[], double> value) => keys.Select(value).Order().ElementAt(keys.Count / 2);
        bool IsStatedReading(Expression piece) => piece is Literal { Quantity.Unit.Offset: not 0 }
            || (piece is Name { Variable.IsTemperatureReading: true } name && problem.Method.StepOf(name.Variable) is null);
        var pieces = problem.Method.Sources([asked]).SelectMany(source => problem.Method.StepOf(source)?.Written.Equation.Pieces() ?? [])
            .ToList();
        var stated = pieces.FindAll(IsStatedReading);
        var changes = stated.Select(other => Median(key => Math.Abs(key[asked.Slot] - other.Evaluate(key))))
            .Where(change => change > 1e-9).ToList();
        if (changes.Count == 0 && pieces.SelectMany(ScalesOf).FirstOrDefault(scale => scale.Offset != 0) is { } scale)
        {
            var fromZero = Median(key => Math.Abs(key[asked.Slot] - scale.Offset));
            return (Math.Max(fromZero, LeastFromZero), part.Unit.Offset == 0 ? IcePointAllowance : 0);
        }

        if (changes.Count == 0)
        {
            return part.Unit.Offset == 0 ? null : (Median(key => key[asked.Slot]), 0);
        }

        static bool CountsFromZero(Expression reading) => reading is Name { Variable.Unit.Offset: 0 };
        var crossesScales = stated.Exists(other => CountsFromZero(other) != (part.Unit.Offset == 0));
        return (changes.Min(), crossesScales ? IcePointAllowance : 0);
    }

    // A calibration or a table gives its reading on a scale, and that scale's zero is what the reading is found from.
    private static IEnumerable<Unit> ScalesOf(Expression piece) => piece switch
    {
        InUnit stated => [stated.Unit],
        Call { Table: { } table } => table.Axes.Select(axis => axis.Unit).Append(table.Unit),
        _ => [],
    };

    private Tolerance? Applied(Part part, Tolerance? written)
    {
        if (written is not { IsRelative: true } share || temperatures[part.Index] is not var (change, allowance))
        {
            return written;
        }

        var least = part.StatedTolerance is null ? Math.Min(LeastMargin, change / 4) : 0;
        var amount = Math.Max((share.Amount.Si * change) + allowance, least) / part.Unit.Scale;
        return Tolerance.Of(new Quantity(Digits.Round(amount, 1, MidpointRounding.ToPositiveInfinity), part.Unit));
    }
}
