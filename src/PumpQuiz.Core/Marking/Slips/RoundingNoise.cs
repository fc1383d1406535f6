using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>
/// How far from its exact value a slip's result falls when it is worked by hand, with each step written to three figures.
/// </summary>
internal static class RoundingNoise
{
    // g as 9.8, π as 3.14, and values kept in other places than the steps.
    private const double Floor = 0.0007;

    /// <summary>The standard deviation of the last step's result, as a share of it.</summary>
    /// <param name="working">The right steps.</param>
    /// <param name="slipped">The steps that stand in for some of them.</param>
    /// <param name="values">What the slip makes of every variable.</param>
    /// <param name="held">By slot, the values that the student wrote down and went on from.</param>
    public static double Of(ImmutableArray<Step> working, ImmutableArray<Step> slipped, double[] values, bool[] held)
    {
        var steps = working.ToArray();
        foreach (var step in slipped)
        {
            for (var i = 0; i < steps.Length; i++)
            {
                steps[i] = steps[i].Target == step.Target ? step : steps[i];
            }
        }

        var slot = steps[^1].Target.Slot;
        var trial = new double[values.Length];
        var variance = Floor * Floor;
        for (var i = 0; i < steps.Length - 1; i++)
        {
            var target = steps[i].Target.Slot;
            var error = held[target] ? 0 : RoundingError(values[target], RoundedStep.UnitOf(steps[i]));
            if (error > 0)
            {
                values.CopyTo(trial, 0);
                trial[target] += error;
                for (var later = i + 1; later < steps.Length; later++)
                {
                    var next = steps[later].Target.Slot;
                    trial[next] = held[next] ? trial[next] : steps[later].Rework(trial);
                }

                var moved = (trial[slot] / values[slot]) - 1;
                variance += double.IsFinite(moved) ? moved * moved : 0;
            }
        }

        return Math.Sqrt(variance);
    }

    // The root mean square of rounding down, up and to nearest, in SI.
    private static double RoundingError(double value, Unit unit)
    {
        var number = Math.Abs(unit.FromSi(value));
        var place = Math.Pow(10, Digits.Magnitude(number) - 2);
        var near = Math.Abs((number / place) - Math.Round(number / place));
        return near < 1e-9 ? 0 : place * unit.Scale * Math.Sqrt(((2 * near * near) + ((1 - near) * (1 - near))) / 3);
    }
}
