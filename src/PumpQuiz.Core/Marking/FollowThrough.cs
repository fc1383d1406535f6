using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking;

/// <summary>Decides whether an answer follows from the student's own earlier answers, by working the problem on from them.</summary>
internal sealed class FollowThrough
{
    // A misplaced decimal point is an honest slip. An answer further out is carried only where a diagnosed slip produces it.
    private const double FurthestFactor = 12;

    // From an answer this near the key, whatever follows is the problem's doing and not a trick.
    private const double NearFactor = 1.5;
    private const int MostSharedSteps = 3;

    private readonly Problem problem;
    private readonly Route[] routes;

    public FollowThrough(Problem problem)
    {
        this.problem = problem;
        var method = problem.Method;
        WorkingOrder = [.. problem.Parts.OrderBy(part => part.Variable is null
            ? int.MaxValue
            : method.Steps.IndexOf(method.StepOf(part.Variable)!))];
        routes = [.. problem.Parts.Select(RouteTo)];
    }

    /// <summary>The parts in the order in which they are worked out.</summary>
    public ImmutableArray<Part> WorkingOrder { get; }

    public static FollowThrough Of(Problem problem) => problem.Derived(static own => new FollowThrough(own));

    /// <summary>The earlier parts that this one is worked out from.</summary>
    public ImmutableArray<Part> Before(Part part) => routes[part.Index].Before;

    /// <summary>The key's values with the student's own in place for some parts, and the mask that holds them there.</summary>
    public static (double[] Values, bool[] Held) Holding(IEnumerable<Part> parts, StudentAnswers script)
    {
        var values = (double[])script.Solution.Si.Clone();
        var held = new bool[script.Solution.Si.Length];
        foreach (var part in parts)
        {
            values[part.Variable!.Slot] = script.ValueOf(part)!.Value;
            held[part.Variable.Slot] = true;
        }

        return (values, held);
    }

    /// <summary>The earlier part whose answer this one follows from, or null.</summary>
    public Part? Source(Part part, StudentAnswers script)
    {
        var route = routes[part.Index];
        var answered = route.Before.Where(earlier => script.ValueOf(earlier) is not null).ToList();
        var wrong = answered.FindAll(earlier => !script.IsRight(earlier));

        // The student may have gone on from all that they wrote down, from unrounded values, or from one slip that the rest escaped.
        foreach (var taken in wrong.Select(earlier => new List<Part> { earlier }).Prepend(wrong).Prepend(answered))
        {
            foreach (var steps in taken.Count > 0 && taken.TrueForAll(earlier => IsCredible(earlier, script)) ? route.Ways : [])
            {
                var (values, held) = Holding(taken, script);
                StepGraph.Rework(steps, values, held);
                if (script.Agrees(part, values) && IsEarned(part, steps, taken, values, held, script))
                {
                    return taken.FindLast(wrong.Contains) ?? taken[^1];
                }
            }
        }

        return answered.TrueForAll(earlier => IsCredible(earlier, script))
            ? route.Siblings.FirstOrDefault(sibling => FollowsBeside(part, sibling, answered, script))?.Part
            : null;
    }

    private static bool IsCredible(Part part, StudentAnswers script)
    {
        var value = script.ValueOf(part)!.Value;
        var isPlausible = IsWithin(value, script.KeyOf(part), FurthestFactor) && !IsImpossibleShare(part, value, script);
        return script.IsRight(part) || (value != 0 && (script.Explained.Contains(part) || (isPlausible && !IsCopiedGiven(part, value, script))));
    }

    // Plain numbers are left out: a count or a coefficient equals some given often enough by chance.
    private static bool IsCopiedGiven(Part part, double value, StudentAnswers script) => part.Unit.Dimension != Dimension.None
        && script.Solution.Variant.Givens.Any(given => given.Quantity is { } stated
            && stated.Unit.Dimension == part.Unit.Dimension && Digits.Clean(stated.Si) == Digits.Clean(value));

    private static bool IsWithin(double value, double key, double factor) => value / key >= 1 / factor && value / key <= factor;

    private static bool IsImpossibleShare(Part part, double value, StudentAnswers script) =>
        part.Unit.Symbol == "%" && value > 1 && script.KeyOf(part) <= 1;

    // A difference cancels to 0, and a ratio to 1.
    private static bool Cancels(Binary piece, double[] values, double share) => piece.Operator == Operator.Divide
        ? Math.Abs(piece.Evaluate(values) - 1) < share
        : piece.IsSum && Math.Abs(piece.Evaluate(values)) < share * Math.Abs(piece.Left.Evaluate(values));

