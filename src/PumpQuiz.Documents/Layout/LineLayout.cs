using PumpQuiz.Documents.Fonts;

namespace PumpQuiz.Documents.Layout;

/// <summary>Gives the atoms of one line their places.</summary>
internal static class LineLayout
{
    // In ems.
    private const double Ascent = 0.93, Descent = 0.34, Clearance = 0.1;

    // In points: an answer box's reach from the baseline.
    private const double BoxAbove = 15.5, BoxBelow = 8.5;

    // A line whose spaces would grow by more than this many times their width is left ragged.
    private const double Loosest = 1.6;

    public static Slice Of(ReadOnlySpan<Atom> atoms, ColumnStyle column, bool justify)
    {
        var above = Ascent * column.Size;
        var below = Descent * column.Size;
        var inked = 0.0;
        var spaces = 0.0;
        var isMixed = false;
        for (var i = 0; i < atoms.Length; i++)
        {
            ref readonly var atom = ref atoms[i];
            above = Math.Max(above, atom.Box is null ? (atom.Item.Ink.Height + Clearance) * atom.Item.Size : BoxAbove);
            below = Math.Max(below, atom.Box is null ? (atom.Item.Ink.Depth + Clearance) * atom.Item.Size : BoxBelow);
            inked += atom.Width;
            spaces += i < atoms.Length - 1 ? atom.Space : 0;
            isMixed |= atom.Level > 0;
        }

        var growth = spaces > 0 ? (column.Width - inked - spaces) / spaces : 0;
        var spacing = 1 + (growth < 0 || (justify && growth < Loosest) ? growth : 0);
        var line = new Slice(above + below, above);
        line.Marks.Capacity = 2 * atoms.Length;
        var x = column.Start(inked + (spaces * spacing));

        // The pieces are the atoms and the spaces after them, by turns.
        var order = isMixed ? VisualOrder(atoms, column) : null;
        for (var n = 0; n < 2 * atoms.Length; n++)
        {
            var piece = order?[n] ?? n;
            ref readonly var atom = ref atoms[piece / 2];
            if (piece % 2 == 0)
            {
                Put(atom, x, line);
                x += atom.Width;
            }
            else if (atom.Blank is { } blank)
            {
                // The space that ends a line hangs outside it.
                var hangs = piece / 2 == atoms.Length - 1;
                line.Marks.Add(blank with { X = hangs && n == 0 ? x - (blank.Ink.Width * blank.Size) : x, Y = above });
                x += hangs ? 0 : atom.Space * spacing;
            }
        }

        return line;
    }

    private static int[] VisualOrder(ReadOnlySpan<Atom> atoms, ColumnStyle column)
    {
        var levels = new byte[2 * atoms.Length];
        for (var i = 0; i < atoms.Length; i++)
        {
            levels[2 * i] = atoms[i].Level;
            levels[(2 * i) + 1] = atoms[i].Space > 0 ? atoms[i].SpaceLevel : atoms[i].Level;
        }

        levels[^1] = (byte)(column.RightToLeft ? 1 : 0);
        return Bidi.VisualOrder(levels);
    }

    private static void Put(in Atom atom, double x, Slice line)
    {
        if (atom.Box is { } box)
        {
            var top = line.Baseline - BoxAbove;
            line.Marks.Add(ShapesItem.Frame(x, top, box.Width, BoxAbove + BoxBelow, Palette.Thin));
            if (box.Field is { } field)
            {
                line.Marks.Add(new FieldItem(x, top, box.Width, BoxAbove + BoxBelow, field) { Tag = box.Tag });
            }

            x += box.Width + Atoms.UnitGap;
        }

        line.Marks.Add(atom.Item with { X = x, Y = line.Baseline });
        if (atom.Link is { } link)
        {
            line.Marks.Add(link with { X = x, Height = line.Height });
        }
    }
}
