using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>Sets a document's blocks one under another, as slices with the gaps and bonds between them.</summary>
/// <param name="source">What a refusal is said to be about.</param>
internal sealed class BlockLayout(Document document, Place source)
{
    private const int MostLines = 100_000;
    private const double ParagraphGap = 5, PlateGap = 8, ListIndent = 18, Gutter = 14, WidestBeside = 0.48;

    private static readonly (double Size, double Above, double Below)[] Headings = [(17, 2, 4), (12.5, 16, 4), (11, 12, 3)];
    private static readonly string[] HeadingRoles = ["H1", "H2", "H3", "H4", "H5", "H6"];

    private readonly List<Slice> slices = [];
    private readonly HashSet<Heading> listed = new(ReferenceEqualityComparer.Instance);

    // The levels of the headings that the next block stands under.
    private readonly Stack<int> outline = [];

    // What the last block asks of the next one.
    private double gap;
    private int bond;

    public List<Slice> Set(ColumnStyle column)
    {
        Add(document.Blocks, column);
        return slices;
    }

    private void Add(IEnumerable<Block> blocks, ColumnStyle column)
    {
        foreach (var block in blocks)
        {
            Add(block, column);
        }
    }

    private void Add(Block block, ColumnStyle column)
    {
        switch (block)
        {
            case Paragraph paragraph:
                Add(ParagraphLayout.Of(paragraph, column.Under("P")), ParagraphGap, ParagraphGap);
                break;
            case Heading heading:
                AddHeading(heading, column);
                break;
            case DisplayFormula formula:
                // A formula stays close to the words that lead up to it, and on their page.
                gap = Math.Min(gap, 1.5);
                bond = bond == Slice.NewPage ? bond : Slice.Firm - 2;
                Add(FormulaLayout.Of(formula.Tex, column), 0, ParagraphGap);
                break;
            case ItemList list:
                AddList(list, column);
                break;
            case Choices choices:
                AddChoices(choices, column);
                break;
            case TableBlock table:
                Add(TableLayout.Of(table, column), PlateGap, PlateGap);
                break;
            case WorkingRoom room:
                Add([new(Math.Min(room.Height, FigureLayout.Tallest)) { Grows = true }], 0, 0);
                break;
            case Group group:
                AddGroup(group, column);
                break;
            case Contents:
                AddContents(column);
                break;
            case Rule:
                Add([new(0) { Marks = { ShapesItem.Line(column.Left, 0, column.Width, 0, Palette.Thin) } }], ParagraphGap, ParagraphGap);
                break;
            case PageBreak:
                bond = Slice.NewPage;
                break;
            default:
                Add([FigureLayout.Of(block, column)], PlateGap, PlateGap);
                break;
        }
    }

    private void Add(List<Slice> block, double above, double below)
    {
        if (slices.Count + block.Count > MostLines)
        {
            throw new BadInputException(
                source, FormattableString.Invariant($"the document is longer than the limit of {MostLines:N0} lines"));
        }

        if (block.Count > 0)
        {
            block[0].Gap = bond == Slice.Firm ? gap : Math.Max(gap, above);
            block[0].Bond = bond;
            slices.AddRange(block);
            gap = below;
            bond = 0;
        }
    }

    private void AddHeading(Heading heading, ColumnStyle column)
    {
        var (size, above, below) = Headings[Math.Min(heading.Level, Headings.Length) - 1];
        var style = column.Under(RoleOf(heading)) with { Size = size, Emphasis = Emphasis.Bold, Justified = false };
        var lines = ParagraphLayout.Of(heading.Line, style);
        lines.ForEach(line => line.Bond = Slice.Firm);
        lines[0].Opens = heading;
        listed.Add(heading);
        Add(lines, above, below);
        bond = Slice.Firm;
    }

    // A screen reader expects the first heading to be of level 1, and none to skip a level.
    private string RoleOf(Heading heading)
    {
        while (outline.TryPeek(out var level) && level >= heading.Level)
        {
            outline.Pop();
        }

        outline.Push(heading.Level);
        return HeadingRoles[outline.Count - 1];
    }

