using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;
using static PumpQuiz.Documents.Figures.Sketching.Geometry;

namespace PumpQuiz.Documents.Figures;

/// <summary>A jet on a plate or vane. Angles are true where they are known.</summary>
internal sealed class JetDrawing(JetImpact jet, Canvas canvas)
{
    private const double Bore = 12;
    private const double Wall = 4;
    private const double JetLength = 112;

    private static readonly Point Impact = new(215, 80);

    public static Drawing Of(JetImpact jet, Canvas canvas) => new JetDrawing(jet, canvas).Draw();

    private Drawing Draw()
    {
        Action target = jet.Target switch
        {
            JetTarget.Plate => Plate,
            JetTarget.Cup => Cup,
            _ => Vane,
        };
        target();
        var angleIsKeptBack = new[] { jet.Angle, jet.Deflection ?? jet.OutletAngle }.Any(angle => angle is { Si: null });
        var marked = canvas.Language.Marked(
            ("figure.mark.jet-velocity", jet.Velocity),
            ("figure.mark.jet-diameter", jet.Diameter),
            ("figure.mark.target-speed", jet.Speed),
            (jet.Target == JetTarget.Plate ? "figure.mark.plate-angle" : "figure.mark.inlet-angle", jet.Angle),
            ("figure.mark.deflection", jet.Deflection),
            ("figure.mark.outlet-angle", jet.OutletAngle),
            ("figure.mark.normal-force", jet.NormalForce),
            ("figure.mark.force-x", jet.ForceX),
            ("figure.mark.force-y", jet.ForceY));
        return canvas.Finish([canvas.Language[DescriptionKey()], marked], angleIsKeptBack);
    }

    private string DescriptionKey() => (jet.Target, IsFixed: jet.Speed is null) switch
    {
        (JetTarget.Plate, true) => jet.Angle is null ? "figure.jet.fixed-plate" : "figure.jet.fixed-inclined-plate",
        (JetTarget.Plate, false) => jet.Angle is null ? "figure.jet.moving-plate" : "figure.jet.moving-inclined-plate",
        (JetTarget.Cup, true) => "figure.jet.fixed-cup",
        (JetTarget.Cup, false) => "figure.jet.moving-cup",
        (_, true) => "figure.jet.fixed-vane",
        (_, false) => "figure.jet.moving-vane",
    };

    private void Plate()
    {
        var angle = Math.Clamp(jet.Angle is null ? 90 * Degree : jet.Angle.Si ?? 55 * Degree, 10 * Degree, 170 * Degree);
        var along = Toward(angle);
        Point[] face = [Impact - along * 52, Impact + along * 52];
        var slant = along * (Bore / 2 / Math.Sin(angle));

        // Momentum along the plate is kept, so the two sheets share the flow as 1 + cos to 1 - cos.
        var forward = Bore * (1 + (jet.ToScale ? Math.Cos(angle) : 0)) / 2;
        canvas.Water(
            [Impact + new Point(-JetLength, -Bore / 2), Impact + slant, Impact - slant, Impact + new Point(-JetLength, Bore / 2)],
            Strip([Impact, face[1] + along * 8], 0, forward * 0.8),
            Strip([face[0] - along * 8, Impact], 0, (Bore - forward) * 0.8));
        Nozzle(0);
        Body(Sample(24, share => Between(face[0], face[1], share)));
        if (jet.Angle is not null)
        {
            canvas.Line(Impact + Left * 50, Impact, Pens.Guide);
            canvas.AngleMark(Impact, Math.PI, Math.PI + angle, 28, 64, jet.Angle.Caption);
        }

        var normal = along.Normal * -1;
        Loads(Impact + normal * Wall, normal, Down, Impact + new Point(Math.Abs(along.X) * 52 + 22, -36));
    }

    private void Cup()
    {
        var turn = Turning(0);
        var dished = turn >= 100 * Degree;
        var face = Turn(Impact, dished ? 90 * Degree : turn / 3, turn, 56);
        Point[] sheet = [.. face, face[^1] + Toward(turn) * 22];
        Point[] Mirrored(Point[] path) => [.. Enumerable.Reverse(path).Select(point => point with { Y = 2 * Impact.Y - point.Y })];
        canvas.Water(
            Strip([Impact + Left * JetLength, Impact], -Bore / 2, Bore / 2), Strip(sheet, 0, Bore / 2.4),
                Mirrored(Strip(sheet, 0, Bore / 2.4)));
        Nozzle(0);
        if (dished)
        {
            Body([.. Mirrored(face), .. face[1..]]);
        }
        else
        {
            canvas.Solid([.. Mirrored(face), .. face[1..]], Pens.Metal);
        }

        Exit(face[^1], turn, 0);
        var back = new Point(Math.Max(Impact.X + Wall, face[^1].X), Impact.Y);
        Loads(back, Right, Up, back + new Point(20, 30));
    }

