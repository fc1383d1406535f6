using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>Tells from two trials whether a search would end near some value.</summary>
internal static class SearchBracket
{
    /// <param name="share">How far on each side of the value to look.</param>
    public static bool HoldsARoot(RootStep search, double[] values, double near, double share)
    {
        var below = Imbalance(search, values, near * (1 - share));
        var above = Imbalance(search, values, near * (1 + share));

        // Where the equation has a value on one side only, the root may lie before its edge.
        return below * above <= 0 || double.IsFinite(below) != double.IsFinite(above);
    }

    private static double Imbalance(RootStep search, double[] values, double guess)
    {
        var trial = (double[])values.Clone();
        trial[search.Target.Slot] = guess;
        StepGraph.Rework(search.Coupled, trial);
        return search.Balance.Left.Evaluate(trial) - search.Balance.Right.Evaluate(trial);
    }
}
