using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.SecondLooks;

namespace PumpQuiz.Web.Pages.HandIn;

/// <summary>
/// A form names the attempt that it is for, so sending it twice makes that attempt once. It also carries the answers that it last had
/// from the server, which tells what was changed on this page from what was changed on another.
/// </summary>
internal sealed class WorkPage(Submissions submissions, Drafts drafts, SecondLookRequests requests) : StudentPage
{
    private HashSet<string> changed = [];

    public ImmutableArray<ShownQuestion> Questions { get; private set; } = [];

    public IEnumerable<AnswerField> Fields => Questions.SelectMany(question => question.Fields);

    public Dictionary<string, string> Answers => Fields.ToDictionary(part => part.Label, part => part.Typed);

    /// <summary>The parts whose notes a reply to the script holds.</summary>
    public IEnumerable<AnswerField> ChangedFields => Fields.Where(part => Fault is not null || changed.Contains(part.Label));

    public Draft? Draft { get; private set; }

    public string Saved { get; private set; } = "";

    /// <summary>Whether the server has kept what this request sent.</summary>
    public bool IsStored { get; private set; }

    /// <summary>Why nothing was handed in.</summary>
    public string? Fault { get; private set; }

    public bool AsksAboutBlanks { get; private set; }

    /// <summary>What was typed into a form that can no longer be handed in.</summary>
    public string? Refused { get; private set; }

    public List<SecondLookRow> SecondLooks { get; private set; } = [];

    public bool MayAskForASecondLook => Standing.ShowsMarks && SecondLookRequests.PartsToAskAbout(Standing, SecondLooks).Any();

    public async Task OnGetAsync()
    {
        Draft = await drafts.FindAsync(Standing);
        Saved = Words[Draft is null ? "web.draft.as-you-type" : "web.draft.saved"];
        await ShowAsync(Standing.IsOpen ? Draft : null);
    }

    public async Task<IActionResult> OnPostDraftAsync([FromForm] int attempt)
    {
        ReadForm();
        if (Standing.IsOpen && attempt == Standing.NextAttempt)
        {
            await SaveDraftAsync();
        }
        else if (StoredAnswers(attempt) == TypedAnswers.Write(Answers))
        {
            // They were handed in, and the receipt was lost on the way back.
            return Receipt(attempt);
        }
        else
        {
            Saved = Standing.IsOpen ? Words["web.draft.stale"] : Words.Say("web.closed.not-saved", ("reason", Status.WhyClosed));
        }

        return PageOrPieces("_Typed");
    }

    public async Task<IActionResult> OnPostHandInAsync([FromForm] int attempt, [FromQuery] bool withBlanks)
    {
        ReadForm();
        var answers = TypedAnswers.Write(Answers);
        var stored = StoredAnswers(attempt);
        if (Standing.IsOpen && attempt == Standing.NextAttempt)
        {
            Fault = await ChangesElsewhereAsync() ?? Objection(withBlanks);
            if (Fault is not null)
            {
                await SaveDraftAsync();
                return Refusal(StatusCodes.Status422UnprocessableEntity);
            }

            stored = await submissions.AddAsync(Standing.Class.Id, Standing.Student.Id, attempt, answers, Standing.Now);
        }

        return stored == answers ? Receipt(attempt) : await OutOfDateAsync();
    }

    /// <summary>Where late work is taken, the student may settle for the draft that they saved in time.</summary>
    public async Task<IActionResult> OnPostKeepDraftAsync()
    {
        if (Standing is { IsOpen: true, DeadlineDraft: { } draft })
        {
            await drafts.AcceptAsync(draft);
        }

        return LocalRedirect(Address);
    }

    private string? StoredAnswers(int attempt) => Standing.Attempts.FirstOrDefault(row => row.Attempt == attempt)?.Answers;

    private LocalRedirectResult Receipt(int attempt) => LocalRedirect($"{Address}/receipts/{attempt}");

