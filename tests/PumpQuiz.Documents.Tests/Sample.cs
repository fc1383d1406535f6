using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Layout;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;
using UglyToad.PdfPig;
using Page = UglyToad.PdfPig.Content.Page;

namespace PumpQuiz.Documents.Tests;

/// <summary>Prints a template, and reads the PDF back with a library that shares no code with ours.</summary>
internal static class Sample
{
    /// <summary>No system fonts, so that the tests do not depend on the machine.</summary>
    public static readonly FontSet BuiltInFonts = new([]);

    public static IReadOnlyList<Block> Blocks(string template, TemplateModel facts = null, RenderChecker proofs = null) =>
        new Template(new SourceText(template, "sample.sbn", template, 0)).Render(facts ?? [], DecimalMark.Point, TemplateLimits.Passage, proofs);

    public static Printout Print(string template, TemplateModel facts = null) => Print(Blocks(template, facts));

    public static Printout Print(IReadOnlyList<Block> blocks, FontSet fonts = null) =>
        new(new Document("Sample", blocks, "Footer"), PageSize.A4, fonts ?? BuiltInFonts, new Place("sample"));

    public static byte[] Bytes(this Printout printout)
    {
        using var stream = new MemoryStream();
        printout.WritePdf(stream);
        return stream.ToArray();
    }

    public static List<Page> Pages(this Printout printout) => Pages(printout.Bytes());

    public static List<Page> Pages(byte[] pdf) => [.. PdfDocument.Open(pdf, new ParsingOptions { UseLenientParsing = false }).GetPages()];

    /// <summary>A PDF holds gaps, not spaces, so text is compared without them.</summary>
    public static bool Says(this Page page, string words) => Squeezed(page.Text).Contains(Squeezed(words), StringComparison.Ordinal);

    public static void AssertSays(this Printout printout, params string[] phrases)
    {
        var text = printout.Text();
        Assert.All(phrases, phrase => Assert.Contains(Squeezed(phrase), text));
    }

    public static string Text(this Printout printout) => Squeezed(string.Concat(printout.Pages().Select(page => page.Text)));

    private static string Squeezed(string text) => string.Concat(text.Where(character => !char.IsWhiteSpace(character)));
}
