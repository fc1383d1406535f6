using System.Runtime.CompilerServices;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking.Routes;

/// <summary>What marking asks of a step for every student, found once by walking its formula.</summary>
internal static class StepFacts
{
    private static readonly ConditionalWeakTable<Step, int[]> Inputs = [];
    private static readonly ConditionalWeakTable<Step, Binary[]> Operations = [];

    /// <summary>The slots of its inputs.</summary>
    public static int[] InputsOf(Step step) => Inputs.GetValue(step, static each => [.. each.Inputs.Select(input => input.Slot)]);

    /// <summary>Its sums, differences and ratios.</summary>
    public static Binary[] OperationsOf(Step step) => Operations.GetValue(step, static each => each is FormulaStep formula
        ? [.. formula.Solved.Right.Pieces().OfType<Binary>().Where(piece => piece.IsSum || piece.Operator == Operator.Divide)]
        : []);
}
