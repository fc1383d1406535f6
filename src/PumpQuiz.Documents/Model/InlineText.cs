using PumpQuiz.Documents.Maths;

namespace PumpQuiz.Documents.Model;

internal static class InlineText
{
    /// <summary>The bare text, for a bookmark or a label.</summary>
    public static string Of(IEnumerable<Inline> inlines) => string.Concat(inlines.Select(inline => inline switch
    {
        Text text => text.Value,
        Formula formula => PlainMaths.From(formula.Tex),
        _ => " ",
    })).Trim();

    public static string Of(Heading heading) => Of([.. heading.Line.Label ?? [], new LineBreak(), .. heading.Line.Content]);

    /// <summary>The headings of levels 2 and 3, which make the contents.</summary>
    public static IEnumerable<Heading> Sections(IEnumerable<Block> blocks) => blocks.SelectMany(block => block switch
    {
        Heading { Level: 2 or 3 } heading => [heading],
        Group group => Sections(group.Blocks),
        _ => [],
    });
}
