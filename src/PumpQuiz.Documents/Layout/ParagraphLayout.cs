using System.Runtime.InteropServices;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>Sets running text as slices, one for each line.</summary>
internal static class ParagraphLayout
{
    // In points, between a paragraph's text and what stands flush right.
    private const double Gutter = 14;

    public static List<Slice> Of(Paragraph paragraph, ColumnStyle column)
    {
        column = TextDirection.IsRightToLeft(paragraph.Content) ? column with { RightToLeft = true } : column;
        var label = paragraph.Label is null ? null : Atoms.Of(paragraph.Label, column, spaced: true);
        var body = label is null ? column : column.Indented(Math.Max(column.Margin, Atoms.Width(label) + 6));

        // The aside is measured first and read last, so the text's place in the reading order is kept for it.
        body = paragraph.Aside is null ? body : body with { Tag = column.Tag?.Add() };
        var aside = Atoms.Of(paragraph.Aside ?? [], column);
        var room = body.Width - Atoms.Width(aside) - Gutter;
        var beside = aside.Count > 0 && room > body.Width / 4;

        var text = beside ? body.Narrowed(room) with { Justified = false } : body;
        var lines = Of(Atoms.Of(paragraph.Content, text, spaced: aside.Count > 0), text);
        if (lines.Count == 0)
        {
            lines.Add(LineLayout.Of([], column, justify: false));
        }

        if (label is not null)
        {
            // The label's marks come first, as a reader of the PDF's text expects.
            var own = Of(label, column with { Alignment = Alignment.Left });
            if (own.Count == 1 && body.Width < column.Width)
            {
                own[0].Join(lines[0]);
                lines.RemoveAt(0);
            }

            lines.InsertRange(0, own);
        }

        if (aside.Count == 0)
        {
            return lines;
        }

        var right = Of(aside, column with { Alignment = Alignment.Right, Justified = false });
        if (!beside || right.Count > 1)
        {
            return [.. lines, .. right];
        }

        var depth = lines[0].Height - lines[0].Baseline;
        lines[0].Join(right[0]);
        if (lines.Count > 1 && aside.Exists(atom => atom.Box is not null))
        {
            // The box hangs beside the second line too, rather than pushing it down.
            lines[0].Height = lines[0].Baseline + depth;
        }

        return lines;
    }

    public static List<Slice> Of(IReadOnlyList<Inline> inlines, ColumnStyle column) => Of(new Paragraph(inlines), column);

    private static List<Slice> Of(List<Atom> list, ColumnStyle column)
    {
        var atoms = CollectionsMarshal.AsSpan(list);
        var justified = column is { Justified: true, Alignment: Alignment.Left };
        List<Slice> lines = [];
        var start = 0;
        foreach (var end in LineBreaker.Ends(atoms, column.Width, justified))
        {
            var line = LineLayout.Of(atoms[start..end], column, justified && end < atoms.Length && atoms[end - 1].Penalty != Atom.Forced);
            line.Bond = lines.Count == 1 || (lines.Count > 0 && end == atoms.Length) ? Slice.Firm : 0;
            lines.Add(line);
            start = end;
        }

        return lines;
    }
}
