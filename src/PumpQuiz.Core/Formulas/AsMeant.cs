using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>Reads degrees, of angle or of temperature, as the author means them where the letter of a formula says otherwise.</summary>
internal static class AsMeant
{
    public static Equation Equation(Equation written, SourceText text, SymbolTable vocabulary)
    {
        var degrees = new DegreeNumbers();
        var meant = degrees.Restate(written);
        return KeepsLetter(degrees, text, vocabulary) ? written : meant.Map(WithDifferences);
    }

    public static Expression Formula(Expression written, SourceText text, SymbolTable vocabulary)
    {
        var degrees = new DegreeNumbers();
        var meant = degrees.Restate(written);
        return KeepsLetter(degrees, text, vocabulary) ? written : WithDifferences(meant);
    }

    /// <summary>dT[°C] is the number of degrees in a difference, with no offset.</summary>
    public static InUnit InUnit(Expression inner, Unit unit, FormulaSpan spot)
    {
        var datum = inner switch
        {
            _ when unit.Offset == 0 || inner.IsMeant => Datum.Absolute,
            Name { Variable: { IsDefined: false } unknown } =>
                Temperatures.IsDifferenceName(unknown.Name) ? Datum.Difference : Datum.Absolute,
            _ => Temperatures.Of(inner),
        };
        if (datum == Datum.Unstated && inner.Variables().All(variable => variable.Dimension is not null)
            && DimensionCheck.Of(inner) == Dimension.OfTemperature)
        {
            throw new FormulaFault(spot, $"this could be a reading in {unit} or a rise",
                $"Write absolute(T)[{unit}] for a reading, or [Δ{unit}] for a rise.");
        }

        return new InUnit(inner, datum == Datum.Difference ? unit.AsDifference : unit) { Spot = spot };
    }

    private static bool KeepsLetter(DegreeNumbers degrees, SourceText text, SymbolTable vocabulary)
    {
        if (vocabulary.Rules != ProblemRules.Released || degrees.Restated is not { } stated)
        {
            return false;
        }

        vocabulary.Misread.Add(Diagnostic.Error(stated.Spot?.Place ?? text.Place, "a number of degrees is taken for radians",
            "The formula needs no change: it is now read as it is meant."));
        return true;
    }

    // In dT > 5 °C, the 5 °C is a difference too.
    private static Expression WithDifferences(Expression formula) =>
        !formula.Pieces().Exists(piece => piece is Literal && Temperatures.IsOnThermometer(piece)) ? formula : formula.Rewrite(piece =>
            piece is Binary { IsComparison: true } pair
                ? pair with { Left = Beside(pair.Left, pair.Right), Right = Beside(pair.Right, pair.Left) }
                : null);

    private static Expression Beside(Expression side, Expression other) => side switch
    {
        _ when other.Variables().Any(variable => variable.Dimension is null) || Temperatures.Of(other) != Datum.Difference => side,
        Literal { Quantity: var value } => new Literal(value with { Unit = value.Unit.AsDifference }) { Spot = side.Spot },
        _ => side,
    };
}
