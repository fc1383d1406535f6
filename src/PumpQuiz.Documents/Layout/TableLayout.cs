using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>Sets a table with rules above, below and under its header. Its rows can part across pages, and the header repeats.</summary>
internal static class TableLayout
{
    private const double SmallestSize = 7, RowPadding = 1.5, HeaderPadding = 3, RoomyWidth = 0.7;

    public static List<Slice> Of(TableBlock table, ColumnStyle column)
    {
        var tag = column.Tag?.Add("Table");
        var style = column with { Size = Math.Min(column.Size, 10), Justified = false, RightToLeft = false, Tag = null };
        var (least, most) = Measure(table, style);
        if (least.Sum() > column.Width)
        {
            style = style with { Size = Math.Max(SmallestSize, style.Size * column.Width / least.Sum()) };
            (least, most) = Measure(table, style);
        }

        var widths = Share(least, most, column.Width);
        var total = widths.Sum();
        var x = column.Left + ((column.Width - widths.Sum()) / 2);
        var left = x;
        var cells = new ColumnStyle[widths.Length];
        for (var i = 0; i < cells.Length; x += widths[i++])
        {
            var margin = Math.Min(style.Size / 2, widths[i] / 6);
            cells[i] = style with { Left = x + margin, Width = widths[i] - (2 * margin), Alignment = table.Columns[i] };
        }

        var header = table.Header is null ? [] : Set(table.Header, HeaderCells(cells, tag?.Add("TR")), HeaderPadding);
        List<Slice> slices = [.. header];
        var wraps = most.Sum() > column.Width;
        foreach (var (i, row) in table.Rows.Index())
        {
            var lines = Set(row, BodyCells(cells, tag?.Add("TR"), table.HasRowHeaders), wraps ? HeaderPadding : RowPadding);
            lines.ForEach(line => line.Header = header);
            lines[0].Bond = i <= 1 || i == table.Rows.Count - 1 ? Slice.Firm - 1 : 0;
            if (wraps && i > 0)
            {
                Draw(lines[0], 0, Palette.Faint);
            }

            slices.AddRange(lines);
        }

        if (slices.Count > 0)
        {
            Draw(slices[0], 0, Palette.Thick);
            Draw(slices[^1], slices[^1].Height, Palette.Thick);
            header.TakeLast(1).ToList().ForEach(last => Draw(last, last.Height, Palette.Thin));
        }

        return slices;

        void Draw(Slice slice, double y, Stroke stroke) => slice.Marks.Add(ShapesItem.Line(left, y, total, 0, stroke));
    }

    private static ColumnStyle[] HeaderCells(ColumnStyle[] cells, Tag? row) =>
        [.. cells.Select(cell => cell with { Emphasis = Emphasis.Bold, Tag = row?.Add("TH", attributes: "/O/Table/Scope/Column") })];

    private static ColumnStyle[] BodyCells(ColumnStyle[] cells, Tag? row, bool headed) =>
        [.. cells.Select((cell, i) =>
            cell with { Tag = headed && i == 0 ? row?.Add("TH", attributes: "/O/Table/Scope/Row") : row?.Add("TD") })];

    // For each column, with its margins: the width of its widest word, and of its widest cell on one line.
    private static (double[] Least, double[] Most) Measure(TableBlock table, ColumnStyle style)
    {
        var least = new double[table.Columns.Count];
        var most = new double[table.Columns.Count];
        var bold = style with { Emphasis = Emphasis.Bold };
        foreach (var row in table.Header is null ? table.Rows : table.Rows.Prepend(table.Header))
        {
            for (var i = 0; i < least.Length; i++)
            {
                var atoms = Atoms.Of(row.Cells[i], ReferenceEquals(row, table.Header) ? bold : style);
                var word = 0.0;
                foreach (var atom in atoms)
                {
                    word = Math.Max(word, atom.Width);
                }

                least[i] = Math.Max(least[i], Math.Min(word, style.Width / 4) + style.Size + 0.1);
                most[i] = Math.Max(most[i], Atoms.Width(atoms) + style.Size + 0.1);
            }
        }

        return (least, most);
    }

    private static double[] Share(double[] least, double[] most, double width)
    {
        if (most.Sum() <= width)
        {
            // A table that nearly fills the column looks better filling it.
            var spare = (width - most.Sum()) / most.Length;
            var extra = most.Sum() > RoomyWidth * width ? spare : Math.Min(spare, 10);
            return [.. most.Select(each => each + extra)];
        }

        if (least.Sum() >= width)
        {
            return [.. least.Select(each => each * width / least.Sum())];
        }

        // Raise one cap on all columns until the width is used, so that short cells stay on one line and only long ones wrap.
        var low = 0.0;
        var high = width;
        while (high - low > 0.05)
        {
            var cap = (low + high) / 2;
            (low, high) = Capped(cap).Sum() > width ? (low, cap) : (cap, high);
        }

        return Capped(low);

        double[] Capped(double cap) => [.. least.Zip(most, (narrow, wide) => Math.Clamp(cap, narrow, wide))];
    }

    // The nth lines of all cells make the row's nth slice, so that even a row taller than a page can be printed.
    private static List<Slice> Set(TableRow row, ColumnStyle[] cells, double padding)
    {
        List<Slice> slices = [new(0) { Bond = Slice.Firm }];
        for (var i = 0; i < cells.Length; i++)
        {
            foreach (var (n, line) in ParagraphLayout.Of(row.Cells[i], cells[i]).Index())
            {
                if (n == slices.Count)
                {
                    slices.Add(new(0) { Bond = Slice.Firm });
                }

                slices[n].Join(line);
            }
        }

        slices[0].Pad(padding, 0);
        slices[^1].Pad(0, padding);
        return slices;
    }
}
