using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Marking.Routes;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Released;

/// <summary>Follow-through as version 0.1.0 gave it: by the author's steps, or through one step that an earlier part shares.</summary>
/// <param name="explained">The earlier parts whose wrong value a diagnosed slip in the working gives.</param>
internal sealed class ReleasedFollowThrough(Part part, StudentAnswers answers, IReadOnlySet<Part> explained)
{
    private const double FurthestFactor = 12, NearFactor = 1.5;
    private const double Cancelled = 0.005, NearlyCancelled = 0.02;
    private const int MostSharedSteps = 3;

    private StepGraph Method => answers.Problem.Method;

    private ImmutableArray<Part> Earlier => RouteCatalogue.Of(answers.Problem).Before(part);

    private HashSet<Variable> Behind => field ??= Method.Sources(part.Inputs);

    private ImmutableArray<Step> OwnSteps => StepsTo(Behind);

    /// <summary>The earlier part whose answer this one follows from, or null.</summary>
    public Part? Source()
    {
        List<ImmutableArray<Step>> ways =
            [OwnSteps, .. Method.Alternatives.Where(other => Behind.Contains(other.Target)).Select(other => Method.By(other, part.Inputs))];
        var answered = Earlier.Where(earlier => answers.ValueOf(earlier) is not null)
            .Where(earlier => ways.Exists(way => way.Any(step => step.Target == earlier.Variable))).ToList();
        var wrong = answered.FindAll(answers.IsWrong);
        var choices = wrong.Select(earlier => new List<Part> { earlier }).Prepend(wrong).Prepend(answered);
        foreach (var taken in choices.Where(taken => taken.Count > 0 && taken.TrueForAll(IsCredible)))
        {
            if (ways.Exists(steps => Follows(steps, taken, Holding(taken))))
            {
                return taken.FindLast(wrong.Contains) ?? taken[^1];
            }
        }

        var siblings = Earlier.Where(other => other.Kind == PartKind.Number && !Behind.Contains(other.Variable!) && answers.IsWrong(other));
        return !answered.TrueForAll(IsCredible) ? null
            : siblings.FirstOrDefault(sibling =>
                IsCredible(sibling) && FollowsBeside(sibling, answered.FindAll(other => other != sibling)));
    }

    private static bool Cancels(Binary piece, double[] values, double share) => piece.Operator == Operator.Divide
        ? Math.Abs(piece.Evaluate(values) - 1) < share
        : piece.IsSum && Math.Abs(piece.Evaluate(values)) < share * Math.Abs(piece.Left.Evaluate(values));

    private ImmutableArray<Step> StepsTo(HashSet<Variable> wanted) => [.. Method.Steps.Where(step => wanted.Contains(step.Target))];

    private (double[] Values, bool[] Held) Holding(List<Part> parts)
    {
        var values = (double[])answers.Solution.Si.Clone();
        var held = new bool[values.Length];
        foreach (var taken in parts)
        {
            values[taken.Variable!.Slot] = answers.AsWritten[taken.Index];
            held[taken.Variable.Slot] = true;
        }

        return (values, held);
    }

    private bool IsCredible(Part earlier)
    {
        var value = answers.AsWritten[earlier.Index];
        var isPlausible = IsWithin(earlier, value, FurthestFactor) && !IsImpossibleShare(earlier, value) && !IsCopiedGiven(earlier, value);
        return answers.IsRight(earlier) || (value != 0 && (explained.Contains(earlier) || isPlausible));
    }

    private bool IsCopiedGiven(Part earlier, double value) => earlier.Unit.Dimension != Dimension.None
        && answers.Solution.Variant.Givens.Any(given => given.Quantity is { } stated
            && stated.Unit.Dimension == earlier.Unit.Dimension && Digits.Clean(stated.Si) == Digits.Clean(value));

    private bool IsWithin(Part some, double value, double factor) =>
        value / answers.KeyOf(some) >= 1 / factor && value / answers.KeyOf(some) <= factor;

    private bool IsImpossibleShare(Part some, double value) => some.Unit.Symbol == "%" && value > 1 && answers.KeyOf(some) <= 1;

    private bool FollowsBeside(Part sibling, List<Part> answered)
    {
        var theirs = Method.Sources(sibling.Inputs);
        var settled = Method.Sources(answered.Select(earlier => earlier.Variable!));
        var shared = OwnSteps.Where(step => theirs.Contains(step.Target) && !settled.Contains(step.Target))
            .Where(step => step is not FormulaStep { Solved.Right: Call { GivesWholeNumber: true } });
        var steps = StepsTo(theirs);
        return shared.Select(step => step.Target.Slot).Reverse().Take(MostSharedSteps).Any(slot =>
        {
            var (values, held) = Holding(answered);
            held[slot] = true;
            double Miss(double guess)
            {
                values[slot] = guess;
                StepGraph.Rework(steps, values, held);
                return values[sibling.Variable!.Slot] - answers.AsWritten[sibling.Index];
            }

            values[slot] = Roots.Near(Miss, values[slot]);
            return Follows(OwnSteps, [.. answered, sibling], (values, held));
        });
    }

    private bool Follows(ImmutableArray<Step> steps, List<Part> taken, (double[] Values, bool[] Held) start)
    {
        var (values, held) = start;
        StepGraph.Rework(steps, values, held);
        var value = part.Variable is null ? 1 : values[part.Variable.Slot];
        if (value == 0 || !answers.Agrees(part, values))
        {
            return false;
        }

        var isNear = taken.TrueForAll(earlier => IsWithin(earlier, answers.AsWritten[earlier.Index], NearFactor));
        var isTrivial = steps.Where(step => !held[step.Target.Slot]).SelectMany(StepFacts.OperationsOf).Any(piece =>
            (piece.IsSum || !isNear) && Cancels(piece, values, Cancelled) && !Cancels(piece, answers.Solution.Si, NearlyCancelled));
        var isPlausible = part.Variable is null || isNear
            || (IsWithin(part, value, FurthestFactor * FurthestFactor) && !IsImpossibleShare(part, value));
        return taken.TrueForAll(earlier => answers.IsRight(earlier) || explained.Contains(earlier)) || (!isTrivial && isPlausible);
    }
}
