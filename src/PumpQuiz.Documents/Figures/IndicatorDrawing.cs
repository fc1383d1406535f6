using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;
using static PumpQuiz.Documents.Figures.Sketching.Geometry;

namespace PumpQuiz.Documents.Figures;

/// <summary>The indicator diagram of a reciprocating pump. Suction runs from left to right and delivery back.</summary>
internal sealed class IndicatorDrawing(IndicatorDiagram figure, Canvas canvas)
{
    private const double Height = 136;
    private const double AxisX = 50;
    private const double Start = 116;

    private readonly double end = canvas.IsForScreen ? 250 : 312;

    public static Drawing Of(IndicatorDiagram figure, Canvas canvas) => new IndicatorDrawing(figure, canvas).Draw();

    private Drawing Draw()
    {
        var suction = Heads.Of(figure.Suction, -1, figure.ToScale, new(-5, 2, 1.5));
        var delivery = Heads.Of(figure.Delivery, 1, figure.ToScale, new(8, 3, 2));
        double? vacuum = figure.Atmosphere is null ? null : figure.ToScale ? -figure.Atmosphere.Si : -10;
        double[] levels = [0, vacuum ?? 0, .. new[] { suction, delivery }.SelectMany(heads => heads?.Samples ?? [])];
        var top = levels.Max();
        var span = Math.Max(levels.Max() - levels.Min(), 1e-9);
        var height = suction is null || delivery is null ? Height * 0.7 : figure.ToScale ? Height : Height * 0.8;
        double Y(double head) => (top - head) * height / span;

        Point[] Trace(Heads? heads) => heads is null ? [] : Sample(Heads.Segments, share => new(X(heads, share), Y(heads.At(share))));
        Point[] loop = [.. Trace(suction), .. Trace(delivery)];
        var closed = suction is not null && delivery is not null;
        canvas.Path(loop, Pens.BoldAccent, closed ? Pens.Water : null, closed);
        var floor = height + (vacuum is { } zero && Y(zero) > height - 0.01 ? 0 : 16);
        Axes(floor, figure.Length);
        Datum(Y(0), Pens.Plain, "figure.indicator.atmosphere");
        if (vacuum is { } absolute)
        {
            Datum(Y(absolute), Pens.Guide, "figure.indicator.absolute-zero");
            canvas.Dimension(new(AxisX + 8, Y(0)), new(AxisX + 8, Y(absolute)), figure.Atmosphere!.Symbol, Right);
        }

        Annotate(figure.Suction, suction, Y, "figure.indicator.suction");
        Annotate(figure.Delivery, delivery, Y, "figure.indicator.delivery");
        (string, Measure?)[] marks =
        [
            ("figure.mark.suction-head", figure.Suction?.Head),
            ("figure.mark.suction-acceleration", figure.Suction?.Acceleration),
            ("figure.mark.suction-friction", figure.Suction?.Friction),
            ("figure.mark.delivery-head", figure.Delivery?.Head),
            ("figure.mark.delivery-acceleration", figure.Delivery?.Acceleration),
            ("figure.mark.delivery-friction", figure.Delivery?.Friction),
            ("figure.mark.atmosphere", figure.Atmosphere),
            ("figure.mark.stroke", figure.Length),
        ];
        canvas.ListValues(marks.Select(mark => mark.Item2));
        return canvas.Finish([.. Describe(canvas.Language), canvas.Language.Marked(marks)], !figure.ToScale);
    }

    private void Axes(double floor, Measure? length)
    {
        canvas.Arrow(new(AxisX, floor), new(AxisX, -12), Pens.Plain);
        canvas.Line(new(AxisX, floor), new(end + 40, floor), Pens.Plain);
        canvas.Pin(canvas.Words("figure.indicator.head", Pens.Black) with { Upright = true }, new(new(AxisX - 2, floor / 2), Left));
        canvas.Line(new(Start, floor), new(Start, floor + 10), Pens.Thin);
        canvas.Line(new(end, floor), new(end, floor + 10), Pens.Thin);
        var caption = Caption.Words(canvas.Language["figure.indicator.stroke"] + " ").Tex + length?.Symbol.Tex;
        canvas.Dimension(new(Start, floor + 7), new(end, floor + 7), new(caption), Down);
    }

    private void Datum(double y, Stroke stroke, string key)
    {
        canvas.Line(new(AxisX, y), new(end + 40, y), stroke);
        canvas.LabelAround(new(end + 40, y), canvas.Words(key, Pens.Grey), 0);
    }

    private void Annotate(PistonStroke? stroke, Heads? heads, Func<double, double> y, string key)
    {
        if (stroke is null || heads is null)
        {
            return;
        }

        Point On(double share) => new(X(heads, share), y(heads.At(share)));
        var ideal = y(heads.Static);
        var outward = heads.Sign > 0 ? Up : Down;
        var changed = (stroke.Acceleration ?? stroke.Friction) is not null;
        canvas.Line(new(changed ? Start - 12 : end, ideal), new(end + 26, ideal), Pens.Guide);
        canvas.Dimension(new(end + 22, y(0)), new(end + 22, ideal), stroke.Head.Symbol, Right);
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
        canvas.LabelAlong(On(0.55), On(0.9), canvas.Words(key, Pens.Accent), outward);
    }

    private double X(Heads heads, double share) => Start + (end - Start) * (heads.Sign > 0 ? 1 - share : share);

    private string[] Describe(Language language)
    {
        PistonStroke?[] strokes = [figure.Suction, figure.Delivery];
        return
        [
            language["figure.indicator.description"],
            strokes.Any(stroke => stroke?.Acceleration is not null) ? language["figure.indicator.acceleration"] : "",
            strokes.Any(stroke => stroke?.Friction is not null) ? language["figure.indicator.friction"] : "",
        ];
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

        // With simple harmonic motion the acceleration head goes as cos θ and the friction head as sin² θ.
        public double At(double share)
        {
            var cosine = 1 - 2 * share;
            return Static + Sign * (Acceleration * cosine + Friction * (1 - cosine * cosine));
        }
    }
}