    private void Vane()
    {
        var entry = jet.Angle is null ? 0 : Math.Clamp(jet.Angle.Si ?? 25 * Degree, 0, 90 * Degree);
        var exit = entry + Turning(entry);
        var middle = Turn(Impact, entry, exit, Math.Max(76, 36 * (exit - entry)));
        canvas.Water(Strip([Impact - Toward(entry) * JetLength, .. middle, middle[^1] + Toward(exit) * 24], -Bore / 2, Bore / 2));
        Nozzle(entry);
        var face = Offset(middle, -Bore / 2);
        Body(face);
        if (jet.Angle is not null)
        {
            canvas.Line(Impact + Left * 56, Impact, Pens.Guide);
            canvas.AngleMark(Impact, Math.PI, Math.PI + entry, 38, 70, jet.Angle.Caption);
        }

        Exit(middle[^1], exit, entry);
        var push = Toward((entry + exit) / 2 - 90 * Degree);
        var back = face[face.Length / 2] + push * Wall;
        Loads(back, push, push.Y < 0 ? Up : Down, new(face.Max(point => point.X) + 24, back.Y - 26));
    }

    private double Turning(double entry) =>
        Math.Clamp(jet.Deflection?.Si ?? Math.PI - entry - jet.OutletAngle?.Si ?? 140 * Degree - entry, 5 * Degree, Math.PI);

    private void Nozzle(double heading)
    {
        var along = Toward(heading);
        var across = Toward(heading).Normal;
        var mouth = Impact - along * JetLength;
        Point[] Side(double sign) =>
            [mouth + across * (sign * (Bore / 2 + 1)), mouth - along * 16 + across * (sign * 11),
                mouth - along * 26 + across * (sign * 11)];
        canvas.Solid([.. Side(1), .. Enumerable.Reverse(Side(-1))], Pens.Metal);
        canvas.Arrow(mouth + along * 16, mouth + along * 52, Pens.BoldAccent);
        if (jet.Velocity is not null)
        {
            var edge = mouth + across * (Bore / 2);
            canvas.LabelAlong(edge + along * 6, edge + along * 66, canvas.Text(jet.Velocity.Caption.Tex, Pens.Accent), across);
        }

        if (jet.Diameter is not null)
        {
            var at = mouth + along * 8;
            canvas.Arrow(at + across * (Bore / 2 + 9), at + across * (Bore / 2), Pens.Thin);
            canvas.Arrow(at - across * (Bore / 2 + 9), at - across * (Bore / 2), Pens.Thin);
            canvas.LabelAround(at - across * (Bore / 2 + 9), canvas.Text(jet.Diameter.Caption.Tex), heading - 90 * Degree);
        }
    }

    private void Body(Point[] face)
    {
        canvas.Solid(Strip(face, 0, -Wall), Pens.Metal);
        if (jet.Speed is null)
        {
            canvas.Hatch([.. Offset(face, -Wall).Where((_, i) => i % 2 == 0)]);
        }
    }

    private void Exit(Point tip, double heading, double entry)
    {
        canvas.Arrow(tip + Toward(heading) * 26, tip + Toward(heading) * 44, Pens.BoldAccent);
        if (jet.Deflection is not null)
        {
            canvas.Line(tip, tip + Toward(entry) * 30, Pens.Guide);
            canvas.AngleMark(tip, entry, heading, 15, 40, jet.Deflection.Caption);
        }

        if (jet.OutletAngle is not null)
        {
            canvas.Line(tip, tip + Left * 44, Pens.Guide);
            canvas.AngleMark(tip, heading, Math.PI, 32, 50, jet.OutletAngle.Caption);
        }
    }

    private void Loads(Point back, Point normal, Point sideways, Point motion)
    {
        void Mark(Measure? measure, Point from, Point direction, double length, Stroke stroke)
        {
            if (measure is not null)
            {
                canvas.Arrow(from, from + direction * length, stroke);
                canvas.LabelAround(from + direction * length, canvas.Text(measure.Caption.Tex), direction.Angle);
            }
        }

        var resolved = jet.NormalForce is not null && Math.Abs(normal.Y) > 0.1;
        var parts = resolved && jet.ToScale ? new Point(Math.Max(16, 52 * normal.X), Math.Max(16, 52 * normal.Y)) : new(44, 36);
        Mark(jet.NormalForce, back, normal, 52, Pens.Bold);
        Mark(jet.ForceX, back, Right, parts.X, resolved ? Pens.Plain : Pens.Bold);
        Mark(jet.ForceY, back, sideways, parts.Y, resolved ? Pens.Plain : Pens.Bold);
        Mark(jet.Speed, motion, Right, 24, Pens.Plain);
    }
}
