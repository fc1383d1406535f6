using System.IO.Compression;
using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Documents;
using PumpQuiz.Documents.Html;
using PumpQuiz.Files.Answers;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Returns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Class;

/// <summary>
/// The files that 'generate', 'grade' and 'export' write, made on request. The page itself only shows why one could not be.
/// </summary>
[Allow(StaffRole.Assistant)]
internal sealed class FilesPage(ReturnedSheets returned) : ClassPage
{
    public Task<IActionResult> OnGetAsync([FromRoute] string name) => ResultOrPageAsync(async () =>
    {
        // The command line looks for the record by this name.
        if (name == ClassFolder.Record)
        {
            return Access.IsLecturer ? Download.Of(name, Class.Issued.Record.Write) : NotFound();
        }

        var rows = await RowsAsync();
        return name == ClassFolder.ReportPage ? Report(Grade(rows))
            : (OfIssue(name) ?? OfMarks(name, rows)) is { } write ? Download.Of($"{Class.Assignment.Title} {Section}", name, write)
                : NotFound();
    });

    private ContentResult Report(GradedClass graded)
    {
        var html = graded.Report().ToHtml();
        Response.Headers.ContentSecurityPolicy = $"{HtmlPage.Policy}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        return Content(html, "text/html; charset=utf-8");
    }

    private Action<Stream>? OfIssue(string name)
    {
        var issued = Listed;
        return name switch
        {
            ClassFolder.AllSheets => output => Printing.WriteSheets(output, issued),
            ClassFolder.Key => output => ClassTables.WriteKey(output, issued),
            ClassFolder.Links => output => ClassTables.WriteLinks(output, issued.Record, Origin),
            ClassFolder.AnswerWorkbook => output =>
                AnswerTemplate.Write(output, [.. issued.Students.Select(own => own.Student)], issued.Headings),
            "sheets.zip" => Zip(issued.Students, student => (student.Id, issued.Sheet(student))),
            "solutions.zip" => Zip(issued.Students, student => (student.Id, issued.Solution(student))),
            _ => null,
        };
    }

    private Action<Stream>? OfMarks(string name, List<SubmissionRow> rows) => name switch
    {
        ClassFolder.Marks => Grade(rows).ToMarkBook().WriteCsv,
        ClassFolder.MarkWorkbook => Grade(rows).ToMarkBook().WriteWorkbook,
        ClassFolder.Report => Grade(rows).Report().Print().WritePdf,
        "feedback.zip" => Feedback(Grade(rows)),
        _ when Platforms.Writing(name) is { } export => output => export.Write(output, Grade(rows), []),
        _ => AnswersFile.AllOf(Class, rows).Find(file => file.Name == name) is { } answers ? Decided(answers, rows) : null,
    };

    // An answers file cannot say that a box waits, so 'grade' would take it for a blank.
    private static Action<Stream> Decided(AnswersFile answers, List<SubmissionRow> rows) =>
        rows.TrueForAll(row => string.IsNullOrEmpty(row.Waiting))
            ? answers.Write
            : throw Refusal("some scanned answers still wait for review", "Review them first, or this file would give them as blanks.");

    private Action<Stream> Feedback(GradedClass graded)
    {
        var work = returned.WorkOf(Class);
        return Zip(graded.Students, student => (student.Id, student.Feedback(work.CropsOf(student))));
    }

    private Action<Stream> Zip<T>(IEnumerable<T> students, Func<T, (string Id, Printout Printout)> print) => output =>
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (id, printout) in Cores.Map(students, print, HttpContext.RequestAborted))
        {
            // A PDF is compressed already.
            using var entry = zip.CreateEntry(FileNames.PdfOf(id), CompressionLevel.NoCompression).Open();
            printout.WritePdf(entry);
        }
    };
}
