using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Answers;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Hosting;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Class;

[Tab(20, "Marks", "/marks")]
internal sealed class MarksPage(Uploads uploads) : ClassPage
{
    /// <summary>What 'grade' would warn of.</summary>
    public List<Diagnostic> Doubts { get; private set; } = [];

    public List<UploadRow> Uploads { get; private set; } = [];

    public List<AnswersFile> AnswerFiles { get; private set; } = [];

    /// <summary>With what there is to say of each, since a download cannot say it.</summary>
    public List<(string Name, string File, IEnumerable<Diagnostic> Notes)> Gradebooks { get; } = [];

    /// <summary>A filled-in gradebook was not sent, because its warnings had to be seen first.</summary>
    public bool HeldBack { get; private set; }

    public Task OnPostUploadAsync() => TryAsync(async () =>
    {
        var read = Grader.Read(Class.Issued, FilesIn("answers"), Findings, new AnswerOptions
        {
            Table = TableOptions,
            TimeColumn = Optional("time-column"),
            TimeZone = Optional("file-zone"),
            DateOrder = Optional("date-order") switch { "dmy" => DateOrder.DayFirst, "mdy" => DateOrder.MonthFirst, _ => null },
            PartColumns = PartColumns(),
        });
        await uploads.AddAsync(Class.Id, read);
        return $"The answers of {Plural.Of(read.DistinctBy(submission => submission.StudentId).Count(), "student")} are in.";
    });

    public Task OnPostWithdrawAsync([FromQuery] long upload, [FromQuery] bool withdrawn) => TryAsync(async () =>
    {
        await uploads.WithdrawAsync(Class.Id, upload, withdrawn);
        return withdrawn ? "The file’s answers no longer count." : "The file’s answers count again.";
    });

    public async Task<IActionResult> OnPostFillAsync()
    {
        IActionResult result = Page();
        await TryAsync(async () =>
        {
            var export = Platforms.Writing(Sent("platform")) ?? throw Refusal("no platform is chosen");
            export = export with { Into = FilesIn("gradebook")[0], Column = Optional("column") };
            var graded = Grade(await RowsAsync());
            var file = Download.Of(Sent("platform"), output => export.Write(output, graded, Findings), isSmall: true);
            HeldBack = Optional("anyway") is null && Findings.Any(finding => finding.Severity == Severity.Warning);
            result = HeldBack ? result : file;
            return "Read these warnings, then choose the file again below.";
        });
        return result;
    }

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
        Uploads = (await uploads.OfClassAsync(Class.Id)).FindAll(upload => upload.StudentId is null);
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

    private Dictionary<string, string> PartColumns()
    {
        Dictionary<string, string> columns = [];
        foreach (var line in Sent("columns").Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var pair = line.Split('=', 2, StringSplitOptions.TrimEntries);
            columns[pair[0]] = pair.ElementAtOrDefault(1)
                ?? throw Refusal($"'{line}' does not name a part's column", "Write it as in 1a=Power.");
        }

        return columns;
    }
}
