using PumpQuiz.Core.Marking.Routes;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking;

/// <summary>Whether an answer is what a route gives, allowing for hand rounding.</summary>
internal readonly struct Agreement(Part part, StudentAnswers answers, Route route)
{
    // A route that the author did not list must be met more closely, since there are several that a chance answer could meet.
    private const double UnlistedShareOfTolerance = 0.25;

    // The most that the rounding of written answers may excuse, where a later part is a small difference of them.
    private const double MostTolerances = 3;

    /// <param name="values">What the route gives.</param>
    /// <param name="written">The earlier answers that it was worked from.</param>
    public bool Holds(double[] values, double[] written)
    {
        if (part.Kind != PartKind.Number)
        {
            return answers.Agrees(part, values);
        }

        var result = values[part.Variable!.Slot];
        var stated = AsStated(result);
        var gap = Math.Abs(answers.ValueOf(part)!.Value - stated);
        var tolerance = answers.MarginAround(part, stated);
        if (route.Kind == RouteKind.Authored)
        {
            return answers.Accepts(part, stated, answers.ValueOf(part)!.Value)
                || (gap <= MostTolerances * tolerance && gap <= Rounding(result, written, onlyMistakes: true));
        }

        return gap <= tolerance && gap <= (UnlistedShareOfTolerance * tolerance) + Rounding(result, written, onlyMistakes: false);
    }

    /// <summary>
    /// Where a triangle leans the other way, the steps give an angle below 0° or above 180°. A student states the obtuse angle, or the
    /// acute one beside it, and this is whichever is nearer to their answer.
    /// </summary>
    private double AsStated(double result)
    {
        static bool IsInTriangle(double angle) => angle is >= 0 and <= Math.PI;
        if (part.Variable!.Dimension != Dimension.PlaneAngle || IsInTriangle(result) || !IsInTriangle(answers.KeyOf(part)))
        {
            return result;
        }

        var answer = answers.ValueOf(part)!.Value;
        var within = result - (Math.PI * Math.Floor(result / Math.PI));
        return new[] { result, within, Math.PI - within }.MinBy(angle => Math.Abs(angle - answer));
    }

    /// <summary>How far the answer can lie from the result only because it, and the answers that it is worked from, were rounded.</summary>
    private double Rounding(double result, double[] written, bool onlyMistakes)
    {
        var sum = answers.LastPlaceOf(part) / 2;
        foreach (var earlier in route.AnswersUsed(answers.Solution.Si.Length, written))
        {
            if (earlier.Kind == PartKind.Number && (!onlyMistakes || answers.IsWrong(earlier)))
            {
                var nudged = (double[])written.Clone();
                nudged[earlier.Index] += answers.LastPlaceOf(earlier) / 2;
                var moved = route.Work(answers.Solution.Si, nudged)?[part.Variable!.Slot] - result ?? 0;
                sum += double.IsFinite(moved) ? Math.Abs(moved) : 0;
            }
        }

        return sum;
    }
}
