using PumpQuiz.Core.Input;
using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Courses.Folders;

/// <summary>The folder that holds one class's issue record, and the files made from it.</summary>
/// <param name="Path">As the user named it.</param>
public sealed record ClassFolder(string Path)
{
    public const string Record = IssuedClass.RecordName;
    public const string Sheets = "sheets";
    public const string AllSheets = "sheets.pdf";
    public const string LateSheets = "late-sheets.pdf";
    public const string Solutions = "solutions";
    public const string Key = "key.csv";
    public const string Answers = "answers.csv";
    public const string AnswerWorkbook = "answers.xlsx";
    public const string Links = "links.csv";
    public const string Marks = "marks.csv";
    public const string MarkWorkbook = "marks.xlsx";
    public const string Feedback = "feedback";
    public const string Report = "report.pdf";
    public const string ReportPage = "report.html";
    public const string KeyChanges = "key-changes.csv";
    public const string MarkChanges = "mark-changes.csv";
    internal const string MarkingChanges = "marking-changes.csv";
    internal const string FeedbackZip = "feedback.zip";

    // A killed change is finished within moments, and one that is under way ends as soon.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public bool IsIssued => File.Exists(PathTo(Record));

    /// <summary>Hears of each file before it is moved, so that tests can fail any step of a change.</summary>
    internal Action<string>? BeforeMove { get; init; }

    public string PathTo(string name) => System.IO.Path.Combine(Path, name);

    /// <summary>Needs no lock, since the record is only ever replaced whole. It first finishes a change that was killed.</summary>
    /// <exception cref="BadInputException">There is no record, or it is damaged or too new.</exception>
    public IssueRecord Read()
    {
        RequireIssued();
        var record = IssueRecord.Read(InputFile.FromPath(PathTo(Record), IssueRecord.MaxBytes));

        // The file names banks from the folder, so that a course can be moved as a whole.
        return record with { Banks = [.. record.Banks.Select(bank => System.IO.Path.GetFullPath(PathTo(bank.Replace("\0", ""))))] };
    }

    /// <summary>Takes the lock on a folder that has a record.</summary>
    /// <param name="patience">How long to wait for another run to finish.</param>
    /// <exception cref="BadInputException">Another run holds it, or it cannot be written.</exception>
    public FolderChange Lock(TimeSpan patience = default)
    {
        RequireIssued();
        return Create(patience);
    }

    /// <summary>Takes the lock, making the folder if need be.</summary>
    internal FolderChange Create(TimeSpan patience = default) => File.Exists(Path)
        ? throw new BadInputException(new Place(Path), "this is a file, not a folder")
        : WriteErrors.Explained(Path, () => new FolderChange(this, patience));

    /// <summary>The totals of the last grading, for those who have not been dropped since.</summary>
    /// <exception cref="BadInputException">The class has not been graded, or its marks cannot be read.</exception>
    internal List<StudentMarks> ReadMarks(IssueRecord record, Diagnostics diagnostics)
    {
        if (!File.Exists(PathTo(Marks)))
        {
            throw new BadInputException(new Place(Path), "this class has not been graded", "Run 'pumpquiz grade' first.");
        }

        if (File.GetLastWriteTimeUtc(PathTo(Record)) > File.GetLastWriteTimeUtc(PathTo(Marks)))
        {
            diagnostics.Warning(new Place(PathTo(Marks)), $"these marks are older than {Record}", "If keys or marks were corrected, grade again.");
        }

        var enrolled = record.Students.ToLookup(student => !student.IsDropped, student => student.Student);
        return MarksFile.Read(InputFile.FromPath(PathTo(Marks)), [.. enrolled[true]], [.. enrolled[false]], diagnostics);
    }

    internal IEnumerable<string> PdfsIn(string subfolder) => Directory.Exists(PathTo(subfolder))
        ? Directory.GetFiles(PathTo(subfolder), "*.pdf").Select(file => System.IO.Path.Combine(subfolder, System.IO.Path.GetFileName(file)))
        : [];

    private void RequireIssued()
    {
        if (new StagedFiles(this).IsMoving)
        {
            Create(Patience).Dispose();
        }

        if (!IsIssued)
        {
            var cause = Directory.Exists(Path)
                ? $"this folder has no {Record}"
                : File.Exists(Path) ? "this is a file, not a folder" : "there is no such folder";
            throw new BadInputException(new Place(Path), cause, "Name the folder that 'pumpquiz generate' wrote.");
        }
    }
}
