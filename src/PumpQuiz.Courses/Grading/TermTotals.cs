namespace PumpQuiz.Courses.Grading;

/// <summary>One student's result in one assignment.</summary>
/// <param name="Weight">What it is out of in the total; null for its own marks.</param>
internal readonly record struct TermMark(double Marks, double OutOf, double? Weight = null)
{
    /// <summary>An assignment whose parts are all void counts for nothing, whatever its weight.</summary>
    public double CountsFor => OutOf > 0 ? Weight ?? OutOf : 0;

    public double Share => OutOf > 0 ? Marks / OutOf : 0;
}

/// <param name="DroppedIndexes">The results that do not count, by their place among those given.</param>
internal sealed record TermTotal(double Marks, double OutOf, IReadOnlyList<int> DroppedIndexes);

/// <summary>Adds up a term, for the command line and the web alike.</summary>
internal static class TermTotals
{
    /// <param name="dropLowest">How many results to leave out. One always counts.</param>
    public static TermTotal Of(IEnumerable<TermMark> results, int dropLowest = 0)
    {
        var counting = results.Index().Where(result => result.Item.CountsFor > 0).ToList();
        var dropped = BestToDrop(counting, Math.Clamp(dropLowest, 0, Math.Max(0, counting.Count - 1)));
        var kept = counting.Where(result => !dropped.Contains(result.Index)).Select(result => result.Item).ToList();
        return new TermTotal(
            GradedStudent.Hundredths(kept.Sum(mark => mark.Share * mark.CountsFor)),
            GradedStudent.Hundredths(kept.Sum(mark => mark.CountsFor)),
            [.. dropped.Order()]);
    }

    // With unequal weights, a heavy poor result can cost more than a light worse one. So drop those that pull furthest below
    // the student's share, and repeat with the share that this gives until it stops rising. That finds the best choice.
    private static List<int> BestToDrop(List<(int Index, TermMark Item)> results, int count)
    {
        List<int> best = [];
        var share = -1.0;
        while (count > 0)
        {
            var ranked = results.OrderBy(result => (result.Item.Share - Math.Max(0, share)) * result.Item.CountsFor).ToList();
            var kept = ranked[count..].ConvertAll(result => result.Item);
            var reached = kept.Sum(mark => mark.Share * mark.CountsFor) / kept.Sum(mark => mark.CountsFor);
            if (reached <= share)
            {
                break;
            }

            share = reached;
            best = ranked[..count].ConvertAll(result => result.Index);
        }

        return best;
    }
}
