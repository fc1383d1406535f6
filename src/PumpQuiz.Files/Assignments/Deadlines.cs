using System.Text.RegularExpressions;
using NodaTime;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Files.Answers;

namespace PumpQuiz.Files.Assignments;

/// <summary>Reads and prints an assignment's dates, in its own time zone and never the machine's.</summary>
public static partial class Deadlines
{
    private static readonly TimeSpan EndOfDay = new(23, 59, 59);

    /// <summary>Reads "2027-02-12 17:00", with an offset or in the zone. A date alone means the end of that day.</summary>
    public static DateTimeOffset? Read(SourceText text, string? timeZone, Diagnostics diagnostics) =>
        Read(text, timeZone, EndOfDay, diagnostics);

    /// <summary>Reads a time at which something opens. A date alone means the start of that day.</summary>
    internal static DateTimeOffset? ReadStart(SourceText text, string? timeZone, Diagnostics diagnostics) =>
        Read(text, timeZone, TimeSpan.Zero, diagnostics);

    private static DateTimeOffset? Read(SourceText text, string? timeZone, TimeSpan unstatedTime, Diagnostics diagnostics)
    {
        var parts = Shape().Match(text.Value);
        var stamp = Timestamp.Parse(parts.Groups["when"].Value);
        if (!parts.Success || (stamp?.DayFirst ?? stamp?.MonthFirst) is not { } local || (stamp!.MonthFirst ?? local) != local)
        {
            diagnostics.Error(text.Place, $"'{text}' is not a date and time with one meaning", "Write it year first: 2027-02-12 17:00.");
            return null;
        }

        local += local == local.Date && !parts.Groups["when"].Value.Contains(':') ? unstatedTime : TimeSpan.Zero;
        if (stamp.Offset is { } offset)
        {
            return new DateTimeOffset(DateTime.SpecifyKind(local, DateTimeKind.Unspecified), offset);
        }

        if (stamp.ZoneName is { } abbreviation)
        {
            diagnostics.Error(text.Place, $"'{abbreviation}' can mean several time zones", TimeZones.Mend);
            return null;
        }

        var own = parts.Groups["zone"].Value;
        var name = own == "" ? timeZone : own;
        if (name is null)
        {
            diagnostics.Error(text.Place, $"'{text}' has no time zone", "Add a line such as 'time-zone: Europe/Berlin' to the assignment.");
            return null;
        }

        if (TimeZones.Find(name) is not { } zone)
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
    public static string Spell(DateTimeOffset moment, string? timeZone) => Spell(moment, timeZone, Language.English);

    internal static string Spell(DateTimeOffset moment, string? timeZone, Language language)
    {
        var zone = timeZone is null ? null : TimeZones.Find(timeZone);
        var local = zone is null ? moment : Instant.FromDateTimeOffset(moment).InZone(zone).ToDateTimeOffset();
        var name = zone?.Id ?? DateTimeZone.ForOffset(Offset.FromTimeSpan(moment.Offset)).Id;
        return $"{language.Date(local)} ({name})";
    }

    internal static void CheckZone(SourceText name, Diagnostics diagnostics)
    {
        if (TimeZones.Find(name.Value) is null)
        {
            Refuse(name, diagnostics);
        }
    }

    private static DateTimeOffset? Refuse(SourceText zone, Diagnostics diagnostics)
    {
        diagnostics.Error(zone.Place, $"there is no time zone called '{zone}'", TimeZones.MendFor(zone.Value));
        return null;
    }

    // The year in full, so that neither a bare number nor 27-02-12 is taken for a date; then perhaps the name of a zone.
    [GeneratedRegex(@"^(?=.*\b[0-9]{4}\b)(?![0-9]+[.,]?[0-9]*$)(?<when>.+?)(?: +(?<zone>[A-Za-z]+/\S+))?$")]
    private static partial Regex Shape();
}
