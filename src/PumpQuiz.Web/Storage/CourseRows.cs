namespace PumpQuiz.Web.Storage;

/// <param name="Revision">Rises with every change to the course, its roster or its list of assignments.</param>
/// <param name="DropLowest">How many of each student's lowest marks are left out of their total.</param>
internal sealed record CourseRow(string Id, int Revision, string Name, int DropLowest, DateTimeOffset AddedAt);

/// <summary>One student on a course's roster.</summary>
/// <param name="Student">As JSON: their name, section and the rest of what the roster knew.</param>
internal sealed record MemberRow(
    long Id, string CourseId, string StudentId, string Student, string Token, string Code, bool IsDropped, int ExtraDays,
    int ExtraAttempts);

/// <summary>One change, with who made it and when.</summary>
/// <param name="What">A sentence. It never names the student, so that erasing their rows leaves no trace of them.</param>
internal sealed record HistoryRow(string CourseId, string? ClassId, string? StudentId, string Who, DateTimeOffset At, string What)
{
    public long Id { get; init; }
}

/// <summary>A mark as it was last worked out. It can always be worked out again from the record and the submissions.</summary>
/// <param name="Basis">A digest of all that it was worked out from.</param>
/// <param name="Mark">As JSON.</param>
internal sealed record MarkRow(string ClassId, string StudentId, string Basis, string Mark);
