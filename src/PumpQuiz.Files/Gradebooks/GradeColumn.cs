using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Gradebooks;

/// <param name="Marks">Null for a student who handed nothing in, whom a platform then shows as not graded.</param>
public sealed record Grade(Student Student, double? Marks);

/// <summary>One assignment's totals, as they go into a platform's gradebook.</summary>
public sealed record GradeColumn(string Title, double OutOf, IReadOnlyList<Grade> Grades)
{
    /// <summary>A void part in a pool leaves some students with fewer marks to earn. Their totals are scaled up, with a notice.</summary>
    public static GradeColumn Of(string title, IReadOnlyList<StudentMarks> students, Diagnostics diagnostics)
    {
        var most = students.Select(marks => marks.OutOf).DefaultIfEmpty().Max();
        if (students.Count(marks => marks.HandedIn && marks.OutOf < most) is > 0 and var fewer)
        {
            diagnostics.Notice(new Place(title), $"totals are scaled up for {fewer} whose work was out of less than {(Cell)most}");
        }

        return new GradeColumn(title, most, [.. students.Select(marks => new Grade(marks.Student, Scaled(marks)))]);

        double? Scaled(StudentMarks marks) => marks is { HandedIn: true, OutOf: > 0 } ? marks.Total * (most / marks.OutOf) : null;
    }

    /// <summary>From the file that <see cref="MarkBook.WriteCsv"/> wrote, which a spreadsheet may have saved since.</summary>
    /// <exception cref="BadInputException">The file has no totals, or one is not a number.</exception>
    public static GradeColumn Read(InputFile file, string title, IReadOnlyList<Student> students, Diagnostics diagnostics)
    {
        var header = RosterFile.Open(file, new TableOptions(), diagnostics).Header;
        var id = header.Named("id");
        var total = header.Named("total");
        var outOf = header.Named("out of");
        var note = header.Named("note");
        var index = new StudentIndex(students);
        var read = new OrderedDictionary<Student, StudentMarks>();
        foreach (var row in header.Body)
        {
            if (index.Find(row[id]) is not { } student || read.ContainsKey(student))
            {
                throw new BadInputException(header.Table.At(row), $"the id {MessageText.Quote(row[id])} is unknown or repeated", "Grade again.");
            }

            read[student] = new StudentMarks(student, Number(row, total), Number(row, outOf), [])
            {
                HandedIn = Number(row, total) != 0 || !row[note].Contains(MarkBook.NothingHandedIn, StringComparison.Ordinal),
            };
        }

        if (students.Where(student => !read.ContainsKey(student)).Select(StudentIndex.Describe).ToList() is { Count: > 0 } ungraded)
        {
            diagnostics.Warning(new Place(file.Name), $"there is no row for {MessageText.List(ungraded)}", "Grade again.");
        }

        return Of(title, [.. read.Values], diagnostics);

        double Number(Row row, int? column) => ParseMarks(row[column])
            ?? throw new BadInputException(header.Table.At(row), $"{MessageText.Quote(row[column])} is not a number of marks");
    }

    /// <summary>Marks are never large enough to group their digits, so a comma is the decimal mark.</summary>
    internal static double? ParseMarks(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var marks) && Math.Abs(marks) < 1e9
            ? marks
            : null;
}
