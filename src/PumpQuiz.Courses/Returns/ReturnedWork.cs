using System.IO.Compression;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Courses.Returns;

/// <summary>A class's returned sheets at one moment: the submissions that they make, what waits for review, and the feedback.</summary>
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

    /// <summary>A zip for the platform's bulk upload. Where nothing came from a platform, its files are named by id.</summary>
    public void WriteFeedback(Stream output, GradedClass graded, Diagnostics diagnostics, Watch watch = default)
    {
        var names = FeedbackNames();
        var students = graded.Students.Where(student => names.ContainsKey(student.Id)).ToLookup(student => student.IsWaiting);
        if (students[true].Any())
        {
            var ids = MessageText.List(students[true].Select(student => MessageText.Quote(student.Id)));
            diagnostics.Notice(new Place("feedback.zip"), $"left out until their boxes are reviewed: {ids}");
        }

        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        var printed = watch.Map("Packing feedback", [.. students[false]], student => (student.Id, student.Feedback(CropsOf(student))));
        foreach (var (id, feedback) in printed)
        {
            // A PDF is compressed already.
            using var entry = zip.CreateEntry(names[id], CompressionLevel.NoCompression).Open();
            feedback.WritePdf(entry);
        }
    }

    /// <summary>By student. Their feedback goes to their own upload, whoever's sheet was in it, so nobody gets a classmate's.</summary>
    private Dictionary<string, string> FeedbackNames()
    {
        Dictionary<string, string> names = [];
        var uploads = Pages.Where(page => page.Sender is not null).GroupBy(page => page.Sender!.Id).ToList();
        foreach (var upload in uploads.OrderBy(upload => upload.First().SenderId is not null))
        {
            // A sender who is not in the class list is taken for the owner of the one sheet that they sent, if nobody else sent it.
            var owners = upload.Select(page => page.StudentId).OfType<string>().Distinct().ToList();
            var isOnlySender = owners.Count == 1 && uploads.Count(other => other.Any(page => page.StudentId == owners[0])) == 1;
            if ((upload.First().SenderId ?? (isOnlySender ? owners[0] : null)) is { } id)
            {
                names[id] = upload.Last().Sender!.FeedbackName;
            }
        }

        return uploads.Count > 0 ? names : sheets.Keys.ToDictionary(id => id, FileNames.PdfOf);
    }
}
