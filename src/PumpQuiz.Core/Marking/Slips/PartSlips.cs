using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips that can change one part, each with no more steps than it takes to reach that part.</summary>
internal sealed class PartSlips
{
    public PartSlips(Problem problem, Part part, ImmutableArray<Slip> slips)
    {
        Working = Leading(problem.Method.Steps, part);
        Routes = [.. slips.Select(slip => (Slip: slip, Steps: Leading(slip.Route, part))).Where(route => !route.Steps.IsEmpty)];
        Asked =
            [.. problem.Variables.Select(variable => problem.Parts.FirstOrDefault(other => other != part && other.Variable == variable))];
    }

    /// <summary>The right steps to the part, in order.</summary>
    public ImmutableArray<Step> Working { get; }

    public ImmutableArray<(Slip Slip, ImmutableArray<Step> Steps)> Routes { get; }

    /// <summary>By slot, the other part that asks for each variable.</summary>
    public ImmutableArray<Part?> Asked { get; }

    private static ImmutableArray<Step> Leading(ImmutableArray<Step> steps, Part part)
    {
        HashSet<Variable> needed = [part.Variable!];
        Stack<Step> kept = [];
        for (var i = steps.Length - 1; i >= 0; i--)
        {
            if (needed.Contains(steps[i].Target))
            {
                kept.Push(steps[i]);
                needed.UnionWith(steps[i].Inputs);
            }
        }

        return [.. kept];
    }
}
