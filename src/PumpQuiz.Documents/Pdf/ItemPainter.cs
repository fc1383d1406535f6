using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Layout;
using PumpQuiz.Documents.Maths;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Writes the operators that draw text, shapes, pictures and codes.</summary>
internal sealed class ItemPainter(PdfBuffer content, PdfTextWriter pen, Resources resources, List<RenderWarning> flaws)
{
    // Where the unit square of a picture's stored rows lands on a page whose y runs downward, for each Exif orientation.
    private static readonly string[] Turns =
        ["1 0 0 -1 0 1", "-1 0 0 -1 1 1", "-1 0 0 1 1 0", "1 0 0 1 0 0", "0 1 -1 0 1 0", "0 1 1 0 0 0", "0 -1 1 0 0 1", "0 -1 -1 0 1 1"];

    // The fill colour's three bytes; -1 where it is not known.
    private int fill = -1;

    /// <param name="top">How far down the page the item's slice starts.</param>
    public void Paint(PageItem item, double top)
    {
        switch (item)
        {
            case TextItem { Tex: { } tex } formula when IsStacked(tex):
                pen.Lift();
                content.Put("/Span<</ActualText"u8).PutText(PlainMaths.From(tex)).Put(">>BDC "u8);
                Paint(formula, top);
                pen.Lift();
                content.Put("EMC\n"u8);
                break;
            case TextItem text:
                Paint(text, top);
                break;
            case ShapesItem shapes:
                Enter(shapes.Scale, shapes.Scale, item.X, top + item.Y);
                Paint(shapes.Shapes);
                Leave();
                break;
            case BitmapItem { Bitmap: var bitmap } picture:
                Report(bitmap.IsCutShort ? RenderWarning.PictureCutShort : null);
                resources.Bitmaps[bitmap.Name] = bitmap;
                Enter(picture.Width, picture.Height, item.X, top + item.Y);
                content.Put($"{Turns[bitmap.Orientation - 1]} cm/P{bitmap.Name} Do ");
                Leave();
                break;
            case QrItem code:
                Paint(code, top);
                break;
        }
    }

    // Copied glyph by glyph, 10⁵ would become 105, and a fraction would lose its bar.
    private static bool IsStacked(string tex) =>
        tex.Contains('^', StringComparison.Ordinal) || tex.Contains("frac", StringComparison.Ordinal)
        || tex.Contains(@"\sqrt", StringComparison.Ordinal);

    private void Paint(TextItem text, double top)
    {
        foreach (var (ink, x) in text.Words.AsSpan())
        {
            Paint(ink, x, top + text.Y, text.Size, text.Colour);
        }
    }

    private void Paint(QrItem code, double top)
    {
        var module = code.Side / code.Pattern.Side;
        Enter(module, module, code.X, top + code.Y);
        Fill(default);

        // One path, so that no seam shows between the modules.
        foreach (var (x, y, length) in code.Pattern.Runs)
        {
            content.Put(x).Put(y).Put(length).Put("1 re "u8);
        }

        content.Put("f "u8);
        Leave();
    }

    private void Report(RenderWarning? flaw)
    {
        if (flaw is not null && !flaws.Contains(flaw))
        {
            flaws.Add(flaw);
        }
    }

    private void Paint(GlyphRun ink, double x, double y, double size, Colour colour)
    {
        Report(ink.Flaw);
        foreach (ref readonly var glyph in ink.Glyphs.AsSpan())
        {
            var across = x + (glyph.X * size);
            var down = y + (glyph.Y * size);
            Fill(glyph.Colour ?? colour);
            if (!glyph.IsTraced)
            {
                pen.Show(glyph.Face, glyph.Id, glyph.Scale * size, across, down);
            }
            else if (glyph.Face.Outline(glyph.Id) is { Length: > 0 } outline)
            {
                Trace(outline, across, down, glyph.Scale * size).Put("f\n"u8);
            }
        }

        foreach (var contour in ink.Contours)
        {
            pen.Lift();
            Fill(contour.Colour ?? colour);
            if (!contour.Filled)
            {
                Put(contour.Colour ?? colour).Put("RG "u8).Put(Contour.PenWidth * size).Put("w "u8);
            }

            Trace(contour.Segments, x, y, size).Put(contour.Filled ? "f\n"u8 : "S\n"u8);
        }

        foreach (var reading in ink.Readings)
        {
            pen.Hide(reading.Text, size, x + (reading.X * size), y, reading.Width * size);
        }
    }

    private void Paint(IReadOnlyList<Shape> shapes)
    {
        foreach (var shape in shapes)
        {
            if (shape is Outline { Points.Count: > 1 } outline)
            {
                Paint(outline);
            }
            else if (shape is DrawingLabel label)
            {
                pen.Lift();
                content.Put(label.Upright ? "q 0 -1 1 0 "u8 : "q 1 0 0 1 "u8).Put(label.Origin.X).Put(label.Origin.Y).Put("cm []0 d "u8);
                Paint(Typesetter.Shared.Set(label.Tex), 0, 0, label.Size, label.Colour);
                Leave();
            }
        }
    }

    private void Paint(Outline outline)
    {
        if (outline.Fill is { } colour)
        {
            Fill(colour);
        }

        if (outline.Stroke is { } stroke)
        {
            Put(stroke.Colour).Put("RG "u8).Put(stroke.Width).Put(stroke.Dashed ? "w[4 2.5]0 d "u8 : "w[]0 d "u8);
        }

        for (var i = 0; i < outline.Points.Count; i++)
        {
            content.Put(outline.Points[i]).Put(i == 0 ? "m "u8 : "l "u8);
        }

        content.Put(outline.Closed ? "h "u8 : []).Put((outline.Fill, outline.Stroke) switch
        {
            (null, null) => "n\n"u8,
            (null, _) => "S\n"u8,
            (_, null) => "f\n"u8,
            _ => "B\n"u8,
        });
    }

    private PdfBuffer Trace(Segment[] segments, double x, double y, double scale)
    {
        pen.Lift();
        foreach (var (verb, to, first, second) in segments)
        {
            _ = verb switch
            {
                PathVerb.Move => content.Put(At(to)).Put("m "u8),
                PathVerb.Line => content.Put(At(to)).Put("l "u8),
                PathVerb.Curve => content.Put(At(first)).Put(At(second)).Put(At(to)).Put("c "u8),
                PathVerb.Box => content.Put(At(to)).Put(first.X * scale).Put(first.Y * scale).Put("re "u8),
                _ => content.Put("h "u8),
            };
        }

        return content;

        Point At(Point point) => new(x + (point.X * scale), y + (point.Y * scale));
    }

    private void Fill(Colour colour)
    {
        var wanted = (colour.Red << 16) | (colour.Green << 8) | colour.Blue;
        if (wanted != fill)
        {
            pen.EndRun();
            Put(colour).Put("rg "u8);
            fill = wanted;
        }
    }

    private PdfBuffer Put(Colour colour) => content.Put(colour.Red / 255.0).Put(colour.Green / 255.0).Put(colour.Blue / 255.0);

    private void Enter(double scaleX, double scaleY, double x, double y)
    {
        pen.Lift();
        content.Put("q "u8).Put(scaleX).Put("0 0 "u8).Put(scaleY).Put(x).Put(y).Put("cm "u8);
    }

    private void Leave()
    {
        pen.Lift();
        content.Put("Q\n"u8);
        pen.ForgetFont();
        fill = -1;
    }
}
