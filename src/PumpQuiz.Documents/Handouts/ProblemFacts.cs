using PumpQuiz.Core.Figures;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Handouts;

/// <summary>What a template can say about one problem. A sheet's template is given no answer, so it cannot print one.</summary>
internal sealed class ProblemFacts(Exercise exercise, DecimalMark mark)
{
    private readonly Wording wording = new(exercise.Solution, mark);

    public double Marks => Problem.Parts.Sum(MarksOf);

    private Problem Problem => exercise.Solution.Problem;

    /// <param name="addToPart">Adds what only this kind of document knows.</param>
    public Facts Posed(int number, Action<Facts, Part, Question>? addToPart = null)
    {
        var facts = new Facts
        {
            ["number"] = number,
            ["id"] = Problem.Id,
            ["title"] = Problem.Title.Replace('\'', '’'),
            ["tags"] = string.Join(", ", Problem.Tags),
            ["level"] = Problem.Level,
            ["numeric"] = Problem.IsNumeric,
            ["marks"] = Marks,
            ["parts"] = Facts.ListOf(Problem.Parts.Select(part => FactsOf(part, addToPart))),
        };
        facts.Later("statement", () => new Passage(Statement.Of(wording)));
        facts.Later("figures", () => new Passage(ProblemFigures.Of(wording, FigurePage.Sheet)));
        return facts;
    }

    public Facts Solved(int number)
    {
        var facts = Posed(number, (part, _, question) =>
        {
            part.Later("key", question.Key);
            part.Later("reasons", () => new Passage(question.Reasons()));
        });
        facts.Later("figures", () => new Passage(ProblemFigures.Of(wording, FigurePage.Solution)));
        facts.Later("steps", () => Facts.ListOf(Working.Steps(wording, LabelOf).Select(step => new Passage([step]))));
        return facts;
    }

    public Facts Marked(int number, IReadOnlyList<PartResult> results, bool showsKeys)
    {
        var facts =
            Posed(number, (part, asked, question) => PartFeedback.Add(part, results[asked.Index], showsKeys ? question : null, wording));
        (facts["awarded"], facts["marks"]) = (Math.Round(results.Sum(result => result.Marks), 2), results.Sum(result => result.OutOf));
        return facts;
    }

    private string LabelOf(Part part) => exercise.Labels?[part.Index] ?? $"({(char)('a' + part.Index)})";

    private double MarksOf(Part part) => exercise.Marks?[part.Index] ?? part.Marks;

    private Facts FactsOf(Part part, Action<Facts, Part, Question>? add)
    {
        var question = new Question(part, wording);
        var facts = new Facts
        {
            ["label"] = LabelOf(part),
            ["kind"] = part.Kind == PartKind.MultipleChoice ? "multiple_choice" : part.Kind.ToString().ToLowerInvariant(),
            ["marks"] = MarksOf(part),
            ["symbol"] = part.Symbol is null ? null : Phrase.OfTex(part.Symbol),
            ["unit"] = question.Unit,
            ["tolerance"] = question.Tolerance?.ToText(mark).Replace(' ', '\u00A0'),
            ["direction"] = question.Direction,
            ["box"] = new Phrase([new AnswerBox(question.Unit)]),
        };
        facts.Later("prompt", () => new Passage(question.Prompt));
        facts.Later("question", () => new Passage(question.Sentence()));
        facts.Later("options", () => new Passage(question.OptionList()));
        add?.Invoke(facts, part, question);
        return facts;
    }
}
