using System.IO.Compression;
using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Documents;
using PumpQuiz.Documents.Html;
using PumpQuiz.Files.Answers;
using PumpQuiz.Web.Hosting;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Class;

/// <summary>The files that 'generate', 'grade' and 'export' write, made on request. The page itself only shows why one could not be.</summary>
internal sealed class FilesPage : ClassPage
{
    public async Task<IActionResult> OnGetAsync([FromRoute] string name)
    {
        IActionResult result = Page();
        await TryAsync(async () =>
        {
            var rows = await RowsAsync();
            result = name == ClassFolder.ReportPage ? Report(Grade(rows))
                : (OfIssue(name) ?? OfMarks(name, rows)) is { } write ? Download.Of(name, write) : NotFound();
            return null;
        });
        return result;
    }

    private ContentResult Report(GradedClass graded)
    {
        var html = graded.Report().ToHtml();
        Response.Headers.ContentSecurityPolicy = $"{HtmlPage.Policy}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        return Content(html, "text/html; charset=utf-8");
    }

    private Action<Stream>? OfIssue(string name)
    {
        var issued = Class.Issued;
        return name switch
        {
            ClassFolder.AllSheets => output => Printing.WriteSheets(output, issued),
            ClassFolder.Key => output => ClassTables.WriteKey(output, issued),
            ClassFolder.Links => output => ClassTables.WriteLinks(output, issued.Record, Origin),
            ClassFolder.AnswerWorkbook => output =>
                AnswerTemplate.Write(output, [.. issued.Students.Select(own => own.Student)], issued.Headings),
            ClassFolder.Record => issued.Record.Write,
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
        "feedback.zip" => Zip(Grade(rows).Students, graded => (graded.Id, graded.Feedback())),
        _ when Platforms.Writing(name) is { } export => output => export.Write(output, Grade(rows), []),
        _ => AnswersFile.AllOf(Class, rows).Find(file => file.Name == name) is { } answers ? answers.Write : null,
    };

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
