using System.Text;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Gradebooks;

/// <summary>Blackboard matches students by username, and columns by the number after the bar in "Title [Total Pts: 10] |123456".</summary>
internal sealed partial class BlackboardGradebook : Gradebook
{
    internal override string Platform => "Blackboard";

    internal override string? TitleIn(string header) => ColumnId().Match(header) is { Success: true } id ? header[..id.Index] : null;

    internal override double? OutOf(Header header, int column) =>
        GradeColumn.ParseMarks(ColumnId().Match(header.Row[column]).Groups[1].Value);

    private protected override List<Cell[]> Rows(GradeColumn column, Diagnostics diagnostics)
    {
        diagnostics.Warning(
            Here,
            "Blackboard will make a new text column from this file, which its totals leave out",
            $"Edit that column to a score out of {Rounded(column.OutOf)}, or fill in a downloaded gradebook with {IntoSetting}.");
        Func<Student, string?> username = student => student.Username;
        if (column.Grades.Count > 0 && column.Grades.All(grade => grade.Student.Username is null))
        {
            diagnostics.Warning(Here, "the roster gave no usernames, so ids stand in for them", $"If they differ, use {IntoSetting}.");
            username = student => student.Id;
        }

        return
        [
            ["Last Name", "First Name", "Username", "Student ID", OneLine(column.Title)],
            .. Having(column, username, "username", diagnostics).Select(grade => (Cell[])
            [
                grade.Student.LastName ?? grade.Student.Name, grade.Student.FirstName, username(grade.Student), grade.Student.Number,
                Rounded(grade.Marks),
            ]),
        ];
    }

    private protected override CsvStyle Style(char? downloadedSeparator, bool utf16) =>
        new(downloadedSeparator == '\t' ? '\t' : ',', QuoteAll: true) { Encoding = utf16 ? Encoding.Unicode : Encoding.UTF8 };

    [GeneratedRegex(@" ?(?:\[[^\[\]0-9]*([0-9]+(?:[.,][0-9]+)?)?[^\[\]]{0,40}\] ?)?\|[0-9]+$")]
    private static partial Regex ColumnId();
}
