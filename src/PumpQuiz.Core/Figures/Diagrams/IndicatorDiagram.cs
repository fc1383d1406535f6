namespace PumpQuiz.Core.Figures.Diagrams;

/// <summary>An indicator diagram: the head in a pump's cylinder against the piston's travel. At least one stroke is present.</summary>
/// <param name="Atmosphere">The atmosphere's head; with it the diagram reaches down to absolute zero.</param>
public sealed record IndicatorDiagram(PistonStroke? Suction, PistonStroke? Delivery, Measure? Atmosphere, Measure? Length, bool ToScale)
    : Diagram;

/// <param name="Acceleration">The acceleration head at the ends of the stroke.</param>
/// <param name="Friction">The friction head at mid-stroke.</param>
public sealed record PistonStroke(Measure Head, Measure? Acceleration, Measure? Friction);
