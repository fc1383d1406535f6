using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Maths;

namespace PumpQuiz.Documents.Model;

internal static class InlineText
{
    /// <summary>The bare text, for a bookmark or a label.</summary>
    public static string Of(IEnumerable<Inline> inlines) => Joined(inlines, PlainMaths.From);

    /// <summary>The text with its formulas in words.</summary>
    public static string Spoken(IEnumerable<Inline> inlines, Language language) => Joined(inlines, tex => SpokenMaths.From(tex, language));

    public static string Of(Heading heading) => Of([.. heading.Line.Label ?? [], new LineBreak(), .. heading.Line.Content]);

    /// <summary>The headings of levels 2 and 3, which make the contents.</summary>
    public static IEnumerable<Heading> Sections(IEnumerable<Block> blocks) => blocks.SelectMany(block => block switch
    {
        Heading { Level: 2 or 3 } heading => [heading],
        Group group => Sections(group.Blocks),
        _ => [],
    });

    private static string Joined(IEnumerable<Inline> inlines, Func<string, string> maths) =>
        string.Concat(inlines.Select(inline => inline switch
        {
            Text text => text.Value,
            Formula formula => maths(formula.Tex),
            _ => " ",
        })).Trim();
}
