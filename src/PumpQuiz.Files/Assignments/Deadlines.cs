using System.Text.RegularExpressions;
using NodaTime;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Answers;

namespace PumpQuiz.Files.Assignments;

/// <summary>Reads and prints an assignment's dates, in its own time zone and never the machine's.</summary>
public static partial class Deadlines
{
    private const string ZoneMend = "Use a name such as Asia/Kolkata, or an offset such as +05:30.";

    private static readonly string[] Formats = ["yyyy-M-d H:mm", "yyyy-M-d H:mm:ss"];

    /// <summary>Reads "2027-02-12 17:00", with an offset or in the zone. A date alone means the end of that day.</summary>
    public static DateTimeOffset? Read(SourceText text, string? timeZone, Diagnostics diagnostics)
    {
        var parts = Shape().Match(text.Value);
        var written = $"{parts.Groups["date"].Value} {(parts.Groups["time"].Success ? parts.Groups["time"].Value : "23:59:59")}";
        if (!DateTime.TryParseExact(written, Formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var local)
            || local.Year is < 1970 or > 9000)
        {
            diagnostics.Error(text.Place, $"'{text}' is not a date and time", "Write it year first, as in 2027-02-12 17:00.");
            return null;
        }

        var own = parts.Groups["zone"].Value;
        var name = own == "" ? timeZone : own;
        if (name is null)
        {
            diagnostics.Error(text.Place, $"'{text}' has no time zone", "Add a line such as 'time-zone: Europe/Berlin' to the assignment.");
            return null;
        }

        if (Find(name) is not { } zone)
        {
            return own == "" ? null : Refuse(text.Saying(own), diagnostics);
        }

        var readings = zone.MapLocal(LocalDateTime.FromDateTime(local));
        if (readings.Count == 0)
        {
            diagnostics.Error(text.Place, $"the clocks of {name} skip '{text}'", "Choose a time outside the hour of the clock change.");
            return null;
        }

        var moment = readings.Last().ToDateTimeOffset();
        if (readings.Count > 1)
        {
            diagnostics.Warning(text.Place, $"the clocks of {name} show '{text}' twice, so the later is taken",
                $"To be plain, add its offset: {moment.ToString("yyyy-MM-dd HH:mm zzz", CultureInfo.InvariantCulture)}.");
        }

        return moment;
    }

    /// <summary>"Friday 12 February 2027, 17:00 (Europe/Berlin)".</summary>
    public static string Spell(DateTimeOffset moment, string? timeZone)
    {
        var zone = timeZone is null ? null : Find(timeZone);
        var local = zone is null ? moment : Instant.FromDateTimeOffset(moment).InZone(zone).ToDateTimeOffset();
        var name = zone?.Id ?? DateTimeZone.ForOffset(Offset.FromTimeSpan(moment.Offset)).Id;
        return $"{local.ToString("dddd d MMMM yyyy, HH:mm", CultureInfo.InvariantCulture)} ({name})";
    }

    internal static void CheckZone(SourceText name, Diagnostics diagnostics)
    {
        if (Find(name.Value) is null)
        {
            Refuse(name, diagnostics);
        }
    }

    private static DateTimeOffset? Refuse(SourceText zone, Diagnostics diagnostics)
    {
        diagnostics.Error(zone.Place, $"there is no time zone called '{zone}'",
            Spelling.Suggest(zone.Value, DateTimeZoneProviders.Tzdb.Ids) ?? ZoneMend);
        return null;
    }

    private static DateTimeZone? Find(string name) => name == "Z" ? DateTimeZone.Utc
        : Timestamp.ParseOffset(name) is { } offset ? DateTimeZone.ForOffset(Offset.FromTimeSpan(offset))
        : DateTimeZoneProviders.Tzdb.GetZoneOrNull(name);

    [GeneratedRegex(@"^(?<date>[0-9]{4}-[0-9]{1,2}-[0-9]{1,2})"
        + @"(?:(?:T| +)(?<time>[0-9]{1,2}:[0-9]{2}(?::[0-9]{2})?))? *(?<zone>[-+A-Z]\S*)?$")]
    private static partial Regex Shape();
}
