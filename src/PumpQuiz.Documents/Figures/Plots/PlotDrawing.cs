using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;
using static PumpQuiz.Documents.Figures.Sketching.Geometry;

namespace PumpQuiz.Documents.Figures.Plots;

/// <summary>Draws a plot's series. Each is labelled where it runs, so no legend depends on colour.</summary>
internal sealed class PlotDrawing(Plot plot, Canvas canvas)
{
    // They differ in weight as well as colour, so that crossing lines can be followed in black and white.
    private static readonly Stroke[] Strokes =
        [Pens.BoldAccent with { Width = 1.4 }, Pens.Bold with { Width = 1 }, new(new(150, 150, 150), 2)];

    private readonly PlotFrame frame = new(plot, canvas);

    private Box Area => frame.Area.Grown(0.01);

    public static Drawing Of(Plot plot, Canvas canvas) => new PlotDrawing(plot, canvas).Draw();

    private Drawing Draw()
    {
        canvas.LabelBounds = Area with { Top = Area.Top - 12, Right = Area.Right + (plot.Right is null && !canvas.IsForScreen ? 60 : 0) };
        frame.DrawGrid();
        var lines = 0;
        var contours = new List<(Series, List<List<Point>>)>();
        foreach (var series in plot.Series.OrderBy(series => series.Style is not (SeriesStyle.Bars or SeriesStyle.Steps)))
        {
            var points = series.Points.Select(point => frame.At(series, point.X, point.Y)).ToArray();
            if (series.Style == SeriesStyle.Bars)
            {
                Bars(series);
            }
            else if (series.Style == SeriesStyle.Mark)
            {
                Marks(series, points);
            }
            else if (series.Style == SeriesStyle.Contour)
            {
                contours.Add((series, Polylines.Clip(Polylines.Smooth(points), Area)));
            }
            else
            {
                Line(series, points, Strokes[lines++ % Strokes.Length] with { Dashed = series.Dashed });
            }
        }

        Contours.Draw(canvas, Area, contours);
        frame.DrawAxes();
        return canvas.Finish(PlotDescription.Of(plot, canvas.Language), plot.IsSketch);
    }

    private void Line(Series series, Point[] points, Stroke stroke)
    {
        var path = series.Style switch
        {
            SeriesStyle.Points => [],
            SeriesStyle.SmoothPoints => Polylines.Smooth(points),
            SeriesStyle.Steps =>
                [.. points.Zip(points.Skip(1)).SelectMany(step => new[] { step.First, step.First with { X = step.Second.X } })],
            _ => points,
        };
        var runs = Polylines.Clip(path, Area);
        foreach (var run in runs)
        {
            canvas.Path(run, stroke);
        }

        var dots = series.Style is SeriesStyle.Points or SeriesStyle.JoinedPoints or SeriesStyle.SmoothPoints ? Visible(points) : [];
        foreach (var dot in dots)
        {
            var marker = stroke.Colour == Pens.Accent ? Circle(dot, 2) : Rectangle(dot - new Point(1.8, 1.8), dot + new Point(1.8, 1.8));
            canvas.Solid(marker, Pens.White, Pens.Plain with { Colour = stroke.Colour });
        }

        List<LabelAnchor> spots = runs.MaxBy(run => run.Count) is { } longest
            ? Polylines.SpotsBeside(longest)
            : [.. Enumerable.Reverse(dots).SelectMany(dot => new LabelAnchor[] { new(dot + Up * 2, Up), new(dot + Down * 2, Down) })];
        if (series.Label is not null && spots.Count > 0)
        {
            canvas.Label(canvas.Text(series.Label.Tex, stroke.Colour == Pens.Accent ? Pens.Accent : Pens.Black, Pens.SmallTextSize),
                spots, spots[spots.Count / 4].Anchor);
        }
    }

    private void Bars(Series series)
    {
        var half = PlotFrame.HalfBarWidth(series);
        foreach (var (x, y) in series.Points.Where(point => point.Y != 0 && double.IsFinite(point.X + point.Y)))
        {
            var bar = Rectangle(Area.NearestTo(frame.At(series, x - half, 0)), Area.NearestTo(frame.At(series, x + half, y)));
            canvas.Solid(bar, Pens.Water, Pens.PlainAccent);
        }

        if (series.Label is not null)
        {
            canvas.Key([canvas.Text(series.Label.Tex, Pens.Accent, Pens.SmallTextSize)]);
        }
    }

    private void Marks(Series series, Point[] points)
    {
        foreach (var point in Visible(points))
        {
            canvas.Path([point with { X = series.OnRightAxis ? Area.Right : Area.Left }, point, point with { Y = Area.Bottom }],
                Pens.Guide);
            canvas.Solid(Circle(point, 2.4), Pens.Black);
            if (series.Label is not null)
            {
                canvas.LabelAround(point, canvas.Text(series.Label.Tex, size: Pens.SmallTextSize), 45 * Degree, 2.4);
            }
        }
    }

    private Point[] Visible(Point[] points) => [.. points.Where(point => Area.Holds(point))];
}
