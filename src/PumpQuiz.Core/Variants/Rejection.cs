using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

internal enum RejectionKind
{
    Unsolvable,
    Requirement,
    Rounding,
    HiddenMistake,
}

/// <summary>Why a draw cannot be issued. The reason holds no drawn number, so that like rejections can be counted.</summary>
internal sealed record Rejection(RejectionKind Kind, SourceText At, string Reason)
{
    /// <summary>A table reaches the value that is looked up more than once.</summary>
    private bool IsOnHump { get; init; }

    /// <summary>Works every step over the values in place. Null where all went well and every part has exactly one key.</summary>
    public static Rejection? OfSolving(Problem problem, double[] values)
    {
        foreach (var given in problem.Givens)
        {
            if (!given.Variable.IsWord && !double.IsFinite(values[given.Variable.Slot]))
            {
                return new Rejection(RejectionKind.Unsolvable, given.Key, $"the given {given.Variable} has no value");
            }
        }

        foreach (var step in problem.Method.Steps)
        {
            if (step.Solve(values) is { } reason)
            {
                return new Rejection(RejectionKind.Unsolvable, step.Written.Text, reason)
                {
                    IsOnHump = step is FormulaStep formula && formula.HasTwoAnswers(values),
                };
            }
        }

        foreach (var part in problem.Parts)
        {
            if (Fault(part, values) is { } fault)
            {
                return new Rejection(RejectionKind.Unsolvable, part.Key, $"the part '{part.Name}' {fault}");
            }
        }

        return null;
    }

    /// <summary>The error for a problem none of whose draws could be used, naming the commonest rejection.</summary>
    public static Diagnostic NoVariant(Problem problem, IReadOnlyDictionary<Rejection, int> counts, int attempts)
    {
        var (commonest, count) = counts.MaxBy(pair => pair.Value);
        var mend = commonest.Kind switch
        {
            RejectionKind.Rounding => "Change the ranges so that the answer is less sensitive, or state a wider tolerance for the part.",
            RejectionKind.HiddenMistake => "Change the ranges so that the mistake makes more difference.",
            _ when commonest.IsOnHump =>
                "Keep the value that is looked up to where the table passes it once, or cut the table at its turn.",
            _ => "Widen the ranges of the givens, or loosen the condition or bounds.",
        };
        return Diagnostic.Error(commonest.At.Place,
            $"no variant of {problem.Id} can be drawn: in {count} of {attempts} draws, {commonest.Reason}", mend);
    }

    private static string? Fault(Part part, double[] values) => part.Kind switch
    {
        PartKind.Count => double.IsInteger(Digits.Clean(values[part.Variable!.Slot])) ? null : "is a count, but its key is not whole",
        PartKind.Choice or PartKind.MultipleChoice => part.RightOptions(values).Length switch
        {
            0 => "has no right option",
            > 1 when part.Kind == PartKind.Choice => "has more than one right option",
            _ => null,
        },
        _ => null,
    };
}
