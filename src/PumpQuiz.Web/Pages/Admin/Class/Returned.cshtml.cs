using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Returns;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Scans;
using PumpQuiz.Scans.Boxes;
using PumpQuiz.Web.Hosting;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Returns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Class;

/// <summary>Takes returned sheets, and shows each box that needs a person. It never shows a key or a mark.</summary>
[Tab(15, "Returned sheets", "/returned")]
[Allow(StaffRole.Assistant)]
[RequestSizeLimit(ScanLimits.UploadBytes)]
[RequestFormLimits(MultipartBodyLengthLimit = ScanLimits.UploadBytes)]
internal sealed class ReturnedSheetsPage(ReturnedSheets sheets, SheetUploads uploads) : ClassPage
{
    /// <summary>A short upload is answered with its outcome, and a long one with its progress.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    public ReturnedWork Work { get; private set; } = null!;

    /// <summary>The sheets of this person's students.</summary>
    public List<ReturnedSheet> Sheets { get; private set; } = [];

    /// <summary>How far an upload has been read, while it is.</summary>
    public string? Progress { get; private set; }

    /// <summary>The one student whose every box and page is shown, if the address names one.</summary>
    public IssuedStudent? Only => Covered(Request.Query["student"].ToString());

    public bool IsLecturer => Access.Role >= StaffRole.Lecturer;

    public string Address => $"{Class.Address}/returned";

    /// <summary>Without a word on whether the reading is right, which would sway the reader.</summary>
    public static string? NoteOn(ReturnedBox box) => box.Confirmed is not null ? "Confirmed" : box.Reading.Doubt switch
    {
        Doubt.Empty => "Looks empty",
        Doubt.NotRead => "Not read",
        Doubt.Unclear => "Hard to read",
        Doubt.StruckOut => "May be struck out",
        Doubt.Overflows => "Runs out of the box",
        Doubt.DrawnOver => "Typed, and drawn over",
        Doubt.Differs => "The copies differ",
        Doubt.Missing => "Its box was not found",
        _ => null,
    };

    public string ImageOf(ReturnedPage page, string? label = null) =>
        $"{Address}?handler=Image&key={page.Key}{(label is null ? "" : $"&part={label}")}";

    public string AddressOf(string studentId) => $"{Address}?student={Uri.EscapeDataString(studentId)}";

    /// <summary>A student's own pages, and then those without codes that followed them in a file.</summary>
    public IEnumerable<ReturnedPage> PagesOf(ReturnedSheet sheet) =>
        sheet.Pages.Where(page => page.HasImage).OrderBy(page => page.SheetPage == 0).ThenBy(page => page.SheetPage)
            .Concat(Work.Unplaced.Where(page => IsLecturer && page.NearId == sheet.Student.Id));

    public IActionResult OnGetImage([FromQuery] string? key, [FromQuery] string? part)
    {
        var store = sheets.FindStore(Class);
        if (store?.Find(key ?? "") is not { } page || !(IsLecturer || Covered(page.StudentId) is not null))
        {
            return NotFound();
        }

        var image = part is null || page.Boxes.Any(box => box.Label == part) ? store.Image(page.ImageName(part)) : null;
        return image is null ? NotFound() : File(image, part is null ? "image/jpeg" : "image/png");
    }

    [Allow(StaffRole.Lecturer)]
    public async Task<IActionResult> OnGetFeedbackAsync()
    {
        var graded = Grade(await RowsAsync());
        return Download.Of("feedback.zip", output => sheets.WorkOf(Class).WriteFeedback(output, graded, []));
    }

    [Allow(StaffRole.Lecturer)]
    public Task OnPostUploadAsync() => TryAsync(async () =>
    {
        var files = Request.Form.Files.GetFiles("sheets");
        var upload = await uploads.StartAsync(Class, files.Count > 0 ? files : throw Refusal("no file was chosen"));
        await AuditAsync("Uploaded returned sheets.");
        await Task.WhenAny(upload.Outcome, Task.Delay(Patience));
        return null;
    });

    public async Task<IActionResult> OnPostConfirmAsync()
    {
        var label = Sent("part");
        if (Covered(Sent("student")) is not { } student || !Class.Issued.LabelsOf(student).Contains(label))
        {
            return NotFound();
        }

        await DecideAsync($"{label} is confirmed.", store =>
        {
            // The answer belongs to the copy that was looked at, even if another has come in since.
            var standIn = ReturnedPage.StandIn(student.Id);
            var page = Sent("key") == standIn.Key ? standIn : PageIn(store);
            store.Confirm(page.StudentId == student.Id ? page : throw Refusal("that page is not this student's"), label, Sent("answer"));
            return AuditAsync($"Read {label} on the returned sheet as {MessageText.Quote(Sent("answer").Trim())}.", student.Id);
        });
        return Request.Headers.ContainsKey("X-Pieces") && !Findings.HasErrors ? new NoContentResult() : Page();
    }

    [Allow(StaffRole.Lecturer)]
    public Task OnPostAssignAsync() => DecideAsync("The page is assigned.", store =>
    {
        var index = new StudentIndex(Class.Issued.Students.Select(own => own.Student));
        var named = Sent("student").Trim();
        var student = index.Find(named) ?? index.ByName(named)
            ?? throw Refusal($"{MessageText.Quote(named)} is not in this class", index.Suggest(named, named));
        var page = PageIn(store);
        store.Assign(page.SheetPage == 0 ? page : throw Refusal("that page's codes say whose it is"), student.Id);
        return AuditAsync("Assigned a returned page.", student.Id);
    });

    [Allow(StaffRole.Lecturer)]
    public Task OnPostSetAsideAsync([FromQuery] bool aside) => DecideAsync(aside ? "It is set aside." : "It counts again.", store =>
    {
        var page = PageIn(store);
        store.SetAside(page, aside);
        return AuditAsync(aside ? "Set a returned page aside." : "Counted a returned page again.", page.StudentId);
    });

    protected override bool Exists() => !Request.Query.ContainsKey("student") || Only is not null;

    protected override async Task PrepareAsync()
    {
        var upload = IsLecturer ? uploads.Take(Class.Id) : null;
        if (upload is { Outcome.IsCompleted: true })
        {
            Findings.AddRange(upload.Findings);
            await TryAsync(() => upload.Outcome);
        }
        else
        {
            Progress = upload?.Progress;
        }

        Work = sheets.WorkOf(Class);
        Sheets = [.. Work.Sheets.Where(sheet => !sheet.Student.IsDropped && Lists(sheet.Student.Student))];
    }

    private IssuedStudent? Covered(string? id) =>
        Class.Issued.Find(id ?? "") is { } student && Access.Covers(student.Student) ? student : null;

    private ReturnedPage PageIn(IPageStore store) => store.Find(Sent("key")) ?? throw Refusal("that page is no longer there");

    private Task DecideAsync(string done, Func<IPageStore, Task> decide) => TryAsync(async () =>
    {
        await decide(sheets.StoreOf(Class));
        await sheets.CountAsync(Class);
        return done;
    });
}
