using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Handouts;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Html;

/// <summary>
/// The pieces of one variant as HTML, safe to put in a page as they are. They need <see cref="HtmlPage.StyleSheet"/> and nothing else.
/// Use it from one thread at a time.
/// </summary>
/// <param name="attach">
/// For a learning platform: maths is left as \( \) TeX, and each figure is handed to this, which returns the address to name it by.
/// </param>
public sealed class ProblemHtml(Solution solution, DecimalMark mark = DecimalMark.Point, Func<Attachment, string>? attach = null)
{
    internal Language Language { get; init; } = Language.English;

    private AuthorTextRenderer Renderer => field ??= new(solution, mark) { Language = Language, ForScreen = true };

    /// <summary>Text that belongs to no problem, such as an assignment's instructions.</summary>
    public static string Of(SourceText text, Func<Attachment, string>? attach = null) =>
        new HtmlWriter(attach).Write(AuthorTextRenderer.Render(text, [], DecimalMark.Point));

    /// <summary>The text, tables, constants and figures. It holds no answer.</summary>
    public string Statement() => Blocks([.. Handouts.Statement.Of(Renderer), .. ProblemFigures.Of(Renderer, FigurePage.Sheet)]);

    /// <summary>"Find the jet velocity.", with how to answer where that needs saying. It can stand inside a label.</summary>
    public string Prompt(Part part)
    {
        var question = new AskedPart(part, Renderer);
        return $"{Phrase(question.Sentence())} {Markup.Escape(question.Direction ?? "")}".Trim();
    }

    /// <summary>The symbol that stands before the box of a number or count; else empty.</summary>
    public string Symbol(Part part) => part.Symbol is { } symbol ? Phrase([new Paragraph([new Formula(symbol)])]) : "";

    /// <summary>In this student's order. Each can stand inside a label.</summary>
    public ImmutableArray<(char Letter, string Html)> Options(Part part) =>
        [.. new AskedPart(part, Renderer).Options().Select(option => (option.Letter, Phrase(option.Text)))];

    /// <summary>The numbered items of a matching part.</summary>
    public ImmutableArray<string> Items(Part part) => [.. new AskedPart(part, Renderer).Items().Select(Phrase)];

    /// <summary>The author's hints, which print no result.</summary>
    public ImmutableArray<string> Hints() => [.. solution.Problem.Hints.Select(hint => Blocks(Renderer.Posed(hint)))];

    /// <summary>Each step of the worked solution by itself, with its result.</summary>
    public ImmutableArray<string> Steps() => [.. SolutionBlocks.Steps(Renderer, _ => null).Select(step => Blocks([step]))];

    /// <summary>The key, and for a part with options the reason for each.</summary>
    public string Answer(Part part) => Blocks(AnswerTo(part));

    /// <summary>The solved figures, every step and every answer.</summary>
    public string WorkedSolution() =>
        Blocks([.. Handouts.Statement.Withheld(Renderer), .. ProblemFigures.Of(Renderer, FigurePage.Solution),
            .. SolutionBlocks.Steps(Renderer, _ => null), .. solution.Problem.Parts.SelectMany(AnswerTo)]);

    /// <summary>Why an answer was wrong, with the author's maths typeset.</summary>
    public string Cause(Cause cause) => Phrase(cause.Text);

    /// <summary>What the marker says of an answer; empty where it would only repeat the verdict.</summary>
    internal string Remark(PartMark partMark) => Phrase(partMark.RemarkText);

    private List<Block> AnswerTo(Part part)
    {
        var question = new AskedPart(part, Renderer);
        Inline[] key = [new Text($" {Language["solution.answer"]} ", Emphasis.Bold), .. question.Key().Inlines];
        return [new Paragraph([.. InlineReader.RunTogether(question.Sentence()), .. key]), .. question.Reasons()];
    }

    private string Blocks(IReadOnlyList<Block> blocks) => new HtmlWriter(attach) { Language = Language }.Write(blocks);

    private string Phrase(IReadOnlyList<Block> blocks) => new HtmlWriter(attach) { Language = Language }.WritePhrase(blocks);

    private string Phrase(FeedbackText text) => FeedbackInlines.Of(text, Renderer) is { } said ? Phrase([new Paragraph(said.Inlines)]) : "";
}
