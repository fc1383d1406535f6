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
    /// <summary>
    /// Takes the totals from the file that <see cref="MarkBook.WriteCsv"/> wrote, which a spreadsheet may have saved since.
    /// </summary>
    /// <exception cref="BadInputException">The file has no totals, or one is not a number.</exception>
    public static GradeColumn Read(InputFile marks, string title, IReadOnlyList<Student> students, Diagnostics diagnostics)
    {
        var header = RosterFile.Open(marks, new TableOptions(), diagnostics).Header;
        var (id, total, outOf, note) = (header.Named("id"), header.Named("total"), header.Named("out of"), header.Named("note"));
        var (index, totals, most) = (new StudentIndex(students), new Dictionary<Student, double?>(), 0.0);
        foreach (var row in header.Body)
        {
            var student = index.Find(row[id]);
            var earned = Number(row, total);
            most = Math.Max(most, Number(row, outOf));
            if (student is null || !totals.TryAdd(
                student, earned == 0 && row[note].Contains(MarkBook.NothingHandedIn, StringComparison.Ordinal) ? null : earned))
            {
                throw new BadInputException(
                    header.Table.At(row), $"the id {Wording.Quote(row[id])} is unknown or repeated", "Grade again.");
            }
        }

        if (students.Where(student => !totals.ContainsKey(student)).ToList() is { Count: > 0 } ungraded)
        {
            diagnostics.Warning(
                new Place(marks.Name), $"there is no row for {Wording.List(ungraded.Select(StudentIndex.Describe))}", "Grade again.");
        }

        return new GradeColumn(title, most, [.. students.Select(student => new Grade(student, totals.GetValueOrDefault(student)))]);

        double Number(Row row, int? column) => ParseMarks(row[column])
            ?? throw new BadInputException(
                header.Table.At(row), $"{Wording.Quote(row[column])} under {header.Name(column!.Value)} is not a number");
    }

    /// <summary>Marks are never large enough to group their digits, so a comma is the decimal mark.</summary>
    internal static double? ParseMarks(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var marks) && Math.Abs(marks) < 1e15
            ? marks
            : null;
}
