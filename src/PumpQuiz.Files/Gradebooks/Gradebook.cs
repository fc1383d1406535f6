using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Gradebooks;

/// <summary>One platform's gradebook file: written afresh, or a download with one column filled in.</summary>
public abstract class Gradebook
{
    private protected Gradebook()
    {
    }

    public static Gradebook Moodle { get; } = new MoodleGradebook();

    public static Gradebook Canvas { get; } = new CanvasGradebook();

    public static Gradebook Blackboard { get; } = new BlackboardGradebook();

    internal abstract string Platform { get; }

    /// <summary>Uses the identifiers that the roster came with. Notices say what to choose at upload.</summary>
    public void Write(Stream output, GradeColumn column, Diagnostics diagnostics)
    {
        if (column.Grades.Count(grade => grade.Marks is null) is > 0 and var absent)
        {
            diagnostics.Notice(Here, $"the grade is left empty, not 0, for {absent} who handed nothing in");
        }

        CsvFile.Write(output, Rows(column, diagnostics), Style(null, utf16: false));
    }

    /// <summary>Changes one column of a downloaded gradebook and nothing else.</summary>
    /// <param name="header">The column's header or letter, where it is not the assignment's title.</param>
    /// <exception cref="BadInputException">The download is not this platform's, or has no such column, or none of the students.</exception>
    public void Fill(Stream output, GradeColumn column, InputFile download, string? header, Diagnostics diagnostics)
    {
        var filled = new DownloadedGradebook(this, download, diagnostics);
        CsvFile.Write(output, filled.With(column, header), Style(filled.Separator, download.Bytes is [0xFF, 0xFE, ..]));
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
        var lacking = column.Grades.Where(grade => grade.Marks is not null && identifier(grade.Student) is null).ToList();
        if (lacking.Count > 0)
        {
            diagnostics.Warning(
                Here,
                $"the roster gave no {what} for {MessageText.List(lacking.Select(grade => StudentIndex.Describe(grade.Student)))}",
                "Their marks are not in the file: enter them by hand, or fill in a downloaded gradebook with --into.");
        }

        return [.. column.Grades.Where(grade => identifier(grade.Student) is not null)];
    }
}
