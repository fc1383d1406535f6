using MathNet.Numerics.Statistics;

namespace PumpQuiz.Core.Classes;

/// <summary>The spread of a class's totals, each as a share of what the student could have earned.</summary>
/// <param name="Tenths">How many students lie in each tenth, from 0 up to but not including 10 %. Full marks count in the last.</param>
public sealed record Distribution(
    int Count, double Mean, double LowerQuartile, double Median, double UpperQuartile, ImmutableArray<int> Tenths)
{
    internal static Distribution? Of(IEnumerable<MarkedStudent> students)
    {
        double[] shares = [.. students.Where(student => student.OutOf > 0).Select(student => student.Marks / student.OutOf).Order()];
        var tenths = new int[10];
        foreach (var share in shares)
        {
            tenths[Math.Clamp((int)((10 * share) + 1e-9), 0, 9)]++;
        }

        // A spreadsheet's QUARTILE, so that a lecturer who checks gets the same.
        double Quantile(double share) => SortedArrayStatistics.QuantileCustom(shares, share, QuantileDefinition.Excel);
        return shares.Length == 0 ? null : new(shares.Length, shares.Average(), Quantile(0.25), Quantile(0.5), Quantile(0.75), [.. tenths]);
    }
}
