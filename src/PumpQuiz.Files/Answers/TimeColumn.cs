using System.Text.RegularExpressions;
using NodaTime;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Answers;

/// <summary>When each row of a table was handed in.</summary>
internal sealed partial class TimeColumn
{
    /// <summary>What a lecturer can write in place of a time.</summary>
    public const string OnTime = "on time";

    private const int LastMinuteOfDay = (24 * 60) - 1;

    private readonly Header header;
    private readonly AnswerOptions options;
    private readonly int[] columns;
    private readonly Dictionary<int, Timestamp> stamps = [];
    private readonly DateOrder? order;
    private DateTimeZone? zone;

    public TimeColumn(Header header, List<int> free, AnswerOptions options)
    {
        this.header = header;
        this.options = options;
        columns = header.Named(options.TimeColumn) is { } named ? [named] : Find(free);
        foreach (var row in columns.Length > 0 ? header.Body : [])
        {
            if (Timestamp.Parse(Text(row)) is { } stamp)
            {
                stamps[row.Number] = stamp;
            }
        }

        order = SettleOrder();
    }

    public string? Description =>
        columns.Length > 0 ? Source : options.Deadline is null ? null : "no times, so all count as on time";

    private string Source => $"times from {MessageText.List(columns.Select(header.Name))}"
        + (order is null ? "" : order == DateOrder.DayFirst ? " (day first)" : " (month first)")
        + (options.Deadline is not null && stamps.Values.Any(stamp => stamp is { Offset: null, Zone: null }) ? $" taken as {Zone.Id}" : "");

    private DateTimeZone Zone => zone ??= options.TimeZone is not { } name
        ? DateTimeZone.ForOffset(Offset.FromTimeSpan(options.Deadline?.Offset ?? TimeSpan.Zero))
        : TimeZones.Find(name) ?? throw new BadInputException(
            Setting.TimeZone.Place,
            $"there is no time zone called {MessageText.Quote(name)}",
            TimeZones.MendFor(name));

    public static bool HoldsTimes(Header header, int column) =>
        header.Body.Select(row => row[column]).Where(text => text.Length > 0).Take(5).ToList() is { Count: > 0 } sample
        && sample.TrueForAll(text => text.Contains(':', StringComparison.Ordinal) && Timestamp.Parse(text) is not null);

    public bool Uses(int column) => columns.Contains(column);

    public bool Has(Row row) => stamps.ContainsKey(row.Number);

    public string Text(Row row) => string.Join(' ', columns.Select(column => row[column])).Trim();

    /// <summary>The row's time if the day comes first and if the month does: the same, unless the file leaves the order open.</summary>
    public (DateTimeOffset? DayFirst, DateTimeOffset? MonthFirst) Read(Row row, string studentId, RowDiagnostics reports)
    {
        var deadline = options.UntimedIsOnTime ? null : options.PenaltyDeadline?.Invoke(studentId);
        if (stamps.TryGetValue(row.Number, out var stamp))
        {
            var dayFirst = Locate(order == DateOrder.MonthFirst ? stamp.MonthFirst : stamp.DayFirst, stamp);
            var monthFirst = Locate(order == DateOrder.DayFirst ? stamp.DayFirst : stamp.MonthFirst, stamp);
            var mayBeLate = !stamp.HasClock && dayFirst <= deadline && dayFirst + TimeSpan.FromMinutes(LastMinuteOfDay) > deadline;
            if (mayBeLate)
            {
                reports.Add(Undecided(header.Table.At(row), $"{MessageText.Quote(Text(row))} is the day of the deadline but has no hour"));
            }

            return (dayFirst, monthFirst);
        }

        if (columns.Length > 0 && !Text(row).Equals(OnTime, StringComparison.OrdinalIgnoreCase))
        {
            var cause = Text(row).Length == 0 ? "this row has no time" : $"{MessageText.Quote(Text(row))} is not a date and time";
            reports.Add(deadline is not null
                ? Undecided(header.Table.At(row), cause)
                : Diagnostic.Warning(header.Table.At(row), $"{cause}, so the row counts as on time", "Write it as 2026-03-09 14:05."));
        }

        return (null, null);
    }

