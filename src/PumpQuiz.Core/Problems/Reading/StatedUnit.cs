using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Decides whether a computed value can be reported in the unit that the author names for it.</summary>
internal static class StatedUnit
{
    public static bool Check(Dimension found, Unit unit, string name, SourceText at, Diagnostics diagnostics)
    {
        var fits = DimensionCheck.CanState(found, unit);
        if (!fits)
        {
            var mend = unit.Dimension.Turns != 0 && found.Turns == 0
                ? $"Say that it counts revolutions by writing {name}[rpm] in its equation, as in u = pi * D * N[rpm] / 60 s."
                : unit.Symbol == "" ? $"Give it a unit, such as 'unit: {found}'." : DimensionCheck.Mend(found, unit.Dimension);
            diagnostics.Error(at.Place,
                $"{name} comes out as {found}, which cannot be stated {(unit.Symbol == "" ? "as a plain number" : $"in {unit}")}", mend);
        }

        return fits;
    }

    /// <summary>Makes the unit the one that a step's result is reported in.</summary>
    public static Unit? Apply(Variable variable, SourceText text, Diagnostics diagnostics)
    {
        if (Quantity.ReadUnit(text, diagnostics) is not { } unit || variable.Dimension is not { } found
            || !Check(found, unit, variable.Name, text, diagnostics))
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
