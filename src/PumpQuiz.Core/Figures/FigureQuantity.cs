using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Figures;

/// <summary>A quantity that an author puts in a figure: a name, or a formula with a symbol to stand for it.</summary>
/// <param name="Unit">The unit that a formula's value is printed in.</param>
/// <param name="IsSolved">Whether it uses the result of a step.</param>
internal sealed record FigureQuantity(Expression Formula, Caption Symbol, Unit Unit, bool IsSolved)
{
    // Far enough from overflow that sums and products of drawn sizes stay finite.
    private const double Vast = 1e100;

    public Variable? Variable => (Formula as Name)?.Variable;

    /// <summary>Its size in SI, or null where it has none that can be drawn.</summary>
    public double? In(Solution solution) => Formula.Evaluate(solution.Si) is > -Vast and < Vast and var si ? si : null;
}

/// <summary>The dimensions that the keys of figures take.</summary>
internal static class FigureDimensions
{
    public static readonly Dimension Length = new(length: 1);
    public static readonly Dimension Velocity = new(length: 1, time: -1);
    public static readonly Dimension Force = new(mass: 1, length: 1, time: -2);
    public static readonly Dimension Angle = Dimension.PlaneAngle;
}
