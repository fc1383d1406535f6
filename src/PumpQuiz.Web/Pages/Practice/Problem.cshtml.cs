using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Documents.Html;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.Pages.Practice;

/// <summary>Practice stores nothing, so its forms need no anti-forgery token, and no cookie.</summary>
[IgnoreAntiforgeryToken]
internal sealed class ProblemPage(ServerBank bank, WithheldProblems withholding, HomeworkIndex homework, Tickets tickets) : FormPage
{
    private const int EveryHint = 1000;

    public Problem Problem { get; private set; } = null!;

    public string Topic => bank.TopicOf(Problem, Words);

    public Ticket? Ticket { get; private set; }

    public bool WasRedrawn { get; private set; }

    /// <summary>The problem is open as homework, so its steps and solution are kept back.</summary>
    public bool HidesMethod { get; private set; }

    public ProblemHtml Pieces => Fields[0].Html;

    public ImmutableArray<AnswerField> Fields { get; private set; }

    public PracticeOutcome? Outcome { get; private set; }

    /// <summary>First the author's, then the steps.</summary>
    public IReadOnlyList<string> Hints => field ??= HidesMethod ? Pieces.Hints() : [.. Pieces.Hints(), .. Pieces.Steps()];

    /// <summary>How many hints are showing. One more than there are shows the solution.</summary>
    public int Shown
    {
        get;
        private set => field = Math.Clamp(value, 0, HidesMethod ? Problem.Hints.Length : EveryHint);
    }

    public bool ShowsSolution => Shown > 0 && Shown > Hints.Count;

    /// <summary>Every request passes here, so that no handler can reach a withheld problem or a student's homework.</summary>
    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        var id = (string)RouteData.Values["id"]!;
        if (await bank.FindLatestAsync(id) is not { } problem || await withholding.CoversAsync(id))
        {
            context.Result = NotFound();
            return;
        }

        var form = HttpMethods.IsPost(Request.Method) && Request.HasFormContentType ? Request.Form : null;
        string? offered = form is null ? Request.Query["v"] : form["v"];
        var set = await homework.NowAsync();
        var version = bank.VersionOf(problem);
        Problem = problem;
        HidesMethod = set.HidesMethodOf(problem);
        Ticket = tickets.Redeem(problem, version, offered, set.KeepsFromPractice);
        if (Ticket is null && HttpMethods.IsPost(Request.Method))
        {
            context.Result = LocalRedirect($"/practice/{Uri.EscapeDataString(id)}?v=spent");
            return;
        }

        WasRedrawn = Ticket is null && offered is not null;
        Ticket ??= set.UsesUp(problem) ? null : tickets.Deal(problem, version, set.KeepsFromPractice);
        Fields = Ticket is null
            ? []
            : [.. AnswerField.AllOf(Ticket.Solution, Words).Select(field => form is null ? field : field.FilledFrom(form))];
        Shown = int.TryParse(form?["shown"], CultureInfo.InvariantCulture, out var shown) ? shown : 0;
        await next();
    }

    /// <summary>How the parts that were just typed in are read. The others keep their verdicts.</summary>
    public IActionResult OnPostRead()
    {
        Fields = Fields.RemoveAll(field => !Request.Form["typed-in"].Contains(field.Label));
        return Partial("_Checked", this);
    }

    public IActionResult OnPostCheck()
    {
        var rules = new MarkingRules(Words.Mark) { Language = Words.Language };
        var marks = Marker.Mark(Ticket!.Solution, [.. Fields.Select(field => field.Typed)], rules);
        Fields = [.. Fields.Zip(marks, (field, mark) => mark.Verdict == Verdict.Blank ? field : field with { Mark = mark })];
        Outcome = PracticeOutcome.Of(marks, sawWorking: Shown > Problem.Hints.Length, Words);
        return PageOrPieces("_Checked");
    }

    public IActionResult OnPostHint()
    {
        Shown++;
        return PageOrPieces("_Help");
    }

    public IActionResult OnPostSolution()
    {
        Shown = EveryHint;
        return PageOrPieces("_Help");
    }
}