    /// <summary>
    /// What to say of a table with no times, where lateness costs marks. One that a lecturer keeps by hand has nothing but
    /// students and answers. In any other, the times may be in a column that was not understood.
    /// </summary>
    public Diagnostic? Absence(IEnumerable<int> unread)
    {
        if (columns.Length > 0 || options.PenaltyDeadline is null || options.UntimedIsOnTime || !header.Body.Any())
        {
            return null;
        }

        var suspects = unread.Where(column => header.Body.Any(row => DateOrClock().IsMatch(row[column]))).ToList();
        return suspects.Count > 0
            ? Diagnostic.Error(header.Place, $"late work loses marks, but no time of handing in can be read from {header.NamesWithLetters(suspects)}",
                $"Name the column with {Setting.TimeColumn}, with times as 2026-03-09 14:05. If all was on time, say so with {Setting.OnTime}.")
            : Diagnostic.Warning(header.Place, "late work loses marks, but this file has no times, so no penalty is taken",
                $"Add a column headed 'submitted', or confirm with {Setting.OnTime} that all was on time.");
    }

    public Diagnostic? DistrustedZone() =>
        options.Deadline is not null && stamps.FirstOrDefault(entry => entry.Value.ZoneName is not null) is { Value: not null } first
        ? Diagnostic.Warning(
            new Place(header.Table.Name, first.Key),
            $"'{first.Value.ZoneName}' can mean several time zones, so these times are taken as {Zone.Id}",
            $"If that is wrong, name the zone with {Setting.TimeZone}.")
        : null;

    private static Diagnostic Undecided(Place place, string cause) => Diagnostic.Error(place, $"{cause}, and late work loses marks",
        $"Write it as 2026-03-09 14:05, or as '{OnTime}'. If all such rows were on time, say so with {Setting.OnTime}.");

    // In the hour that a clock change repeats, the earlier reading favours the student.
    private DateTimeOffset? Locate(DateTime? time, Timestamp stamp) => time is not { } local ? null
        : stamp.Offset is { } offset ? new DateTimeOffset(DateTime.SpecifyKind(local, DateTimeKind.Unspecified), offset)
        : (stamp.Zone ?? Zone).AtLeniently(LocalDateTime.FromDateTime(local)).ToDateTimeOffset();

    private int[] Find(List<int> free)
    {
        List<int> Headed(ColumnKind kind) => free.FindAll(column => header.Kinds[column] == kind && header.IsFilled(column));

        // "Submitted" may also head a column of yes and no.
        var submitted = Headed(ColumnKind.Submitted).FindAll(column => header.Body.Any(row => row[column].Any(char.IsDigit)));
        var dates = Headed(ColumnKind.Date);
        var times = Headed(ColumnKind.Time);
        if ((submitted.Count > 0 ? submitted : dates, times) is ([var date], [var time]) && !HoldsTimes(header, date))
        {
            return [date, time];
        }

        var candidates = new[] { submitted, dates, times }.FirstOrDefault(headed => headed.Count > 0)
            ?? Headed(ColumnKind.Unknown).FindAll(column => HoldsTimes(header, column));
        return candidates switch
        {
            [] or [_] => [.. candidates],

            // Microsoft Forms in another language: ID, the start time, the completion time.
            [1, 2, ..] when header.Kinds[0] == ColumnKind.Id => [2],
            _ => throw new BadInputException(
                header.Place,
                $"{header.NamesWithLetters(candidates)} could each be the time of handing in",
                $"Choose one with {Setting.TimeColumn}."),
        };
    }

    // One date past the twelfth settles the order for the whole table.
    private DateOrder? SettleOrder()
    {
        var dayFirst = stamps.FirstOrDefault(entry => entry.Value.MonthFirst is null).Key;
        var monthFirst = stamps.FirstOrDefault(entry => entry.Value.DayFirst is null).Key;
        string Shown(int number) => MessageText.Quote(Text(header.Body.First(row => row.Number == number)));
        BadInputException Clash(int number, string message, string mend) =>
            new(new Place(header.Table.Name, number), $"{Shown(number)} {message}", mend);
        return (dayFirst, monthFirst, options.DateOrder) switch
        {
            ( > 0, > 0, _) => throw Clash(
                monthFirst,
                $"has the month first, but {Shown(dayFirst)} in row {dayFirst} has the day first",
                "Write all the dates one way."),
            ( > 0, _, DateOrder.MonthFirst) => throw Clash(dayFirst, "cannot have the month first", $"Check {Setting.DateOrder}."),
            (_, > 0, DateOrder.DayFirst) => throw Clash(monthFirst, "cannot have the day first", $"Check {Setting.DateOrder}."),
            ( > 0, _, _) => DateOrder.DayFirst,
            (_, > 0, _) => DateOrder.MonthFirst,
            _ => stamps.Values.Any(stamp => stamp.DayFirst != stamp.MonthFirst) ? options.DateOrder : null,
        };
    }

    [GeneratedRegex(@"[0-9][:h][0-9]{2}|[0-9][-/.][0-9]{1,2}[-/.][0-9]|[0-9]\D+20[0-9]{2}\b|\b20[0-9]{2}\D+[0-9]")]
    private static partial Regex DateOrClock();
}
