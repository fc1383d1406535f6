using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Gradebooks;

/// <summary>
/// Brightspace matches students by OrgDefinedId or username, and columns by the title before "Points Grade". Each row ends in #.
/// </summary>
internal sealed partial class BrightspaceGradebook : Gradebook
{
    private static readonly Identifier[] Identifiers =
        [new("OrgDefinedId", student => student.Number), new("Username", student => student.Username)];

    internal override string Platform => "Brightspace";

    internal override string? TitleIn(string header) =>
        PointsGrade().Match(header) is { Success: true } ending ? header[..ending.Index] : null;

    internal override double? OutOf(Header header, int column) =>
        GradeColumn.ParseMarks(MaxPoints().Match(header.Row[column]).Groups[1].Value);

    private protected override List<Cell[]> Rows(GradeColumn column, Diagnostics diagnostics)
    {
        var (identifiers, grades) = Identify(column, Identifiers, diagnostics);
        var title = OneLine(column.Title);
        SayScale(column, $"the marks go to the grade item {MessageText.Quote(title)}, and are out of {Rounded(column.OutOf)}", diagnostics);

        // The # before an identifier is Brightspace's own, and keeps a spreadsheet from dropping its leading zeros.
        return
        [
            [.. identifiers.Select(identifier => (Cell)identifier.Header), $"{title} Points Grade", "End-of-Line Indicator"],
            .. grades.Select(grade =>
                (Cell[])[.. identifiers.Select(identifier => (Cell)$"#{identifier.Of(grade.Student)}"), Rounded(grade.Marks), "#"]),
        ];
    }

    private protected override CsvStyle Style(char? downloadedSeparator, bool utf16) => new();

    // As in "Pumps 1 Points Grade <Numeric MaxPoints:10 Weight:25>".
    [GeneratedRegex(" Points Grade(?: <.*>)?$")]
    private static partial Regex PointsGrade();

    [GeneratedRegex("<Numeric MaxPoints:([0-9]+(?:[.,][0-9]+)?)")]
    private static partial Regex MaxPoints();
}
