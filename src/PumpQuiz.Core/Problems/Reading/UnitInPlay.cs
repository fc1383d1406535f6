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
        let piece = Unit.Parse(factor.Symbol)
        where piece is not null
        let power = factor.Power * Power
        let count = power is >= -4 and <= 4 && double.IsInteger(power) ? (int)Math.Abs(power) : 1
        from step in Enumerable.Repeat(Math.Pow(piece.Scale / system.UnitOf(piece.Dimension).Scale, power / count), count)
        select step;
}
