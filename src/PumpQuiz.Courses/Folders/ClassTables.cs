using PumpQuiz.Files.Records;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Courses.Folders;

/// <summary>The CSV files of an issued class.</summary>
public static class ClassTables
{
    /// <summary>A row a student, with their key under each label. As an answers file it earns full marks.</summary>
    public static void WriteKey(Stream output, IssuedClass issued) => WriteRows(output, issued, student =>
    {
        var keys = issued.QuestionsOf(student).SelectMany(question => question.Solution.Problem.Parts, (question, part) =>
            (question.Labels[part.Index], question.Solution.KeyText(part, issued.Assignment.DecimalMark))).ToDictionary();
        return issued.Headings.Select(heading => (Cell)keys.GetValueOrDefault(heading.Label));
    });

    /// <summary>The columns of the key, empty.</summary>
    public static void WriteAnswers(Stream output, IssuedClass issued) => WriteRows(output, issued, _ => new Cell[issued.Headings.Length]);

    /// <summary>Each student's personal link and code, for a mail merge.</summary>
    /// <param name="server">The address to use where the assignment names none.</param>
    public static void WriteLinks(Stream output, IssueRecord record, string? server = null) => CsvFile.Write(output, record.Students
        .Select(issued => (Cell[])[issued.Id, issued.Student.Name, issued.Student.Email, IssuedClass.LinkOf(record, issued, server), issued.Code])
        .Prepend(["id", "name", "email", "link", "code"]));

    private static void WriteRows(Stream output, IssuedClass issued, Func<IssuedStudent, IEnumerable<Cell>> cells) => CsvFile.Write(output, Cores
        .Map(issued.Students, student => (Cell[])[student.Id, student.Student.Name, .. cells(student)])
        .Prepend(["id", "name", .. issued.Headings.Select(heading => (Cell)heading.Label)]));
}
