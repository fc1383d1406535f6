using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;
using static PumpQuiz.Documents.Figures.Sketching.Geometry;

namespace PumpQuiz.Documents.Figures;

/// <summary>The indicator diagram of a reciprocating pump. Suction runs from left to right and delivery back.</summary>
internal static class IndicatorDrawing
{
    private const double Height = 136;
    private const double AxisX = 50;
    private const double Start = 116;
    private const double End = 312;

    public static Drawing Of(IndicatorDiagram figure)
    {
        var suction = Heads.Of(figure.Suction, -1, figure.ToScale, new(-5, 2, 1.5));
        var delivery = Heads.Of(figure.Delivery, 1, figure.ToScale, new(8, 3, 2));
        double? vacuum = figure.Atmosphere is null ? null : figure.ToScale ? -figure.Atmosphere.Si : -10;
        double[] levels = [0, vacuum ?? 0, .. new[] { suction, delivery }.SelectMany(heads => heads?.Samples ?? [])];
        var top = levels.Max();
        var span = Math.Max(levels.Max() - levels.Min(), 1e-9);
        var height = suction is null || delivery is null ? Height * 0.7 : figure.ToScale ? Height : Height * 0.8;
        double Y(double head) => (top - head) * height / span;

        var canvas = new Canvas();
        Point[] Trace(Heads? heads) => heads is null ? [] : Sample(Heads.Segments, share => new(heads.X(share), Y(heads.At(share))));
        Point[] loop = [.. Trace(suction), .. Trace(delivery)];
        var closed = suction is not null && delivery is not null;
        canvas.Path(loop, Pens.BoldAccent, closed ? Pens.Water : null, closed);
        var floor = height + (vacuum is { } zero && Y(zero) > height - 0.01 ? 0 : 16);
        Axes(canvas, floor, figure.Length);
        Datum(canvas, Y(0), Pens.Plain, "Atmosphere");
        if (vacuum is { } absolute)
        {
            Datum(canvas, Y(absolute), Pens.Guide, "Absolute zero");
            canvas.Dimension(new(AxisX + 8, Y(0)), new(AxisX + 8, Y(absolute)), figure.Atmosphere!.Symbol, Right);
        }

        Annotate(canvas, figure.Suction, suction, Y, "Suction");
        Annotate(canvas, figure.Delivery, delivery, Y, "Delivery");
        (string, Measure?)[] marks =
        [
            ("suction head", figure.Suction?.Head), ("acceleration head in suction", figure.Suction?.Acceleration),
            ("friction head in suction", figure.Suction?.Friction), ("delivery head", figure.Delivery?.Head),
            ("acceleration head in delivery", figure.Delivery?.Acceleration), ("friction head in delivery", figure.Delivery?.Friction),
            ("atmospheric head", figure.Atmosphere), ("stroke", figure.Length),
        ];
        canvas.ListValues(marks.Select(mark => mark.Item2));
        return canvas.Finish(Describe(figure) + Descriptions.Marked(marks), !figure.ToScale);
    }

    private static void Axes(Canvas canvas, double floor, Measure? length)
    {
        canvas.Arrow(new(AxisX, floor), new(AxisX, -12), Pens.Plain);
        canvas.Line(new(AxisX, floor), new(End + 40, floor), Pens.Plain);
        canvas.Pin(MeasuredLabel.Of(@"\text{Head in the cylinder}", size: Pens.SmallTextSize) with { Upright = true },
            new(new(AxisX - 2, floor / 2), Left));
        canvas.Line(new(Start, floor), new(Start, floor + 10), Pens.Thin);
        canvas.Line(new(End, floor), new(End, floor + 10), Pens.Thin);
        canvas.Dimension(new(Start, floor + 7), new(End, floor + 7), new($@"\text{{Stroke }}{length?.Symbol.Tex}"), Down);
    }

    private static void Datum(Canvas canvas, double y, Stroke stroke, string name)
    {
        canvas.Line(new(AxisX, y), new(End + 40, y), stroke);
        canvas.LabelAround(new(End + 40, y), MeasuredLabel.Of(Caption.Words(name).Tex, Pens.Grey, Pens.SmallTextSize), 0);
    }

    private static void Annotate(Canvas canvas, PistonStroke? stroke, Heads? heads, Func<double, double> y, string name)
    {
        if (stroke is null || heads is null)
        {
            return;
        }

        Point On(double share) => new(heads.X(share), y(heads.At(share)));
        var ideal = y(heads.Static);
        var outward = heads.Sign > 0 ? Up : Down;
        var changed = (stroke.Acceleration ?? stroke.Friction) is not null;
        canvas.Line(new(changed ? Start - 12 : End, ideal), new(End + 26, ideal), Pens.Guide);
        canvas.Dimension(new(End + 22, y(0)), new(End + 22, ideal), stroke.Head.Symbol, Right);
        if (stroke.Acceleration is not null)
        {
            var side = heads.Sign > 0 ? Right : Left;
            var peak = On(0) + side * 7;
            canvas.Line(On(0), peak + side * 3, Pens.Thin);
            canvas.Dimension(peak with { Y = ideal }, peak, stroke.Acceleration.Symbol, side);
        }

        if (stroke.Friction is not null)
        {
            canvas.Line(On(0), On(1), Pens.Guide);
            canvas.Dimension(On(0.5) with { Y = ideal }, On(0.5), stroke.Friction.Symbol, heads.Sign > 0 ? Right : Left);
        }

        canvas.Arrowhead(On(0.76), (On(0.76) - On(0.72)).Unit * 10, Pens.BoldAccent with { Width = 1.6 });
        canvas.LabelAlong(On(0.55), On(0.9), MeasuredLabel.Of(Caption.Words(name).Tex, Pens.Accent, Pens.SmallTextSize), outward);
    }

    private static string Describe(IndicatorDiagram figure)
    {
        PistonStroke?[] strokes = [figure.Suction, figure.Delivery];
        return "Indicator diagram of a reciprocating pump: the head in the cylinder against the piston's travel."
            + (strokes.Any(stroke => stroke?.Acceleration is not null) ? " Acceleration tilts the line of a stroke about its middle." : "")
            + (strokes.Any(stroke => stroke?.Friction is not null) ? " Friction adds a parabola that is greatest at mid-stroke." : "");
    }

    /// <summary>One stroke's heads, from the atmosphere's. The sign is 1 for delivery and -1 for suction.</summary>
    private sealed record Heads(double Static, double Acceleration, double Friction, int Sign = 0)
    {
        public const int Segments = 32;

        public IEnumerable<double> Samples => Enumerable.Range(0, Segments + 1).Select(i => At((double)i / Segments));

        public static Heads? Of(PistonStroke? stroke, int sign, bool toScale, Heads stock) => stroke is null ? null : new(
            toScale ? sign * (stroke.Head.Si ?? 0) : stock.Static,
            stroke.Acceleration is null ? 0 : toScale ? stroke.Acceleration.Si ?? 0 : stock.Acceleration,
            stroke.Friction is null ? 0 : toScale ? stroke.Friction.Si ?? 0 : stock.Friction,
            sign);

        public double X(double share) => Start + (End - Start) * (Sign > 0 ? 1 - share : share);

        // With simple harmonic motion the acceleration head goes as cos θ and the friction head as sin² θ.
        public double At(double share)
        {
            var cosine = 1 - 2 * share;
            return Static + Sign * (Acceleration * cosine + Friction * (1 - cosine * cosine));
        }
    }
}
