using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>The points in a formula where a small error has a large effect: a number made whole, or a comparison.</summary>
internal static class DecisionPoints
{
    public static bool IsOne(Expression piece) => piece is Call { GivesWholeNumber: true } or Binary { IsComparison: true };

    /// <summary>Whether a student with these values, who rounds what they decide on, decides each as the key does.</summary>
    public static bool AllHold(Expression[] decisions, double[] key, double[] way, int figures)
    {
        foreach (var decision in decisions)
        {
            var outcome = decision.Evaluate(key);
            if (!(decision is Call call ? Holds(call, outcome, way, figures) : Holds((Binary)decision, outcome, way, figures)))
            {
                return false;
            }
        }

        return true;
    }

    // 2.999 rounds up to 3 whichever way it is cut, but any other order of working may give 3.001. Only an exact value may be that close.
    private static bool Holds(Call call, double outcome, double[] way, int figures)
    {
        var (low, high) = Range(call.Arguments[0].Evaluate(way), figures);
        var margin = low == high ? 0 : Math.Abs(low) * Math.Pow(10, -figures);
        return call.Apply(low - margin).Equals(outcome) && call.Apply(high + margin).Equals(outcome);
    }

    private static bool Holds(Binary comparison, double outcome, double[] way, int figures)
    {
        // A name is a given or has been rounded already.
        (double Low, double High) Side(Expression side)
        {
            var value = side.Evaluate(way);
            return side is Name or Literal ? (value, value) : Range(value, figures);
        }

        var left = Side(comparison.Left);
        var right = Side(comparison.Right);
        return comparison.Apply(left.Low, right.High).Equals(outcome) && comparison.Apply(left.High, right.Low).Equals(outcome);
    }

    private static (double Low, double High) Range(double value, int figures) =>
        (Digits.Round(value, figures, MidpointRounding.ToNegativeInfinity),
            Digits.Round(value, figures, MidpointRounding.ToPositiveInfinity));
}
