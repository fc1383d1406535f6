using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables.Workbooks;

namespace PumpQuiz.Files.Answers;

/// <summary>An empty workbook to type answers into. Its cells are text, so 1/2 does not become a date nor 004217 a number.</summary>
public static class AnswerTemplate
{
    public static void Write(Stream output, IEnumerable<Student> students, IReadOnlyList<PartHeading> parts)
    {
        var headers = parts.Select(part => string.IsNullOrEmpty(part.Unit) ? part.Label : $"{part.Label} ({part.Unit})");
        SheetColumn[] columns = [new("id", 14), new("name", 28), .. headers.Select(header => new SheetColumn(header, 15))];
        var rows = students.Select(student => (SheetCell[])[new(student.Id), new(student.Name), .. new SheetCell[parts.Count]]);
        WorkbookWriter.Write(output, new Sheet("Answers", columns, FrozenColumns: 2, rows));
    }
}
