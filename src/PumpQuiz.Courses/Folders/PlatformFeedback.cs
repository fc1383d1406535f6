using System.IO.Compression;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Courses.Returns;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Courses.Folders;

/// <summary>Packs feedback to go back the way that the sheets came.</summary>
internal static class PlatformFeedback
{
    /// <summary>A zip for the platform's bulk upload. Where nothing came from a platform, its files are named by id.</summary>
    public static void WriteFeedback(
        this ReturnedWork work, Stream output, GradedClass graded, Diagnostics diagnostics, Watch watch = default)
    {
        var names = FeedbackNames(work);
        var students = graded.Students.Where(student => names.ContainsKey(student.Id)).ToLookup(student => student.IsWaiting);
        if (students[true].Any())
        {
            var ids = MessageText.List(students[true].Select(student => MessageText.Quote(student.Id)));
            diagnostics.Notice(new Place(ClassFolder.FeedbackZip), $"left out until their boxes are reviewed: {ids}");
        }

        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        var printed = watch.Map("Packing feedback", [.. students[false]], own => (own.Id, own.Feedback(work.CropsOf(own))));
        foreach (var (id, feedback) in printed)
        {
            // A PDF is compressed already.
            using var entry = zip.CreateEntry(names[id], CompressionLevel.NoCompression).Open();
            feedback.WritePdf(entry);
        }
    }

    /// <summary>By student. Their feedback goes to their own upload, whoever's sheet was in it, so nobody gets a classmate's.</summary>
    private static Dictionary<string, string> FeedbackNames(ReturnedWork work)
    {
        Dictionary<string, string> names = [];
        var uploads = work.Pages.Where(page => page.Sender is not null).GroupBy(page => page.Sender!.Id).ToList();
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

        return uploads.Count > 0 ? names : work.Sheets.Select(sheet => sheet.Student.Id).ToDictionary(id => id, FileNames.PdfOf);
    }
}
