namespace PumpQuiz.Core.Marking.Routes;

/// <summary>
/// Finds the products with no powers that equal a value, such as P₂ = P₁ Q₂ H₂ / (Q₁ H₁). The cube law gives P₂ from three of those
/// factors, so a search for the fewest factors passes this one over.
/// </summary>
/// <param name="logarithms">Of each possible factor over all the samples, and last of the wanted value.</param>
internal sealed class PlainProducts(double[][] logarithms, int mostFactors)
{
    private const double Negligible = 1e-8;

    private readonly int[] signs = new int[logarithms.Length - 1];
    private readonly List<int[]> found = [];

    /// <summary>For each product, whether each factor is above the line (1), below it (−1) or absent (0).</summary>
    public List<int[]> Find()
    {
        Extend(0, 0, logarithms[^1][0]);
        return found;
    }

    /// <param name="missing">What the factors so far leave of the wanted logarithm, in the first sample.</param>
    private void Extend(int next, int count, double missing)
    {
        if (count > 0 && Math.Abs(missing) < Negligible)
        {
            if (HoldsInEverySample() && !HasFactorsThatCancel())
            {
                found.Add([.. signs]);
            }

            return;
        }

        for (var i = next; i < signs.Length && count < mostFactors; i++)
        {
            signs[i] = 1;
            Extend(i + 1, count + 1, missing - logarithms[i][0]);
            signs[i] = -1;
            Extend(i + 1, count + 1, missing + logarithms[i][0]);
            signs[i] = 0;
        }
    }

    private bool HoldsInEverySample() => logarithms[^1].Index()
        .All(wanted => Math.Abs(wanted.Item - signs.Index().Sum(sign => sign.Item * logarithms[sign.Index][wanted.Index])) < Negligible);

    // Any product can be padded with some that equals 1, but nobody works so.
    private bool HasFactorsThatCancel()
    {
        List<double> sums = [];
        foreach (var (index, sign) in signs.Index().Where(each => each.Item != 0))
        {
            var term = sign * logarithms[index][0];
            sums.AddRange([term, .. sums.ConvertAll(sum => sum + term)]);
        }

        return sums.Exists(sum => Math.Abs(sum) < Negligible);
    }
}
