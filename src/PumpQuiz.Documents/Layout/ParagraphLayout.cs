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
        var label = paragraph.Label is null ? [] : Atoms.Of(paragraph.Label, column, spaced: true);
        var body = paragraph.Label is null ? column : column.Indented(Math.Max(column.Margin, Atoms.Width(label) + 6));

        // The aside is measured first and read last, so the text's place in the reading order is kept for it.
        var tag = paragraph.Aside is null ? column.Tag : column.Tag?.Add();
        var aside = paragraph.Aside is null ? [] : Atoms.Of(paragraph.Aside, column);
        var room = body.Width - Atoms.Width(aside) - Gutter;
        var beside = !aside.IsEmpty && room > body.Width / 4;
        var text = paragraph.Aside is null ? body : body.Narrowed(beside ? room : body.Width, tag);

        var lines = Lines(Atoms.Of(paragraph.Content, text, spaced: !aside.IsEmpty), text);
        if (lines.Count == 0)
        {
            lines.Add(LineLayout.Of([], column, justify: false));
        }

        if (!label.IsEmpty)
        {
            // The label's marks come first, as a reader of the PDF's text expects.
            var own = Lines(label, column.Alignment == Alignment.Left ? column : column with { Alignment = Alignment.Left });
            if (own.Count == 1 && body.Width < column.Width)
            {
                own[0].Join(lines[0]);
                lines.RemoveAt(0);
            }

            lines.InsertRange(0, own);
        }

        return aside.IsEmpty ? lines : WithAside(lines, Lines(aside, column with { Alignment = Alignment.Right }), beside);
    }

    public static List<Slice> Of(IReadOnlyList<Inline> inlines, ColumnStyle column) => Of(new Paragraph(inlines), column);

    private static List<Slice> WithAside(List<Slice> lines, List<Slice> aside, bool beside)
    {
        if (!beside || aside.Count > 1)
        {
            return [.. lines, .. aside];
        }

        var depth = lines[0].Height - lines[0].Baseline;
        lines[0].Join(aside[0]);
        if (lines.Count > 1 && aside[0].Marks.Exists(item => item is ShapesItem))
        {
            // An answer box hangs beside the second line too, rather than pushing it down.
            lines[0].Height = lines[0].Baseline + depth;
        }

        return lines;
    }

    private static List<Slice> Lines(ReadOnlySpan<Atom> atoms, ColumnStyle column)
    {
        if (LineBreaker.FitsOneLine(atoms, column.Width))
        {
            return atoms.IsEmpty ? [] : [LineLayout.Of(atoms, column, justify: false)];
        }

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
