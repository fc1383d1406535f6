using System.Runtime.InteropServices;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>Sets running text as slices, one for each line.</summary>
internal static class ParagraphLayout
{
    // In ems.
    private const double Ascent = 0.93, Descent = 0.34, Clearance = 0.1;

    // In points.
    private const double BoxAbove = 14.5, BoxBelow = 7.5, Gutter = 14;

    // A line whose spaces would grow by more than this many times their width is left ragged.
    private const double Loosest = 1.6;

    public static List<Slice> Of(Paragraph paragraph, ColumnStyle column)
    {
        var label = paragraph.Label is null ? null : Atoms.Of(paragraph.Label, column);
        var body = label is null ? column : column.Indented(Math.Max(column.Margin, Atoms.Width(label) + 6));
        var aside = Atoms.Of(paragraph.Aside ?? [], column);
        var room = body.Width - Atoms.Width(aside) - Gutter;
        var beside = aside.Count > 0 && room > body.Width / 4;

        var lines = Of(paragraph.Content, beside ? body with { Width = room, Justified = false } : body);
        if (lines.Count == 0)
        {
            lines.Add(Set([], column, justify: false));
        }

        if (label is not null)
        {
            // The label's marks come first, as a reader of the PDF's text expects.
            var own = Of(label, column with { Alignment = Alignment.Left });
            if (own.Count == 1 && body.Left > column.Left)
            {
                own[0].Join(lines[0]);
                lines.RemoveAt(0);
            }

            lines.InsertRange(0, own);
        }

        var right = Of(aside, column with { Alignment = Alignment.Right, Justified = false });
        if (!beside || right.Count > 1)
        {
            return [.. lines, .. right];
        }

        var depth = lines[0].Height - lines[0].Baseline;
        lines[0].Join(right[0]);
        if (lines.Count > 1 && aside.Exists(atom => atom.Box > 0))
        {
            // The box hangs beside the second line too, rather than pushing it down.
            lines[0].Height = lines[0].Baseline + depth;
        }

        return lines;
    }

    public static List<Slice> Of(IReadOnlyList<Inline> inlines, ColumnStyle column) => Of(Atoms.Of(inlines, column), column);

    private static List<Slice> Of(List<Atom> list, ColumnStyle column)
    {
        var atoms = CollectionsMarshal.AsSpan(list);
        var justified = column is { Justified: true, Alignment: Alignment.Left };
        List<Slice> lines = [];
        var start = 0;
        foreach (var end in LineBreaker.Ends(atoms, column.Width, justified))
        {
            var line = Set(atoms[start..end], column, justified && end < atoms.Length && atoms[end - 1].Penalty != Atom.Forced);
            line.Bond = lines.Count == 1 || (lines.Count > 0 && end == atoms.Length) ? Slice.Firm : 0;
            lines.Add(line);
            start = end;
        }

        return lines;
    }

    private static Slice Set(Span<Atom> atoms, ColumnStyle column, bool justify)
    {
        var above = Ascent * column.Size;
        var below = Descent * column.Size;
        var inked = 0.0;
        var spaces = 0.0;
        for (var i = 0; i < atoms.Length; i++)
        {
            var atom = atoms[i];
            above = Math.Max(above, atom.Box > 0 ? BoxAbove : (atom.Ink.Height + Clearance) * atom.Size);
            below = Math.Max(below, atom.Box > 0 ? BoxBelow : (atom.Ink.Depth + Clearance) * atom.Size);
            inked = inked + atom.Width;
            spaces = spaces + (i < atoms.Length - 1 ? atom.Space : 0);
        }

        var growth = spaces > 0 ? (column.Width - inked - spaces) / spaces : 0;
        var spacing = 1 + (growth < 0 || (justify && growth < Loosest) ? growth : 0);
        var line = new Slice(above + below, above);
        var x = column.Start(inked + (spaces * spacing));
        TurnRightToLeftRuns(atoms);
        foreach (var atom in atoms)
        {
            if (atom.Box > 0)
            {
                line.Marks.Add(ShapesItem.Frame(x, above - BoxAbove, atom.Box, BoxAbove + BoxBelow, Palette.Thin));
            }

            line.Marks.Add(new TextItem(x + (atom.Box > 0 ? atom.Box + Atoms.UnitGap : 0), above, atom.Ink, atom.Size, atom.Colour));
            if (atom.Link is not null)
            {
                line.Marks.Add(new LinkItem(x, 0, atom.Width, line.Height, atom.Link));
            }

            x += atom.Width + (atom.Space * spacing);
        }

        return line;
    }

    // The words of an Arabic or Hebrew name change places; the spaces between them stay.
    private static void TurnRightToLeftRuns(Span<Atom> atoms)
    {
        for (var (start, end) = (0, 0); end <= atoms.Length; end++)
        {
            if (end < atoms.Length && atoms[end].Ink.RightToLeft)
            {
                continue;
            }

            for (var (i, j) = (start, end - 1); i < j; i++, j--)
            {
                (atoms[i], atoms[j]) = (atoms[j] with { Space = atoms[i].Space }, atoms[i] with { Space = atoms[j].Space });
            }

            start = end + 1;
        }
    }
}
