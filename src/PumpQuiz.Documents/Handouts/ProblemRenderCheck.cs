using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Handouts;

/// <summary>Renders all that a problem can ever print, so that its checker sees all of it.</summary>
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
            ReadFigures(wording, FigurePage.Sheet);
            ReadFigures(wording, FigurePage.Solution);
        }
        catch (BadInputException fault)
        {
            proofs.Diagnostics.AddRange(fault.Diagnostics);
        }
    }

    private static void ReadFigures(AuthorTextRenderer wording, FigurePage page)
    {
        // Each figure that the page shows makes one block.
        var shown = wording.Solution.Problem.Figures.Where(figure => figure.For(wording.Solution, page, wording.Mark) is not null);
        foreach (var (block, figure) in ProblemFigures.Of(wording, page).Zip(shown))
        {
            wording.Proofs!.Report(block is Photo { Bitmap.IsCutShort: true } ? RenderWarning.PictureCutShort : null, figure.Place);
        }
    }
}
