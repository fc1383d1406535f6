using PumpQuiz.Files.Records;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Courses.Folders;

/// <summary>The CSV files of an issued class.</summary>
public static class ClassTables
{
    /// <summary>A row a student, with their key under each label. As an answers file it earns full marks.</summary>
    public static void WriteKey(Stream output, IssuedClass issued) => WriteRows(output, issued, student => KeysOf(issued, student));

    /// <summary>The columns of the key, empty.</summary>
    internal static void WriteAnswers(Stream output, IssuedClass issued) => WriteRows(output, issued, _ => []);

    /// <summary>Each student's personal link and code, for a mail merge.</summary>
    /// <param name="server">The address to use where the assignment names none.</param>
    public static void WriteLinks(Stream output, IssueRecord record, string? server = null)
    {
        var rows = record.Students.Where(own => !own.IsDropped).Select(own => (Cell[])
            [own.Id, own.Student.Name, own.Student.Email, IssuedClass.LinkOf(record, own, server), own.Code]);
        CsvFile.Write(output, rows.Prepend(["id", "name", "email", "link", "code"]));
    }

    internal static Dictionary<string, string> KeysOf(IssuedClass issued, IssuedStudent student) => issued.QuestionsOf(student)
        .SelectMany(question => question.Labels.Zip(
            question.Solution.Problem.Parts.Select(part => question.Solution.KeyText(part, issued.Assignment.DecimalMark))))
        .ToDictionary();

    /// <param name="cellsOf">A student's cells, by label.</param>
    internal static void WriteRows(Stream output, IssuedClass issued, Func<IssuedStudent, Dictionary<string, string>> cellsOf)
    {
        var labels = issued.Headings.Select(heading => heading.Label).ToList();
        Cell[] Row(IssuedStudent student, Dictionary<string, string> cells) =>
            [student.Id, student.Student.Name, .. labels.Select(label => (Cell)cells.GetValueOrDefault(label))];
        CsvFile.Write(output, Cores.Map(issued.Students, student => Row(student, cellsOf(student))).Prepend(["id", "name", .. labels]));
    }
}
