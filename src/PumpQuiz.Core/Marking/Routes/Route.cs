using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking.Routes;

internal enum RouteKind
{
    /// <summary>The author's steps, or another form of one that the author lists.</summary>
    Authored,

    /// <summary>A product of powers that always equals the part, as ρgQH/η equals a pump's power.</summary>
    Identity,

    /// <summary>The author's equations, worked back from earlier answers to values behind them, and then forward.</summary>
    Inferred,

    /// <summary>The author's steps, with a slip that gives an earlier answer.</summary>
    SameSlip,
}

/// <summary>One way of working a part out from earlier answers. Where those are right, every route but a slip's gives the key.</summary>
/// <param name="taken">The earlier parts whose answers it takes as they stand. One that was left blank is worked out instead.</param>
/// <param name="inference">What is worked back before the steps are worked.</param>
internal sealed class Route(RouteKind kind, Part part, ImmutableArray<Part> taken, ImmutableArray<Step> steps, Inference? inference = null)
{
    public RouteKind Kind => kind;

    public ImmutableArray<Step> Steps => steps;

    public Inference? Inference => inference;

    private int[] Wanted => field ??= [.. part.Inputs.Select(input => input.Slot)];

    /// <summary>Every value along the route; null where no value behind the earlier answers would give them.</summary>
    /// <param name="answers">The student's value for each part, or NaN.</param>
    public double[]? Work(double[] key, double[] answers)
    {
        var values = (double[])key.Clone();
        var held = Held(key.Length, answers);
        foreach (var earlier in taken)
        {
            var slot = earlier.Variable!.Slot;
            values[slot] = held[slot] ? answers[earlier.Index] : values[slot];
        }

        if (inference?.Solve(values, held) == false)
        {
            return null;
        }

        StepGraph.Rework(steps, values, held);
        return values;
    }

    /// <summary>By slot, whether the value is one that the student wrote down.</summary>
    public bool[] Held(int slots, double[] answers)
    {
        var held = new bool[slots];
        foreach (var earlier in taken)
        {
            held[earlier.Variable!.Slot] = !double.IsNaN(answers[earlier.Index]);
        }

        return held;
    }

    /// <summary>The earlier answers that go into the result directly, in the order of working.</summary>
    public List<Part> AnswersUsed(int slots, double[] answers)
    {
        var held = Held(slots, answers);
        var needed = new bool[slots];
        Array.ForEach(Wanted, slot => needed[slot] = true);
        MarkInputs(steps, needed, held);
        foreach (var source in inference?.From ?? [])
        {
            needed[source.Variable!.Slot] = true;
        }

        List<Part> used = [];
        foreach (var earlier in taken)
        {
            if (needed[earlier.Variable!.Slot] && held[earlier.Variable.Slot])
            {
                used.Add(earlier);
            }
        }

        return used;
    }

    /// <summary>The sums and ratios that are worked out on the way, which an earlier answer could make trivial.</summary>
    public IEnumerable<Binary> Operations(bool[] held) => steps.Where(step => !held[step.Target.Slot]).SelectMany(StepFacts.OperationsOf);

    private static void MarkInputs(ImmutableArray<Step> steps, bool[] needed, bool[] held)
    {
        for (var i = steps.Length - 1; i >= 0; i--)
        {
            var slot = steps[i].Target.Slot;
            foreach (var input in needed[slot] && !held[slot] ? StepFacts.InputsOf(steps[i]) : [])
            {
                needed[input] = true;
            }
        }
    }
}
