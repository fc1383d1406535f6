namespace PumpQuiz.Core.Figures.Kinds;

/// <summary>What is known of a velocity triangle. Whirl and both angles are taken from the direction of motion.</summary>
internal readonly record struct TriangleValues(double U, double? V, double? Vw, double? Vf, double? Vr, double? Vane, double? Angle)
{
    // Loose enough for an angle that the problem rounds to a whole degree.
    private const double Slack = 0.02;

    /// <summary>The absolute velocity from the first pair of facts that fixes it, or null if no pair does.</summary>
    public (double Whirl, double Flow)? Apex() => this switch
    {
        { Vw: { } whirl, Vf: { } flow } => (whirl, flow),
        { Vr: { } relative, Vane: { } vane } => (U + relative * Math.Cos(vane), relative * Math.Sin(vane)),
        { V: { } speed, Angle: { } angle } => (speed * Math.Cos(angle), speed * Math.Sin(angle)),
        { Vf: { } flow, Vane: { } vane } => (U + flow / Math.Tan(vane), flow),
        { Vf: { } flow, Angle: { } angle } => (flow / Math.Tan(angle), flow),
        { Vw: { } whirl, V: { } speed } => (whirl, Leg(speed, whirl)),
        { Vw: { } whirl, Vr: { } relative } => (whirl, Leg(relative, whirl - U)),
        { Vane: { } vane, Angle: { } angle } => (this with { V = U * Math.Sin(vane) / Math.Sin(vane - angle) }).Apex(),
        { Vw: { } whirl, Vane: { } vane } => (whirl, (whirl - U) * Math.Tan(vane)),
        { Vw: { } whirl, Angle: { } angle } => (whirl, whirl * Math.Tan(angle)),
        { V: { } speed, Vr: { } relative } => (this with { Vw = (speed * speed + U * U - relative * relative) / (2 * U) }).Apex(),
        { V: { } speed, Vf: { } flow } => (Leg(speed, flow), flow),
        _ => null,
    };

    /// <summary>Whether the triangle with this apex can be drawn and agrees with every fact.</summary>
    public bool Fit(double whirl, double flow)
    {
        var size = U + Math.Abs(whirl) + flow;
        bool Agrees(double? fact, double value, double scale) => fact is null || Math.Abs(fact.Value - value) <= Slack * scale;
        return U > 0 && flow >= 0 && size is > 1e-9 and < 1e9
            && Agrees(Vw, whirl, size / 4) && Agrees(Vf, flow, size / 4)
            && Agrees(V, double.Hypot(whirl, flow), size / 4) && Agrees(Vr, double.Hypot(whirl - U, flow), size / 4)
            && Agrees(Vane, Math.Atan2(flow, whirl - U), 1) && Agrees(Angle, Math.Atan2(flow, whirl), 1);
    }

    private static double Leg(double hypotenuse, double other) => Math.Sqrt(Math.Max(0, hypotenuse * hypotenuse - other * other));
}
