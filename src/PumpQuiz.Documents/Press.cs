using System.Collections.Concurrent;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Handouts;
using PumpQuiz.Documents.Layout;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents;

/// <summary>
/// Makes a class's documents. Make one and share it: it is safe on any thread. A template or a problem's text that fails throws
/// <see cref="BadInputException"/>.
/// </summary>
public sealed class Press
{
    private static readonly ConcurrentDictionary<string, Template> BuiltIn = new();

    private readonly PressOptions options;
    private readonly Dictionary<string, Template> own;
    private readonly FontSet fonts;

    public Press(PressOptions? options = null)
    {
        this.options = options ??= new();
        own = options.Templates.ToDictionary(pair => pair.Key, pair => Parse(pair.Key, pair.Value));
        List<Typeface> named = [.. options.Fonts.Select(file => Typeface.FromBytes("named", file.Span))];
        if (named.FindIndex(face => face.GlyphCount == 0) is var bad and >= 0)
        {
            throw new BadInputException(new("fonts"), FormattableString.Invariant($"font {bad + 1} is not a TrueType or OpenType file"));
        }

        fonts = named.Count == 0 ? FontSet.Default : new(named.Concat(SystemFonts.All()));
    }

    /// <summary>The file names of the templates that a lecturer can override.</summary>
    public static ImmutableArray<string> TemplateNames { get; } = [.. Embedded.Names(".sbn")];

    /// <summary>The text of a built-in template, for a lecturer to start from.</summary>
    public static string BuiltInTemplate(string name) => Embedded.Text(name);

    public Printout Sheet(Handout handout) =>
        Print(handout, "sheet.sbn", null, HandoutModel.Of(handout, options.DecimalMark, (problem, number) => problem.Posed(number)));

    public Printout Solution(Handout handout) =>
        Print(handout, "solution.sbn", "Worked solution",
            HandoutModel.Of(handout, options.DecimalMark, (problem, number) => problem.Solved(number)));

    public Printout Feedback(Handout handout, Result result)
    {
        var facts = HandoutModel.Of(
            handout, options.DecimalMark, (problem, number) => problem.Marked(number, result.Parts[number - 1], result.ShowsKeys));
        facts["awarded"] = Math.Round(result.Marks, 2);
        facts["total"] = result.OutOf;
        facts["notes"] = TemplateModel.ListOf(result.Notes);
        return Print(handout, "feedback.sbn", "Feedback", facts);
    }

    /// <summary>A bank, for a lecturer to choose from. Its problems are numbered in one run through the topics.</summary>
    public Printout Catalogue(string title, IReadOnlyList<Topic> topics)
    {
        var count = 0;
        var chapters = TemplateModel.ListOf(topics.Select(topic => new TemplateModel
        {
            ["name"] = topic.Name is [var first, .. var rest]
                ? char.ToUpperInvariant(first) + rest.Replace('-', ' ').Replace("/", ": ")
                : "Problems",
            ["problems"] =
                TemplateModel.ListOf(topic.Solutions.Select(solution => new ProblemModel(new(solution), options.DecimalMark).Solved(++count))),
        }));
        return Print(Compose("catalogue.sbn", new() { ["title"] = title, ["topics"] = chapters, ["count"] = count }, title), new(title));
    }

    /// <summary>
    /// Renders every text of a problem with this variant's values, and reports bad Scriban, bad TeX and missing glyphs at their places.
    /// </summary>
    public void Check(Solution solution, Diagnostics diagnostics) =>
        ProblemRenderCheck.Read(new AuthorTextRenderer(solution, options.DecimalMark, new(fonts, diagnostics)));

    /// <summary>Runs a template, the lecturer's if there is one. The title is also the footer, unless the template sets its own.</summary>
    internal Document Compose(string template, TemplateModel facts, string title)
    {
        var footer = title;
        facts["footer"] = new TemplateFunction((run, text) =>
        {
            footer = run.Plain(text);
            return "";
        });
        var chosen = own.GetValueOrDefault(template) ?? BuiltIn.GetOrAdd(template, name =>
        {
            var text = BuiltInTemplate(name);
            return new(new SourceText(text, name, text, 0));
        });
        var blocks = chosen.Render(facts, options.DecimalMark, TemplateLimits.Document);
        return new(title, blocks, footer);
    }

    /// <param name="source">What a warning is said to be about.</param>
    internal Printout Print(Document document, Place source) =>
        new(document, options.Paper == Paper.Letter ? PageSize.Letter : PageSize.A4, fonts, source);

    private static Template Parse(string name, SourceText text) => TemplateNames.Contains(name) ? new(text) : throw new BadInputException(
        new(text.Place.File),
        $"'{name}' is not the name of a template",
        Spelling.Suggest(name, TemplateNames) ?? $"The templates are {string.Join(", ", TemplateNames)}.");

    private Printout Print(Handout handout, string template, string? kind, TemplateModel facts) =>
        Print(Compose(template, facts, HandoutModel.FooterOf(handout, kind)),
            new(handout.StudentId is { } id ? $"student {id}" : handout.Title));
}
