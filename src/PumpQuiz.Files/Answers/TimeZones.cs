using NodaTime;
using NodaTime.TimeZones;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Answers;

/// <summary>Time zones as users name them: from the tz database, or as an offset.</summary>
internal static class TimeZones
{
    public const string Mend = "Use a name such as Asia/Kolkata, or an offset such as +05:30.";

    private static readonly ZoneLocalMappingResolver LaterReading =
        Resolvers.CreateMappingResolver(Resolvers.ReturnLater, Resolvers.ReturnForwardShifted);

    public static DateTimeZone? Find(string name) =>
        Timestamp.ParseOffset(name) is { } offset ? DateTimeZone.ForOffset(Offset.FromTimeSpan(offset))
        : DateTimeZoneProviders.Tzdb.GetZoneOrNull(name);

    /// <summary>A zone as Windows and browsers spell it out, such as Eastern Standard Time or Pacific Daylight Time.</summary>
    public static DateTimeZone? FindByFullName(string name) => TzdbDateTimeZoneSource.Default.WindowsToTzdbIds
        .TryGetValue(name.Replace("Daylight", "Standard", StringComparison.Ordinal).Replace("Summer", "Standard", StringComparison.Ordinal), out var id)
        ? Find(id)
        : null;

    /// <summary>The same time on the zone's clocks so many days later, which over a clock change is not a multiple of 24 hours.</summary>
    public static DateTimeOffset AddDays(DateTimeOffset moment, int days, string? timeZone)
    {
        if (days == 0 || timeZone is null || Find(timeZone) is not { } zone)
        {
            return moment.AddDays(days);
        }

        var local = Instant.FromDateTimeOffset(moment).InZone(zone).LocalDateTime.PlusDays(days);
        return zone.ResolveLocal(local, LaterReading).ToDateTimeOffset();
    }

    /// <summary>What to tell a user whose name for a zone was not found.</summary>
    public static string MendFor(string name) => Spelling.Suggest(name, DateTimeZoneProviders.Tzdb.Ids) ?? Mend;
}
