using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;
using PumpQuiz.Documents.Figures.Sketching;

namespace PumpQuiz.Documents.Figures.Plots;

/// <summary>A plot in words, with enough of its numbers that a reader who cannot see it can answer from it.</summary>
internal static class PlotDescription
{
    private const int CurveSamples = 5;

    public static IEnumerable<string> Of(Plot plot, Language language)
    {
        var upright = language.And(new[] { plot.Y, plot.Right }.OfType<Axis>().Select(axis => axis.Title.Text));
        var opening = language.Say(plot.IsSketch ? "figure.plot.sketch" : "figure.plot.plot", ("y", upright), ("x", plot.X.Title.Text));
        return [opening, .. plot.Series.Select(series => Of(plot, series, language))];
    }

    private static string Of(Plot plot, Series series, Language language)
    {
        var name = language[series.Style switch
        {
            SeriesStyle.Curve => "figure.plot.curve",
            SeriesStyle.Steps => "figure.plot.steps",
            SeriesStyle.Contour => "figure.plot.contour",
            SeriesStyle.Bars => "figure.plot.bars",
            SeriesStyle.Mark => "figure.plot.mark",
            _ => "figure.plot.points",
        }];
        name = series.Label is null ? name : language.Say("figure.plot.labelled", ("series", name), ("label", series.Label.Text));
        name = series.OnRightAxis ? language.Say("figure.plot.on-right", ("series", name)) : name;
        var points = series.Points.Where(point => double.IsFinite(point.X + point.Y)).ToList();
        if (plot.IsSketch || points.Count == 0)
        {
            return name + ".";
        }

        string Number(double value) => Digits.Text(Digits.Round(value, 4), null, plot.DecimalMark);
        string Position(double x) => plot.X.Categories.ElementAtOrDefault((int)Math.Round(x))?.Text ?? Number(x);
        var comma = plot.DecimalMark == DecimalMark.Comma ? "; " : ", ";
        var stride = series.Style == SeriesStyle.Curve ? Math.Max(1, (points.Count - 1) / (CurveSamples - 1)) : 1;
        var data = series.Style == SeriesStyle.Steps
            ? points.Zip(points.Skip(1), (from, to) =>
                language.Say("figure.plot.level", ("level", Number(from.Y)), ("from", Number(from.X)), ("to", Number(to.X))))
            : points.Where((_, i) => i % stride == 0).Select(point => $"({Position(point.X)}{comma}{Number(point.Y)})");
        return $"{name}: {string.Join(comma, data)}.";
    }
}
