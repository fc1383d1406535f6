using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips that are made in one step and nowhere else.</summary>
/// <param name="printedUnit">The unit that the sheet gives each given in.</param>
internal sealed class StepSlips(Problem problem, Func<Variable, Unit> printedUnit)
{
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

    public IEnumerable<StepSlip> Of(Step step) => InEquation(step).Concat(WithVariables(step)).Concat(Rounding(step));

    /// <summary>Whether a student writes its result down and goes on from it.</summary>
    public bool IsIntermediate(Step step) => step is not FormulaStep { Solved.Right: Call { GivesWholeNumber: true } }
        && uses.ContainsKey(step.Target.Column ?? step.Target)
        && !problem.Method.Steps.OfType<RootStep>().Any(root => IsInside(step, root));

    /// <summary>The step with another formula wherever it has the variable, or a cell of it.</summary>
    public static Step Using(Step step, Variable variable, Func<Name, Expression> instead) =>
        step.Map(formula => formula.Rewrite(piece => piece is Name name && (name.Variable.Column ?? name.Variable) == variable
            ? instead(name) : null));

    private static bool IsInside(Step step, RootStep root) => root.Coupled.Any(inner => inner.Target == step.Target);

    /// <summary>The variables and columns that stand in the step's own equation.</summary>
    public static IEnumerable<Variable> NamesIn(Step step) => (step is RootStep root ? root.Balance.Variables() : step.Inputs)
        .Where(variable => variable != step.Target).Select(variable => variable.Column ?? variable).Distinct();

    /// <param name="stepOf">The step that has a miswritten equation, or null where it has none.</param>
    private static IEnumerable<StepSlip> OnEitherSide(Equation equation, Func<Equation, Step?> stepOf)
    {
        StepSlip? With(FormulaSlip slip, Equation miswritten) =>
            stepOf(miswritten) is { } step ? new(slip.Kind, slip.Words, slip.Weight, step) : null;
        return FormulaSlips.Of(equation.Left).Select(slip => With(slip, equation with { Left = slip.Formula }))
            .Concat(FormulaSlips.Of(equation.Right).Select(slip => With(slip, equation with { Right = slip.Formula }))).OfType<StepSlip>();
    }

    private List<StepSlip> InEquation(Step step)
    {
        if (step is RootStep root)
        {
            return [.. OnEitherSide(root.Balance, balance => root with { Balance = balance })];
        }

        var formula = (FormulaStep)step;
        List<StepSlip> changes = [.. FormulaSlips.Of(formula.Solved.Right)
            .Select(slip => new StepSlip(slip.Kind, slip.Words, slip.Weight, formula.Map(_ => slip.Formula)))];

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
        var comparable = Array.FindAll(Arbitrary, values => double.IsFinite(one.Rework(values)) || double.IsFinite(other.Rework(values)));
        return comparable.Length > 0
            && Array.TrueForAll(comparable, values => one.Rework(values) is var result
                && Math.Abs(result - other.Rework(values)) <= 1e-9 * Math.Abs(result));
    }

    private IEnumerable<StepSlip> WithVariables(Step step)
    {
        foreach (var variable in NamesIn(step))
        {
            // A given that only this step uses has its misreadings among those of the givens.
            var sample = variable.Cells.FirstOrDefault() ?? variable;
            var isGiven = problem.Method.StepOf(sample) is null;
            foreach (var (kind, factor, words, weight) in isGiven && uses[variable] == 1 ? []
                : ScaleSlips.Of(variable, isGiven ? printedUnit(sample) : variable.Unit))
            {
                yield return new StepSlip(kind, words, weight / 2, Using(step, variable, name => ScaleSlips.Times(name, factor)));
            }

            if (ScaleSlips.Twin(variable, problem) is { } twin && !problem.Method.Sources([twin]).Contains(step.Target))
            {
                yield return new StepSlip(CauseKind.InletForOutlet, $"used {twin} in place of {variable}",
                    1, Using(step, variable, _ => new Name(twin)));
            }
        }
    }

    private IEnumerable<StepSlip> Rounding(Step step) => IsIntermediate(step)
        ? [new StepSlip(CauseKind.EarlyRounding, $"rounded {step.Target.Column ?? step.Target} to two figures", 1, new RoundedStep(step))] : [];
}