    private IActionResult Refusal(int status)
    {
        Response.StatusCode = status;
        return PageOrPieces("_Typed");
    }

    private async Task<IActionResult> OutOfDateAsync()
    {
        await LoadAsync();
        if (Standing.IsOpen)
        {
            Fault = Words["web.refused.stale"];
            await SaveDraftAsync();
        }
        else
        {
            Fault = Words.Say("web.closed.not-handed-in", ("reason", Status.WhyClosed));
            Saved = Words.Say("web.closed.not-saved", ("reason", Status.WhyClosed));
            Refused = string.Join("; ", Fields.Where(part => part.Typed != "").Select(part => $"{part.Label} {part.Typed}"));
            await ShowAsync(draft: null);
        }

        return Refusal(StatusCodes.Status409Conflict);
    }

    // While marks are hidden the page shows the last answers, since showing those that count would tell which attempt was best.
    private async Task ShowAsync(Draft? draft)
    {
        if (!Standing.IsReleased)
        {
            return;
        }

        var last = Standing.Rows.LastOrDefault(row => row.Upload is null) ?? (Standing.Rows is [.., var uploaded] ? uploaded : null);
        var graded = !Standing.ShowsMarks ? null : Standing.IsOpen && last is not null ? Standing.Grade([last]) : Standing.Graded;
        Questions = ShownQuestion.AllOf(Standing, draft?.Answers ?? graded?.HandIn?.Answers ?? last?.ToSubmission().Answers, graded);
        SecondLooks = Standing.ShowsMarks ? await requests.OfStudentAsync(Standing) : [];
    }

    private void ReadForm()
    {
        if (!Standing.IsReleased)
        {
            return;
        }

        var known = KnownAnswers();
        var typedIn = Request.Form["typed-in"];
        Questions = [.. ShownQuestion.AllOf(Standing, typed: null)
            .Select(question => question.With(field => field.FilledFrom(Request.Form)))];
        changed = [.. Fields.Where(part => typedIn.Contains(part.Label) || part.Typed != known.GetValueOrDefault(part.Label, ""))
            .Select(part => part.Label)];
    }

    private Dictionary<string, string> KnownAnswers()
    {
        try
        {
            return JsonSerializer.Deserialize<Dictionary<string, string>>(Request.Form["known"].ToString()) ?? [];
        }
        catch (JsonException)
        {
            return [];
        }
    }

    private async Task SaveDraftAsync()
    {
        var merged = await drafts.SaveAsync(Standing, Answers, changed);
        changed.UnionWith(Fields.Where(part => part.Typed != merged[part.Label]).Select(part => part.Label));
        Questions = [.. Questions.Select(question => question.With(field => field with { Typed = merged[field.Label] }))];
        Saved = Words["web.draft.saved"];
        IsStored = true;
    }

    // Only what the student can see is ever handed in.
    private async Task<string?> ChangesElsewhereAsync()
    {
        var saved = (await drafts.FindAsync(Standing))?.Answers ?? [];
        var unseen = Fields.Where(part => !changed.Contains(part.Label) && saved.GetValueOrDefault(part.Label, part.Typed) != part.Typed)
            .ToList();
        return unseen.Count == 0 ? null : Naming("web.refused.elsewhere", unseen);
    }

    private string? Objection(bool withBlanks)
    {
        var blank = Fields.ToLookup(part => part.Reading.IsBlank);
        var unreadable = blank[false].Where(part => part.Reading.Fault is not null).ToList();
        if (unreadable.Count > 0)
        {
            return Naming("web.refused.unreadable", unreadable);
        }

        if (!blank.Contains(false))
        {
            return Words["web.refused.empty"];
        }

        AsksAboutBlanks = blank.Contains(true) && !withBlanks;
        return AsksAboutBlanks ? Naming("web.refused.blanks", blank[true]) : null;
    }

    private string Naming(string key, IEnumerable<AnswerField> parts) =>
        Words.Say(key, ("parts", Words.Language.And(parts.Select(part => part.Label))));
}
