using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Tables.Workbooks;

namespace PumpQuiz.Files.Gradebooks;

/// <summary>A part's marks, as a row of the workbook.</summary>
/// <param name="Verdict">As in the JSON: correct, carried, wrong, unreadable, blank or waiting.</param>
public sealed record PartMarks(string Label, double Marks, double OutOf, string Verdict)
{
    public string? Typed { get; init; }

    public string? ReadAs { get; init; }

    public string? Key { get; init; }

    /// <summary>The cause of a wrong answer, or the reason for an override.</summary>
    public string? Note { get; init; }

    internal bool IsWaiting => Verdict == MarkBook.Waiting;

    /// <summary>Null while it waits for review.</summary>
    internal double? DecidedMarks => IsWaiting ? null : Marks;
}

/// <summary>A student's marks, as a row of the mark book.</summary>
/// <param name="Total">After any late penalty.</param>
public sealed record StudentMarks(Student Student, double Total, double OutOf, IReadOnlyList<PartMarks> Parts)
{
    public bool HandedIn { get; init; } = true;

    public DateTimeOffset? At { get; init; }

    /// <summary>Such as "late by 2 hours".</summary>
    public string? Note { get; init; }

    /// <summary>Whether a scanned answer waits for review, so that there is no total yet.</summary>
    internal bool IsWaiting { get; init; }

    internal double? DecidedTotal => IsWaiting ? null : Total;
}

/// <summary>A graded class, as the two files that a lecturer keeps.</summary>
public sealed record MarkBook(string Title, IReadOnlyList<PartHeading> Parts, IReadOnlyList<StudentMarks> Students)
{
    internal const string NothingHandedIn = "nothing handed in";
    internal const string Waiting = "waiting";
    internal const string WaitsForReview = "waits for review";

    /// <summary>A row a student: id, name, the marks of each part, total, out of, note.</summary>
    public void WriteCsv(Stream output)
    {
        var rows = Students.Select(marks => (Cell[])
        [
            marks.Student.Id, marks.Student.Name, .. InColumns(marks).Select(part => (Cell)part?.DecidedMarks),
            marks.DecidedTotal, marks.OutOf, NoteOn(marks),
        ]);
        CsvFile.Write(output, rows.Prepend(["id", "name", .. Parts.Select(part => (Cell)part.Label), "total", "out of", "note"]));
    }

    /// <summary>Three sheets: the marks, every answer as typed and as read, and how the class did on each part.</summary>
    public void WriteWorkbook(Stream output) =>
        WorkbookWriter.Write(output, MarkSheets.Marks(this), MarkSheets.Answers(this), MarkSheets.Parts(this));

    internal static string NoteOn(StudentMarks marks) =>
        string.Join("; ", new[] { marks.HandedIn ? null : NothingHandedIn, marks.Note }.OfType<string>().Distinct());

    // A pool can give students different numbers of parts.
    internal IEnumerable<PartMarks?> InColumns(StudentMarks marks)
    {
        var own = marks.Parts.ToDictionary(part => part.Label);
        return Parts.Select(heading => own.GetValueOrDefault(heading.Label));
    }
}
