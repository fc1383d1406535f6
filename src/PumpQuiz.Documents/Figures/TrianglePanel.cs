using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;
using static PumpQuiz.Documents.Figures.Sketching.Geometry;

namespace PumpQuiz.Documents.Figures;

/// <summary>One velocity triangle: u along the base, V from its tail to the apex, and Vr from its head to the apex.</summary>
internal sealed record TrianglePanel(bool IsInlet, VelocityTriangle Triangle)
{
    // Below this share of the triangle's width a component is taken as zero, and the two sides that then coincide share a label.
    private const double Negligible = 1e-4;
    private const double Tier = 17;

    public double Width => Math.Max(Triangle.U, Math.Max(Triangle.Whirl, 0)) - Leftmost;

    public double Height => Triangle.Flow;

    public bool HasNoWhirl => Math.Abs(Triangle.Whirl) <= Negligible * Width;

    private double Leftmost => Math.Min(0, Math.Min(Triangle.U, Triangle.Whirl));

    private TriangleSymbols Symbols => Triangle.Symbols;

    private bool IsFlat => Triangle.Flow <= Negligible * Width;

    public double HeightAt(double scale) => IsFlat ? 2 * Tier : Height * scale;

    public void Draw(Canvas canvas, Point corner, double scale, double top)
    {
        var tail = corner + Right * (-Leftmost * scale);
        var head = tail + Right * (Triangle.U * scale);
        var foot = tail + Right * (Triangle.Whirl * scale);
        var title = canvas.Words(IsInlet ? "figure.triangles.inlet" : "figure.triangles.outlet", Pens.Grey);
        canvas.Pin(title, new(new(corner.X - 14, top - 5), Toward(45 * Degree)));
        canvas.Arrow(tail, head, Pens.Bold);
        if (IsFlat)
        {
            DrawInLine(canvas, tail, head, foot);
        }
        else
        {
            DrawSides(canvas, tail, head, foot, foot + Up * (Triangle.Flow * scale));
        }

        canvas.LabelAlong(tail, head, canvas.Text(Symbols.U.Tex), Down);
    }

    public string[] Describe(Language language) =>
    [
        language.Say(IsInlet ? "figure.triangles.at-inlet" : "figure.triangles.at-outlet",
            ("blade", Symbols.U.Text), ("relative", Symbols.Vr.Text), ("absolute", Symbols.V.Text)),
        language.Say(IsFlat ? "figure.triangles.in-line" : HasNoWhirl ? "figure.triangles.no-whirl" : "figure.triangles.components",
            ("whirl", Symbols.Vw.Text), ("flow", Symbols.Vf.Text)),
        IsFlat ? "" : language.Say("figure.triangles.vane-angle", ("angle", Symbols.VaneAngle.Text)),
        language.Values("figure.values", Triangle.Values.Where(measure => measure.Value is not null)),
    ];

    private void DrawInLine(Canvas canvas, Point tail, Point head, Point foot)
    {
        var relative = Up * (foot.X < head.X ? Tier / 2 : 0);
        var absolute = Up * (1.3 * Tier);
        canvas.Arrow(head + relative, foot + relative, Pens.Bold);
        canvas.Arrow(tail + absolute, foot + absolute, Pens.BoldAccent);
        canvas.Line(tail, tail + absolute, Pens.Guide);
        canvas.Line(foot, foot + absolute, Pens.Guide);
        canvas.LabelAlong(tail + absolute, foot + absolute, canvas.Text($"{Symbols.V.Tex} = {Symbols.Vw.Tex}", Pens.Accent), Up);
        canvas.LabelAlong(head + relative, foot + relative, canvas.Text(Symbols.Vr.Tex), foot.X < head.X ? Up : Down);
    }

    private void DrawSides(Canvas canvas, Point tail, Point head, Point foot, Point apex)
    {
        var radial = Math.Abs(Triangle.Whirl - Triangle.U) <= Negligible * Width;
        MarkAngle(canvas, head, apex, Triangle.VaneAngleFromMotion, (head - tail).Length, Symbols.VaneAngle);
        if (Symbols.FlowAngle is not null)
        {
            MarkAngle(canvas, tail, apex, Triangle.FlowAngleFromMotion, (head - tail).Length, Symbols.FlowAngle);
        }

        canvas.Arrow(head, apex, Pens.Bold);
        canvas.Arrow(tail, apex, Pens.BoldAccent);
        canvas.LabelAlong(tail, apex, canvas.Text(WithFlow(Symbols.V, HasNoWhirl), Pens.Accent), (apex - tail).Normal);
        canvas.LabelAlong(head, apex, canvas.Text(WithFlow(Symbols.Vr, radial)), (head - apex).Normal);
        if (HasNoWhirl || radial)
        {
            var inward = HasNoWhirl ? Right : Left;
            var side = Math.Min(5, (apex - foot).Length / 3);
            canvas.Path([foot + Up * side, foot + (Up + inward) * side, foot + inward * side], Pens.Thin);
        }
        else
        {
            canvas.Line(foot, apex, Pens.Guide);
            canvas.Line(foot, new(Math.Clamp(foot.X, Math.Min(tail.X, head.X), Math.Max(tail.X, head.X)), foot.Y), Pens.Guide);
            canvas.LabelAlong(foot, apex, canvas.Text(Symbols.Vf.Tex), foot.X > head.X ? Right : Left);
        }

        if (!HasNoWhirl)
        {
            canvas.Line(tail + Down * 2, tail + Down * (Tier + 2), Pens.Thin);
            canvas.Line(foot + Down * 2, foot + Down * (Tier + 2), Pens.Thin);
            canvas.Dimension(tail + Down * Tier, foot + Down * Tier, Symbols.Vw, Down);
        }
    }

    private string WithFlow(Caption side, bool coincides) =>
        coincides && side.Tex != Symbols.Vf.Tex ? $"{side.Tex} = {Symbols.Vf.Tex}" : side.Tex;

    private void MarkAngle(Canvas canvas, Point vertex, Point apex, bool fromMotion, double baseLength, Caption symbol)
    {
        var arm = apex - vertex;
        var datum = fromMotion ? 0 : Math.PI;
        var reach = Math.Min(arm.Length, Math.Max(baseLength, Math.Abs(arm.X))) * 0.6;
        var radius = Math.Max(5, Math.Min(reach * 0.8, Math.Clamp(9 / Math.Abs(arm.Angle - datum), 10, 30)));
        if (fromMotion == (symbol == Symbols.VaneAngle))
        {
            canvas.Line(vertex, vertex + Toward(datum) * (radius + 6), Pens.Guide);
        }

        canvas.AngleMark(vertex, datum, arm.Angle, radius, reach, symbol);
    }
}
