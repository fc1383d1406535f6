using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;
using static PumpQuiz.Documents.Figures.Sketching.Geometry;

namespace PumpQuiz.Documents.Figures.Plots;

/// <summary>A plot's axes, grid and titles, and the map from its numbers to the page.</summary>
internal sealed class PlotFrame
{
    private const double TickLength = 3;
    private const double WidestTick = 44;

    private readonly Plot plot;
    private readonly Canvas canvas;
    private readonly Scale x;
    private readonly Scale y;
    private readonly Scale? right;

    public PlotFrame(Plot plot, Canvas canvas)
    {
        this.plot = plot;
        this.canvas = canvas;
        Area = plot.IsSketch ? new(90, 0, 320, 112)
            : canvas.IsForScreen ? new(68, 0, plot.Right is null ? 344 : 310, 190)
            : new(68, 0, 368, 144);
        x = Scale.Fit(plot.X, plot.Series.SelectMany(Abscissae), canvas.IsForScreen ? 8 : 12);
        y = Upright(plot.Y, onRight: false);
        right = plot.Right is null ? null : Upright(plot.Right, onRight: true);
    }

    public Box Area { get; }

    public static double HalfBarWidth(Series bars) =>
        0.44 * bars.Points.Zip(bars.Points.Skip(1), (a, b) => Math.Abs(b.X - a.X)).DefaultIfEmpty(1).Min();

    public Point At(Series series, double abscissa, double ordinate) =>
        new(X(abscissa), Y(series.OnRightAxis ? right ?? y : y, ordinate));

    public void DrawGrid()
    {
        if (plot.IsSketch)
        {
            return;
        }

        var bars = plot.Series.Any(series => series.Style == SeriesStyle.Bars);
        foreach (var tick in bars ? [] : x.MinorTicks)
        {
            canvas.Backdrop([new(X(tick), Area.Top), new(X(tick), Area.Bottom)], Pens.Grid);
        }

        foreach (var tick in bars ? y.Ticks : y.MinorTicks)
        {
            canvas.Backdrop([new(Area.Left, Y(y, tick)), new(Area.Right, Y(y, tick))], Pens.Grid);
        }
    }

    public void DrawAxes()
    {
        var origin = new Point(Area.Left, Area.Bottom);
        AxisLine(origin, new(Area.Right, Area.Bottom));
        var bottom = Area.Bottom + 2;
        foreach (var (tick, label) in XLabels())
        {
            bottom = Math.Max(bottom, Tick(new(X(tick), Area.Bottom), Down, label)?.Bottom ?? 0);
        }

        canvas.Pin(Title(plot.X).Within(Area.Width), new(new((Area.Left + Area.Right) / 2, bottom + 1), Down));
        DrawUpright(plot.Y, y, origin, Left);
        if (right is not null)
        {
            DrawUpright(plot.Right!, right, origin with { X = Area.Right }, Right);
        }
    }

    private static IEnumerable<double> Abscissae(Series series)
    {
        var half = series.Style == SeriesStyle.Bars ? HalfBarWidth(series) : 0;
        return series.Points.SelectMany(point => new[] { point.X - half, point.X + half });
    }

    private MeasuredLabel Title(Axis axis) => canvas.Text(axis.Title.Tex, size: 9);

    private MeasuredLabel Number(Scale scale, double tick) => canvas.Text(scale.Tex(tick, plot.DecimalMark), size: 8).Within(WidestTick);

    private Box? Tick(Point at, Point side, MeasuredLabel label)
    {
        canvas.Line(at, at + side * TickLength, Pens.Plain);
        return canvas.Pin(label, new(at + side * TickLength, side));
    }

    private IEnumerable<(double Tick, MeasuredLabel Label)> XLabels()
    {
        if (plot.IsSketch)
        {
            return [];
        }

        var names = plot.X.Categories.Select(name => canvas.Text(name.Tex, size: 8)).ToList();
        var upright = names.Any(name => name.Width > Area.Width / (names.Count + 0.2) - 2);
        return names.Count > 0
            ? names.Select((name, i) => ((double)i, name.Within(80) with { Upright = upright }))
            : x.Ticks.Select(tick => (tick, Number(x, tick)));
    }

    private void DrawUpright(Axis axis, Scale scale, Point foot, Point side)
    {
        AxisLine(foot, foot with { Y = Area.Top });
        var reach = 2.0;
        foreach (var tick in plot.IsSketch ? [] : scale.Ticks)
        {
            var box = Tick(foot with { Y = Y(scale, tick) }, side, Number(scale, tick));
            reach = Math.Max(reach, (box?.Width ?? 0) + 2 * TickLength + 1);
        }

        canvas.Pin(Title(axis).Within(Area.Height + 16) with { Upright = true }, new(foot + side * reach + Up * (Area.Height / 2), side));
    }

    private void AxisLine(Point from, Point to)
    {
        if (plot.IsSketch)
        {
            canvas.Arrow(from, to + (to - from).Unit * 8, Pens.Plain);
        }
        else
        {
            canvas.Line(from, to, Pens.Plain);
        }
    }

    private Scale Upright(Axis axis, bool onRight) => Scale.Fit(
        axis, plot.Series.Where(series => series.OnRightAxis == onRight).SelectMany(series => series.Points).Select(point => point.Y), 8,
            0.04);

    private double X(double value) => Area.Left + Area.Width * x.Share(value);

    private double Y(Scale scale, double value) => Area.Bottom - Area.Height * scale.Share(value);
}
