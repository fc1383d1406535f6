using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Figures.Diagrams;

/// <summary>An x-y plot, in the units that its axes name.</summary>
public sealed record Plot(Axis X, Axis Y, IReadOnlyList<Series> Series) : Diagram
{
    /// <summary>A second y axis, on the right.</summary>
    public Axis? Right { get; init; }

    /// <summary>A sketch has no numbers, on its axes or in its description.</summary>
    public bool IsSketch { get; init; }

    public DecimalMark DecimalMark { get; init; }
}

/// <summary>An axis. An end that is not set is rounded outward from the data and from zero.</summary>
public sealed record Axis(Caption Title, double? From = null, double? To = null)
{
    /// <summary>Keeps the ticks on whole numbers, as for a count.</summary>
    public bool Whole { get; init; }

    /// <summary>Names for the positions 0, 1, 2… of an x axis, in place of numbers.</summary>
    public IReadOnlyList<Caption> Categories { get; init; } = [];
}

public enum SeriesStyle
{
    /// <summary>A line through finely sampled points, broken where one is not finite.</summary>
    Curve,
    Points,

    /// <summary>Points with straight lines between them.</summary>
    JoinedPoints,

    /// <summary>Points with a smooth line through them.</summary>
    SmoothPoints,

    /// <summary>Each y holds until the next x; the last point only ends the last step.</summary>
    Steps,

    /// <summary>A thin smooth line, closed if it ends where it starts.</summary>
    Contour,

    /// <summary>A bar centred on each x.</summary>
    Bars,

    /// <summary>Points that stand out, with guides to the axes.</summary>
    Mark,
}

public sealed record Series(SeriesStyle Style, IReadOnlyList<(double X, double Y)> Points, Caption? Label = null)
{
    public bool OnRightAxis { get; init; }

    public bool Dashed { get; init; }
}
