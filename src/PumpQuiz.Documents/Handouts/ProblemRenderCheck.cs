using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Documents.Handouts;

/// <summary>Renders all that a problem can ever print, so that its proofreader sees all of it.</summary>
internal static class ProblemRenderCheck
{
    public static void Read(AuthorTextRenderer wording)
    {
        var problem = wording.Solution.Problem;
        var proofs = wording.Proofs!;
        proofs.Words(problem.Title, problem.Text);
        Statement.Of(wording);
        foreach (var value in wording.Solution.Variant.Givens.Concat(wording.Solution.Variant.Constants).Concat(wording.Solution.Values))
        {
            proofs.Words(value.Word ?? "", problem.Text);
            proofs.Formula(value.Symbol, display: false, problem.Text, written: "");
        }

        foreach (var question in problem.Parts.Select(part => new AskedPart(part, wording)))
        {
            question.Sentence();
            question.Reasons();
        }

        foreach (var text in problem.Hints.Concat(problem.MistakeTexts))
        {
            wording.Posed(text);
        }

        _ = SolutionBlocks.Steps(wording, _ => null).ToList();
        try
        {
            ProblemFigures.Of(wording, FigurePage.Sheet);
            ProblemFigures.Of(wording, FigurePage.Solution);
        }
        catch (BadInputException fault)
        {
            proofs.Diagnostics.AddRange(fault.Diagnostics);
        }
    }
}
