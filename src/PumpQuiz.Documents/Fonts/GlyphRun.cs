using PumpQuiz.Documents.Drawings;

namespace PumpQuiz.Documents.Fonts;

/// <summary>A word or formula, set and ready to draw at any size. Lengths are in ems from the start of its baseline, y downward.</summary>
/// <param name="Height">How far it reaches above the baseline.</param>
/// <param name="Depth">How far it reaches below the baseline.</param>
internal sealed record GlyphRun(double Width, double Height, double Depth, Glyph[] Glyphs)
{
    /// <summary>Fraction bars, long roots and arrows.</summary>
    public Contour[] Contours { get; init; } = [];

    /// <summary>What the glyphs that are drawn as outlines say, for searching and copying.</summary>
    public HiddenText[] Readings { get; init; } = [];

    /// <summary>What went wrong, if this is only the best that could be done.</summary>
    public RenderWarning? Flaw { get; init; }
}

/// <param name="Colour">Null takes the colour of the text around it.</param>
internal readonly record struct Glyph(Typeface Face, ushort Id, float X, float Y, float Scale = 1, Colour? Colour = null)
{
    /// <summary>Whether a PDF draws it as an outline, since as text it would not spell what it shows.</summary>
    public bool IsTraced { get; init; } = !Face.Embeddable || Face.CharacterOf(Id) == 0;
}

internal sealed record Contour(Segment[] Segments, bool Filled, Colour? Colour = null)
{
    /// <summary>The pen, in ems, of a contour that is not filled: TeX's rule thickness.</summary>
    public const double PenWidth = 0.04;
}

internal enum PathVerb
{
    Move,
    Line,
    Curve,
    Close,

    /// <summary>A whole rectangle, whose size is the first control point.</summary>
    Box,
}

/// <summary>One step of a path. Curves are cubic.</summary>
internal readonly record struct Segment(PathVerb Verb, Point To = default, Point First = default, Point Second = default)
{
    public static Segment Quadratic(Point from, Point control, Point to) =>
        new(PathVerb.Curve, to, Toward(from, control), Toward(to, control));

    public static Segment Box(double x, double y, double width, double height) => new(PathVerb.Box, new(x, y), new(width, height));

    private static Point Toward(Point end, Point control) => new((end.X + (2 * control.X)) / 3, (end.Y + (2 * control.Y)) / 3);
}

/// <param name="Text">The characters in the order in which they stand, left to right.</param>
internal readonly record struct HiddenText(string Text, double X, double Width);
