using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Answers;

/// <summary>Decides what to do when nothing says whether 03/04/2026 is in March or April.</summary>
internal static class DateOrderResolver
{
    private static readonly string Mend = $"Say which with {Setting.DateOrder}: dmy or mdy.";

    /// <summary>Stops if the two readings could give anyone different marks. Otherwise takes the likelier, and says so.</summary>
    public static ImmutableArray<Submission> Settle(List<DatedRow> rows, DateTimeOffset? deadline, Diagnostics diagnostics)
    {
        if (rows.Find(row => row.IsDoubtful) is not { } first)
        {
            return [.. rows.Select(row => row.Submission)];
        }

        if (rows.Find(row => row.IsDoubtful && (row.Submission.At > deadline || row.MonthFirst > deadline)) is { } late)
        {
            throw new BadInputException(late.Submission.Place, $"{Doubt(late)}, and that decides whether it is late", Mend);
        }

        foreach (var own in rows.Where(row => row.MonthFirst is not null).GroupBy(row => row.Submission.StudentId))
        {
            if (!own.OrderBy(row => row.Submission.At).SequenceEqual(own.OrderBy(row => row.MonthFirst)))
            {
                var row = own.First(row => row.IsDoubtful);
                throw new BadInputException(row.Submission.Place, $"{Doubt(row)}, and that decides which submission came last", Mend);
            }
        }

        // A class hands in over days, not months.
        var monthFirst =
            Spread([deadline, .. rows.Select(row => row.MonthFirst)]) < Spread([deadline, .. rows.Select(row => row.Submission.At)]);
        diagnostics.Warning(
            first.Submission.Place,
            $"{Doubt(first)}; the marks are the same either way, and times are shown with the {(monthFirst ? "month" : "day")} taken first",
            Mend);
        return [.. rows.Select(row => monthFirst ? row.Submission with { At = row.MonthFirst } : row.Submission)];
    }

    private static TimeSpan? Spread(List<DateTimeOffset?> times) => times.Max() - times.Min();

    private static string Doubt(DatedRow row) =>
        FormattableString.Invariant($"{MessageText.Quote(row.TimeText)} could be {row.Submission.At:d MMMM} or {row.MonthFirst:d MMMM}");
}
