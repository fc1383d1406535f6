using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Units;
using PumpQuiz.Documents.Figures.Sketching;

namespace PumpQuiz.Documents.Figures.Plots;

/// <summary>A plot in words, with enough of its numbers that a reader who cannot see it can answer from it.</summary>
internal static class PlotDescription
{
    private const int CurveSamples = 5;

    public static string Of(Plot plot) =>
        $"{(plot.IsSketch ? "Sketch" : "Plot")} of {plot.Y.Title.Text}{(plot.Right is null ? "" : $" and {plot.Right.Title.Text}")}"
        + $" against {plot.X.Title.Text}." + string.Concat(plot.Series.Select(series => Of(plot, series)));

    private static string Of(Plot plot, Series series)
    {
        var name = series.Style switch
        {
            SeriesStyle.Curve => "Curve",
            SeriesStyle.Steps => "Steps",
            SeriesStyle.Contour => "Contour",
            SeriesStyle.Bars => "Bars",
            SeriesStyle.Mark => "Marked point",
            _ => "Points",
        } + (series.Label is null ? "" : $" “{series.Label.Text}”") + (series.OnRightAxis ? ", on the right axis" : "");
        var points = series.Points.Where(point => double.IsFinite(point.X + point.Y)).ToList();
        if (plot.IsSketch || points.Count == 0)
        {
            return $" {name}.";
        }

        var stride = series.Style == SeriesStyle.Curve ? Math.Max(1, (points.Count - 1) / (CurveSamples - 1)) : 1;
        var data = series.Style == SeriesStyle.Steps
            ? points.Zip(points.Skip(1), (from, to) => $"{Number(from.Y)} from {Number(from.X)} to {Number(to.X)}")
            : points.Where((_, i) => i % stride == 0).Select(point => $"({Position(plot.X, point.X)}, {Number(point.Y)})");
        return $" {name}: {string.Join(", ", data)}.";
    }

    private static string Position(Axis axis, double x) => axis.Categories.ElementAtOrDefault((int)Math.Round(x))?.Text ?? Number(x);

    private static string Number(double value) => Digits.Text(Digits.Round(value, 4));
}
