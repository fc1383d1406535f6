using NodaTime;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Assignments;

namespace PumpQuiz.Web.Classes;

/// <summary>Times as the clocks of an assignment's zone show them, whatever the server's or the browser's zone.</summary>
internal sealed class LocalTimes(Assignment assignment)
{
    /// <summary>
    /// Without a limit, a browser's box waits for a year of six digits, and takes the hour that is typed next for two of them.
    /// </summary>
    public const string LatestForBox = "9999-12-31T23:59";

    private readonly DateTimeZone? named = assignment.TimeZone is { } name ? DateTimeZoneProviders.Tzdb.GetZoneOrNull(name) : null;

    /// <summary>As an assignment would write it.</summary>
    public string Zone => assignment.TimeZone ?? AnyDate?.ToString("zzz", CultureInfo.InvariantCulture) ?? "UTC";

    /// <summary>Whether the assignment names a zone, or has a date that implies one.</summary>
    public bool HasZone => assignment.TimeZone is not null || AnyDate is not null;

    /// <summary>The day of its deadline, or else of its release.</summary>
    public DateOnly? FirstDay => AnyDate is { } date ? DateOnly.FromDateTime(Local(date).DateTime) : null;

    private DateTimeOffset? AnyDate => assignment.Due ?? assignment.Sections?.Values.Min(own => own.Due) ?? assignment.Release;

    // A zone that has no name is an offset, which is the same on any day.
    private TimeSpan Offset => Deadlines.Read(new SourceText("2000-01-01", ""), Zone, [])?.Offset ?? TimeSpan.Zero;

    /// <summary>"Friday 12 February 2027, 17:00 (Europe/Berlin)".</summary>
    public string Long(DateTimeOffset moment) => Deadlines.Spell(moment, Zone);

    public string Short(DateTimeOffset moment) => Write(moment, "d MMM, HH:mm:ss");

    /// <summary>"Fri 12 Feb 2027, 17:00".</summary>
    public string Day(DateTimeOffset moment) => Write(moment, "ddd d MMM yyyy, HH:mm");

    /// <summary>For a date-and-time box, which shows seconds only where its value has some.</summary>
    public string ForBox(DateTimeOffset? moment) =>
        moment is { } known ? Write(known, known.Second == 0 ? "yyyy-MM-ddTHH:mm" : "yyyy-MM-ddTHH:mm:ss") : "";

    public string ForFile(DateTimeOffset moment) => Write(moment, "yyyy-MM-ddTHH:mm:sszzz");

    private string Write(DateTimeOffset moment, string format) => Local(moment).ToString(format, CultureInfo.InvariantCulture);

    private DateTimeOffset Local(DateTimeOffset moment) =>
        named is null ? moment.ToOffset(Offset) : Instant.FromDateTimeOffset(moment).InZone(named).ToDateTimeOffset();
}
