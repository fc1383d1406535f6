using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Answers;

/// <summary>What one student handed in at one time.</summary>
/// <param name="Answers">As typed, by label. A part left blank is empty; a part that the file did not ask for is absent.</param>
/// <param name="At">Null where the file has no times.</param>
/// <param name="Place">The file and row.</param>
public sealed record Submission(string StudentId, IReadOnlyDictionary<string, string> Answers, DateTimeOffset? At, Place Place);
