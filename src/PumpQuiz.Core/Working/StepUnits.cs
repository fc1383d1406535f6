using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Working;

/// <summary>The values that one step takes unconverted.</summary>
/// <param name="All">Whether its numbers with units stay as they are too.</param>
/// <param name="Thermometer">The scale that its temperatures stay on, where only their differences count.</param>
internal sealed record KeptUnits(IReadOnlyDictionary<Variable, Unit> Units, bool All = false, Unit? Thermometer = null)
{
    public static KeptUnits None { get; } = new(new Dictionary<Variable, Unit>());
}

/// <summary>For each step, the values that a person would not convert first.</summary>
internal sealed class StepUnits
{
    private readonly Dictionary<Variable, KeptUnits> kept = [];
    private readonly Dictionary<Variable, Variable[]> inputs = [];
    private readonly Solution solution;

    private StepUnits(Solution solution)
    {
        this.solution = solution;
        foreach (var step in solution.Problem.Method.Steps)
        {
            inputs[step.Target] = [.. step.Inputs];
            kept[step.Target] = Choose(step);
        }
    }

    public KeptUnits this[Step step] => kept[step.Target];

    /// <summary>They are the same for all variants whose givens are in the problem's own units, and so are found once.</summary>
    public static StepUnits Of(Solution solution)
    {
        var problem = solution.Problem;
        var isUsual = problem.Givens.Zip(solution.Variant.Drawn)
            .All(pair => pair.Second.Quantity is not { } value || value.Unit.Symbol == pair.First.Variable.Unit.Symbol);

        // Whether °C will do is tried on the variant's own numbers.
        var hasThermometers = problem.Variables.Any(variable => variable.Unit.Offset != 0);
        return isUsual && !hasThermometers ? problem.Derived(_ => new StepUnits(solution)) : new StepUnits(solution);
    }

    public Variable[] InputsOf(Step step) => inputs[step.Target];

    /// <summary>Whether a later step takes the variable in its own unit, and so needs all of its printed figures there.</summary>
    public bool IsUsedUnconverted(Variable variable) => kept.Any(step => step.Key != variable && step.Value.Units.ContainsKey(variable));

    private Unit OwnUnitOf(Variable variable) =>
        CancellingUnits.Of(variable, solution.Variant.ValueOf(variable)?.Quantity?.Unit ?? variable.Unit);

    private KeptUnits Choose(Step step)
    {
        var equation = (step as FormulaStep)?.Solved ?? ((RootStep)step).Balance;
        Variable[] variables = [step.Target, .. inputs[step.Target]];

        // A result in rpm/√m would have a speed in rpm converted, though that is the speed's working unit.
        var countsTurns = step.Target.Dimension is { Turns: not 0 } dimension && dimension != Dimension.RotationalSpeed;
        if (!countsTurns && inputs[step.Target].All(input => OwnUnitOf(input).HasSizeOf(input.WorkingUnit)))
        {
            return KeptUnits.None;
        }

        var thermometer = step is FormulaStep ? ThermometerOf(equation, variables) : null;
        var hasOffsets = variables.Any(variable => OwnUnitOf(variable).Offset != 0)
            || equation.Pieces().Any(piece => piece is Literal { Quantity.Unit.Offset: not 0 });
        var cancelsWhole = step is FormulaStep { Solved.Left: Name } && (!hasOffsets || thermometer is not null)
            && CancellingUnits.Suffice(equation.Right, OwnUnitOf(step.Target), OwnUnitOf);
        if (cancelsWhole)
        {
            return new(variables.ToDictionary(variable => variable, OwnUnitOf), All: true);
        }

        var units = CancellingUnits.InRatios(equation, OwnUnitOf).ToDictionary(variable => variable, OwnUnitOf);
        foreach (var reading in variables.Where(variable => variable.IsTemperatureReading && thermometer is not null))
        {
            units[reading] = thermometer!;
        }

        return new(units, Thermometer: thermometer);
    }

    // °C will do for K where the equation still holds with the zero of every reading moved.
    private Unit? ThermometerOf(Equation equation, Variable[] variables)
    {
        var unit = variables.Select(OwnUnitOf).FirstOrDefault(each => each.Offset != 0);
        if (unit is null || !unit.AsDifference.HasSizeOf(solution.Problem.Units.UnitOf(Dimension.OfTemperature)))
        {
            return null;
        }

        var values = (double[])solution.Si.Clone();
        foreach (var reading in variables.Where(variable => variable.IsTemperatureReading))
        {
            values[reading.Slot] -= unit.Offset;
        }

        var moved = equation.Map(side => side.Rewrite(piece => piece switch
        {
            Literal { Quantity.Unit.Offset: not 0 } reading => new Literal(reading.Quantity.Si - unit.Offset),
            InUnit or Call { Function: Function.Lookup } => new Literal(piece.Evaluate(solution.Si)),
            _ => null,
        }));
        var gap = moved.Left.Evaluate(values) - moved.Right.Evaluate(values);
        return Math.Abs(gap) <= 1e-9 * Math.Abs(equation.Left.Evaluate(solution.Si)) ? unit : null;
    }
}
