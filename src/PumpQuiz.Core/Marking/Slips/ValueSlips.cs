using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips that put a variable into a formula at the wrong size.</summary>
internal static class ValueSlips
{
    private static readonly Dimension Length = new(length: 1);

    // Lengths that begin as a diameter or a radius does, and are neither.
    private static readonly string[] OtherLengths =
        ["dz", "dh", "dH", "dx", "dy", "depth", "drop", "draw", "drawdown", "distance", "rise", "rain", "rainfall", "runoff", "range"];

    public static Expression Times(Expression formula, double factor) => new Binary(Operator.Multiply, formula, new Literal(factor));

    /// <summary>The number that is printed, taken to be in the unit that formulas need.</summary>
    public static Expression Unconverted(Name name, Unit printed) => Times(new InUnit(name, printed), name.Variable.WorkingUnit.Scale);

    public static bool NeedsConverting(Variable variable, Unit printed) => !printed.HasSizeOf(variable.WorkingUnit);

    public static bool IsDiameter(Variable variable) => variable.Name[0] is 'D' or 'd' && MayBeRound(variable);

    public static bool IsRadius(Variable variable) => variable.Name[0] is 'R' or 'r' && MayBeRound(variable);

    /// <param name="printed">The unit that the student has the value in.</param>
    public static IEnumerable<ValueSlip> Of(Variable variable, Unit printed)
    {
        var symbol = ("symbol", variable);
        if (NeedsConverting(variable, printed))
        {
            SlipWords words = printed.Symbol == "%" ? new("slip.percentage", symbol)
                : new("slip.not_converted", symbol, ("printed", printed), ("needed", variable.WorkingUnit));
            yield return new(CauseKind.UnitNotConverted, words, 2, name => Unconverted(name, printed));
        }

        if (IsDiameter(variable) || IsRadius(variable))
        {
            var doubled = IsDiameter(variable) ? "slip.diameter_taken_as_radius" : "slip.diameter_used_for_radius";
            var halved = IsDiameter(variable) ? "slip.radius_used_for_diameter" : "slip.radius_taken_as_diameter";
            yield return new(CauseKind.DiameterForRadius, new(doubled, symbol), 1, name => Times(name, 2));
            yield return new(CauseKind.DiameterForRadius, new(halved, symbol), 1, name => Times(name, 0.5));
        }
    }

    /// <summary>Converting a given with another prefix than its own: cm for mm, kW for MW, or cm² as if it were cm.</summary>
    public static IEnumerable<ValueSlip> Prefixes(Variable given, Unit printed)
    {
        var power = Math.Round(Math.Log10(printed.Scale / given.WorkingUnit.Scale), 9);
        if (!double.IsInteger(power) || power == 0 || printed.Symbol == "%")
        {
            return [];
        }

        double[] wrong = Math.Abs(power) < 4 ? [1, -1] : [1, -1, -2 * Math.Sign(power), -3 * Math.Sign(power)];
        return wrong.Select(by => new ValueSlip(CauseKind.WrongPrefix,
            new("slip.prefix", ("factor", Math.Pow(10, Math.Abs(by))), ("symbol", given), ("printed", printed)), 0.5,
            name => Times(name, Math.Pow(10, by))));
    }

    private static bool MayBeRound(Variable variable) => variable.Dimension == Length && !OtherLengths.Contains(variable.Name);
}
