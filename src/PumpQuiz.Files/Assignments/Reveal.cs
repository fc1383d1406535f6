namespace PumpQuiz.Files.Assignments;

/// <summary>The kind of moment at which marks or solutions show.</summary>
public enum RevealTime
{
    /// <summary>After the student's deadline; where there is none, after their last attempt.</summary>
    AfterDue,
    AtOnce,
    AfterLastAttempt,
    AtTime,
    Never,
}

/// <summary>A release rule: when the web shows a student their marks, or their worked solution.</summary>
/// <param name="At">For <see cref="RevealTime.AtTime"/>.</param>
public readonly record struct Reveal(RevealTime When, DateTimeOffset? At = null)
{
    /// <param name="deadline">The student's own. Once it has passed, they have had their last attempt.</param>
    public bool IsDue(DateTimeOffset now, DateTimeOffset? deadline, int attemptsLeft) => When switch
    {
        RevealTime.AtOnce => true,
        RevealTime.AfterDue when deadline is not null => now > deadline,
        RevealTime.AfterDue or RevealTime.AfterLastAttempt => attemptsLeft <= 0 || now > deadline,
        RevealTime.AtTime => now >= At,
        _ => false,
    };
}
