using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents.Html;

namespace PumpQuiz.Web.Answers;

/// <summary>
/// One part as a page asks it, with what has been typed for it. Without a <see cref="Mark"/> it shows nothing of the key.
/// </summary>
/// <param name="Label">"b" in practice, "2b" in an assignment.</param>
internal sealed record AnswerField(Solution Solution, Part Part, string Label, double OutOf, PageWords Words, string Typed = "")
{
    public PartMark? Mark { get; init; }

    /// <summary>What the part earned, where that is shown.</summary>
    public double? Marks { get; init; }

    /// <summary>What the lecturer or a rule of the assignment has to add.</summary>
    public string? Note { get; init; }

    /// <summary>Its handwriting waits for a person to read it, so it is neither wrong nor blank.</summary>
    public bool IsWaiting { get; init; }

    public string Name => $"answer-{Label}";

    public ProblemHtml Html => field ??= new ProblemHtml(Solution, Words.Mark) { Language = Words.Language };

    public Reading Reading => Mark?.Reading ?? Reading.Of(Typed, Part, Solution.Variant, Words.Mark, Words.Language);

    public string Unit => Part.Kind == PartKind.Count ? Part.Noun ?? "" : Part.Unit.Symbol;

    public string? Tolerance => Solution.Variant.Precision.ToleranceOf(Part)?.ToText(Words.Mark);

    /// <summary>For ordering and matching a letter for each place, empty where none is chosen; for a choice the letters ticked.</summary>
    public string[] Letters => Typed.Split(',', StringSplitOptions.TrimEntries);

    /// <summary>The parts of a problem that stands alone, lettered from a.</summary>
    public static ImmutableArray<AnswerField> AllOf(Solution solution, PageWords? words = null) =>
    [
        .. solution.Problem.Parts.Select(
            part => new AnswerField(solution, part, LetterOf(part.Index), part.Marks, words ?? PageWords.English)),
    ];

    /// <summary>Boxes and menus become the letters that a student would write on paper.</summary>
    public AnswerField FilledFrom(IFormCollection form) =>
        this with { Typed = form[Name].All(string.IsNullOrEmpty) ? "" : string.Join(", ", form[Name].ToArray()) };

    private static string LetterOf(int index) => (index < 26 ? "" : LetterOf((index / 26) - 1)) + (char)('a' + (index % 26));
}
