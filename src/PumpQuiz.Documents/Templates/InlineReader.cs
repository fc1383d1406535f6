using Markdig.Syntax.Inlines;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;
using Inline = PumpQuiz.Documents.Model.Inline;

namespace PumpQuiz.Documents.Templates;

/// <summary>Reads one Markdown paragraph and puts its slots' values in. A value that is a block cuts the paragraph in two.</summary>
internal sealed class InlineReader(Slots slots, SourceText source, RenderChecker? proofs)
{
    private static readonly RenderWarning NoPictures =
        new(RenderWarningKind.BadText, "a picture cannot be placed from Markdown", "Declare it as the problem's figure.");

    private readonly List<Block> blocks = [];
    private List<Inline> current = [];
    private List<Inline>? label, beforeFill;
    private char previous = ' ';

    /// <summary>Text with each token replaced by its value's bare words.</summary>
    public static string Bare(string text, Slots slots) => string.Concat(slots.Split(text).Select(piece => piece.Before + piece.Value));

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

    public List<Block> Read(ContainerInline? content)
    {
        Add(content, new(""));
        EndParagraph();
        return blocks;
    }

    private static List<Inline> Trimmed(List<Inline> inlines)
    {
        while (inlines is [Text { Value: " " }, ..])
        {
            inlines.RemoveAt(0);
        }

        while (inlines is [.., Text { Value: " " }])
        {
            inlines.RemoveAt(inlines.Count - 1);
        }

        return inlines;
    }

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
                    current.Add(style with { Value = entity.Transcoded.ToString() });
                    break;
                case CodeInline code:
                    current.Add(style with { Value = Bare(code.Content, slots), Emphasis = Emphasis.Code });
                    break;
                case LineBreakInline lineBreak:
                    current.Add(lineBreak.IsHard ? new LineBreak() : style with { Value = " " });
                    previous = ' ';
                    break;
                case EmphasisInline emphasis:
                    Add(emphasis,
                        style with { Emphasis = style.Emphasis | (emphasis.DelimiterCount > 1 ? Emphasis.Bold : Emphasis.Italic) });
                    break;
                case AutolinkInline link:
                    current.Add(Linked(style, link.Url) with { Value = Bare(link.Url, slots) });
                    break;
                case LinkInline { IsImage: true } image:
                    proofs?.Report(NoPictures, source, "![");
                    Add(image, style);
                    break;
                case LinkInline link:
                    Add(link, Linked(style, link.Url));
                    break;
                case ContainerInline other:
                    AddLiteral((other as DelimiterInline)?.ToLiteral() ?? "", style);
                    Add(other, style);
                    break;
            }
        }
    }

    private Text Linked(Text style, string? address) => style with { Link = Text.SafeLink(Bare(address ?? "", slots)) ?? style.Link };

    private void AddLiteral(string text, Text style)
    {
        foreach (var (before, value) in slots.Split(text))
        {
            if (before.Length > 0)
            {
                proofs?.Words(before, source);
                current.Add(style with { Value = Curled(before) });
            }

            switch (value)
            {
                case InlineFragment phrase:
                    Splice(phrase.Inlines, style);
                    break;
                case BlockFragment passage:
                    Splice(passage.Blocks, style);
                    break;
                case Tab:
                    label = current;
                    current = [];
                    break;
                case Fill when beforeFill is null:
                    beforeFill = current;
                    current = [];
                    break;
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

    private void Splice(IReadOnlyList<Inline> inlines, Text style)
    {
        previous = 'x';
        var plain = style is { Emphasis: Emphasis.None, Link: null };
        current.AddRange(plain ? inlines : inlines.Select(inline =>
            inline is Text text ? text with { Emphasis = text.Emphasis | style.Emphasis, Link = text.Link ?? style.Link } : inline));
    }

    private void Splice(IReadOnlyList<Block> passage, Text style)
    {
        foreach (var (i, block) in passage.Index())
        {
            if (block is Paragraph { Label: null, Aside: null } paragraph)
            {
                if (i > 0)
                {
                    EndParagraph();
                }

                Splice(paragraph.Content, style);
            }
            else
            {
                EndParagraph();
                blocks.Add(block);
            }
        }
    }

    private void EndParagraph()
    {
        if (Trimmed(current).Count > 0 || label is not null || beforeFill is not null)
        {
            var aside = beforeFill is null || current.Count == 0 ? null : current;
            blocks.Add(new Paragraph(Trimmed(beforeFill ?? current), label is null ? null : Trimmed(label), aside));
        }

        current = [];
        label = null;
        beforeFill = null;
    }
}
