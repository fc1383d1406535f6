using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.HandIns;

namespace PumpQuiz.Web.Pages.HandIn;

/// <summary>A form names the attempt that it is for, so sending it twice makes that attempt once.</summary>
internal sealed class WorkPage(Submissions submissions, Drafts drafts) : StudentPage
{
    private const string DraftSaved = "Draft saved. Not handed in yet.";

    public ImmutableArray<ShownQuestion> Questions { get; private set; }

    public IEnumerable<AnswerField> Fields => Questions.SelectMany(question => question.Fields);

    public string Saved { get; private set; } = "";

    /// <summary>Why nothing was handed in.</summary>
    public string? Fault { get; private set; }

    public bool AsksAboutBlanks { get; private set; }

    /// <summary>What was typed into a form that can no longer be handed in.</summary>
    public string? Refused { get; private set; }

    private string Answers => TypedAnswers.Write(Fields.ToDictionary(part => part.Label, part => part.Typed));

    public async Task OnGetAsync()
    {
        var draft = Standing.IsOpen ? await drafts.OfAsync(Standing) : null;
        Saved = draft is null ? "A draft is saved as you type." : DraftSaved;
        Show(draft);
    }

    public async Task<IActionResult> OnPostDraftAsync([FromForm] int attempt)
    {
        ReadForm();
        if (!Standing.IsOpen || attempt != Standing.NextAttempt)
        {
            Saved = Standing.IsOpen ? "Not saved: this attempt has been handed in. Reload the page." : $"Not saved: {WhyClosed}.";
        }
        else
        {
            await drafts.SaveAsync(Standing, Answers);
            Saved = DraftSaved;
        }

        return PageOrPieces("_Typed");
    }

    public async Task<IActionResult> OnPostHandInAsync([FromForm] int attempt, [FromQuery] bool withBlanks)
    {
        ReadForm();
        var answers = Answers;
        var stored = Standing.Attempts.FirstOrDefault(row => row.Attempt == attempt)?.Answers;
        if (Standing.IsOpen && attempt == Standing.NextAttempt)
        {
            if ((Fault = Objection(withBlanks)) is not null)
            {
                return await KeptAsDraftAsync(StatusCodes.Status422UnprocessableEntity);
            }

            stored = await submissions.AddAsync(Standing.Class.Id, Standing.Student.Id, attempt, answers, Standing.Now);
        }

        if (stored == answers)
        {
            return LocalRedirect($"{Address}/receipts/{attempt}");
        }

        await LoadAsync();
        if (Standing.IsOpen)
        {
            Fault = "These answers were not handed in, because this page was out of date. They are kept here for your next attempt.";
            return await KeptAsDraftAsync(StatusCodes.Status409Conflict);
        }

        Fault = $"These answers were not handed in: {WhyClosed}.";
        Refused = string.Join("; ", Fields.Where(part => part.Typed != "").Select(part => $"{part.Label} {part.Typed}"));
        Response.StatusCode = StatusCodes.Status409Conflict;
        Show(draft: null);
        return Page();
    }

    private static string LabelsOf(IEnumerable<AnswerField> fields) => string.Join(", ", fields.Select(field => field.Label));

    // While marks are hidden the page shows the last answers, since showing those that count would tell which attempt was best.
    private void Show(Dictionary<string, string>? draft)
    {
        var last = Standing.Attempts.LastOrDefault() ?? (Standing.Rows is [.., var uploaded] ? uploaded : null);
        var graded = !Standing.ShowsMarks ? null : Standing.IsOpen && last is not null ? Standing.Grade([last]) : Standing.Graded;
        Questions = ShownQuestion.AllOf(Standing, draft ?? graded?.HandIn?.Answers ?? last?.ToSubmission().Answers, graded);
    }

    private void ReadForm() => Questions =
    [
        .. ShownQuestion.AllOf(Standing, typed: null)
            .Select(question => question with { Fields = [.. question.Fields.Select(field => field.FilledFrom(Request.Form))] }),
    ];

    private string? Objection(bool withBlanks)
    {
        var readings =
            Fields.ToLookup(part => part.Reading switch { { IsBlank: true } => "blank", { Fault: null } => "read", _ => "unreadable" });
        if (readings.Contains("unreadable"))
        {
            return $"Nothing was handed in, and no attempt was used: your answer to {LabelsOf(readings["unreadable"])} cannot be read.";
        }

        AsksAboutBlanks = readings.Contains("read") && readings.Contains("blank") && !withBlanks;
        return !readings.Contains("read") ? "There is nothing to hand in yet: every answer is blank."
            : AsksAboutBlanks ? $"Not handed in yet: you have left {LabelsOf(readings["blank"])} blank." : null;
    }

    private async Task<IActionResult> KeptAsDraftAsync(int status)
    {
        await drafts.SaveAsync(Standing, Answers);
        Saved = DraftSaved;
        Response.StatusCode = status;
        return Page();
    }
}
