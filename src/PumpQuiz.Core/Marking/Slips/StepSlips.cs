using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips that are made in one step and nowhere else.</summary>
/// <param name="printedUnit">The unit that the sheet gives each given in.</param>
internal sealed class StepSlips(Problem problem, Func<Variable, Unit> printedUnit)
{
    private readonly Confusions confusions = new(problem);

    // How often each variable is used, the rows of a table counting as one step.
    private readonly Dictionary<Variable, int> uses = Worked(problem)
        .SelectMany(step => NamesIn(step).Select(name => (Name: name, In: step.Target.Column ?? step.Target)))
        .Distinct().CountBy(use => use.Name).ToDictionary();

    // Sets of values with no pattern. A column's cells share one, so that a table's rows all decide alike.
    private double[][] Arbitrary => field ??=
    [
        .. Enumerable.Range(1, 8).Select(set => problem.Variables
            .Select(variable => Math.Exp(1.5 * Math.Sin(set * (12.9898 + (78.233 * (variable.Column ?? variable).Slot))))).ToArray()),
    ];

    /// <summary>The steps that some answer depends on, those inside a search included.</summary>
    public static IEnumerable<Step> Worked(Problem problem) => problem.Method.Steps.Where(step => problem.Needed.Contains(step.Target)
        || problem.Method.Steps.OfType<RootStep>().Any(root => problem.Needed.Contains(root.Target) && IsInside(step, root)));

    public IEnumerable<StepSlip> Of(Step step) =>
        InEquation(step).Concat(AtWrongSize(step)).Concat(WithAnotherValue(step)).Concat(WithExtraFactor(step)).Concat(Rounding(step));

    /// <summary>Whether a student writes its result down and goes on from it.</summary>
    public bool IsIntermediate(Step step) => step is not FormulaStep { Solved.Right: Call { GivesWholeNumber: true } }
        && uses.ContainsKey(step.Target.Column ?? step.Target)
        && !problem.Method.Steps.OfType<RootStep>().Any(root => IsInside(step, root));

    /// <summary>The step with another formula wherever it has the variable, or a cell of it.</summary>
    public static Step Using(Step step, Variable variable, Func<Name, Expression> instead) =>
        step.Map(formula => formula.Rewrite(piece => piece is Name name && (name.Variable.Column ?? name.Variable) == variable
            ? instead(name) : null));

    /// <summary>Whether the step takes the value in another unit than the working one, as P[kW] does. That unit is then no slip.</summary>
    public static bool StatesUnitOf(Step step, Variable variable) => step.Written.Equation.Pieces().Any(piece =>
        piece is InUnit { Inner: Name name } stated && name.Variable == variable && !stated.Unit.HasSizeOf(variable.WorkingUnit));

    public static bool IsInside(Step step, RootStep root) => root.Coupled.Any(inner => inner.Target == step.Target);

    /// <summary>The variables and columns that stand in the step's own equation.</summary>
    public static IEnumerable<Variable> NamesIn(Step step) => (step is RootStep root ? root.Balance.Variables() : step.Inputs)
        .Where(variable => variable != step.Target).Select(variable => variable.Column ?? variable).Distinct();

    /// <param name="stepOf">The step that has a miswritten equation, or null where it has none.</param>
    private static IEnumerable<StepSlip> OnEitherSide(Equation equation, Func<Equation, Step?> stepOf)
    {
        StepSlip? With(FormulaSlip slip, Equation miswritten) =>
            stepOf(miswritten) is { } step ? new(slip.Kind, slip.Words, slip.Weight, step) { Habit = slip.Habit } : null;
        return FormulaSlips.Of(equation.Left).Select(slip => With(slip, equation with { Left = slip.Formula }))
            .Concat(FormulaSlips.Of(equation.Right).Select(slip => With(slip, equation with { Right = slip.Formula }))).OfType<StepSlip>();
    }

