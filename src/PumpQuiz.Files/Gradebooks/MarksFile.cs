using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Gradebooks;

/// <summary>Reads the totals back from the file that <see cref="MarkBook.WriteCsv"/> wrote, which a spreadsheet may have saved since.</summary>
internal static class MarksFile
{
    /// <param name="dropped">Students whose rows are passed over.</param>
    /// <exception cref="BadInputException">The file has no totals, or one is not a number.</exception>
    public static List<StudentMarks> Read(
        InputFile file, IReadOnlyList<Student> students, IReadOnlyList<Student> dropped, Diagnostics diagnostics)
    {
        var header = RosterFile.Open(file, new TableOptions(), diagnostics).Header;
        var id = header.Named("id");
        var total = header.Named("total");
        var outOf = header.Named("out of");
        var note = header.Named("note");
        var index = new StudentIndex([.. students, .. dropped]);
        var read = new OrderedDictionary<Student, StudentMarks>();
        foreach (var row in header.Body)
        {
            if (index.Find(row[id]) is not { } student || read.ContainsKey(student))
            {
                throw new BadInputException(header.Table.At(row), $"the id {MessageText.Quote(row[id])} is unknown or repeated", "Grade again.");
            }

            var isWaiting = row[total] == "" && row[note].Contains(MarkBook.WaitsForReview, StringComparison.Ordinal);
            var marks = isWaiting ? 0 : Number(row, total);
            read[student] = new StudentMarks(student, marks, Number(row, outOf), [])
            {
                HandedIn = marks != 0 || !row[note].Contains(MarkBook.NothingHandedIn, StringComparison.Ordinal),
                IsWaiting = isWaiting,
            };
        }

        if (students.Where(student => !read.ContainsKey(student)).Select(StudentIndex.Describe).ToList() is { Count: > 0 } ungraded)
        {
            diagnostics.Warning(new Place(file.Name), $"there is no row for {MessageText.List(ungraded)}", "Grade again.");
        }

        return [.. read.Values.ExceptBy(dropped, marks => marks.Student)];

        double Number(Row row, int? column) => GradeColumn.ParseMarks(row[column])
            ?? throw new BadInputException(header.Table.At(row), $"{MessageText.Quote(row[column])} is not a number of marks");
    }
}
