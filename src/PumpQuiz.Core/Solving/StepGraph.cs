using PumpQuiz.Core.Formulas;

namespace PumpQuiz.Core.Solving;

/// <summary>A problem's steps in the order of working, and what depends on what.</summary>
internal sealed class StepGraph
{
    private readonly Step?[] stepOf;
    private readonly HashSet<Variable>?[] ancestors;

    public StepGraph(ImmutableArray<Step> steps, int slots)
    {
        Steps = steps;
        stepOf = new Step?[slots];
        ancestors = new HashSet<Variable>?[slots];
        foreach (var step in steps)
        {
            stepOf[step.Target.Slot] = step;
            ancestors[step.Target.Slot] = Sources(step.Inputs);
        }
    }

    public ImmutableArray<Step> Steps { get; }

    /// <summary>Other equations that give a step's result. They agree for the key, but not once a student has slipped.</summary>
    public ImmutableArray<FormulaStep> Alternatives { get; set; } = [];

    /// <summary>The step that finds the variable; null for a given.</summary>
    public Step? StepOf(Variable variable) => variable.Slot < stepOf.Length ? stepOf[variable.Slot] : null;

    /// <summary>The variables, and all that they are worked out from.</summary>
    public HashSet<Variable> Sources(IEnumerable<Variable> variables)
    {
        HashSet<Variable> sources = [];
        foreach (var variable in variables)
        {
            sources.Add(variable);
            sources.UnionWith(StepOf(variable) is null ? [] : ancestors[variable.Slot] ?? []);
        }

        return sources;
    }

    /// <summary>The steps that lead to some variables when one of them is taken in its other form.</summary>
    public ImmutableArray<Step> By(FormulaStep alternative, IEnumerable<Variable> wanted)
    {
        var before = Sources(alternative.Inputs);
        var all = Sources(wanted);
        return
        [
            .. Steps.Where(step => before.Contains(step.Target)), alternative,
            .. Steps.Where(step => all.Contains(step.Target) && !before.Contains(step.Target) && step.Target != alternative.Target),
        ];
    }

    /// <summary>
    /// The steps to work when some variables, givens included, are found another way: those, and all that follow from them.
    /// </summary>
    public ImmutableArray<Step> With(IReadOnlyDictionary<Variable, Step> changed)
    {
        List<Step> route = [.. changed.Values.Where(step => StepOf(step.Target) is null)];
        HashSet<Variable> moved = [.. route.Select(step => step.Target)];
        Step Changed(Step step)
        {
            var own = changed.GetValueOrDefault(step.Target, step);
            return own is RootStep root && root.Coupled.Any(inner => changed.ContainsKey(inner.Target))
                ? root with { Coupled = [.. root.Coupled.Select(Changed)] }
                : own;
        }

        foreach (var step in Steps)
        {
            var taken = Changed(step);
            if (!ReferenceEquals(taken, step) || taken.Inputs.Any(moved.Contains))
            {
                route.Add(taken);
                moved.Add(taken.Target);
            }
        }

        return [.. route];
    }

    /// <summary>Works the steps over the values in place, leaving alone the variables that are held.</summary>
    public static void Rework(ImmutableArray<Step> steps, double[] values, bool[]? held = null)
    {
        foreach (var step in steps)
        {
            if (held?[step.Target.Slot] != true)
            {
                values[step.Target.Slot] = step.Rework(values);
            }
        }
    }
}
