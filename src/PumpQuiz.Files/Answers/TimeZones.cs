using NodaTime;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Answers;

/// <summary>Time zones as users name them: from the tz database, or as an offset.</summary>
internal static class TimeZones
{
    public const string Mend = "Use a name such as Asia/Kolkata, or an offset such as +05:30.";

    public static DateTimeZone? Find(string name) =>
        Timestamp.ParseOffset(name) is { } offset ? DateTimeZone.ForOffset(Offset.FromTimeSpan(offset))
        : DateTimeZoneProviders.Tzdb.GetZoneOrNull(name);

    /// <summary>What to tell a user whose name for a zone was not found.</summary>
    public static string MendFor(string name) => Spelling.Suggest(name, DateTimeZoneProviders.Tzdb.Ids) ?? Mend;
}
