using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Handouts;

/// <summary>What the templates of a sheet, a solution and feedback can all say.</summary>
internal static class HandoutModel
{
    /// <param name="factsOf">Describes the problem with the given number, from 1.</param>
    public static TemplateModel Of(Handout handout, Locale locale, Func<ProblemModel, int, TemplateModel> factsOf)
    {
        var mark = locale.Mark;
        List<ProblemModel> problems = [.. handout.Exercises.Select(exercise => new ProblemModel(exercise, locale))];
        var numeric = handout.Exercises.Select(exercise => exercise.Solution.Variant).Where(variant => variant.Problem.IsNumeric).ToList();
        var usual = numeric.SelectMany(variant => variant.Problem.Parts.Select(variant.Precision.ToleranceOf))
            .Where(tolerance => tolerance is { IsRelative: true }).CountBy(tolerance => tolerance!.Value.ToText(mark));
        return new()
        {
            ["title"] = handout.Title,
            ["course"] = Filled(handout.Course),
            ["student"] = new TemplateModel { ["name"] = Filled(handout.StudentName), ["id"] = Filled(handout.StudentId) },
            ["due"] = Filled(handout.Due),
            ["instructions"] = handout.Instructions is { } text ? new BlockFragment(AuthorTextRenderer.Render(text, [], locale)) : null,
            ["total"] = problems.Sum(problem => problem.Marks),
            ["tolerance"] = usual.OrderByDescending(pair => pair.Value).Select(pair => pair.Key.Replace(' ', '\u00A0')).FirstOrDefault(),
            ["working_figures"] = numeric.Max(variant => (int?)variant.Precision.WorkingFigures),
            ["decimal_mark"] = mark.ToString().ToLowerInvariant(),
            ["hand_in"] = handout.HandIn is { } link ? FactsOf(link, locale.Language) : null,
            ["problems"] = TemplateModel.ListOf(problems.Select((problem, i) => factsOf(problem, i + 1))),
        };
    }

    public static string FooterOf(Handout handout, string? kind = null) =>
        string.Join(" · ", new[] { handout.StudentId, handout.StudentName, handout.Title, kind }.Select(Filled).OfType<string>()
            .Select(piece => Bidi.MayApplyTo(piece) ? Bidi.Isolate + piece + Bidi.EndIsolate : piece));

    // To Scriban an empty string is true.
    private static string? Filled(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    private static TemplateModel FactsOf(HandInLink link, Language language)
    {
        var isAddress = Uri.TryCreate(link.Address, UriKind.Absolute, out var uri);
        var server =
            new Text(link.Server ?? (isAddress ? uri!.GetLeftPart(UriPartial.Authority) : link.Address), Link: Text.SafeLink(link.Address));
        return new()
        {
            ["address"] = link.Address,
            ["server"] = server.Value,
            ["code"] = link.Code,
            ["qr"] = new BlockFragment([new QrCode(link.Address)]),
            ["directions"] = new InlineFragment(
                Sentence.Of(language, "sheet.hand_in", name => [name == "server" ? server : new Text(link.Code, Emphasis.Code)])),
        };
    }
}
