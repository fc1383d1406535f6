using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>Something put on paper, in points from the top left of its slice.</summary>
internal abstract record PageItem(double X, double Y)
{
    public double Y { get; set; } = Y;

    /// <summary>Null for what a screen reader passes over, such as a rule or a footer.</summary>
    public Tag? Tag { get; init; }
}

/// <summary>A word or formula, and where on its line it starts.</summary>
internal readonly record struct Word(GlyphRun Ink, double X);

/// <summary>Words, or one formula, on the baseline Y.</summary>
internal sealed record TextItem(double Y, ArraySegment<Word> Words, double Size, Colour Colour = default) : PageItem(0, Y)
{
    public TextItem(double x, double y, GlyphRun ink, double size)
        : this(y, new Word[] { new(ink, x) }, size)
    {
    }

    /// <summary>The source of a formula.</summary>
    public string? Tex { get; init; }
}

internal sealed record ShapesItem(double X, double Y, IReadOnlyList<Shape> Shapes, double Scale = 1) : PageItem(X, Y)
{
    public static ShapesItem Line(double x, double y, double across, double down, Stroke stroke) =>
        new(x, y, [new Outline([new(0, 0), new(across, down)], stroke)]);

    public static ShapesItem Frame(double x, double y, double width, double height, Stroke stroke) =>
        new(x, y, [new Outline([new(0, 0), new(width, 0), new(width, height), new(0, height)], stroke, Closed: true)]);
}

internal sealed record BitmapItem(double X, double Y, double Width, double Height, Bitmap Bitmap) : PageItem(X, Y);

/// <param name="Side">With the quiet zone.</param>
internal sealed record QrItem(double X, double Y, double Side, QrPattern Pattern) : PageItem(X, Y);

/// <summary>An area of the page with no ink of its own.</summary>
internal abstract record AreaItem(double X, double Y, double Width, double Height) : PageItem(X, Y);

/// <summary>The extent of the figure whose tag it has.</summary>
internal sealed record BoundsItem(double X, double Y, double Width, double Height) : AreaItem(X, Y, Width, Height);

/// <summary>Leads to an address, or else to a page of the same document, counted from 0.</summary>
internal sealed record LinkItem(double X, double Y, double Width, double Height, string Description, string? Address, int Page = 0)
    : AreaItem(X, Y, Width, Height);

/// <summary>Takes an answer: a box to type in, or the ring or square of one option.</summary>
internal sealed record FieldItem(
    double X, double Y, double Width, double Height, FormField Field, TickBox TickBox = default, char? Option = null)
    : AreaItem(X, Y, Width, Height);
