using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Answers;

/// <summary>A submission: what one student handed in at one time.</summary>
/// <param name="Answers">As typed, by label. A part left blank is empty; a part that the file did not ask for is absent.</param>
/// <param name="At">Null where the file has no times.</param>
/// <param name="Place">The file and row.</param>
public sealed record Submission(string StudentId, IReadOnlyDictionary<string, string> Answers, DateTimeOffset? At, Place Place)
{
    /// <summary>The labels whose answer is a reading of a scan that nobody has confirmed. It counts only if it is correct.</summary>
    internal IReadOnlyCollection<string> Waiting { get; init; } = [];

    internal bool IsEmpty => Waiting.Count == 0 && Answers.Values.All(string.IsNullOrWhiteSpace);
}
