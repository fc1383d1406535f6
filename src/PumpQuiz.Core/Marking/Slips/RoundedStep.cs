using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>A step whose result is cut to two figures, in the unit that it is written down in.</summary>
internal sealed record RoundedStep(Step Exact) : Step(Exact.Target, Exact.Written)
{
    public override IEnumerable<Variable> Inputs => Exact.Inputs;

    /// <summary>The unit that a student writes a step's result in.</summary>
    public static Unit UnitOf(Step step) => step is FormulaStep { Solved.Left: InUnit stated } ? stated.Unit
        : step.Target.IsTemperatureReading ? step.Target.Unit
        : step.Target.WorkingUnit;

    public override double Rework(double[] values) => UnitOf(Exact).ToSi(Digits.Round(UnitOf(Exact).FromSi(Exact.Rework(values)), 2));

    public override string? Solve(double[] values) => throw new NotSupportedException("A slip is only ever reworked from a key.");

    public override Step Map(Func<Expression, Expression> change) => new RoundedStep(Exact.Map(change));
}
