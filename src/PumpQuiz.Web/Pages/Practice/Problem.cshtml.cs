using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Documents.Html;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.Pages.Practice;

internal sealed class ProblemPage(ServerBank syllabus, WithheldProblems withholding, HomeworkIndex homework, Tickets tickets) : FormPage
{
    private const int EveryHint = 1000;

    public Problem Problem { get; private set; } = null!;

    public string Topic => syllabus.TopicOf(Problem);

    public Ticket? Ticket { get; private set; }

    public bool WasRedrawn { get; private set; }

    public ProblemHtml Pieces => field ??= new ProblemHtml(Ticket!.Solution);

    public ImmutableArray<AnswerField> Fields { get; private set; }

    public PracticeOutcome? Outcome { get; private set; }

    /// <summary>How many hints are showing: first the author's, then the steps.</summary>
    public int Shown { get; private set; }

    public int HintCount => Problem.Hints.Length + Pieces.Steps().Length;

    public bool ShowsSolution => Shown > 0 && Shown > HintCount;

    /// <summary>Every request passes here, so that no handler can reach a withheld problem or a student's homework.</summary>
    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        if (syllabus.Find((string)RouteData.Values["id"]!) is not { } problem || await withholding.CoversAsync(problem.Id))
        {
            context.Result = NotFound();
            return;
        }

        var form = HttpMethods.IsPost(Request.Method) && Request.HasFormContentType ? Request.Form : null;
        string? offered = form is null ? Request.Query["v"] : form["v"];
        var issued = await homework.NowAsync();
        Problem = problem;
        Ticket = tickets.Redeem(problem, offered, issued.Includes);
        if (Ticket is null && HttpMethods.IsPost(Request.Method))
        {
            context.Result = LocalRedirect($"/practice/{Uri.EscapeDataString(problem.Id)}?v=spent");
            return;
        }

        WasRedrawn = Ticket is null && offered is not null;
        Ticket ??= issued.UsesUp(problem) ? null : tickets.Deal(problem, issued.Includes);
        Fields = Ticket is null ? [] : [.. AnswerField.AllOf(Ticket.Solution).Select(field => form is null ? field : field.FilledFrom(form))];
        Shown = int.TryParse(form?["shown"], CultureInfo.InvariantCulture, out var shown) ? Math.Clamp(shown, 0, EveryHint) : 0;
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
        var marks = Marker.Mark(Ticket!.Solution, [.. Fields.Select(field => field.Typed)], MarkingRules.Default);
        Fields = [.. Fields.Zip(marks, (field, mark) => mark.Verdict == Verdict.Blank ? field : field with { Mark = mark })];
        Outcome = PracticeOutcome.Of(marks, sawWorking: Shown > Problem.Hints.Length);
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
