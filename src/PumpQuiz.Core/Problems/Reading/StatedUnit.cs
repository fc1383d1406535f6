using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Decides whether a computed value can be reported in the unit that the author names for it.</summary>
internal static class StatedUnit
{
    public static bool Check(Dimension found, IEnumerable<Expression> formulas, Unit unit, string name, SourceText at, Diagnostics diagnostics)
    {
        // omega = N may be read in rad/s. In omega = 2 * pi * N / 60 the author has converted already, and the engine must not again.
        var convertsByHand = formulas.SelectMany(formula => formula.Pieces()).Any(piece => piece is Name { Variable.Name: "pi" } or Literal { Quantity.Number: not 2 });
        var isAngularSpeedInHertz = found.Angle != 0 && found.Time != 0 && unit.Dimension.Angle == 0;
        var fits = found.Turns == unit.Dimension.Turns ? found.Fits(unit.Dimension) && !isAngularSpeedInHertz : found.ConvertsTo(unit.Dimension) && !convertsByHand;
        if (!fits)
        {
            var mend = unit.Dimension.Turns != 0 && found.Turns == 0
                ? $"Say that it counts revolutions by writing {name}[rpm] in its equation, as in u = pi * D * N[rpm] / 60 s."
                : unit.Symbol == "" ? $"Give it a unit, such as 'unit: {found}'." : DimensionCheck.Mend(found, unit.Dimension);
            diagnostics.Error(at.Place, $"{name} comes out as {found}, which cannot be stated {(unit.Symbol == "" ? "as a plain number" : $"in {unit}")}", mend);
        }

        return fits;
    }

    /// <summary>Makes the unit the one that a step's result is reported in.</summary>
    public static Unit? Apply(Variable variable, IEnumerable<Expression> formulas, SourceText text, Diagnostics diagnostics)
    {
        if (Quantity.ReadUnit(text, diagnostics) is not { } unit || variable.Dimension is not { } found || !Check(found, formulas, unit, variable.Name, text, diagnostics))
        {
            return null;
        }

        foreach (var each in variable.Cells.Add(variable))
        {
            each.Unit = unit;
        }

        return unit;
    }
}
