using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Marking.Routes;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking;

/// <summary>The earlier answers that make a later part trivial, so that it follows with no work and earns nothing.</summary>
/// <param name="marks">By part. Those that are worked out before this one have been marked.</param>
internal readonly struct Shortcuts(Part part, StudentAnswers answers, IReadOnlyList<PartMark> marks)
{
    // Wider than one conversion between units can put a value out: 1000, 3600, 8760.
    private const double AbsurdFactor = 10_000;

    // From an answer this near the key, a ratio of 1 or an impossible result is the problem's doing and not a trick.
    private const double NearFactor = 1.5;

    // A value has vanished where it is below the first share of another, and was above the second share in the key.
    private const double Vanished = 0.002, Substantial = 0.02;

    /// <param name="used">The earlier answers that the route is worked from.</param>
    /// <param name="values">What the route gives.</param>
    public bool IsEarned(Route route, List<Part> used, double[] values)
    {
        var mistakes = used.FindAll(answers.IsWrong);
        if (HasZero(mistakes) || OnlyCopiesGivens(mistakes))
        {
            return false;
        }

        var guesses = mistakes.FindAll(IsUnexplained);
        if (guesses.Count == 0)
        {
            return true;
        }

        var isFar = !guesses.TrueForAll(IsNear);
        var isNonsense = guesses.Exists(IsAbsurd) || (isFar && ImpossibleValues.RemarkOn(part, answers) is not null);
        return !isNonsense && !MakesATermVanish(route, values, isFar);
    }

    private static bool IsWithin(double ratio, double factor) => ratio >= 1 / factor && ratio <= factor;

    private static bool IsLost(Binary operation, double[] values, double share, bool isFar)
    {
        var left = Math.Abs(operation.Left.Evaluate(values));
        var right = Math.Abs(operation.Right.Evaluate(values));
        var result = operation.Evaluate(values);
        if (!operation.IsSum)
        {
            return isFar && Math.Abs(result - 1) < share;
        }

        var cancels = Math.Abs(result) < share * left;
        var swamps = Math.Min(left, right) < share * Math.Max(left, right);
        return cancels || swamps;
    }

    private bool HasZero(List<Part> mistakes) => mistakes.Exists(IsZero) || (mistakes.Count > 0 && IsZero(part));

    private bool IsZero(Part some) => answers.ValueOf(some) == 0;

    private bool OnlyCopiesGivens(List<Part> mistakes) => mistakes.Exists(IsCopiedGiven) && IsCopiedGiven(part);

    // A plain number equals some given often enough by chance, and a value that is read from a table is meant to equal a cell.
    private bool IsCopiedGiven(Part some)
    {
        if (some.Unit.Dimension == Dimension.None || answers.ValueOf(some) is not { } value)
        {
            return false;
        }

        var key = answers.Solution.Si;
        return answers.Problem.Givens.Select(given => given.Variable).Any(given =>
            given.Column is null && given.Dimension == some.Variable!.Dimension
                && Math.Abs(key[given.Slot] - value) <= 1e-9 * Math.Abs(value));
    }

    /// <summary>Neither a known slip nor the student's own earlier work gives it.</summary>
    private bool IsUnexplained(Part earlier) => marks[earlier.Index].Verdict == Verdict.Wrong
        && !marks[earlier.Index].Slips.Any(slip => !slip.Route.IsEmpty || slip.Kind == CauseKind.UnitNotConverted);

    private bool IsAbsurd(Part earlier) => ImpossibleValues.HasImpossibleSign(earlier, answers)
        || (answers.KeyOf(earlier) != 0 && !IsWithin(Math.Abs(RatioToKey(earlier)), AbsurdFactor));

    private bool IsNear(Part earlier) => IsWithin(RatioToKey(earlier), NearFactor);

    private double RatioToKey(Part earlier) => answers.ValueOf(earlier)!.Value / answers.KeyOf(earlier);

    /// <summary>A difference cancels, one term of a sum swamps the other, or a far answer makes a ratio 1.</summary>
    private bool MakesATermVanish(Route route, double[] values, bool isFar)
    {
        var key = answers.Solution.Si;
        return route.Operations(route.Held(key.Length, answers.AsWritten))
            .Any(operation => IsLost(operation, values, Vanished, isFar) && !IsLost(operation, key, Substantial, isFar));
    }
}
