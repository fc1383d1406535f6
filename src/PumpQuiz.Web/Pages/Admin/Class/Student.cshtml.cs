using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Correcting;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Hosting;
using PumpQuiz.Web.Lecturer;

namespace PumpQuiz.Web.Pages.Admin.Class;

internal sealed class OneStudentPage(Submissions submissions, Drafts drafts, TimeProvider clock) : ClassPage
{
    public HandInStatus Standing { get; private set; } = null!;

    public Dictionary<string, string>? Draft { get; private set; }

    // In the query, since an id may hold a slash.
    private string Id => Request.Query["id"].ToString();

    private IssuedStudent? Student => Class.Issued.Find(Id);

    public async Task<IActionResult> OnGetPaperAsync([FromQuery] string? paper)
    {
        await PrepareAsync();
        var printout = paper switch
        {
            "sheet" => Class.Issued.Sheet(Standing.Student),
            "solution" => Class.Issued.Solution(Standing.Student),
            "feedback" => Standing.Graded.Feedback(),
            _ => null,
        };
        return printout is null ? NotFound() : Download.Of($"{paper}-{FileNames.PdfOf(Id)}", printout.WritePdf, isSmall: true);
    }

    public Task OnPostOverrideAsync() => CorrectAsync($"The mark for {Sent("label")} is overridden.", issued => Corrections.Override(
        issued, Id, Sent("label"),
        double.TryParse(Sent("marks"), NumberStyles.Float, CultureInfo.InvariantCulture, out var marks) ? marks
            : throw Refusal("the marks are not a number"),
        Sent("reason")));

    public Task OnPostRemoveOverrideAsync() =>
        CorrectAsync("The override is undone.", issued => Corrections.RemoveOverride(issued, Id, Sent("label")));

    public Task OnPostExtendAsync() => CorrectAsync("The deadline is extended.", issued =>
    {
        var due = Deadlines.Read(new SourceText(Sent("due"), "Due"), Class.Times.Zone, Findings);
        Findings.ThrowIfErrors();
        return Corrections.Extend(issued, Id, due);
    });

    public Task OnPostEndExtensionAsync() =>
        CorrectAsync("The class’s deadline applies again.", issued => Corrections.Extend(issued, Id, null));

    public Task OnPostReplaceLinkAsync() => CorrectAsync(
        "The old link and code no longer work. Give the student the new ones; their work is kept.",
        issued => Corrections.ReplaceLink(issued, Id), reprints: true);

    protected override bool Exists() => Student is not null;

    protected override async Task PrepareAsync()
    {
        Standing = new HandInStatus(Class, Student!, await submissions.OfStudentAsync(Class.Id, Student!.Id), clock.GetUtcNow());
        Draft = await drafts.OfAsync(Standing);
    }
}
