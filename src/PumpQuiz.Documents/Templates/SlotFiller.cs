using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Templates;

/// <summary>Copies parsed Markdown with one run's values in its holes. A value that is a block cuts its paragraph in two.</summary>
internal sealed class SlotFiller(List<WrittenFormula> formulas, Slots slots, SourceText source, RenderChecker? proofs)
{
    private static readonly RenderWarning NoPictures =
        new(RenderWarningKind.BadText, "a picture cannot be placed from Markdown", "Declare it as the problem's figure.");

    // The paragraph that is being filled.
    private List<Inline> current = [];
    private List<Inline>? label, beforeFill;

    public List<Block> Fill(IReadOnlyList<Block> parsed)
    {
        List<Block> blocks = new(parsed.Count);
        for (var i = 0; i < parsed.Count; i++)
        {
            if (parsed[i] is Paragraph paragraph)
            {
                Fill(paragraph.Content, blocks);
                continue;
            }

            blocks.Add(parsed[i] switch
            {
                Group group => new Group(group.Kind, Fill(group.Blocks)),
                Heading heading =>
                    new Heading(heading.Level, Fill(heading.Line.Content, []).OfType<Paragraph>().FirstOrDefault() ?? new([])),
                ItemList list => new ItemList(list.Start, [.. list.Items.Select(Fill)]),
                TableBlock table => Fill(table),
                var other => other,
            });
        }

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

    private TableBlock Fill(TableBlock table)
    {
        var header = Fill(table.Header!);
        return new(table.Columns, header.Cells.Any(cell => cell.Count > 0) ? header : null, [.. table.Rows.Select(Fill)]);
    }

    private TableRow Fill(TableRow row) => new([.. row.Cells.Select(cell => InlineReader.RunTogether(Fill(cell, [])))]);

    private List<Block> Fill(IReadOnlyList<Inline> parsed, List<Block> blocks)
    {
        for (var i = 0; i < parsed.Count; i++)
        {
            switch (parsed[i])
            {
                case Hole hole:
                    Splice(ValueOf(hole.Number), Resolved(hole.Style), blocks);
                    break;
                case Text text:
                    proofs?.Words(string.Concat(Slots.Split(text.Value).Select(piece => piece.Before)), source);
                    current.Add(Resolved(text));
                    break;
                case MisplacedPicture:
                    proofs?.Report(NoPictures, source, "![");
                    break;
                case var other:
                    current.Add(other);
                    break;
            }
        }

        EndParagraph(blocks);
        return blocks;
    }

    private Fragment? ValueOf(int number) =>
        Slots.FormulaIndexOf(number) is >= 0 and var index && index < formulas.Count ? formulas[index].With(slots) : slots[number];

    // Code and an address take a value's bare words. An address is judged only once it is whole.
    private Text Resolved(Text text) => text.Link is null && !text.Value.Contains(Slots.Open, StringComparison.Ordinal)
        ? text
        : text with { Value = Bare(text.Value), Link = text.Link is null ? null : Text.SafeLink(Bare(text.Link)) };

    private string Bare(string text) =>
        string.Concat(Slots.Split(text).Select(piece => piece.Before + (piece.Number is { } number ? ValueOf(number) : null)));

    private void Splice(Fragment? value, Text style, List<Block> blocks)
    {
        switch (value)
        {
            case InlineFragment phrase:
                Splice(phrase.Inlines, style);
                break;
            case BlockFragment passage:
                Splice(passage.Blocks, style, blocks);
                break;
            case Tab:
                label = current;
                current = [];
                break;
            case Templates.Fill when beforeFill is null:
                beforeFill = current;
                current = [];
                break;
        }
    }

    private void Splice(IReadOnlyList<Inline> inlines, Text style)
    {
        var plain = style is { Emphasis: Emphasis.None, Link: null };
        for (var i = 0; i < inlines.Count; i++)
        {
            var inline = inlines[i];
            current.Add(!plain && inline is Text text
                ? text with { Emphasis = text.Emphasis | style.Emphasis, Link = text.Link ?? style.Link }
                : inline);
        }
    }

    private void Splice(IReadOnlyList<Block> passage, Text style, List<Block> blocks)
    {
        for (var i = 0; i < passage.Count; i++)
        {
            var plain = passage[i] is Paragraph { Label: null, Aside: null } paragraph ? paragraph : null;
            if (i > 0 || plain is null)
            {
                EndParagraph(blocks);
            }

            if (plain is null)
            {
                blocks.Add(passage[i]);
            }
            else
            {
                Splice(plain.Content, style);
            }
        }
    }

    private void EndParagraph(List<Block> blocks)
    {
        if (Trimmed(current).Count > 0 || label is not null || beforeFill is not null)
        {
            var aside = beforeFill is null || current.Count == 0 ? null : current;
            blocks.Add(new Paragraph(Trimmed(beforeFill ?? current), label is null ? null : Trimmed(label), aside));
            current = [];
        }

        label = null;
        beforeFill = null;
    }
}
