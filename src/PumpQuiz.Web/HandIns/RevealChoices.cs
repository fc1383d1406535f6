using PumpQuiz.Files.Assignments;

namespace PumpQuiz.Web.HandIns;

/// <summary>The times at which marks or solutions can show, as the lecturer's forms name them.</summary>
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
}
