using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Gradebooks;

/// <summary>A gradebook as its platform exported it, with the ids of its own that only it knows.</summary>
internal sealed class DownloadedGradebook(Gradebook platform, InputFile file, Diagnostics diagnostics)
{
    private readonly RosterColumns people = RosterFile.Open(file, new TableOptions(), diagnostics);

    public char? Separator => Header.Table.Separator;

    private Header Header => people.Header;

    private Place Whole => new(file.Name);

    public List<Cell[]> With(GradeColumn grades, string? named)
    {
        var column = FindColumn(grades.Title, named);
        var scale = Scale(grades, column);
        var index = new StudentIndex(grades.Grades.Select(grade => grade.Student));
        var marks = grades.Grades.ToDictionary(grade => grade.Student, grade => grade.Marks);
        var found = new HashSet<Student>();
        var strangers = new List<Student>();
        var replaced = new List<Student>();
        List<Cell[]> rows = [Unchanged(Header.Row)];
        foreach (var row in Header.Body)
        {
            rows.Add(Header.Overflows(row) ? throw new BadInputException([Header.Overflow(Severity.Error, row)]) : Unchanged(row));
            var listed = people.Read(row);
            if (people.OtherThanStudent(row, listed) is not null)
            {
                continue;
            }

            if (Match(index, listed) is not { } student)
            {
                strangers.Add(listed);
                continue;
            }

            found.Add(student);
            if (row[column].Equals("EX", StringComparison.OrdinalIgnoreCase))
            {
                diagnostics.Notice(Header.Table.At(row), $"{StudentIndex.Describe(student)} is excused, and stays so");
            }
            else if (marks[student] * scale is { } earned)
            {
                rows[^1][column] = Gradebook.Rounded(earned);
                replaced.AddRange(GradeColumn.ParseMarks(row[column]) is { } old && old != rows[^1][column].Number ? [student] : []);
            }
        }

        if (found.Count == 0)
        {
            throw new BadInputException(
                Whole, "none of this class is in the gradebook by id, username or email address", "Check the course.");
        }

        diagnostics.Notice(Whole, $"filled in {Header.Name(column)}; rows of those who handed nothing in are unchanged");
        Warn(
            "the marks of these students are not in the file, as the gradebook lacks them",
            marks.Keys.Where(student => marks[student] is not null && !found.Contains(student)));
        Warn("these rows are unchanged, as they are not on the roster", strangers);
        Warn("these students had another mark, which is replaced", replaced);
        return rows;
    }

    private static Student? Match(StudentIndex index, Student listed) =>
        index.ByCanvasId(listed.CanvasId ?? "") ?? index.Exactly(listed.Number ?? "") ?? index.Exactly(listed.Username ?? "")
        ?? index.Exactly(listed.Email ?? "") ?? index.Find(listed.Number ?? "");

    // A number or Moodle's dash for "no grade" cannot be run as a formula, and the platform must get it back as it was.
    private static Cell Unchanged(Row row, int column) => row[column] switch
    {
        var text when text == "-" || GradeColumn.ParseMarks(text.TrimEnd('%')) is not null => Cell.Verbatim(text),
        var text when FormulaGuard.LooksLikeFormula(text) => text,
        _ => row.Raw.ElementAtOrDefault(column),
    };

    private Cell[] Unchanged(Row row) => [.. Header.Columns.Select(column => Unchanged(row, column))];

    private void Warn(string what, IEnumerable<Student> students)
    {
        if (students.Select(StudentIndex.Describe).ToList() is { Count: > 0 } listed)
        {
            diagnostics.Warning(Whole, $"{what}: {MessageText.List(listed)}");
        }
    }

    private int FindColumn(string title, string? named)
    {
        List<int> graded = [.. Header.Columns.Where(column => platform.TitleIn(Header.Row[column]) is not null)];
        if (graded.Count == 0)
        {
            throw new BadInputException(
                Header.Place,
                $"this has no grade column such as {platform.Platform} exports",
                $"Make the column in {platform.Platform}, then download the gradebook.");
        }

        // Moodle puts the kind of activity in front, as in "Assignment: Pumps 1".
        var wanted = TextFolding.Letters(named ?? title);
        var titled = graded.FindAll(column => platform.TitleIn(Header.Row[column]) is { } own
            && (TextFolding.Letters(own) == wanted
                || (platform == Gradebook.Moodle && TextFolding.Letters(own.Split(": ", 2)[^1]) == wanted)));
        return titled switch
        {
            [var only] => only,
            _ when Header.Named(titled.Count == 0 ? named : null) is { } chosen => graded.Contains(chosen)
                ? chosen
                : throw new BadInputException(Header.Place, $"{Header.Name(chosen)} takes no marks"),
            _ => throw new BadInputException(
                Header.Place,
                $"{(titled.Count == 0 ? "no" : "more than one")} column is called {MessageText.Quote(named ?? title)}",
                $"Choose with {Setting.Column} among {Header.NamesWithLetters(titled.Count == 0 ? graded : titled)}."),
        };
    }

    private double Scale(GradeColumn grades, int column)
    {
        var ours = grades.OutOf;
        var theirs = platform.OutOf(Header, column);
        if (theirs is not > 0 || ours <= 0)
        {
            diagnostics.Notice(
                Header.Place,
                $"the marks are out of {Gradebook.Rounded(ours)}",
                $"Check that {Header.Name(column)} is too, or give its number with {Gradebook.OutOfSetting}.");
            return 1;
        }

        if (theirs != ours)
        {
            diagnostics.Warning(
                Header.Place,
                $"{Header.Name(column)} is out of {Gradebook.Rounded(theirs)}, so the marks are scaled from {Gradebook.Rounded(ours)}");
        }

        return theirs.Value / ours;
    }
}