    private void AddList(ItemList list, ColumnStyle column)
    {
        var mirrored = list.Items.Any(item => item is [Paragraph first, ..] && TextDirection.IsRightToLeft(first.Content));
        column = column.Under("L", list.Start is null ? "/O/List/ListNumbering/Disc" : "/O/List/ListNumbering/Decimal");
        var body = (column with { RightToLeft = mirrored }).Indented(ListIndent);
        foreach (var (i, item) in list.Items.Index())
        {
            var first = slices.Count;
            var entry = body.Under("LI");
            var label = entry.Tag?.Add("Lbl");
            Add(item.Count > 0 ? item : [new Paragraph([])], entry.Under("LBody"));
            if (first < slices.Count)
            {
                var text = list.Start is { } start ? FormattableString.Invariant($"{start + i}.") : "•";
                var marker = column.Fonts.Set(mirrored ? "\u200F" + text : text);
                var width = marker.Width * column.Size;
                var y = Math.Max(slices[first].Baseline, column.Size * 0.9);
                slices[first].Marks.Insert(0, new TextItem(body.Inward(-5 - width, width), y, marker, column.Size) { Tag = label });
                slices[first].Gap = i > 0 ? 2 : slices[first].Gap;
            }
        }
    }

    private void AddChoices(Choices choices, ColumnStyle column)
    {
        foreach (var lines in ChoiceLayout.Of(choices, column))
        {
            gap = 2.5;
            bond = Slice.Firm;
            Add(lines, 0, PlateGap);
        }
    }

    private void AddContents(ColumnStyle column)
    {
        column = column.Under("TOC");
        foreach (var heading in InlineText.Sections(document.Blocks).Where(heading => !listed.Contains(heading)))
        {
            var top = heading.Level == 2;
            var entry = column.Under("TOCI").Under("Link") with { Width = column.Width - 30, Justified = false };
            var lines = ParagraphLayout.Of(heading.Line, top ? entry with { Emphasis = Emphasis.Bold } : entry with { Size = 10 });
            lines[^1].PointsTo = (heading, entry.Tag);
            Add(lines, top ? PlateGap : 0, 0);
            bond = top ? Slice.Firm : 0;
        }
    }

    private void AddGroup(Group group, ColumnStyle column)
    {
        var first = slices.Count;
        if (group is { Kind: GroupKind.Beside, Blocks: [_, .., var side] } && FigureLayout.Width(side) is { } width
            && width <= WidestBeside * column.Width)
        {
            Add(group.Blocks.SkipLast(1), column with { Width = column.Width - width - Gutter });
            PutBeside(first, FigureLayout.Of(side, column with { Left = column.Right - width, Width = width }));
            return;
        }

        Add(group.Blocks, group.Kind switch
        {
            GroupKind.Small => column with { Size = 9.5 },
            GroupKind.Centre => column with { Alignment = Alignment.Centre },
            GroupKind.Indent => column.Indented(column.Margin),
            GroupKind.Quote => column.Under("BlockQuote").Indented(10),
            _ => column,
        });
        for (var i = first; i < slices.Count; i++)
        {
            var slice = slices[i];
            var above = i > first ? slices[i].Gap : 0;
            if (group.Kind == GroupKind.Keep && i > first && slice.Bond != Slice.NewPage)
            {
                slice.Bond++;
            }
            else if (group.Kind == GroupKind.Quote)
            {
                slice.Marks.Add(ShapesItem.Line(column.Left + 1, -above, 0, slice.Height + above, Palette.Faint with { Width = 1.6 }));
            }
        }
    }

    private void PutBeside(int first, Slice plate)
    {
        if (first == slices.Count)
        {
            Add([plate], PlateGap, PlateGap);
            return;
        }

        slices[first].Marks.AddRange(plate.Marks);
        var below = plate.Height - slices[first].Height;
        for (var i = first + 1; i < slices.Count && below > 0; i++)
        {
            slices[i].Bond = 2 * Slice.Firm;
            below -= slices[i].Gap + slices[i].Height;
        }

        slices[^1].Height += Math.Max(below, 0);
    }
}
