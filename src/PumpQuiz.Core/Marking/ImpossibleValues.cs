using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking;

/// <summary>Values that no correct work could give, whatever the numbers, and that a student should have noticed.</summary>
internal static class ImpossibleValues
{
    /// <summary>The language's entry for what is impossible about an answer; null where nothing is.</summary>
    public static string? RemarkOn(Part part, StudentAnswers answers)
    {
        if (answers.ValueOf(part) is not { } value)
        {
            return null;
        }

        var isEfficiency = IsEfficiency(part) && answers.KeyOf(part) is > 0 and <= 1;
        return isEfficiency && value > 1 ? "remark.efficiency_over_100"
            : (isEfficiency && value < 0) || HasImpossibleSign(part, answers) ? "remark.negative"
            : null;
    }

    /// <summary>It is negative, though the steps only multiply, divide and add values that are positive.</summary>
    public static bool HasImpossibleSign(Part part, StudentAnswers answers) => answers.ValueOf(part) < 0 && answers.KeyOf(part) > 0
        && answers.Problem.Method.Sources([part.Variable!]).All(source => IsSurelyPositive(source, answers));

    private static bool IsEfficiency(Part part) =>
        part.Symbol!.StartsWith(@"\eta", StringComparison.Ordinal) || part.Name.StartsWith("eff", StringComparison.OrdinalIgnoreCase);

    private static bool IsSurelyPositive(Variable variable, StudentAnswers answers) => answers.Problem.Method.StepOf(variable) switch
    {
        null => answers.Solution.Si[variable.Slot] > 0 && variable.Unit.Offset == 0,
        FormulaStep step => step.Solved.Right.Pieces().TrueForAll(KeepsSign),
        _ => false,
    };

    private static bool KeepsSign(Expression piece) => piece switch
    {
        Negation or Binary { Operator: Operator.Subtract } or Literal { Quantity.Number: < 0 } => false,
        Call call => call.GivesWholeNumber || call.Function is Function.Sqrt or Function.Cbrt or Function.Abs or Function.Sum,
        _ => true,
    };
}
