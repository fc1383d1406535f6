using System.Collections.Concurrent;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Handouts;
using PumpQuiz.Documents.Layout;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents;

/// <summary>
/// The document renderer, which makes a class's sheets, solutions and feedback. Make one and share it: it is safe on any
/// thread. A template or a problem's text that fails throws <see cref="BadInputException"/>.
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
        var bad = named.FindIndex(face => face.GlyphCount == 0);
        if (bad >= 0)
        {
            throw new BadInputException(new("fonts"), FormattableString.Invariant($"font {bad + 1} is not a TrueType or OpenType file"));
        }

        fonts = named.Count == 0 ? FontSet.Default : new(named.Concat(SystemFonts.All()));
    }

    /// <summary>The file names of the templates that a lecturer can override.</summary>
    public static ImmutableArray<string> TemplateNames { get; } = [.. Embedded.Names(".sbn")];

    private Locale Locale => new(options.Language, options.DecimalMark);

    /// <summary>The text of a built-in template, for a lecturer to start from.</summary>
    public static string BuiltInTemplate(string name) => Embedded.Text(name);

    /// <summary>A form to print or to type into. An issued sheet also says whose it is, in the corners of each page.</summary>
    public Printout Sheet(Handout handout)
    {
        var document = Compose(handout, "sheet.sbn", null, HandoutModel.Of(handout, Locale, (problem, number) => problem.Posed(number)));
        var owner = handout is { ClassId: { } issued, StudentId: { } student } ? new SheetOwner(issued, student) : null;
        return Print(document with { IsSheet = true, Owner = owner }, PlaceOf(handout));
    }

    public Printout Solution(Handout handout)
    {
        var facts = HandoutModel.Of(handout, Locale, (problem, number) => problem.Solved(number));
        return Print(Compose(handout, "solution.sbn", options.Language["solution.title"], facts), PlaceOf(handout));
    }

    public Printout Feedback(Handout handout, Result result)
    {
        var facts =
            HandoutModel.Of(handout, Locale, (problem, number) => problem.Marked(number, result.Parts[number - 1], result.ShowsKeys));
        facts["awarded"] = Math.Round(result.Marks, 2);
        facts["total"] = result.OutOf;
        facts["waiting"] = result.Parts.Any(parts => parts.Any(part => part.IsWaiting));
        facts["notes"] = TemplateModel.ListOf(result.Notes);
        return Print(Compose(handout, "feedback.sbn", options.Language["feedback.title"], facts), PlaceOf(handout));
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
                TemplateModel.ListOf(
                    topic.Solutions.Select(solution => new ProblemModel(new(solution), options.DecimalMark).Solved(++count))),
        }));
        return Print(Compose("catalogue.sbn", new() { ["title"] = title, ["topics"] = chapters, ["count"] = count }, title), new(title));
    }

    /// <summary>
    /// Renders every text of a problem with this variant's values, and reports bad Scriban, bad TeX and missing glyphs at their places.
    /// </summary>
    public void Check(Solution solution, Diagnostics diagnostics) =>
        ProblemRenderCheck.Read(new AuthorTextRenderer(solution, options.DecimalMark, new(fonts, diagnostics)));

    /// <summary>Runs a template, the lecturer's if there is one. The title is also the footer, unless the template sets its own.</summary>
    /// <param name="language">Null for a lecturer's document, which is in English.</param>
    internal Document Compose(string template, TemplateModel facts, string title, Language? language = null)
    {
        language ??= Language.English;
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
        var blocks = chosen.Render(facts, new(language, options.DecimalMark), TemplateLimits.Document);
        return new(title, blocks, footer) { Language = language };
    }

    /// <param name="source">What a warning is said to be about.</param>
    internal Printout Print(Document document, Place source) =>
        new(document, options.Paper == Paper.Letter ? PageSize.Letter : PageSize.A4, fonts, source);

    private static Template Parse(string name, SourceText text) => TemplateNames.Contains(name) ? new(text) : throw new BadInputException(
        new(text.Place.File),
        $"'{name}' is not the name of a template",
        Spelling.Suggest(name, TemplateNames) ?? $"The templates are {string.Join(", ", TemplateNames)}.");

    private static Place PlaceOf(Handout handout) => new(handout.StudentId is { } id ? $"student {id}" : handout.Title);

    private Document Compose(Handout handout, string template, string? kind, TemplateModel facts) =>
        Compose(template, facts, HandoutModel.FooterOf(handout, kind), options.Language);
}
