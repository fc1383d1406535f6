using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Handouts;

/// <summary>What a template can say about one problem. A sheet's template is given no answer, so it cannot print one.</summary>
internal sealed class ProblemModel(Exercise exercise, Locale locale)
{
    private const int Names = 17;

    private static readonly Dictionary<PartKind, string> Kinds = Enum.GetValues<PartKind>()
        .ToDictionary(kind => kind, kind => kind == PartKind.MultipleChoice ? "multiple_choice" : kind.ToString().ToLowerInvariant());

    private readonly AuthorTextRenderer wording = new(exercise.Solution, locale.Mark) { Language = locale.Language };

    public double Marks => Problem.Parts.Sum(MarksOf);

    private Problem Problem => exercise.Solution.Problem;

    /// <summary>For a sheet, on which each part's box or options are a field of the form.</summary>
    public TemplateModel Posed(int number) => FactsOf(number, (facts, part, question) =>
    {
        var field = question.FieldNamed(exercise.Labels?[part.Index] ?? FormattableString.Invariant($"{number}{LetterOf(part)}"));
        facts["box"] = new InlineFragment([new AnswerBox(question.Unit, field)]);
        facts.Later("options", () => new BlockFragment(question.OptionList(field)));
    });

    public TemplateModel Solved(int number)
    {
        var facts = FactsOf(number, (part, _, question) =>
        {
            part.Later("key", question.Key);
            part.Later("reasons", () => new BlockFragment(question.Reasons()));
        });
        facts.Later("statement", () => new BlockFragment([.. Statement.Of(wording), .. Statement.Withheld(wording)]));
        facts.Later("figures", () => new BlockFragment(ProblemFigures.Of(wording, FigurePage.Solution)));
        facts.Later("steps", () => TemplateModel.ListOf(SolutionBlocks.Steps(wording, LabelOf).Select(step => new BlockFragment([step]))));
        return facts;
    }

    public TemplateModel Marked(int number, IReadOnlyList<PartResult> results, bool showsKeys)
    {
        var facts = FactsOf(number, (part, asked, question) =>
            PartFeedback.Add(part, LabelOf(asked), results[asked.Index], showsKeys ? question : null, wording));
        facts["awarded"] = Math.Round(results.Sum(result => result.Marks), 2);
        facts["marks"] = results.Where(result => !result.IsWaiting).Sum(result => result.OutOf);
        return facts;
    }

    private static char LetterOf(Part part) => (char)('a' + part.Index);

    private string LabelOf(Part part) => exercise.Labels?[part.Index] ?? $"({LetterOf(part)})";

    private double MarksOf(Part part) => exercise.Marks?[part.Index] ?? part.Marks;

    /// <param name="addToPart">Adds what only this kind of document knows.</param>
    private TemplateModel FactsOf(int number, Action<TemplateModel, Part, AskedPart> addToPart)
    {
        var facts = new TemplateModel(capacity: Names)
        {
            ["number"] = number,
            ["id"] = Problem.Id,
            ["title"] = Problem.Title.Replace('\'', '’'),
            ["tags"] = string.Join(", ", Problem.Tags),
            ["level"] = Problem.Level,
            ["numeric"] = Problem.IsNumeric,
            ["marks"] = Marks,
            ["parts"] = TemplateModel.ListOf(Problem.Parts.Select(part => FactsOf(part, addToPart))),
        };
        facts.Later("statement", () => new BlockFragment(Statement.Of(wording)));
        facts.Later("figures", () => new BlockFragment(ProblemFigures.Of(wording, FigurePage.Sheet)));
        return facts;
    }

    private TemplateModel FactsOf(Part part, Action<TemplateModel, Part, AskedPart> add)
    {
        var question = new AskedPart(part, wording);
        var facts = new TemplateModel(capacity: Names)
        {
            ["label"] = LabelOf(part),
            ["kind"] = Kinds[part.Kind],
            ["marks"] = MarksOf(part),
            ["symbol"] = part.Symbol is null ? null : InlineFragment.OfTex(part.Symbol),
            ["unit"] = question.Unit,
            ["tolerance"] = question.Tolerance?.ToText(locale.Mark).Replace(' ', '\u00A0'),
            ["direction"] = question.Direction,
            ["box"] = new InlineFragment([new AnswerBox(question.Unit)]),
        };
        facts.Later("worth", () => InlineFragment.Of($"[{Digits.Text(MarksOf(part), mark: locale.Mark)}]", Tone.Quiet));
        facts.Later("prompt", () => new BlockFragment(question.Prompt));
        facts.Later("question", () => new BlockFragment(question.Sentence()));
        facts.Later("options", () => new BlockFragment(question.OptionList(field: null)));
        add(facts, part, question);
        return facts;
    }
}
