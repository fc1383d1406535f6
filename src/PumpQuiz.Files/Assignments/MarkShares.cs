namespace PumpQuiz.Files.Assignments;

/// <summary>Shares out marks in proportion, in amounts that look right on a sheet and add up exactly.</summary>
internal static class MarkShares
{
    public static double[] Of(double total, IReadOnlyList<double> weights)
    {
        var sum = weights.Sum();
        if (Math.Abs(sum - total) < 1e-9)
        {
            return [.. weights];
        }

        var exact = weights.Select(weight => sum == 0 ? total / weights.Count : total * weight / sum).ToArray();
        var unitsToAMark = exact.All(share => IsWhole(share * 10)) ? 10
            : IsWhole(total * 4) && exact.All(share => share is 0 or >= 0.5) ? 4 : 100;

        // Largest remainders: round every share down, then hand out the units left over.
        var units = exact.Select(share => Math.Floor((share * unitsToAMark) + 1e-9)).ToArray();
        var spare = (int)Math.Round((total * unitsToAMark) - units.Sum());
        foreach (var index in Enumerable.Range(0, units.Length).OrderBy(index => units[index] - (exact[index] * unitsToAMark)).Take(spare))
        {
            units[index]++;
        }

        return [.. units.Select(count => count / unitsToAMark)];
    }

    private static bool IsWhole(double number) => Math.Abs(number - Math.Round(number)) < 1e-9;
}
