using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Layout;
using PumpQuiz.Documents.Maths;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Turns a page's marks into its content stream, which names glyphs by their own numbers and so can go into any file.</summary>
internal sealed class PagePainter
{
    // Where the unit square of a picture's stored rows lands on a page whose y runs downward, for each Exif orientation.
    private static readonly string[] Turns =
        ["1 0 0 -1 0 1", "-1 0 0 -1 1 1", "-1 0 0 1 1 0", "1 0 0 1 0 0", "0 1 -1 0 1 0", "0 1 1 0 0 0", "0 -1 1 0 0 1", "0 -1 -1 0 1 1"];

    private readonly PdfBuffer content = new();
    private readonly PdfTextWriter pen;
    private Colour? fill;

    public PagePainter() => pen = new(content, Resources);

    /// <summary>What all the pages painted so far have used.</summary>
    public Resources Resources { get; } = new();

    public List<RenderWarning> Flaws { get; } = [];

    public PdfPage Paint(List<PlacedSlice> page, PageSize paper)
    {
        content.Clear();
        content.Put("1 0 0 -1 0 "u8).Put(paper.Height).Put("cm 1 j\n"u8);
        fill = null;
        List<LinkItem> links = [];
        foreach (var (top, slice) in page)
        {
            foreach (var mark in slice.Marks)
            {
                switch (mark)
                {
                    case TextItem ink:
                        Paint(ink.Ink, ink.X, top + ink.Y, ink.Size, ink.Colour);
                        break;
                    case ShapesItem shapes:
                        Enter(shapes.Scale, shapes.Scale, shapes.X, top + shapes.Y);
                        Paint(shapes.Shapes);
                        Leave();
                        break;
                    case BitmapItem { Bitmap: var bitmap } picture:
                        Resources.Bitmaps[bitmap.Name] = bitmap;
                        Enter(picture.Width, picture.Height, picture.X, top + picture.Y);
                        content.Put($"{Turns[bitmap.Orientation - 1]} cm/P{bitmap.Name} Do ");
                        Leave();
                        break;
                    case LinkItem link:
                        links.Add(link with { Y = top + link.Y });
                        break;
                }
            }
        }

        pen.Lift();
        return new(PdfBuffer.Deflated(content.Written), links);
    }

    private void Paint(GlyphRun ink, double x, double y, double size, Colour colour)
    {
        if (ink.Flaw is { } flaw && !Flaws.Contains(flaw))
        {
            Flaws.Add(flaw);
        }

        foreach (var glyph in ink.Glyphs)
        {
            var across = x + (glyph.X * size);
            var down = y + (glyph.Y * size);
            Fill(glyph.Colour ?? colour);
            if (glyph.Face.Embeddable)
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
        if (colour != fill)
        {
            pen.EndRun();
            Put(colour).Put("rg "u8);
            fill = colour;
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
        fill = null;
    }
}

/// <param name="Content">The finished stream object.</param>
/// <param name="Links">Measured from the top of the page.</param>
internal sealed record PdfPage(byte[] Content, IReadOnlyList<LinkItem> Links);
