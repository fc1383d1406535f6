using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Drawings;
using static PumpQuiz.Documents.Figures.Sketching.Geometry;

namespace PumpQuiz.Documents.Figures.Sketching;

/// <summary>The conventional marks of an engineering drawing.</summary>
internal static class DrawingSymbols
{
    private static readonly double[] SharesAlong = [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2];

    public static void Line(this Canvas canvas, Point from, Point to, Stroke stroke) => canvas.Path([from, to], stroke);

    public static void Solid(this Canvas canvas, Point[] outline, Colour fill, Stroke? stroke = null) =>
        canvas.Path(outline, stroke ?? Pens.Plain, fill, closed: true);

    public static void Arrow(this Canvas canvas, Point from, Point to, Stroke stroke) =>
        canvas.Line(from, canvas.Arrowhead(to, to - from, stroke), stroke);

    /// <returns>The middle of the head's base, where its shaft ends.</returns>
    public static Point Arrowhead(this Canvas canvas, Point tip, Point heading, Stroke stroke)
    {
        var length = Math.Min(3.2 + 3 * stroke.Width, heading.Length * 0.8);
        var neck = tip - heading.Unit * length;
        var barb = heading.Normal * (length * 0.3);
        canvas.Path([tip, neck + barb, neck - barb], null, stroke.Colour, closed: true);
        return neck;
    }

    /// <summary>A line with an arrow at each end, labelled on the given side.</summary>
    public static void Dimension(this Canvas canvas, Point from, Point to, Caption caption, Point side)
    {
        var half = (to - from) * 0.5;
        canvas.Line(canvas.Arrowhead(from, half * -1, Pens.Thin), canvas.Arrowhead(to, half, Pens.Thin), Pens.Thin);
        canvas.LabelAlong(from, to, canvas.Text(caption.Tex), side);
    }

    /// <summary>Labels a segment, on the side that the hint points to if there is room, else on the other.</summary>
    public static void LabelAlong(this Canvas canvas, Point from, Point to, MeasuredLabel label, Point hint)
    {
        var normal = (to - from).Length > 0 ? (to - from).Normal : hint;
        var side = normal.X * hint.X + normal.Y * hint.Y < 0 ? normal * -1 : normal;
        canvas.Label(label, [
            .. SharesAlong.Select(share => new LabelAnchor(Between(from, to, share), side)),
            .. SharesAlong.Select(share => new LabelAnchor(Between(from, to, share), side * -1)),
        ]);
    }

    /// <summary>Labels a point, on the side at the given angle or as near to that as there is room.</summary>
    public static void LabelAround(this Canvas canvas, Point point, MeasuredLabel label, double angle, double distance = 0) =>
        canvas.Label(label, [.. Enumerable.Range(1, 8).Select(i => Toward(angle + i / 2 * (i % 2 == 0 ? 45 : -45) * Degree))
            .Select(side => new LabelAnchor(point + side * distance, side))]);

    /// <summary>An arc between two directions, with its label inside the angle as far out as the reach.</summary>
    public static void AngleMark(this Canvas canvas, Point vertex, double from, double to, double radius, double reach, Caption caption)
    {
        canvas.Path(Arc(vertex, radius, from, to), Pens.Thin with { Colour = Pens.Black });
        var label = canvas.Text(caption.Tex);
        var bisector = Toward((from + to) / 2);
        var clear = radius + (Math.Abs(bisector.X) * label.Width + Math.Abs(bisector.Y) * label.Height) / 2 + 2;
        canvas.Label(
            label,
            [.. Enumerable.Range(0, 1 + (int)(Math.Max(0, reach - radius) / 2))
                .Select(i => new LabelAnchor(vertex + bisector * (clear + 2 * i)))],
            vertex + bisector * radius);
    }

    /// <summary>Short strokes on the right of a path, which say that it is held fixed.</summary>
    public static void Hatch(this Canvas canvas, Point[] path)
    {
        for (var i = 1; i < path.Length; i++)
        {
            canvas.Line(path[i], path[i] + Toward((path[i] - path[i - 1]).Angle - 135 * Degree) * 6, Pens.Thin);
        }
    }

    /// <summary>Water whose parts run together with no line between them.</summary>
    public static void Water(this Canvas canvas, params Point[][] parts)
    {
        foreach (var part in parts)
        {
            canvas.Path(part, Pens.PlainAccent with { Width = 1.1 }, closed: true);
        }

        foreach (var part in parts)
        {
            canvas.Backdrop(part, null, Pens.Water, closed: true);
        }
    }

    /// <summary>Lists under the picture the values of those quantities that have one.</summary>
    public static void ListValues(this Canvas canvas, IEnumerable<Measure?> measures) => canvas.Key(
        measures.OfType<Measure>().Where(measure => measure.Value is not null)
            .Select(measure => canvas.Text(measure.Caption.Tex, size: Pens.SmallTextSize)));
}
