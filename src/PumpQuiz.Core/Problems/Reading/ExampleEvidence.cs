using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>
/// Settles whether a number that looks like a conversion is meant. The 10 of L = 10 D may be ten diameters, or take cm to mm; only an
/// answer that the author worked out apart can tell.
/// </summary>
internal sealed class ExampleEvidence(ProblemScope scope, ImmutableArray<Example> examples)
{
    // Published answers are rounded, and every conversion factor is further from 1 than this.
    private const double Agreement = 0.01;

    private readonly Dictionary<Example, double[]?> worked = new(ReferenceEqualityComparer.Instance);

    /// <summary>
    /// Whether the steps give some example's answer, and would not if this step's result were different. Call it within an
    /// <see cref="EvaluationBudget"/>.
    /// </summary>
    public bool Confirms(Step step)
    {
        try
        {
            return examples.Any(example => Confirms(step, example));
        }
        catch (BadInputException)
        {
            // The budget is spent, and 'check' says so.
            return false;
        }
    }

    private bool Confirms(Step step, Example example)
    {
        if (!worked.TryGetValue(example, out var values))
        {
            worked[example] = values = Work(example);
        }

        return values is not null && example.Answers.Any(answer => IsMet(answer, values) && !IsMet(answer, WithDoubled(step.Target, values)));
    }

    private double[]? Work(Example example)
    {
        var values = new double[scope.Vocabulary.Variables.Count];
        Array.Fill(values, double.NaN);
        values[scope.Vocabulary["pi"].Slot] = Math.PI;
        foreach (var given in scope.Givens)
        {
            values[given.Variable.Slot] = given.SetBy(example.Givens, scope.Givens, values)?.Si ?? double.NaN;
        }

        return scope.Method.Steps.All(step => step.Solve(values) is null) ? values : null;
    }

    private double[] WithDoubled(Variable result, double[] values)
    {
        var changed = (double[])values.Clone();
        var held = new bool[values.Length];
        changed[result.Slot] *= 2;
        held[result.Slot] = true;
        StepGraph.Rework(scope.Method.Steps, changed, held);
        return changed;
    }

    // The example's own faults are reported by 'check'.
    private bool IsMet(Entry answer, double[] values)
    {
        Diagnostics unreported = [];
        return scope.Vocabulary.Defined(answer.Key.Value) is { } variable
            && answer.Value.AsText("an answer", unreported) is { } text
            && Quantity.Read(text, unreported)?.Like(variable.Unit) is { } expected
            && variable.Unit.CanStandFor(expected.Unit)
            && Math.Abs(values[variable.Slot] - expected.Si) <= Agreement * Math.Abs(expected.Si);
    }
}
