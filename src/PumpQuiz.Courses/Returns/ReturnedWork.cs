using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Answers;

namespace PumpQuiz.Courses.Returns;

/// <summary>A class's returned sheets at one moment: the submissions that they make, and what waits for review.</summary>
internal sealed class ReturnedWork
{
    private readonly IPageStore store;
    private readonly Dictionary<string, ReturnedSheet> sheets;

    /// <param name="unstored">Pages that count this once, beside those in the store.</param>
    public ReturnedWork(IssuedClass issued, IPageStore store, IEnumerable<ReturnedPage>? unstored = null)
    {
        this.store = store;
        var all = store.Pages().Concat(unstored ?? []).DistinctBy(page => page.Key);
        Pages = [.. all.OrderBy(page => page.Sequence).ThenBy(page => page.Key, StringComparer.Ordinal)];
        var byStudent = Pages.Where(page => !page.IsSetAside).ToLookup(page => page.StudentId);
        Sheets =
        [
            .. issued.Record.Students.Where(student => byStudent[student.Id].Any(page => page.File != ""))
                .Select(student => new ReturnedSheet(issued, student, [.. byStudent[student.Id]])),
        ];
        sheets = Sheets.ToDictionary(sheet => sheet.Student.Id);
    }

    /// <summary>In the order that they came, with those that are set aside.</summary>
    public IReadOnlyList<ReturnedPage> Pages { get; }

    /// <summary>Of the students for whom anything came back, in the record's order.</summary>
    public IReadOnlyList<ReturnedSheet> Sheets { get; }

    public IReadOnlyList<Submission> Submissions => field ??= [.. Sheets.SelectMany(sheet => sheet.Submissions)];

    public IEnumerable<ReturnedPage> Unplaced => Pages.Where(page => page is { StudentId: null, IsSetAside: false });

    public ReturnedSheet? SheetOf(string studentId) => sheets.GetValueOrDefault(studentId);

    /// <summary>By label, the crop of each scanned box whose answer is the one that was marked.</summary>
    public Func<string, byte[]?> CropsOf(GradedStudent student) => label =>
    {
        var box = SheetOf(student.Id)?.Boxes.FirstOrDefault(box => box.Label == label);
        var isMarked = box is not null && box.Answer == student.HandIn?.Answers.GetValueOrDefault(label);
        return isMarked && box!.Crop is { } crop ? store.Image(crop) : null;
    };
}
