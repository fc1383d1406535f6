namespace PumpQuiz.Core.Figures.Diagrams;

public enum JetTarget
{
    Plate,

    /// <summary>A symmetrical curved vane, struck at its centre.</summary>
    Cup,

    /// <summary>A curved vane that the jet enters along the tangent at one tip.</summary>
    Vane,
}

/// <summary>A jet on a plate or a vane, which is fixed unless it has a <see cref="Speed"/>.</summary>
public sealed record JetImpact(JetTarget Target) : Diagram
{
    /// <summary>Whether the shares of the flow and the components of the force keep their proportions.</summary>
    public bool ToScale { get; init; }

    public Measure? Velocity { get; init; }

    public Measure? Diameter { get; init; }

    public Measure? Speed { get; init; }

    /// <summary>Between the jet and a plate, or between the x axis and the jet that enters a vane.</summary>
    public Measure? Angle { get; init; }

    public Measure? Deflection { get; init; }

    /// <summary>Between the leaving water and the negative x axis.</summary>
    public Measure? OutletAngle { get; init; }

    public Measure? NormalForce { get; init; }

    public Measure? ForceX { get; init; }

    public Measure? ForceY { get; init; }
}
