using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Correcting;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Returns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Class;

[Allow(StaffRole.Assistant)]
internal sealed class OneStudentPage(Submissions submissions, Drafts drafts, History history, TimeProvider clock) : ClassPage
{
    public HandInStatus Standing { get; private set; } = null!;

    /// <summary>One that holds an answer, and does not count as it is.</summary>
    public Draft? Draft { get; private set; }

    public List<HistoryRow> Changes { get; private set; } = [];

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
            "feedback" => Standing.Graded.Feedback(Service<ReturnedSheets>().WorkOf(Class).CropsOf(Standing.Graded)),
            _ => null,
        };
        return printout is null ? NotFound()
            : Download.Of(Class.Assignment.Title, $"{paper}-{FileNames.PdfOf(Id)}", printout.WritePdf, isSmall: true);
    }

    /// <summary>The mark belongs to the answer that the page showed, even if another has come in since.</summary>
    public Task OnPostOverrideAsync() => TryAsync(async () =>
    {
        await PrepareAsync();
        var label = Sent("label");
        var marks = Number("marks", "Marks", ProblemEntry.MostMarks) ?? throw Refusal("the marks are not a number");
        var counting = Standing.Graded.Parts.FirstOrDefault(part => part.Label == label)?.Mark.Typed;
        await ChangeAsync(issued => Corrections.Override(issued, Id, label, marks, Sent("reason"), Sent($"judged-{label}", counting)));
        return Sent($"judged-{label}", counting).Trim() == counting?.Trim()
            ? $"The mark for {label} is overridden."
            : $"The mark is saved for the answer that you saw. Another answer to {label} has come in since, and that one counts.";
    });

    public Task OnPostRemoveOverrideAsync() =>
        CorrectAsync("The override is undone.", issued => Corrections.RemoveOverride(issued, Id, Sent("label")));

    public Task OnPostExtendAsync() => CorrectAsync("The deadline is extended.", issued =>
    {
        var due = Deadlines.Read(new SourceText(Sent("due"), "Due"), Class.Times.Zone, Findings);
        Findings.ThrowIfErrors();
        return Corrections.Extend(issued, Id, due);
    });

    public Task OnPostEndExtensionAsync() =>
        CorrectAsync("Their usual deadline applies again.", issued => Corrections.Extend(issued, Id, null));

    public Task OnPostAcceptDraftAsync() => TryAsync(async () =>
    {
        await PrepareAsync();
        if (Draft is null || Sent("saved") != $"{Draft.SavedAt?.UtcTicks}" || !await drafts.AcceptAsync(Class, Student!))
        {
            throw Refusal("the draft has changed, or been handed in, since you opened this page");
        }

        await AuditAsync(Draft.SavedAt is { } at ? $"Accepted the draft of {Class.Times.Day(at)}." : "Accepted a draft.", Student!.Id);
        return "The draft is accepted.";
    });

    public Task OnPostReplaceLinkAsync() => CorrectAsync(
        "The old link and code no longer work. Give the student the new ones; their work is kept.",
        issued => Corrections.ReplaceLink(issued, Id), reprints: true);

    protected override bool Exists() => Student is not null && Access.Covers(Student.Student);

    protected override async Task PrepareAsync()
    {
        Standing = new HandInStatus(Class, Student!, await submissions.OfStudentAsync(Class, Student!), clock.GetUtcNow());
        Changes = await history.ReadAsync(Course.Id, Class.Id, Student!.Id);
        var draft = await drafts.FindAsync(Standing);
        var countsAlready = Standing.DeadlineDraft is { } counting && counting.At == draft?.SavedAt;
        Draft = draft is { IsBlank: false } && !countsAlready ? draft : null;
    }
}
