using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Decides whether a computed value can be reported in the unit that the author names for it.</summary>
internal static class StatedUnit
{
    /// <param name="formula">What the value comes from.</param>
    /// <param name="withStatedUnits">The mend where the formula may be a handbook's.</param>
    public static bool Check(
        Dimension found, Expression formula, Unit unit, string name, SourceText at, Diagnostics diagnostics, string? withStatedUnits = null)
    {
        if (DimensionCheck.CanState(found, unit))
        {
            return true;
        }

        var mend = unit switch
        {
            { IsHertz: true } when found.ConvertsTo(Dimension.RotationalSpeed) => Rotations.CyclesMend,
            { Dimension.Turns: not 0 } when found.Turns == 0 && DimensionHints.PlainRate(formula.Variables()) is { } rate
                && rate.Name != name => DimensionHints.TurnsMend([rate]),
            { Dimension.Turns: not 0 } when found.Turns == 0 =>
                $"Say that it counts revolutions by writing {name}[rpm] in its equation, as in u = pi * D * N[rpm] / 60 s.",
            { Symbol: "" } => $"Give it a unit, such as 'unit: {found}'.",
            _ => DimensionHints.Either(withStatedUnits, DimensionHints.Mend(found, unit.Dimension, [formula], unit)),
        };
        var how = unit.Symbol == "" ? "as a plain number" : $"in {unit}";
        diagnostics.Error(at.Place, $"{name} comes out as {found}, which cannot be stated {how}", mend);
        return false;
    }

    /// <summary>Makes the unit the one that a step's result is reported in.</summary>
    public static Unit? Apply(Step step, SourceText text, ProblemScope scope)
    {
        if (Quantity.ReadUnit(text, scope.Diagnostics) is not { } written || step.Target is not { Dimension: { } found } variable)
        {
            return null;
        }

        var formula = (step as FormulaStep)?.Solved.Right ?? new Name(variable);
        var withStatedUnits = DimensionCheck.CanState(found, written) ? null : HandbookFormula.Mends(step, written, scope);
        if (!Check(found, formula, written, variable.Name, text, scope.Diagnostics, withStatedUnits))
        {
            return null;
        }

        if (variable.HasStatedUnit && Rotations.AreConfused(variable.Unit, written))
        {
            scope.Refuse(Diagnostic.Error(text.Place, $"{variable} is in {variable.Unit}, and would be called {written} unconverted",
                Rotations.CyclesMend));
        }

        var unit = found == Dimension.OfTemperature ? TemperatureCheck.UnitFor(variable, written, text, scope) : written;
        foreach (var each in variable.Cells.Add(variable))
        {
            each.Unit = scope.AsPrinted(unit);
            each.HasStatedUnit = true;
            each.Datum = unit.Datum == Datum.Unstated ? each.Datum : unit.Datum;
        }

        return variable.Unit;
    }
}
