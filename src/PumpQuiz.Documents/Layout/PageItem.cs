using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>Something put on paper, in points from the top left of its slice.</summary>
internal abstract record PageItem(double X, double Y);

/// <summary>A word or formula whose baseline starts at the point.</summary>
internal sealed record TextItem(double X, double Y, GlyphRun Ink, double Size, Colour Colour = default) : PageItem(X, Y);

internal sealed record ShapesItem(double X, double Y, IReadOnlyList<Shape> Shapes, double Scale = 1) : PageItem(X, Y)
{
    public static ShapesItem Line(double x, double y, double across, double down, Stroke stroke) =>
        new(x, y, [new Outline([new(0, 0), new(across, down)], stroke)]);

    public static ShapesItem Frame(double x, double y, double width, double height, Stroke stroke) =>
        new(x, y, [new Outline([new(0, 0), new(width, 0), new(width, height), new(0, height)], stroke, Closed: true)]);
}

internal sealed record BitmapItem(double X, double Y, double Width, double Height, Bitmap Bitmap) : PageItem(X, Y);

/// <summary>An area that leads to an address, or else to a page of the same document, counted from 0.</summary>
internal sealed record LinkItem(double X, double Y, double Width, double Height, string? Address, int Page = 0) : PageItem(X, Y);
