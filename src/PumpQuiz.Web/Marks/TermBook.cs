using PumpQuiz.Core.Input;
using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Files.Tables;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Marks;

internal sealed record TermRow(Member Member, TermResult Result);

/// <summary>The gradebook of a course: a row for each of some students, and a column for each assignment.</summary>
internal sealed record TermBook(ServedCourse Course, IReadOnlyList<ServedClass> Classes, IReadOnlyList<TermRow> Rows)
{
    /// <summary>Nothing stands where an assignment does not count yet, and 0 where it was missed.</summary>
    public void WriteCsv(Stream output)
    {
        Cell[] header =
        [
            "id", "name", "email", "section", .. Classes.Select(served => (Cell)served.Assignment.Title),
            "total", "out of", "percent", "note",
        ];
        CsvFile.Write(output, Rows.Select(CellsOf).Prepend(header));
    }

    /// <summary>The totals as a platform takes them. Students' totals can be out of different marks, so each is a percentage.</summary>
    public GradeColumn ToColumn(Diagnostics diagnostics) => GradeColumn.Of(
        $"{Course.Name} total",
        [
            .. Rows.Select(row => new StudentMarks(row.Member.Student, 100 * (row.Result.Share ?? 0), 100, [])
            {
                HandedIn = row.Result.Entries.Any(entry => entry.Mark?.HandedIn == true),
                IsWaiting = row.Result.IsWaiting,
            }),
        ],
        diagnostics);

    /// <summary>The mean share of one assignment's marks, among those whose work is marked.</summary>
    public double? MeanOf(int column) =>
        Rows.Select(row => row.Result.Entries[column]).Where(entry => entry.State == WorkState.Marked).Average(entry => entry.Share);

    public int CountOf(int column, params WorkState[] states) => Rows.Count(row => states.Contains(row.Result.Entries[column].State));

    private static Cell[] CellsOf(TermRow row)
    {
        var (member, result) = row;
        double? none = null;
        var notes = result.Entries.Where(entry => entry.IsLeftOut || entry.State == WorkState.Waiting)
            .Select(entry => $"{entry.Class.Assignment.Title} {(entry.IsLeftOut ? "is left out" : "waits for review")}");
        return
        [
            member.Id, member.Student.Name, member.Student.Email, member.Section,
            .. result.Entries.Select(entry => (Cell)(entry.Counts ? entry.Mark!.Marks : none)),
            result.IsWaiting ? none : result.Total.Marks, result.IsWaiting ? none : result.Total.OutOf,
            result.Share is { } share ? Math.Round(100 * share, 2) : none, string.Join("; ", notes),
        ];
    }
}
