namespace PumpQuiz.Core.Figures.Diagrams;

public enum Machine
{
    Pump,

    /// <summary>A reaction runner: Francis or Kaplan.</summary>
    Turbine,
    Pelton,

    /// <summary>A moving vane that a jet strikes at its tip.</summary>
    Vane,
}

/// <summary>The velocity triangles at the two ends of a vane, drawn to one scale. At least one is present.</summary>
public sealed record VelocityTriangles(Machine Machine, VelocityTriangle? Inlet, VelocityTriangle? Outlet, bool ToScale) : Diagram;

/// <summary>A velocity triangle: the blade speed, and the absolute velocity as its whirl (positive with the motion) and flow.</summary>
/// <param name="Values">The quantities whose values are listed under the drawing.</param>
public sealed record VelocityTriangle(double U, double Whirl, double Flow, TriangleSymbols Symbols, IReadOnlyList<Measure> Values)
{
    /// <summary>Whether the vane angle is measured from the direction of motion, and not from its opposite.</summary>
    public bool VaneAngleFromMotion { get; init; }

    /// <summary>The same for the angle of the absolute velocity.</summary>
    public bool FlowAngleFromMotion { get; init; } = true;
}

/// <param name="FlowAngle">Null where the angle of the absolute velocity goes unmarked.</param>
public sealed record TriangleSymbols(Caption U, Caption V, Caption Vw, Caption Vf, Caption Vr, Caption VaneAngle, Caption? FlowAngle);
