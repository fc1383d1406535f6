using PumpQuiz.Core.Variants;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Handouts;

/// <summary>All that a student is told: the author's text, the values that it leaves unstated, and its tables.</summary>
internal static class Statement
{
    // A table of numbers with more rows than columns lies on its side, up to this many, to save paper. A phone has no room for that.
    private const int MostAcross = 9;

    public static List<Block> Of(AuthorTextRenderer wording)
    {
        List<Block> blocks = [.. wording.Posed(wording.Solution.Problem.Text)];
        if (Listing("statement.take", wording.Solution.Variant.Unstated, wording) is [_, ..] unstated)
        {
            // It runs on from a finished sentence that is written in its own direction.
            if (blocks is [.., Paragraph { Content: [.., Text { Value: [.., '.'] }] } last]
                && TextDirection.IsRightToLeft(last.Content) == TextDirection.IsRightToLeft(unstated))
            {
                blocks[^1] = last with { Content = [.. last.Content, new Text(" "), .. unstated] };
            }
            else
            {
                blocks.Add(new Paragraph(unstated));
            }
        }

        return [.. blocks, .. wording.Solution.Variant.Tables.Select(table => Tabulate(table, wording))];
    }

    /// <summary>For a solution: the givens that the student had to look up or choose.</summary>
    public static List<Block> Withheld(AuthorTextRenderer wording)
    {
        var variant = wording.Solution.Variant;
        var values = variant.Givens.Concat(variant.Constants).Where(value => variant.Problem.Withheld.Any(each => each.Name == value.Name));
        return Listing("statement.looked_up", values, wording) is [_, ..] sentence ? [new Paragraph(sentence)] : [];
    }

    // A sentence that gives the values, or nothing if there are none.
    private static List<Inline> Listing(string key, IEnumerable<Value> values, AuthorTextRenderer wording)
    {
        List<List<Inline>> equations =
            [.. values.Select(value =>
                (List<Inline>)[new Formula(value.Symbol), new Text("\u00A0=\u00A0"), .. wording.PhraseOf(value).Inlines])];
        return equations.Count == 0 ? [] : Sentence.Of(wording.Language, key, _ => Sentence.And(wording.Language, equations));
    }

    private static Group Tabulate(DataTable table, AuthorTextRenderer wording)
    {
        List<IReadOnlyList<Inline>> Cells(DataColumn column) =>
            [Heading(column, wording), .. column.Cells.Select(cell => wording.PhraseOf(cell).Inlines)];
        var columns = table.Columns.Select(Cells).ToList();
        var rows = columns[0].Count - 1;
        TableRow RowAt(int row) => new([.. columns.Select(column => column[row])]);
        var isLong = rows > columns.Count && rows <= MostAcross && table.Columns.All(column => column.Symbol is not null);
        var grid = isLong && !wording.ForScreen
            ? new TableBlock(
                [Alignment.Left, .. Enumerable.Repeat(Alignment.Right, rows)], null, [.. columns.Select(column => new TableRow(column))])
            {
                HasRowHeaders = true,
            }
            : new TableBlock(
                [.. table.Columns.Select(column => column.Symbol is null ? Alignment.Left : Alignment.Right)],
                RowAt(0),
                [.. Enumerable.Range(1, rows).Select(RowAt)]);
        return new(GroupKind.Keep, [new Group(GroupKind.Centre, wording.Posed(table.Caption)), grid]);
    }

    private static List<Inline> Heading(DataColumn column, AuthorTextRenderer wording)
    {
        var heading = InlineReader.RunTogether(wording.Posed(column.Heading));
        if (column.Symbol is { } symbol && !heading.OfType<Formula>().Any())
        {
            heading.AddRange([new Text(heading.Count > 0 ? ", " : ""), new Formula(symbol)]);
        }

        return column.Unit.Symbol == "" ? heading : [.. heading, new Text($" ({column.Unit.Symbol})")];
    }
}
