using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Reads "50 to 3000 rpm", or bounds that are formulas, as in "Vf2 / tan(phi) to 100 m/s".</summary>
internal static class BoundsReader
{
    public static Bounds? Read(Entry entry, ProblemScope scope)
    {
        if (entry.Value.AsText($"the bounds of {entry.Key}", scope.Diagnostics) is not { } text)
        {
            return null;
        }

        var to = text.Value.IndexOf(" to ", StringComparison.Ordinal);
        if (to < 0)
        {
            scope.Diagnostics.Error(text.Place, "bounds need a low and a high end", "Write them as in 50 to 3000 rpm.");
            return null;
        }

        if ((End(text.Slice(0, to), scope), End(text.Slice(to + 4, text.Value.Length - to - 4), scope)) is not ({ } low, { } high))
        {
            return null;
        }

        if (low is Literal { Quantity: { Unit.Symbol: "" } bare } && high is Literal top)
        {
            low = new Literal(bare with { Unit = top.Quantity.Unit });
        }

        if (Temperatures.IsDifferenceName(entry.Key.Value))
        {
            low = AsDifference(low);
            high = AsDifference(high);
        }

        var a = DimensionCheck.Of(low);
        var b = DimensionCheck.Of(high);
        if (!a.Fits(b) && !DimensionCheck.IsZero(low) && !DimensionCheck.IsZero(high))
        {
            scope.Diagnostics.Error(text.Place, $"the bounds run from {a} to {b}", DimensionHints.Mend(a, b, [low, high]));
            return null;
        }

        return new Bounds(low, high, text);
    }

    /// <summary>How to write bounds for an unknown that has none, in a unit that the equation allows it.</summary>
    public static string MendFor(Variable unknown, Equation equation, ProblemScope scope)
    {
        var others = equation.Variables().Where(variable => variable != unknown).ToList();
        var candidates = others.Select(variable => variable.Dimension!.Value).Concat(UnitSystem.Everyday)
            .DistinctBy(each => each.WithoutAngle);
        if (candidates.Where(dimension => Balances(equation, unknown, dimension)).ToList() is not [var found])
        {
            return $"Add them under 'bounds', as '{unknown}: LOW to HIGH' with its unit.";
        }

        var unit = others.Find(variable => variable.Dimension == found)?.Unit ?? scope.Units.WorkingUnitOf(found);
        var example = !found.Fits(Dimension.None) ? $"1 to {new Quantity(100, unit)}"
            : IsInsideSine(unknown, equation) ? "1 to 89 deg"
            : "0.01 to 10";
        return $"Add them, as in 'bounds: {{ {unknown}: {example} }}'.";
    }

    private static bool Balances(Equation equation, Variable unknown, Dimension dimension)
    {
        unknown.Dimension = dimension.Fits(Dimension.None) && IsInsideSine(unknown, equation) ? Dimension.PlaneAngle : dimension;
        var checkedEquation = FormulaFault.Report(new SourceText("", ""), [], () =>
        {
            DimensionCheck.Check(equation);
            return equation;
        });
        unknown.Dimension = null;
        return checkedEquation is not null;
    }

    private static bool IsInsideSine(Variable unknown, Equation equation) =>
        equation.Pieces().Any(piece => piece is Call { IsTrigonometric: true } && piece.Variables().Contains(unknown));

    private static Expression AsDifference(Expression end) =>
        end is Literal { Quantity: var value } ? new Literal(value with { Unit = value.Unit.AsDifference }) : end;

    // A plain quantity cannot be mistaken for a product, so its unit may have spaces and share a name with a given.
    private static Expression? End(SourceText text, ProblemScope scope) =>
        Quantity.StartsLikeOne(text.Value) && !text.Value.Contains('*') && Quantity.Read(text, new Diagnostics()) is { } plain
            ? new Literal(plain)
            : scope.Formula(text);
}
