using System.Runtime.InteropServices;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Classes;

/// <summary>
/// Many variants' keys to one problem, sorted part by part, so that those near an answer are found without visiting the rest.
/// </summary>
internal sealed class KeyIndex(Problem problem, Precision precision, IReadOnlyList<double[]> solutions)
{
    /// <summary>The most points that one answer can give a key.</summary>
    public const int MostPoints = 4;

    private readonly (double[] Keys, int[] Owners)?[] sorted = new (double[], int[])?[problem.Parts.Length];

    /// <summary>
    /// Points for each variant that some answer fits: 2 within tolerance, 3 as near as hand work comes, 4 for the key's own digits.
    /// </summary>
    public Dictionary<int, int> Fitting(IEnumerable<(Part Part, double Value)> answers)
    {
        Dictionary<int, int> points = [];
        foreach (var (part, value) in answers)
        {
            var tolerance = precision.ToleranceOf(part)!.Value;
            var (keys, owners) = sorted[part.Index] ??= Sort(part);
            var reach = tolerance.MarginAround(value) / (tolerance.IsRelative ? 1 - tolerance.Amount.Si : 1);
            for (var i = FirstFrom(keys, value - reach); i < keys.Length && keys[i] <= value + reach; i++)
            {
                if (tolerance.Accepts(keys[i], value))
                {
                    var gap = Math.Abs(value - keys[i]);
                    var margin = tolerance.MarginAround(keys[i]);
                    var earned = gap <= 0.1 * margin ? MostPoints : gap <= 0.4 * margin ? 3 : 2;
                    CollectionsMarshal.GetValueRefOrAddDefault(points, owners[i], out _) += earned;
                }
            }
        }

        return points;
    }

    private static int FirstFrom(double[] keys, double low)
    {
        var found = Array.BinarySearch(keys, low);
        while (found > 0 && keys[found - 1] == low)
        {
            found--;
        }

        return found < 0 ? ~found : found;
    }

    private (double[], int[]) Sort(Part part)
    {
        var keys = solutions.Select(values => values[part.Variable!.Slot]).ToArray();
        var owners = Enumerable.Range(0, keys.Length).ToArray();
        Array.Sort(keys, owners);
        return (keys, owners);
    }
}
