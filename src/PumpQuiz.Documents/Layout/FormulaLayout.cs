using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>
/// Sets a displayed formula. One that is too long breaks at its relations, which line up; then at + and −; then at ×.
/// What still does not fit is scaled down.
/// </summary>
internal sealed class FormulaLayout
{
    private const double Padding = 2.5, Continuation = 16;

    private readonly List<Slice> lines = [];
    private readonly ColumnStyle column;

    // Where the next piece goes, and where a line that opens with a relation starts.
    private double x, hang;

    private FormulaLayout(ColumnStyle column)
    {
        this.column = column;
        x = column.Left;
        hang = column.Left + Continuation;
    }

    public static List<Slice> Of(string tex, ColumnStyle column)
    {
        var whole = Typesetter.Shared.Set(tex, display: true);
        var tag = column.Tag?.Add("Formula", SpokenMaths.From(tex, column.Language), "/O/Layout/Placement/Block");
        column = column with { Tag = tag, RightToLeft = false };
        var display = new FormulaLayout(column.Alignment == Alignment.Left ? column.Indented(column.Margin) : column);
        if (display.Width(whole) <= display.column.Width || whole.Flaw is not null)
        {
            display.NewLine(Math.Max(column.Left, display.column.Start(display.Width(whole))));
            display.Put(whole, tex);
        }
        else
        {
            TexSplitter.Split(tex, rank: 0).ForEach(display.AddChain);
        }

        return display.lines;
    }

    private static GlyphRun Set(string tex) => Typesetter.Shared.Set(tex, display: true);

    private double Width(GlyphRun ink) => ink.Width * column.Size;

    private void AddChain(string chain)
    {
        // The gap that parted two equations is not wanted at the start of a line.
        var sides = TexSplitter.Split(chain.Replace(@"{}\qquad ", "", StringComparison.Ordinal), TexSplitter.Relations);
        var first = Width(Set(sides[0]));
        hang = column.Left + (first < column.Width / 4 ? first : Continuation);
        NewLine(column.Left);

        // Once a chain breaks, each relation opens a line, but for the last, whose result may follow its working.
        foreach (var (i, side) in sides.Index())
        {
            var fits = x + Width(Set(side)) <= column.Right;
            if (i > 0 && (i == 1 ? !fits && x > hang : !fits || i < sides.Count - 1))
            {
                NewLine(hang);
            }

            Add(side, TexSplitter.Relations + 1, opensLine: true);
        }
    }

    private void Add(string tex, int rank, bool opensLine)
    {
        var ink = Set(tex);
        var overruns = x + Width(ink) > column.Right;
        if (overruns && rank < TexSplitter.Signs.Length && (opensLine || hang + Continuation + Width(ink) > column.Right))
        {
            foreach (var (i, piece) in TexSplitter.Split(tex, rank).Index())
            {
                Add(piece, rank + 1, opensLine && i == 0);
            }

            return;
        }

        if (overruns && !opensLine)
        {
            NewLine(hang + Continuation);
        }

        Put(ink, tex);
    }

    private void NewLine(double start)
    {
        lines.Add(new(0) { Bond = Slice.Firm });
        x = start;
    }

    private void Put(GlyphRun ink, string tex)
    {
        var size = Math.Min(column.Size, Math.Max(column.Right - x, 1) / Math.Max(ink.Width, 0.01));
        size = Math.Min(size, FigureLayout.Tallest / Math.Max(ink.Height + ink.Depth, 0.01));
        var above = (Math.Max(ink.Height, 0.75) * size) + Padding;
        var piece = new Slice(above + (Math.Max(ink.Depth, 0.25) * size) + Padding, above);
        piece.Marks.Add(new TextItem(x, above, ink, size) { Tag = column.Tag, Tex = tex });
        lines[^1].Join(piece);
        x += ink.Width * size;
    }
}
