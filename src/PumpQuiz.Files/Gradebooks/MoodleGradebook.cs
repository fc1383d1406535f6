using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Gradebooks;

/// <summary>
/// Moodle fails the whole import on one row that is not a known user with a grade in range, so there is no row of totals.
/// </summary>
internal sealed partial class MoodleGradebook : Gradebook
{
    private static readonly Identifier[] Identifiers =
    [
        new("Email address", student => student.Email), new("Username", student => student.Username),
        new("ID number", student => student.Number),
    ];

    internal override string Platform => "Moodle";

    // As in "Assignment: Pumps 1 (Real)".
    internal override string? TitleIn(string header) =>
        HeaderWords.Exactly(header) == ColumnKind.Unknown && !NotAGrade().IsMatch(header) ? DisplayType().Replace(header, "") : null;

    internal override double? OutOf(Header header, int column) => null;

    private protected override List<Cell[]> Rows(GradeColumn column, Diagnostics diagnostics)
    {
        var (identifiers, grades) = Identify(column, Identifiers, diagnostics);

        // A backslash before a closing quote escapes it.
        var title = OneLine(column.Title).TrimEnd('\\');
        var mapping =
            $"map '{identifiers[0].Header}' to the same field, and {MessageText.Quote(title)} to an item out of {Rounded(column.OutOf)}";
        SayScale(column, $"at import, {mapping}", diagnostics);
        return
        [
            [.. identifiers.Select(identifier => (Cell)identifier.Header), title],
            .. grades.Select(
                grade => (Cell[])[.. identifiers.Select(identifier => (Cell)identifier.Of(grade.Student)), Rounded(grade.Marks)]),
        ];
    }

    private protected override CsvStyle Style(char? downloadedSeparator, bool utf16) => new();

    [GeneratedRegex(@"^Feedback: |\(Feedback\)$|^Last downloaded")]
    private static partial Regex NotAGrade();

    [GeneratedRegex(@" \([^()]*\)$")]
    private static partial Regex DisplayType();
}