    public List<StepSlip> InEquation(Step step)
    {
        if (step is RootStep root)
        {
            return [.. OnEitherSide(root.Balance, balance => root with { Balance = balance })];
        }

        var formula = (FormulaStep)step;
        List<StepSlip> changes = [.. FormulaSlips.Of(formula.Solved.Right)
            .Select(slip => new StepSlip(slip.Kind, slip.Words, slip.Weight, formula.Map(_ => slip.Formula)) { Habit = slip.Habit })];

        // A law may be misremembered and then rearranged correctly. Most such slips are in the list already, in other words.
        Step? Rearranged(Equation law) => Rearrangement.For(law, step.Target) is { } solved ? formula with { Solved = solved } : null;
        foreach (var change in formula.IsRearranged ? OnEitherSide(formula.Written.Equation, Rearranged) : [])
        {
            if (!changes.Exists(known => known.Kind == change.Kind && GiveTheSame(known.Step, change.Step)))
            {
                changes.Add(change);
            }
        }

        return changes;
    }

    // Two formulas that agree on arbitrary numbers are one formula.
    private bool GiveTheSame(Step one, Step other)
    {
        var results = Arbitrary.Select(values => (One: one.Rework(values), Other: other.Rework(values)))
            .Where(pair => double.IsFinite(pair.One) || double.IsFinite(pair.Other)).ToList();
        return results.Count > 0 && results.TrueForAll(pair => Math.Abs(pair.One - pair.Other) <= 1e-9 * Math.Abs(pair.One));
    }

    // A given that only this step uses has its misreadings among those of the givens.
    private IEnumerable<StepSlip> AtWrongSize(Step step) =>
        from variable in NamesIn(step)
        let sample = variable.Cells.FirstOrDefault() ?? variable
        let isGiven = problem.Method.StepOf(sample) is null
        where !StatesUnitOf(step, variable)
        where !isGiven || (uses[variable] > 1 && !problem.Withheld.Contains(variable))
        from slip in ValueSlips.Of(variable, isGiven ? printedUnit(sample) : variable.Unit)
        select new StepSlip(slip.Kind, slip.Words, slip.Weight / 2, Using(step, variable, slip.Instead));

    private IEnumerable<StepSlip> WithAnotherValue(Step step)
    {
        foreach (var variable in NamesIn(step))
        {
            var twin = confusions.Twin(variable);
            var others = twin is null ? confusions.Others(variable) : confusions.Others(variable).Prepend((twin, 0.8));
            foreach (var (other, weight) in others.Where(each => !problem.Method.Sources([each.Item1]).Contains(step.Target)))
            {
                yield return new StepSlip(other == twin ? CauseKind.InletForOutlet : CauseKind.WrongValue,
                    SlipWords.InPlaceOf(other, variable), weight, Using(step, variable, _ => new Name(other)));
            }
        }
    }

    // The generator's efficiency put into the shaft power, or the nozzle's coefficient into the bucket speed.
    private IEnumerable<StepSlip> WithExtraFactor(Step step) =>
        from coefficient in confusions.Coefficients
        where step is FormulaStep && problem.Parts.Any(part => part.Variable == step.Target && part.Kind == PartKind.Number)
        where step.Target.Dimension != Dimension.PlaneAngle && !problem.Method.Sources([step.Target]).Contains(coefficient)
        from operation in new[] { Operator.Multiply, Operator.Divide }
        let words = new SlipWords(operation == Operator.Multiply ? "slip.extra_factor" : "slip.extra_divisor", ("symbol", coefficient))
        let weight = coefficient.Unit.Symbol == "%" ? 0.4 : 0.15
        select new StepSlip(CauseKind.ExtraFactor, words, weight,
            step.Map(formula => new Binary(operation, formula, new Name(coefficient))));

    private IEnumerable<StepSlip> Rounding(Step step) => IsIntermediate(step)
        ? [new StepSlip(CauseKind.EarlyRounding, new("slip.rounded_early", ("symbol", step.Target)), 0.5, new RoundedStep(step))]
        : [];
}
