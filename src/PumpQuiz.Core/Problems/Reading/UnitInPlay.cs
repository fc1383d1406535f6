using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>The unit of one value in a formula, and the power that it comes to.</summary>
internal sealed record UnitInPlay(Unit Unit, double Power)
{
    private const double Gravity = 9.81, WaterDensity = 1000, Minute = 60;

    /// <summary>It came in through an earlier step.</summary>
    public bool IsEarlier { get; init; }

    /// <summary>In SI, what a handbook would fold into its number in place of this value: g, water's weight or a minute.</summary>
    public double? Constant { get; init; }

    public bool IsGravity => Constant == Gravity;

    public double Scale => Math.Pow(Unit.Scale, Power);

    public static UnitInPlay Of(Expression value, Unit unit) => new(unit, 1)
    {
        Constant = unit.Dimension switch
        {
            var found when found == new Dimension(0, 1, -2) && ConversionFactors.IsNear(TypicalValues.Of(value), Gravity, 0.01) => Gravity,
            var found when found == new Dimension(1, -3) => WaterDensity,
            var found when found == new Dimension(1, -2, -2) => WaterDensity * Gravity,
            var found when found == new Dimension(time: 1) && value is Literal { Quantity.Si: Minute } => Minute,
            _ => null,
        },
    };

    /// <summary>The factors that take it to the system one piece at a time: 0.001 and 1/60 for L/min, and 1/12 twice for in².</summary>
    public IEnumerable<double> StepsTo(UnitSystem system) =>
        from factor in Unit.Factors
        from size in Sizes(factor.Symbol, system)
        let power = factor.Power * Power
        let count = power is >= -4 and <= 4 && double.IsInteger(power) ? (int)Math.Abs(power) : 1
        from step in Enumerable.Repeat(Math.Pow(size, power / count), count)
        select step;

    // A large prefix is climbed a thousand at a time, as from MWh to kWh.
    private static IEnumerable<double> Sizes(string symbol, UnitSystem system)
    {
        if (Unit.Parse(symbol) is not { } piece)
        {
            return [];
        }

        var thousands = "kMG".IndexOf(symbol[0], StringComparison.Ordinal) + 1;
        var isPrefix = symbol != "kg" && thousands > 0 && Unit.Parse(symbol[1..])?.Dimension == piece.Dimension;
        var size = piece.Scale / system.UnitOf(piece.Dimension).Scale;
        return isPrefix ? [size / Math.Pow(1000, thousands), .. Enumerable.Repeat(1000.0, thousands)] : [size];
    }
}
