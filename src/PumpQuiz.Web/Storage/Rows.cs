namespace PumpQuiz.Web.Storage;

internal sealed record SettingRow(string Name, string Value);

/// <param name="Revision">Rises with every change, so that each instance can tell that its copy is old.</param>
/// <param name="Record">The issue record, as issued.json holds it.</param>
/// <param name="Folder">The folder that has the last word on the record; null for a class issued in the browser.</param>
/// <param name="ChangedAt">When the record was last written: in the browser, or for a folder's the time of its file.</param>
internal sealed record ClassRow(string Id, int Revision, byte[] Record, string? Folder, DateTimeOffset AddedAt, DateTimeOffset ChangedAt)
{
    /// <summary>Empty until a class from a folder, or from version 0.1.0, has been placed in a course.</summary>
    public string CourseId { get; init; } = "";
}

/// <summary>Triggers refuse to change or delete one. Only erasing a student or deleting a course sets them aside.</summary>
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

    /// <summary>How it came, where the student did not press Hand in: "draft", for example.</summary>
    public string? Origin { get; init; }

    /// <summary>The labels of scanned answers that wait for review, joined by spaces.</summary>
    public string? Waiting { get; init; }
}

/// <param name="IsWithdrawn">Its submissions stay, but do not count.</param>
internal sealed record UploadRow(string ClassId, string File, DateTimeOffset At, bool IsWithdrawn)
{
    public long Id { get; init; }

    /// <summary>Whose returned sheet it is; null for a table of many students' answers.</summary>
    public string? StudentId { get; init; }
}

/// <param name="Attempt">The attempt that it is a draft of.</param>
internal sealed record DraftRow(string ClassId, string StudentId, int Attempt, string Answers)
{
    /// <summary>Null for a draft that version 0.1.0 saved.</summary>
    public DateTimeOffset? SavedAt { get; init; }

    /// <summary>The last draft saved in time, set aside when the student first saves a late one.</summary>
    public string? OnTimeAnswers { get; init; }

    public DateTimeOffset? OnTimeAt { get; init; }
}

internal sealed record WithheldRow(string ProblemId);

/// <param name="Period">Which span of time the count is for.</param>
internal sealed record GuessRow(string Guesser, long Period, int Count);
