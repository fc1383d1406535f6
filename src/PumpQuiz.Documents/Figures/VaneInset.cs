using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;
using static PumpQuiz.Documents.Figures.Sketching.Geometry;

namespace PumpQuiz.Documents.Figures;

/// <summary>The small picture beside velocity triangles. Its vanes follow the relative velocities and move to the right.</summary>
internal static class VaneInset
{
    private const double Rim = 33;
    private const double Eye = 14;
    private const int Blades = 6;

    public static void Draw(Canvas canvas, Point centre, VelocityTriangles figure)
    {
        var inlet = Heading(figure.Inlet) ?? (figure.Machine == Machine.Pump ? 150 : 55) * Degree;
        var outlet = Heading(figure.Outlet) ?? 155 * Degree;
        switch (figure.Machine)
        {
            case Machine.Pump:
                Impeller(canvas, centre, inlet, outlet);
                break;
            case Machine.Pelton:
                Bucket(canvas, centre, Math.Max(outlet, 90 * Degree));
                break;
            default:
                Vanes(canvas, centre, inlet, outlet, figure.Machine == Machine.Turbine ? [-1, 0, 1] : [0]);
                break;
        }
    }

    private static double? Heading(VelocityTriangle? triangle) =>
        triangle is null ? null : Math.Atan2(triangle.Flow, triangle.Whirl - triangle.U);

    private static void Impeller(Canvas canvas, Point centre, double inlet, double outlet)
    {
        const int segments = 14;
        canvas.Solid(Circle(centre, Rim), Pens.Water, Pens.Thin);
        canvas.Solid(Circle(centre, Eye), Pens.White, Pens.Thin);
        canvas.Solid(Circle(centre, 2.5), Pens.Metal);
        for (var blade = 0; blade < Blades; blade++)
        {
            var path = new Point[segments + 1];
            var bearing = Math.Tau * blade / Blades;
            for (var i = 0; i <= segments; i++)
            {
                var radius = Eye + (Rim - Eye) * i / segments;
                var heading = Math.Clamp(inlet + (outlet - inlet) * i / segments, 15 * Degree, 165 * Degree);
                path[i] = centre + Toward(bearing) * radius;
                bearing -= (Rim - Eye) / segments / radius / Math.Tan(heading);
            }

            canvas.Path(path, Pens.Bold);
        }

        var turn = Arc(centre, Rim + 6, 120 * Degree, 68 * Degree);
        canvas.Path(turn, Pens.Plain);
        canvas.Arrowhead(centre + Toward(60 * Degree) * (Rim + 6), Toward(-26 * Degree) * 10, Pens.Plain);
    }

    private static void Bucket(Canvas canvas, Point centre, double outlet)
    {
        var splitter = centre + Right * 14;
        var cup = Turn(splitter, 0, outlet, 14 * outlet);
        Point[] stream = [centre + Left * 40, .. cup, cup[^1] + Toward(outlet) * 22];
        Point[] Mirrored(Point[] path) => [.. path.Select(point => point with { Y = 2 * centre.Y - point.Y })];
        canvas.Water(Strip(stream, 0, 4), Mirrored(Strip(stream, 0, 4)));

        // The wall thins to the splitter's edge.
        Point[] wall = [.. cup, .. Offset(cup, -3).Select((back, i) => Between(cup[i], back, Math.Min(1, i / 8.0))).Reverse()];
        canvas.Solid(wall, Pens.Metal);
        canvas.Solid(Mirrored(wall), Pens.Metal);
        canvas.Arrow(centre + Left * 32, centre + Left * 8, Pens.PlainAccent);
        Motion(canvas, centre + new Point(28, 0), 16);
    }

    private static void Vanes(Canvas canvas, Point centre, double inlet, double outlet, double[] shifts)
    {
        var vane = Turn(default, inlet, outlet, shifts.Length > 1 ? 44 : 60);
        Point[] flow = [Toward(inlet) * -13, .. vane, vane[^1] + Toward(outlet) * 13];
        var extent = flow.Aggregate(Box.None, (box, point) => box.With(point));
        var start = centre - new Point((extent.Left + extent.Right) / 2, (extent.Top + extent.Bottom) / 2);
        var pitch = Math.Min(17, 40 - extent.Width / 2);
        foreach (var shift in shifts)
        {
            canvas.Solid(Strip([.. vane.Select(point => point + start + Right * (shift * pitch))], -1.1, 1.1), Pens.Metal);
        }

        canvas.Arrow(flow[0] + start, start - Toward(inlet) * 2, Pens.PlainAccent);
        canvas.Arrow(vane[^1] + start + Toward(outlet) * 2, flow[^1] + start, Pens.PlainAccent);
        Motion(canvas, centre + new Point(-12, extent.Height / 2 + 9), 24);
    }

    private static void Motion(Canvas canvas, Point from, double length)
    {
        canvas.Arrow(from, from + Right * length, Pens.Plain);
        canvas.LabelAlong(from, from + Right * length, canvas.Text("u"), Down);
    }
}
