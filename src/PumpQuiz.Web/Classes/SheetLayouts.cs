using PumpQuiz.Courses;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Web.Classes;

/// <summary>
/// Keeps in a record where the boxes are on its sheets, so that a scan can be read even if the sheet has changed since it was
/// printed. Anyone may print a sheet at any time, so this is done whenever sheets are made or changed.
/// </summary>
internal static class SheetLayouts
{
    /// <param name="isChanged">Whose sheets to lay out; null for everyone's.</param>
    public static IssueRecord KeptIn(IssueRecord record, Func<IssuedStudent, bool>? isChanged = null)
    {
        var issued = IssuedClass.Open(record);
        return record.WithLayouts(
            Cores.Map(issued.Students.Where(isChanged ?? (_ => true)), student => issued.Sheet(student).Layout?.Text).OfType<string>());
    }
}
