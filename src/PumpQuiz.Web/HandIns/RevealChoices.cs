using PumpQuiz.Files.Assignments;

namespace PumpQuiz.Web.HandIns;

/// <summary>The times at which marks or solutions can show, as pages name them.</summary>
internal static class RevealChoices
{
    /// <summary>With the word that an assignment writes for each. A set time is written as the time itself.</summary>
    public static readonly ImmutableArray<(RevealTime When, string Word, string Phrase)> All =
    [
        (RevealTime.AfterDue, "after-due", "After the deadline"),
        (RevealTime.AfterLastAttempt, "after-last-attempt", "After the last attempt"),
        (RevealTime.AtOnce, "at-once", "On handing in"),
        (RevealTime.AtTime, "at", "At a set time"),
        (RevealTime.Never, "never", "Not shown online"),
    ];

    /// <summary>For something that this student cannot see yet.</summary>
    public static string Phrase(Reveal reveal, HandInStatus standing)
    {
        var when = reveal.When switch
        {
            RevealTime.AfterDue or RevealTime.AfterLastAttempt when standing.IsLate => RevealTime.AtOnce,
            RevealTime.AfterDue when standing.Deadline is null => RevealTime.AfterLastAttempt,
            var stated => stated,
        };
        return reveal.At is { } at ? $"From {standing.Class.Times.Long(at)}" : All.First(known => known.When == when).Phrase;
    }
}