    private Route RouteTo(Part part)
    {
        var method = problem.Method;
        var sources = method.Sources(part.Inputs);
        var earlier = WorkingOrder.TakeWhile(other => other != part).Where(other => other.Variable is not null).ToList();
        ImmutableArray<Step> steps = [.. method.Steps.Where(step => sources.Contains(step.Target))];
        Sibling Beside(Part other)
        {
            var theirs = method.Sources(other.Inputs);
            var shared = steps.Where(step => theirs.Contains(step.Target)
                && step is not FormulaStep { Solved.Right: Call { GivesWholeNumber: true } });
            return new Sibling(other, [.. shared.Select(step => step.Target).Reverse()],
                [.. method.Steps.Where(step => theirs.Contains(step.Target))]);
        }

        var others = method.Alternatives.Where(other => sources.Contains(other.Target)).Select(other => method.By(other, part.Inputs));
        ImmutableArray<ImmutableArray<Step>> ways = [steps, .. others];
        return new Route(ways, [.. earlier.Where(other => ways.Any(way => way.Any(step => step.Target == other.Variable)))],
            [.. earlier.Where(other => other.Kind == PartKind.Number && !sources.Contains(other.Variable!)).Select(Beside)]);
    }

    // Power and efficiency both come from the whirl, which is not asked. The whirl that the student's power implies must give this answer.
    private bool FollowsBeside(Part part, Sibling sibling, List<Part> answered, StudentAnswers script)
    {
        answered = answered.FindAll(earlier => earlier != sibling.Part);
        if (script.ValueOf(sibling.Part) is not { } theirs || script.IsRight(sibling.Part) || !IsCredible(sibling.Part, script))
        {
            return false;
        }

        // What lies behind an answer that the student wrote down is settled by that answer.
        var settled = problem.Method.Sources(answered.Select(earlier => earlier.Variable!));
        foreach (var shared in sibling.Shared.Where(variable => !settled.Contains(variable)).Take(MostSharedSteps))
        {
            var (values, held) = Holding(answered, script);
            held[shared.Slot] = true;
            double Miss(double guess)
            {
                values[shared.Slot] = guess;
                StepGraph.Rework(sibling.Steps, values, held);
                return values[sibling.Part.Variable!.Slot] - theirs;
            }

            values[shared.Slot] = Roots.Near(Miss, values[shared.Slot]);
            var steps = routes[part.Index].Ways[0];
            StepGraph.Rework(steps, values, held);
            if (script.Agrees(part, values) && IsEarned(part, steps, [.. answered, sibling.Part], values, held, script))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>False where the earlier answers make the later one trivial or absurd, so that no work was needed to reach it.</summary>
    private static bool IsEarned(Part part, ImmutableArray<Step> steps, List<Part> taken, double[] values, bool[] held, StudentAnswers script)
    {
        var value = part.Variable is null ? 1 : values[part.Variable.Slot];
        if (value == 0 || taken.TrueForAll(earlier => script.IsRight(earlier) || script.Explained.Contains(earlier)))
        {
            return value != 0;
        }

        var pieces = steps.OfType<FormulaStep>().Where(step => !held[step.Target.Slot])
            .SelectMany(step => step.Solved.Right.Pieces()).OfType<Binary>();
        var isNear = taken.TrueForAll(earlier => IsWithin(script.ValueOf(earlier)!.Value, script.KeyOf(earlier), NearFactor));
        return !pieces.Any(piece => (piece.IsSum || !isNear) && Cancels(piece, values, 0.005) && !Cancels(piece, script.Solution.Si, 0.02))
            && (part.Variable is null || isNear
                || (IsWithin(value, script.KeyOf(part), Math.Pow(FurthestFactor, 2)) && !IsImpossibleShare(part, value, script)));
    }

    /// <param name="Ways">The steps that the part needs: the author's own first, then with each other form of one of them.</param>
    private sealed record Route(ImmutableArray<ImmutableArray<Step>> Ways, ImmutableArray<Part> Before, ImmutableArray<Sibling> Siblings);

    /// <summary>An earlier part that this one is not worked out from, with the values that both are, latest first.</summary>
    private sealed record Sibling(Part Part, ImmutableArray<Variable> Shared, ImmutableArray<Step> Steps);
}
