using System.Text.Json;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Answers;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.HandIns;

/// <summary>Answers by label, as the database keeps them.</summary>
internal static class TypedAnswers
{
    public static string Write(IReadOnlyDictionary<string, string> answers) => JsonSerializer.Serialize(answers);

    public static Dictionary<string, string> Read(string json) => JsonSerializer.Deserialize<Dictionary<string, string>>(json)!;

    public static Submission ToSubmission(this SubmissionRow row) => new(
        row.StudentId, Read(row.Answers), row.At,
        row.Upload is { } upload
            ? new Place(upload.File, row.Line ?? 0)
            : new Place(row.Attempt is null ? "a draft" : $"attempt {row.Attempt}"))
    {
        Waiting = row.Waiting?.Split(' ') ?? [],
    };

    /// <summary>How it came, for the lecturer.</summary>
    public static string Description(this SubmissionRow row) => row switch
    {
        { Upload: { } upload } => row.Line > 0 ? $"{upload.File}, row {row.Line}" : upload.File,
        { Origin: Drafts.AtDeadline } => "A draft, handed in at the deadline",
        { Origin: Drafts.Accepted } => "A draft, accepted",
        _ => $"Attempt {row.Attempt}, receipt {row.Receipt}",
    };
}
