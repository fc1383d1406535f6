namespace PumpQuiz.Core.Classes;

/// <summary>
/// How rarely the keys of one problem fit one student's answers, by points of fit. It is counted over whole variants, so two parts
/// that rise and fall together are not taken for two pieces of evidence.
/// </summary>
internal sealed class MatchProbability
{
    // Surprise is −ln(share), in whole steps so that its sums can be tallied exactly.
    private const int StepsPerNat = 4;

    private readonly double[] shares;
    private readonly int[] surprises;

    /// <param name="points">Of each key that fits at all.</param>
    /// <param name="keys">How many keys there are.</param>
    public MatchProbability(IEnumerable<int> points, int mostPoints, int keys)
    {
        shares = new double[mostPoints + 1];
        surprises = new int[mostPoints + 1];
        foreach (var each in points)
        {
            shares[each] += 1.0 / keys;
        }

        var asGood = 0.0;
        for (var level = mostPoints; level > 0; level--)
        {
            asGood += shares[level];
            surprises[level] = asGood > 0 ? (int)Math.Round(Math.Max(0, -Math.Log(asGood)) * StepsPerNat) : 0;
        }

        shares[0] = Math.Max(0, 1 - asGood);
    }

    /// <summary>
    /// The chance that a classmate taken at random has at least this much surprise in all. Problems are drawn independently.
    /// </summary>
    public static double ChanceOf(int surprise, IEnumerable<MatchProbability> problems)
    {
        var chances = new double[surprise + 1];
        chances[0] = 1;
        foreach (var problem in problems)
        {
            var next = new double[surprise + 1];
            for (var sum = 0; sum <= surprise; sum++)
            {
                for (var level = 0; level < problem.shares.Length && chances[sum] > 0; level++)
                {
                    next[Math.Min(surprise, sum + problem.surprises[level])] += chances[sum] * problem.shares[level];
                }
            }

            chances = next;
        }

        return chances[surprise];
    }

    public int SurpriseAt(int points) => surprises[points];

    /// <summary>The share of the keys that have at least these points.</summary>
    public double ShareFrom(int points) => shares.Skip(points).Sum();
}
