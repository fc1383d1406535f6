using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Gradebooks;

/// <summary>A gradebook file for one platform: written afresh, or a download with one column filled in.</summary>
public abstract class Gradebook
{
    private protected Gradebook()
    {
    }

    public static Gradebook Moodle { get; } = new MoodleGradebook();

    public static Gradebook Canvas { get; } = new CanvasGradebook();

    public static Gradebook Blackboard { get; } = new BlackboardGradebook();

    internal static Gradebook Brightspace { get; } = new BrightspaceGradebook();

    internal static Setting IntoSetting { get; } = new("into");

    internal static Setting OutOfSetting { get; } = new("out-of");

    internal abstract string Platform { get; }

    /// <summary>Uses the identifiers that the roster came with. Notices say what to choose at upload.</summary>
    public void Write(Stream output, GradeColumn column, Diagnostics diagnostics) => Write(output, "", column, diagnostics);

    /// <summary>Changes one column of a downloaded gradebook and nothing else.</summary>
    /// <param name="header">The column's header or letter, where it is not the assignment's title.</param>
    /// <exception cref="BadInputException">The download is not this platform's, or has no such column, or none of the students.</exception>
    public void Fill(Stream output, GradeColumn column, InputFile download, string? header, Diagnostics diagnostics) =>
        Fill(output, "", column, download, header, diagnostics);

    /// <param name="name">The file's. One that ends in .xlsx gets a workbook.</param>
    internal void Write(Stream output, string name, GradeColumn column, Diagnostics diagnostics)
    {
        // A platform takes an empty cell as an order to erase the grade that the student has.
        List<Grade> graded = [.. column.Grades.Where(grade => grade.Marks is not null)];
        var leftOut = column.Grades.Count - graded.Count;
        if (leftOut > 0)
        {
            diagnostics.Notice(Here,
                $"there is no row for {Plural.Of(leftOut, "student")} who handed nothing in or whose mark is not ready, so any grade of theirs stays");
        }

        WriteRows(output, name, Rows(column with { Grades = graded }, diagnostics), Style(null, utf16: false), diagnostics);
    }

    internal void Fill(Stream output, string name, GradeColumn column, InputFile download, string? header, Diagnostics diagnostics)
    {
        var filled = new DownloadedGradebook(this, download, diagnostics);
        WriteRows(output, name, filled.With(column, header), Style(filled.Separator, download.Bytes is [0xFF, 0xFE, ..]), diagnostics);
    }

    /// <summary>The assignment's title within a downloaded header; null for a column that takes no marks.</summary>
    internal abstract string? TitleIn(string header);

    /// <summary>What a downloaded column is out of, where the download says.</summary>
    internal abstract double? OutOf(Header header, int column);

    private protected Place Here => new(Platform);

    private protected abstract List<Cell[]> Rows(GradeColumn column, Diagnostics diagnostics);

    private protected abstract CsvStyle Style(char? downloadedSeparator, bool utf16);

    /// <summary>The platforms keep two decimals.</summary>
    internal static Cell Rounded(double? marks) =>
        marks is { } value ? Math.Round(Math.Round(value * 100, 6), MidpointRounding.AwayFromZero) / 100 : (double?)null;

    private protected static string OneLine(string title) => title.ReplaceLineEndings(" ").Trim();

    /// <summary>A row that the platform cannot match can fail the whole import, so it is left out and reported.</summary>
    private protected List<Grade> Having(GradeColumn column, Func<Student, string?> identifier, string what, Diagnostics diagnostics)
    {
        var lacking = column.Grades.Where(grade => identifier(grade.Student) is null).ToList();
        if (lacking.Count > 0)
        {
            diagnostics.Warning(
                Here,
                $"the roster gave no {what} for {MessageText.List(lacking.Select(grade => StudentIndex.Describe(grade.Student)))}",
                $"Their marks are not in the file: enter them by hand, or fill in a downloaded gradebook with {IntoSetting}.");
        }

        return [.. column.Grades.Where(grade => identifier(grade.Student) is not null)];
    }

    /// <summary>The grades of those who have the commonest identifier, and every identifier that all of them have.</summary>
    private protected (Identifier[] Identifiers, List<Grade> Grades) Identify(
        GradeColumn column, Identifier[] known, Diagnostics diagnostics)
    {
        var commonest = known.MaxBy(identifier => column.Grades.Count(grade => identifier.Of(grade.Student) is not null))!;
        var grades = Having(column, commonest.Of, commonest.Header.ToLowerInvariant(), diagnostics);
        return (Array.FindAll(known, identifier => grades.TrueForAll(grade => identifier.Of(grade.Student) is not null)), grades);
    }

    /// <summary>No platform rescales an imported mark, so 12 out of 12 becomes 12 out of 100 in a column of the usual size.</summary>
    private protected void SayScale(GradeColumn column, string notice, Diagnostics diagnostics) => diagnostics.Notice(
        Here, notice, column.IsRescaled ? null : $"If it is out of another number there, give that with {OutOfSetting}.");

    private void WriteRows(Stream output, string name, List<Cell[]> rows, CsvStyle style, Diagnostics diagnostics)
    {
        if (!name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            CsvFile.Write(output, rows, style);
            return;
        }

        diagnostics.Warning(Here, $"this is a workbook, and {Platform} imports only CSV", "For the import, name a file that ends in .csv.");
        TableWriter.Write(output, name, Platform, rows);
    }

    /// <summary>A column by which a platform can find a student.</summary>
    private protected sealed record Identifier(string Header, Func<Student, string?> Of);
}
