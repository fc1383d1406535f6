using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Gives the name that a step finds its dimension and its unit.</summary>
internal static class StepResult
{
    /// <param name="stated">The unit that the step or its part states for it, if any.</param>
    public static void Define(FormulaStep step, Unit? stated, ProblemScope scope)
    {
        var target = step.Target;
        var equation = step.Written.Equation;
        var dimension = DimensionCheck.Infer(equation, target);
        if (KeepsRevolutionsByMistake(dimension, stated))
        {
            var isInherited = step.Inputs.Any(input => !input.HasStatedUnit && input.Dimension?.Turns != 0);
            var ofHandbook = isInherited ? null : HandbookFormula.Mend(step.Written, target, stated, leastNumber: 61);
            throw new FormulaFault(equation.Spot, $"{target} would come out as {dimension}: the revolutions do not cancel", ofHandbook
                ?? $"{DimensionHints.TurnsMend(step.Inputs)} If they belong in it, state its unit, as in L/rev.");
        }

        if (dimension.Fits(Dimension.Frequency) && stated?.Dimension == Dimension.RotationalSpeed
            && Rotations.RpmMend(step.Written, target, stated) is { } mend)
        {
            throw new FormulaFault(equation.Spot, $"{target} is to be in {stated}, and this converts a rotational speed by hand", mend);
        }

        target.Dimension = dimension;
        target.IsFaulty = true;
        DimensionCheck.Check(equation);
        target.IsFaulty = false;
        var rows = ColumnExpansion.RowCount(equation.Left, equation.Right);
        if (rows > 0)
        {
            scope.Vocabulary.MakeColumn(target, rows);
        }

        var unit = (step.Solved.Left as InUnit)?.Unit;
        var isReleased = scope.Vocabulary.Rules == ProblemRules.Released;
        dimension = unit is null && !isReleased ? Rotations.InCycles(dimension, step.Solved.Right) : dimension;
        dimension = unit is null && stated is null ? WithoutStrayRadians(dimension, step, scope) : dimension;
        scope.Define(target, dimension, unit is not null ? scope.AsPrinted(unit) : UsualUnit(step, dimension, scope));
        var typical = (unit ?? Unit.One).ToSi(TypicalValues.Of(step.Solved.Right));
        foreach (var each in target.Cells.Add(target))
        {
            each.Typical = typical;
            each.HasStatedUnit = unit is not null;
            each.Datum = unit?.Datum ?? Datum.Unstated;
            each.BareGravity = DimensionHints.BareGravityIn(step.Solved.Right);
            each.PossibleWeight = step.Inputs.Select(input => input.PossibleWeight).FirstOrDefault(given => given is not null);
        }

        if (dimension == Dimension.OfTemperature)
        {
            TemperatureCheck.Classify(step);
        }
    }

    public static void Define(Variable unknown, Bounds bounds, ProblemScope scope)
    {
        var end = DimensionCheck.IsZero(bounds.High) ? bounds.Low : bounds.High;
        var dimension = DimensionCheck.Of(end);
        var typical = (TypicalValues.Of(bounds.Low) + TypicalValues.Of(bounds.High)) / 2;
        scope.DefineIn(unknown, bounds.Unit ?? scope.Units.WorkingUnitOf(dimension), typical);
        unknown.Dimension = dimension;
        if (dimension == Dimension.OfTemperature)
        {
            unknown.Datum = bounds.Unit is null && Temperatures.Of(end) is { } datum and not Datum.Unstated ? datum : unknown.Datum;
            unknown.Unit = TemperatureCheck.Measured(unknown.Unit, unknown.Datum);
        }
    }

    /// <summary>The step itself, or one for each row where it works over the columns of a table.</summary>
    public static List<FormulaStep> Rows(FormulaStep step)
    {
        FormulaStep InRow(Variable cell, int row)
        {
            var equation = step.Written.Equation.Map(side => ColumnExpansion.InRow(side, row));
            var written = step.Written with { Equation = equation };
            return new FormulaStep(cell, written, Rearrangement.For(equation, cell)!) { OverColumns = step };
        }

        return step.Target.Cells.IsEmpty ? [step] : [.. step.Target.Cells.Select(InRow)];
    }

    private static Dimension WithoutStrayRadians(Dimension dimension, FormulaStep step, ProblemScope scope)
    {
        if (!Rotations.IsRatioOfRates(dimension, step.Solved.Right))
        {
            return dimension;
        }

        if (scope.Vocabulary.Rules != ProblemRules.Released)
        {
            return Dimension.None;
        }

        scope.Refuse(Diagnostic.Error(step.Written.Text.Place, $"{step.Target} is a ratio of speeds, and is reported in degrees",
            "The formula needs no change: it is now a plain number."));
        return dimension;
    }

    // An energy has the dimension of a torque, and an angular speed that of any other rate.
    private static Unit? UsualUnit(FormulaStep step, Dimension dimension, ProblemScope scope)
    {
        if (step.Solved.Right is Call { Table.Unit: { Dimension.Temperature: not 1 } tabled })
        {
            return tabled;
        }

        if (dimension == Unit.JoulePerKilogram.Dimension && scope.Vocabulary.Rules != ProblemRules.Released
            && step.Inputs.Any(input => input.WorkingUnit.Symbol.StartsWith("J/", StringComparison.Ordinal)))
        {
            return Unit.JoulePerKilogram;
        }

        var isEnergy = dimension == Unit.Joule.Dimension && scope.Units.IsSI
            && step.Inputs.Any(input => input.Dimension == new Dimension(time: 1) || input.Dimension?.Temperature != 0
                || input.WorkingUnit == Unit.Joule);
        var isAngular = (TexSymbols.IsAngular(step.Target.Name)
                && (step.Target.Name[0] != 'w' || Frequencies.IsNaturalFrequency(step.Solved.Right)))
            || step.Written.Label?.Value.Contains("angular", StringComparison.OrdinalIgnoreCase) == true
            || step.Written.Text.Value.Split('=')[^1].TrimStart().StartsWith("angular_speed(", StringComparison.Ordinal);
        return isEnergy ? Unit.Joule : isAngular && dimension == Dimension.Frequency ? Unit.Of("rad/s") : null;
    }

    // πDN is the mistake. A unit speed N/√H, and a displacement that is stated in L/rev, keep their revolutions by right.
    private static bool KeepsRevolutionsByMistake(Dimension dimension, Unit? stated) =>
        dimension.Turns != 0 && dimension != Dimension.RotationalSpeed && dimension != new Dimension(turns: 1)
        && !dimension.HasFractionalPower && stated?.Dimension != dimension;
}
