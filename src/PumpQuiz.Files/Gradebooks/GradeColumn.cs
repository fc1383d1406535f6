using PumpQuiz.Core.Input;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Gradebooks;

/// <summary>One student's total.</summary>
/// <param name="Marks">Null for a student who handed nothing in, whose grade on the platform is left as it is.</param>
public sealed record Grade(Student Student, double? Marks);

/// <summary>One assignment's totals, as they go into a platform's gradebook.</summary>
public sealed record GradeColumn(string Title, double OutOf, IReadOnlyList<Grade> Grades)
{
    /// <summary>Whether the lecturer chose what it is out of.</summary>
    internal bool IsRescaled { get; private init; }

    /// <summary>A void part in a pool leaves some students with fewer marks to earn. Their totals are scaled up, with a notice.</summary>
    public static GradeColumn Of(string title, IReadOnlyList<StudentMarks> students, Diagnostics diagnostics)
    {
        var most = students.Select(marks => marks.OutOf).DefaultIfEmpty().Max();
        var fewer = students.Count(marks => marks.HandedIn && marks.OutOf < most);
        if (fewer > 0)
        {
            diagnostics.Notice(new Place(title), $"totals are scaled up for {fewer} whose work was out of less than {(Cell)most}");
        }

        if (students.Where(marks => marks.IsWaiting).Select(marks => StudentIndex.Describe(marks.Student)).ToList() is [_, ..] waiting)
        {
            diagnostics.Warning(new Place(title), $"no mark is given for {MessageText.List(waiting)}, whose scans wait for review");
        }

        return new GradeColumn(title, most, [.. students.Select(marks => new Grade(marks.Student, Scaled(marks)))]);

        double? Scaled(StudentMarks marks) =>
            marks is { HandedIn: true, IsWaiting: false, OutOf: > 0 } ? marks.Total * (most / marks.OutOf) : null;
    }

    /// <summary>From the file that <see cref="MarkBook.WriteCsv"/> wrote, which a spreadsheet may have saved since.</summary>
    /// <exception cref="BadInputException">The file has no totals, or one is not a number.</exception>
    public static GradeColumn Read(InputFile file, string title, IReadOnlyList<Student> students, Diagnostics diagnostics) =>
        Of(title, MarksFile.Read(file, students, [], diagnostics), diagnostics);

    internal GradeColumn RescaledTo(double outOf) => this with
    {
        OutOf = outOf,
        Grades = [.. Grades.Select(grade => grade with { Marks = OutOf > 0 ? grade.Marks * outOf / OutOf : null })],
        IsRescaled = true,
    };

    /// <summary>Marks are never large enough to group their digits, so a comma is the decimal mark.</summary>
    internal static double? ParseMarks(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var marks) && Math.Abs(marks) < 1e9
            ? marks
            : null;
}
