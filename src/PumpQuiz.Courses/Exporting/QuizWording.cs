using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents.Html;
using PumpQuiz.Files.Quizzes;

namespace PumpQuiz.Courses.Exporting;

/// <summary>One solved variant as a platform will ask and mark it.</summary>
internal sealed class QuizWording
{
    private readonly Solution solution;
    private readonly DecimalMark mark;
    private readonly Language language;
    private readonly ProblemHtml html;
    private readonly List<QuizImage> images = [];

    public QuizWording(Solution solution, DecimalMark mark, Language language)
    {
        this.solution = solution;
        this.mark = mark;
        this.language = language;
        html = new ProblemHtml(solution, mark, Attach) { Language = language };
    }

    /// <param name="marks">By part, as the assignment sets them.</param>
    public QuizVariant ToVariant(IReadOnlyList<double> marks)
    {
        var figures = solution.Variant.Precision.WorkingFigures.ToString(CultureInfo.InvariantCulture);
        var advice = solution.Problem.IsNumeric ? $"<p>{Small("quiz.keep-figures", "figures", figures)}</p>" : "";
        List<QuizPart> parts = [.. solution.Problem.Parts.Select(part => PartOf(part, marks[part.Index]))];
        var statement = WithImages(html.Statement() + advice);
        return new QuizVariant(statement, parts, WithImages(html.WorkedSolution()));
    }

    private string Attach(Attachment file)
    {
        images.Add(new QuizImage(file.Bytes, Path.GetExtension(file.Name)[1..]));
        return images[^1].Source;
    }

    private string Small(string key, string name, string value) =>
        $"<small>{QuizXml.Say(language, key, (name, QuizXml.Html(value)))}</small>";

    private QuizHtml WithImages(string text)
    {
        var content = new QuizHtml(text, [.. images]);
        images.Clear();
        return content;
    }

    private QuizPart PartOf(Part part, double marks)
    {
        if (part.Kind is PartKind.Number or PartKind.Count)
        {
            var key = solution.KeyOf(part);
            var tolerance = solution.Variant.Precision.ToleranceOf(part);
            var prompt = tolerance is { } stated
                ? $"{html.Prompt(part)} {Small("quiz.tolerance", "tolerance", stated.ToText(mark))}"
                : html.Prompt(part);
            return new NumberQuizPart(prompt, marks, key.Number, (tolerance?.MarginAround(key.Si) ?? 0) / key.Unit.Scale, key.Unit.Symbol);
        }

        List<string> options = [.. html.Options(part).Select(option => option.Html)];
        List<int> right = [.. solution.RightOptionsOf(part).Select(option => option.Letter - 'A')];
        return part.Kind switch
        {
            PartKind.Matching => new MatchQuizPart(html.Prompt(part), marks, html.Items(part), options, right),
            PartKind.Ordering => new MatchQuizPart(html.Prompt(part), marks, [.. right.Select(_ => "")], options, right),
            _ => new ChoiceQuizPart(html.Prompt(part), marks, options, right, Several: part.Kind == PartKind.MultipleChoice),
        };
    }
}
