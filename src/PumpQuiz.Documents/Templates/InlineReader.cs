using Markdig.Syntax.Inlines;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;
using Inline = PumpQuiz.Documents.Model.Inline;

namespace PumpQuiz.Documents.Templates;

/// <summary>Where a token stood, and the style of the text around it.</summary>
internal sealed record Hole(int Number, Text Style) : Inline;

/// <summary>Where Markdown asked for a picture, which only a problem's figures can place.</summary>
internal sealed record MisplacedPicture : Inline;

/// <summary>Reads one Markdown paragraph, leaving a hole for each token. Code and the addresses of links keep their tokens.</summary>
internal sealed class InlineReader
{
    private readonly List<Inline> inlines = [];
    private char previous = ' ';

    public static List<Inline> Read(ContainerInline? content)
    {
        var reader = new InlineReader();
        reader.Add(content, new(""));
        return reader.inlines;
    }

    /// <summary>Blocks as one run of text, for a place that can hold no more, such as a table's cell.</summary>
    public static List<Inline> RunTogether(IEnumerable<Block> blocks) =>
    [
        .. blocks.SelectMany<Block, Inline>(block => block switch
        {
            Paragraph paragraph => [new LineBreak(), .. paragraph.Label ?? [], .. paragraph.Content, .. paragraph.Aside ?? []],
            DisplayFormula formula => [new LineBreak(), new Formula(formula.Tex)],
            ItemList list => [new LineBreak(), .. RunTogether(list.Items.SelectMany(item => item))],
            _ => [],
        }).Skip(1),
    ];

    /// <summary>What was in italics already turns upright, so that it still stands out.</summary>
    public static IEnumerable<Inline> InItalics(IEnumerable<Inline> inlines) =>
        inlines.Select(inline => inline is Text text ? text with { Emphasis = text.Emphasis ^ Emphasis.Italic } : inline);

    private void Add(ContainerInline? content, Text style)
    {
        for (var inline = content?.FirstChild; inline is not null; inline = inline.NextSibling)
        {
            switch (inline)
            {
                case LiteralInline literal:
                    AddLiteral(literal.Content.ToString(), style);
                    break;
                case HtmlEntityInline entity:
                    inlines.Add(style with { Value = entity.Transcoded.ToString() });
                    break;
                case CodeInline code:
                    inlines.Add(style with { Value = code.Content, Emphasis = Emphasis.Code });
                    break;
                case LineBreakInline lineBreak:
                    inlines.Add(lineBreak.IsHard ? new LineBreak() : style with { Value = " " });
                    previous = ' ';
                    break;
                case EmphasisInline emphasis:
                    Add(emphasis,
                        style with { Emphasis = style.Emphasis | (emphasis.DelimiterCount > 1 ? Emphasis.Bold : Emphasis.Italic) });
                    break;
                case AutolinkInline link:
                    inlines.Add(style with { Value = link.Url, Link = link.Url });
                    break;
                case LinkInline { IsImage: true } image:
                    inlines.Add(new MisplacedPicture());
                    Add(image, style);
                    break;
                case LinkInline link:
                    Add(link, style with { Link = link.Url });
                    break;
                case ContainerInline other:
                    AddLiteral((other as DelimiterInline)?.ToLiteral() ?? "", style);
                    Add(other, style);
                    break;
            }
        }
    }

    private void AddLiteral(string text, Text style)
    {
        foreach (var (before, number) in Slots.Split(text))
        {
            if (before.Length > 0)
            {
                inlines.Add(style with { Value = Curled(before) });
            }

            if (number is { } slot)
            {
                inlines.Add(new Hole(slot, style));
                previous = 'x';
            }
        }
    }

    private string Curled(string text)
    {
        var before = previous;
        previous = text[^1];
        return !text.AsSpan().ContainsAny('\'', '"') ? text : string.Concat(text.Select((character, i) =>
            (character, Opens: (i > 0 ? text[i - 1] : before) is ' ' or '(' or '[' or '\u00A0') switch
            {
                ('\'', var opens) => opens ? '‘' : '’',
                ('"', var opens) => opens ? '“' : '”',
                _ => character,
            }));
    }
}
