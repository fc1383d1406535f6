using PumpQuiz.Documents.Fonts;

namespace PumpQuiz.Documents.Layout;

/// <summary>Gives the atoms of one line their places, and gathers neighbours of one style into an item.</summary>
internal ref struct LineLayout(Slice line, int capacity)
{
    // In ems.
    private const double Ascent = 0.93, Descent = 0.34, Clearance = 0.1;

    // In points: an answer box's reach from the baseline.
    private const double BoxAbove = 15.5, BoxBelow = 8.5;

    // A line whose spaces would grow by more than this many times their width is left ragged.
    private const double Loosest = 1.6;

    private readonly Word[] words = new Word[capacity];

    // The words from the start to the end are in this style, and not yet in an item.
    private AtomStyle? style;
    private int start, end;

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
            above = double.MaxNative(above, atom.Style.Box is null ? (atom.Ink.Height + Clearance) * atom.Style.Size : BoxAbove);
            below = double.MaxNative(below, atom.Style.Box is null ? (atom.Ink.Depth + Clearance) * atom.Style.Size : BoxBelow);
            inked += atom.Width;
            spaces += i < atoms.Length - 1 ? atom.Space : 0;
            isMixed |= atom.Level > 0;
        }

        var growth = spaces > 0 ? (column.Width - inked - spaces) / spaces : 0;
        var spacing = 1 + (growth < 0 || (justify && growth < Loosest) ? growth : 0);
        var slice = new Slice(above + below, above);
        var layout = new LineLayout(slice, 2 * atoms.Length);
        layout.Place(atoms, column.Start(inked + (spaces * spacing)), spacing, isMixed ? VisualOrder(atoms, column) : null);
        return slice;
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

    /// <param name="order">Of the pieces, which are the atoms and the spaces after them, by turns.</param>
    private void Place(ReadOnlySpan<Atom> atoms, double x, double spacing, int[]? order)
    {
        for (var n = 0; n < 2 * atoms.Length; n++)
        {
            var piece = order?[n] ?? n;
            ref readonly var atom = ref atoms[piece / 2];
            if (piece % 2 == 0)
            {
                Put(atom, x);
                x += atom.Width;
            }
            else if (atom.SpaceStyle is { Blank: { } blank } spaceStyle)
            {
                // The space that ends a line hangs outside it.
                var hangs = piece / 2 == atoms.Length - 1;
                Put(blank, spaceStyle, hangs && n == 0 ? x - (blank.Width * spaceStyle.Size) : x);
                x += hangs ? 0 : atom.Space * spacing;
            }
        }

        EndItem();
    }

    private void Put(in Atom atom, double x)
    {
        if (atom.Style.Box is { } box)
        {
            EndItem();
            var top = line.Baseline - BoxAbove;
            line.Marks.Add(ShapesItem.Frame(x, top, box.Width, BoxAbove + BoxBelow, Palette.Thin));
            if (box.Field is { } field)
            {
                line.Marks.Add(new FieldItem(x, top, box.Width, BoxAbove + BoxBelow, field) { Tag = box.Tag });
            }

            x += box.Width + Atoms.UnitGap;
        }

        Put(atom.Ink, atom.Style, x);
        if (atom.Style.Link is { } link)
        {
            line.Marks.Add(new LinkItem(x, 0, atom.Width, line.Height, link.Address, link.Address) { Tag = link.Tag?.Add() });
        }
    }

    private void Put(GlyphRun ink, AtomStyle own, double x)
    {
        if (!ReferenceEquals(own, style))
        {
            EndItem();
            style = own;
        }

        words[end++] = new(ink, x);
    }

    private void EndItem()
    {
        if (style is not null && end > start)
        {
            line.Marks.Add(
                new TextItem(line.Baseline, new(words, start, end - start), style.Size, style.Colour) { Tag = style.Tag, Tex = style.Tex });
        }

        start = end;
    }
}
