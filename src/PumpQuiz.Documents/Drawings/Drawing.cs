namespace PumpQuiz.Documents.Drawings;

/// <summary>A vector picture that PDF and SVG draw alike. Lengths are in points, from the top left, y downward.</summary>
/// <param name="Description">What the picture shows, for a reader who cannot see it.</param>
internal sealed record Drawing(double Width, double Height, IReadOnlyList<Shape> Shapes, string Description);

internal readonly record struct Point(double X, double Y);

internal readonly record struct Colour(byte Red, byte Green, byte Blue);

internal sealed record Stroke(Colour Colour, double Width, bool Dashed = false);

internal abstract record Shape;

/// <summary>Straight segments through the points; curves are sampled finely.</summary>
internal sealed record Outline(IReadOnlyList<Point> Points, Stroke? Stroke, Colour? Fill = null, bool Closed = false) : Shape;

/// <summary>Inline TeX whose baseline starts at the origin. An upright label reads from bottom to top.</summary>
internal sealed record DrawingLabel(string Tex, Point Origin, double Size, Colour Colour, bool Upright = false) : Shape;
