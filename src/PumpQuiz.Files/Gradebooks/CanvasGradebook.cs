using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Gradebooks;

/// <summary>Canvas wants its identity columns in a fixed order. ID is its own number, where a university's could be someone else.</summary>
internal sealed partial class CanvasGradebook : Gradebook
{
    private static readonly string[] Identity = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"];

    internal override string Platform => "Canvas";

    internal override string? TitleIn(string header) =>
        AssignmentId().Match(header) is { Success: true } id ? header[..id.Index].TrimEnd() : null;

    internal override double? OutOf(Header header, int column) =>
        header.Body.Take(3).FirstOrDefault(RosterColumns.IsPointsRow) is { } points ? GradeColumn.ParseMarks(points[column]) : null;

    private protected override List<Cell[]> Rows(GradeColumn column, Diagnostics diagnostics)
    {
        // Canvas drops a column that sounds like one of its totals, and takes a closing "(2026)" for an assignment's id.
        var title = AssignmentId().Replace(TotalsHeader().Replace(OneLine(column.Title), "$1-$2"), "[$1]");
        title = Identity.Contains(title) ? title + " marks" : title;
        if (title != column.Title)
        {
            diagnostics.Notice(Here, $"the column is headed {MessageText.Quote(title)}, since Canvas would misread the title");
        }

        SayScale(column, $"the marks go to the assignment {MessageText.Quote(title)}, and are out of {Rounded(column.OutOf)}", diagnostics);

        // Canvas changes the assignment's points to those of this row, so it is written only where the lecturer has named them.
        Cell[][] points = column.IsRescaled ? [["    Points Possible", "", "", "", "", Rounded(column.OutOf)]] : [];
        return [[.. Identity.Select(header => (Cell)header), title], .. points, .. column.Grades.Select(Row)];
    }

    private protected override CsvStyle Style(char? downloadedSeparator, bool utf16) => new(downloadedSeparator == ';' ? ';' : ',');

    private static Cell[] Row(Grade grade)
    {
        var student = grade.Student;
        var name = student is { LastName.Length: > 0, FirstName.Length: > 0 } ? $"{student.LastName}, {student.FirstName}" : student.Name;
        var section = student.Section?.ReplaceLineEndings(" ");
        return [name, student.CanvasId, student.Number, student.Username ?? student.Email, section, Rounded(grade.Marks)];
    }

    [GeneratedRegex(@"\(([0-9]+)\)$")]
    private static partial Regex AssignmentId();

    [GeneratedRegex("(Current|Final|Override) (Score|Points|Grade)")]
    private static partial Regex TotalsHeader();
}
