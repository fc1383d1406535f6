namespace PumpQuiz.Web.Storage;

internal sealed record SettingRow(string Name, string Value);

/// <param name="Revision">Rises with every change, so that each instance can tell that its copy is old.</param>
/// <param name="Record">The issue record, as issued.json holds it.</param>
/// <param name="Folder">The folder that has the last word on the record; null for a class issued in the browser.</param>
/// <param name="ChangedAt">When the record was last written: in the browser, or for a folder's the time of its file.</param>
internal sealed record ClassRow(string Id, int Revision, byte[] Record, string? Folder, DateTimeOffset AddedAt, DateTimeOffset ChangedAt);

/// <summary>Never changed or deleted: triggers refuse both.</summary>
/// <param name="Answers">A JSON object: each part's label with the text as it was typed.</param>
internal sealed record SubmissionRow(string ClassId, string StudentId, string Answers, DateTimeOffset? At)
{
    public long Id { get; init; }

    /// <summary>From 1. It is unique for a student, which is what keeps simultaneous hand-ins within the attempts allowed.</summary>
    public int? Attempt { get; init; }

    public string? Receipt { get; init; }

    /// <summary>For answers that were collected elsewhere, which have no attempt or receipt.</summary>
    public long? UploadId { get; init; }

    public UploadRow? Upload { get; init; }

    /// <summary>The row of the uploaded file.</summary>
    public int? Line { get; init; }
}

/// <param name="IsWithdrawn">Its submissions stay, but do not count.</param>
internal sealed record UploadRow(string ClassId, string File, DateTimeOffset At, bool IsWithdrawn)
{
    public long Id { get; init; }
}

/// <param name="Attempt">The attempt that it is a draft of.</param>
internal sealed record DraftRow(string ClassId, string StudentId, int Attempt, string Answers);

internal sealed record WithheldRow(string ProblemId);

/// <param name="Period">Which span of time the count is for.</param>
internal sealed record GuessRow(string Guesser, long Period, int Count);
