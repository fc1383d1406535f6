using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Class;

[Allow(StaffRole.Assistant)]
[Tab(20, "Marks", "/marks")]
internal sealed class MarksPage(Uploads uploads) : ClassPage
{
    /// <summary>What 'grade' would warn of.</summary>
    public List<Diagnostic> Doubts { get; private set; } = [];

    public List<UploadRow> Uploads { get; private set; } = [];

    public List<AnswersFile> AnswerFiles { get; private set; } = [];

    /// <summary>With what there is to say of each, since a download cannot say it.</summary>
    public List<(string Name, string File, IEnumerable<Diagnostic> Notes)> Gradebooks { get; } = [];

    [Allow(StaffRole.Lecturer)]
    public Task OnPostUploadAsync() => TryAsync(async () =>
    {
        var read = Grader.Read(Class.Issued, FilesIn("answers"), Findings, new AnswerOptions
        {
            Table = TableOptions,
            TimeColumn = Optional("time-column"),
            TimeZone = Optional("file-zone"),
            DateOrder = AnswerOptions.ReadDateOrder(Optional("date-order")),
            UntimedIsOnTime = Optional("on-time") is not null,
            PartColumns = AnswerOptions.ReadPartColumns(
                Sent("columns").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)),
        });
        await uploads.AddAsync(Class.Id, read);
        var students = Plural.Of(read.DistinctBy(submission => submission.StudentId).Count(), "student");
        await AuditAsync($"Uploaded the answers of {students}.");
        return $"The answers of {students} are in.";
    });

    [Allow(StaffRole.Lecturer)]
    public Task OnPostWithdrawAsync([FromQuery] long upload, [FromQuery] bool withdrawn) => TryAsync(async () =>
    {
        var file = (await TablesAsync()).Find(own => own.Id == upload) ?? throw Refusal("this assignment has no such file");
        await uploads.WithdrawAsync(Class.Id, upload, withdrawn);
        await AuditAsync(withdrawn ? $"Withdrew the answers in {file.File}." : $"Made the answers in {file.File} count again.");
        return withdrawn ? "The file’s answers no longer count." : "The file’s answers count again.";
    });

    public Task<IActionResult> OnPostFillAsync() => ExportAsync(
        Class.Assignment.Title,
        async () => GradeColumn.Of(Class.Assignment.Title, Grade(await RowsAsync()).ToMarkBook().Students, Findings));

    protected override async Task PrepareAsync()
    {
        var rows = await RowsAsync();
        var found = new Diagnostics();
        var graded = Grade(rows, found);
        Doubts =
        [
            .. graded.Review.Doubts.Select(doubt => Diagnostic.Warning(new Place(""), doubt.Message.TrimEnd('.'))),
            .. found.Where(finding => finding.Severity == Severity.Warning),
        ];
        Uploads = await TablesAsync();
        AnswerFiles = AnswersFile.AllOf(Class, rows);
        foreach (var (name, file, export) in Platforms.Gradebooks)
        {
            var notes = new Diagnostics();
            try
            {
                export.Write(Stream.Null, graded, notes);
            }
            catch (BadInputException refusal)
            {
                notes.AddRange(refusal.Diagnostics);
            }

            Gradebooks.Add((name, file, notes.Select(note => note with { Place = new Place("") })));
        }
    }

    /// <summary>The uploads, without those that each stand for one returned sheet.</summary>
    private async Task<List<UploadRow>> TablesAsync() => (await uploads.OfClassAsync(Class.Id)).FindAll(upload => upload.StudentId is null);
}
