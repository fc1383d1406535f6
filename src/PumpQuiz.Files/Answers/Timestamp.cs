using System.Text.RegularExpressions;
using NodaTime;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Tables.Workbooks;

namespace PumpQuiz.Files.Answers;

/// <summary>A time as a form or a spreadsheet wrote it, read both ways round. The two differ only for a date such as 03/04/2026.</summary>
/// <param name="Offset">From UTC, where the text gives it.</param>
/// <param name="ZoneName">An abbreviation such as EST, which names several zones and is often wrong about summer time.</param>
internal sealed partial record Timestamp(DateTime? DayFirst, DateTime? MonthFirst, TimeSpan? Offset = null, string? ZoneName = null)
{
    private const int LongestText = 120;

    // How each month's name begins in English, German, French, Spanish, Portuguese, Italian and Dutch, without accents.
    private static readonly string[][] Months =
    [
        ["jan", "ene", "gen"], ["feb", "fev"], ["mar", "maer", "mrz", "maa", "mrt"], ["apr", "avr", "abr"], ["may", "mai", "mag", "mei"],
        ["jun", "juin", "giu"], ["jul", "juil", "lug"], ["aug", "aou", "ago"], ["sep", "set"], ["oct", "okt", "out", "ott"], ["nov"],
        ["dec", "dez", "dic"],
    ];

    /// <summary>False for a date alone, which is read as the start of its day.</summary>
    public bool HasClock { get; init; } = true;

    /// <summary>The zone that a full name such as Eastern Standard Time stands for.</summary>
    public DateTimeZone? Zone { get; init; }

    public static Timestamp? Parse(string text)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        text = string.Concat(text.Select(letter => char.IsWhiteSpace(letter) ? ' ' : letter == '−' ? '-' : TextFolding.Narrow(letter)));
        if (double.TryParse(text.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var count))
        {
            return FromCount(count);
        }

        var match = Shape().Match(text);
        if (!match.Success || Clock(match) is not { } clock)
        {
            return null;
        }

        var (dayFirst, monthFirst) = Dates(match);
        var zone = match.Groups["zone"].Value.ToUpperInvariant();
        var offset = match.Groups["offset"].Success
            ? ParseOffset(match.Groups["offset"].Value)
            : zone is "Z" or "UTC" or "GMT" ? TimeSpan.Zero : null;
        var named = match.Groups["named"].Success ? TimeZones.FindByFullName(match.Groups["named"].Value) : null;
        if ((dayFirst ?? monthFirst) is null || (match.Groups["offset"].Success && offset is null) || (match.Groups["named"].Success && named is null))
        {
            return null;
        }

        return new Timestamp(dayFirst + clock, monthFirst + clock, offset, offset is null && zone.Length > 0 ? zone : null)
        {
            HasClock = match.Groups["hour"].Success,
            Zone = named,
        };
    }

    /// <summary>From 1; null for a word that is no month's name.</summary>
    public static int? MonthOf(string name)
    {
        var letters = TextFolding.Letters(name);
        var index = Array.FindIndex(Months, starts => Array.Exists(starts, start => letters.StartsWith(start, StringComparison.Ordinal)));
        return index < 0 ? null : index + 1;
    }

    /// <summary>+1, -03, +0530 or +5:30.</summary>
    public static TimeSpan? ParseOffset(string text) =>
        OffsetShape().Match(text) is { Success: true } match
            && new TimeSpan(Number(match, "h"), Number(match, "m"), 0) is { TotalHours: <= 14 } offset
            ? (text[0] == '-' ? -offset : offset)
            : null;

    // A spreadsheet's count of days, or Unix seconds or milliseconds, within this century.
    private static Timestamp? FromCount(double count) => count switch
    {
        > 36_526 and < 73_051 => Sure(CellFormat.SerialTime(count), null) with { HasClock = !double.IsInteger(count) },
        > 9.5e8 and < 4.1e9 => Sure(DateTime.UnixEpoch.AddSeconds(count), TimeSpan.Zero),
        > 9.5e11 and < 4.1e12 => Sure(DateTime.UnixEpoch.AddMilliseconds(count), TimeSpan.Zero),
        _ => null,
    };

    private static Timestamp Sure(DateTime time, TimeSpan? offset) => new(time, time, offset);

    private static (DateTime? DayFirst, DateTime? MonthFirst) Dates(Match match)
    {
        var year = Number(match, "year");
        var a = Number(match, "a");
        var b = Number(match, "b");
        year += year < 100 ? 2000 : 0;
        if (match.Groups["day"].Success)
        {
            var month = match.Groups["name"].Success
                ? MonthOf(match.Groups["name"].Value) ?? 0
                : Number(match, "month");
            return (Date(year, month, Number(match, "day")), Date(year, month, Number(match, "day")));
        }

        // No country puts the month first and writes dots.
        return (Date(year, b, a), match.Groups["between"].Value == "." ? Date(year, b, a) : Date(year, a, b));
    }

    private static DateTime? Date(int year, int month, int day) =>
        year is >= 1970 and < 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : null;

    private static TimeSpan? Clock(Match match)
    {
        var hour = Number(match, "hour");
        var minute = Number(match, "minute");
        var second = Number(match, "second");
        hour = match.Groups["pm"].Success && hour < 12 ? hour + 12 : match.Groups["am"].Success && hour == 12 ? 0 : hour;
        return hour < 24 && minute < 60 && second < 60 ? new TimeSpan(hour, minute, second) : null;
    }

    private static int Number(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex("""
        ^(?:\p{L}[\p{L}-]+\.?,?\ +)??
        (?: (?<year>[0-9]{4}) [-/.年년]\ ? (?<month>[0-9]{1,2}) [-/.月월]\ ? (?<day>[0-9]{1,2}) [.日일]?
          | (?<a>[0-9]{1,2}) (?<between>[-/.])\ ? (?<b>[0-9]{1,2}) [-/.]\ ? (?<year>[0-9]{4}|[0-9]{2})
          | (?<day>[0-9]{1,2}) (?:st|nd|rd|th|\.)? [-\ ] (?:de\ )? (?<name>\p{L}{3,})\.? ,? [-\ ] (?:de\ )? (?<year>[0-9]{4}|[0-9]{2})
          | (?<name>\p{L}{3,})\.? \  (?<day>[0-9]{1,2}) (?:st|nd|rd|th)? ,? \  (?<year>[0-9]{4}) )
        (?: (?:T|,?\ +(?:(?:at|um|à|às|a\ las|alle|om)\ )?) (?:(?<am>午前|上午|오전)\ ?|(?<pm>午後|下午|오후)\ ?)?
            (?<hour>[0-9]{1,2}) [:.h] (?<minute>[0-9]{2}) (?:[:.](?<second>[0-9]{2}) (?:[.,][0-9]+)?)? (?:\ Uhr)?
            (?:\ *(?:(?<am>a\.?\ ?m\.?|午前|上午|오전|vorm\.|π\.μ\.)|(?<pm>p\.?\ ?m\.?|午後|下午|오후|nachm\.|μ\.μ\.)))?
            (?:\ *(?:(?:GMT|UTC)?(?<offset>[-+][0-9:]{1,5}) (?:\ \(.*\))?
              | (?<zone>Z|UTC|GMT|(?-i:[A-Z]{3,5})) | (?<named>[a-z][a-z.\ ]+\ Time)))? )?$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Shape();

    [GeneratedRegex("^[-+](?<h>[0-9]{1,2})(?::?(?<m>[0-5][0-9]))?$")]
    private static partial Regex OffsetShape();
}
