using PumpQuiz.Core.Input;
using PumpQuiz.Documents;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Folders;

/// <summary>Prints a whole class, on every core.</summary>
public static class Printing
{
    /// <summary>The sheets in one PDF, for double-sided printing.</summary>
    /// <param name="students">Null for the whole class.</param>
    public static void WriteSheets(
        Stream output, IssuedClass issued, IReadOnlyList<IssuedStudent>? students = null, Watch watch = default) =>
        WriteSheetsForLayouts(output, issued, students, watch);

    /// <summary>As <see cref="WriteSheets"/>.</summary>
    /// <returns>The sheets' layouts, for <see cref="IssueRecord.WithLayouts"/>.</returns>
    internal static List<string> WriteSheetsForLayouts(
        Stream output, IssuedClass issued, IReadOnlyList<IssuedStudent>? students = null, Watch watch = default) =>
        Bind(output, issued, watch.Map("Printing sheets", students ?? issued.Students, issued.Sheet));

    /// <returns>The sheets' layouts.</returns>
    internal static List<string> WriteSheetsAndSolutions(FolderChange change, IssuedClass issued, Diagnostics diagnostics, Watch watch)
    {
        var printed = watch.Map("Printing sheets and solutions", issued.Students, student =>
        {
            var handout = issued.HandoutOf(student);
            var sheet = issued.Press.Sheet(handout);
            var solution = issued.Press.Solution(handout);
            change.Write(ClassFolder.Sheets, student, sheet);
            change.Write(ClassFolder.Solutions, student, solution);
            return (Sheet: sheet, Warnings: sheet.Warnings.Concat(solution.Warnings));
        });
        List<string> layouts = [];
        change.Write(ClassFolder.AllSheets, output => layouts = Bind(output, issued, printed.Select(each =>
        {
            diagnostics.AddRange(each.Warnings);
            return each.Sheet;
        })));
        return layouts;
    }

    private static List<string> Bind(Stream output, IssuedClass issued, IEnumerable<Printout> sheets)
    {
        var run = new PrintRun(output, issued.Assignment.Title);
        HashSet<string> layouts = [];
        foreach (var sheet in sheets)
        {
            run.Add(sheet);
            layouts.UnionWith(sheet.Layout is { } layout ? [layout.Text] : []);
        }

        run.Finish();
        return [.. layouts];
    }
}
