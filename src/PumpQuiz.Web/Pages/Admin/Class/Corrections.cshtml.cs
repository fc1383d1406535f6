using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Problems;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Correcting;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.Pages.Admin.Class;

[Tab(50, "Corrections", "/corrections")]
internal sealed class CorrectionsPage(ServerBank bank, TimeProvider clock) : ClassPage
{
    public KeyCorrection? Correction { get; private set; }

    public bool IsApplied { get; private set; }

    /// <summary>A label comes once for each problem of a pool.</summary>
    public IEnumerable<(string Label, Problem Problem, Part Part)> Parts =>
        from question in Class.Issued.Record.Questions.Index()
        from choice in question.Item.Choices
        let problem = Class.Issued.ProblemOf(choice.Problem)
        from part in problem.Parts
        select (Question.Label(question.Index + 1, part.Index), problem, part);

    private (string Label, string? Problem) ChosenPart =>
        Sent("part").Split(' ', 2) is [var label, var id] ? (label, id) : (Sent("part"), null);

    public Task OnPostRekeyAsync([FromQuery] bool apply) => TryAsync(async () =>
    {
        await bank.RefreshAsync();
        var before = Class.Issued;
        var rekeyed = Rekey(Class.Issued);
        if (rekeyed.Edited.IsEmpty)
        {
            return "Nothing differs from what was issued.";
        }

        if (apply)
        {
            await ChangeAsync(issued => Rekey(issued).Class.Record, reprints: true);
        }

        var rows = await RowsAsync();
        Correction = new KeyCorrection(rekeyed, Grade(rows, issued: before), Grade(rows, issued: rekeyed.Class));
        IsApplied = apply;
        return apply ? "The correction is applied, and everyone is marked by it." : "The correction is sound. It has not been applied yet.";
    });

    public Task OnPostVoidAsync() => CorrectAsync($"{ChosenPart.Label} is void.", issued =>
        Corrections.Void(issued, ChosenPart.Label, ChosenPart.Problem, Sent("reason"), fullMarks: Optional("full-marks") is not null));

    public Task OnPostUnvoidAsync() =>
        CorrectAsync($"{ChosenPart.Label} counts again.", issued => Corrections.Unvoid(issued, ChosenPart.Label, ChosenPart.Problem));

    protected override bool Exists() => Section is null;

    private Rekeyed Rekey(IssuedClass issued)
    {
        if (Optional("problem") is not { } id)
        {
            return Rekeying.Rekey(issued, bank.OwnProblems(), Findings);
        }

        var old = issued.Record.Problems.FirstOrDefault(problem => problem.Source.Id == id)
            ?? throw Refusal($"this class has no problem '{id}'");
        return Rekeying.Rekey(issued, old.Source with { Yaml = Sent("yaml").Replace("\r\n", "\n") }, Findings, clock.GetUtcNow());
    }
}
