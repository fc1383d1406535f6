using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Figures.Kinds;

/// <summary>A formula of the x axis's variable, with the range to draw it over.</summary>
internal sealed record PlotCurve(FigureQuantity Y, Variable? X, FigureQuantity? From, FigureQuantity To);

/// <summary>One series of a plot: a curve, or points whose coordinates are formulas.</summary>
internal sealed record PlotSeries(Place Place, SeriesStyle Style, PlotAxis X, PlotAxis Y)
{
    private const int CurveSegments = 48;

    public PlotCurve? Curve { get; init; }

    public IReadOnlyList<(FigureQuantity X, FigureQuantity Y)> Points { get; init; } = [];

    public LabelText? Label { get; init; }

    public bool OnRightAxis { get; init; }

    public bool Dashed { get; init; }

    public FigurePage? OnlyOn { get; init; }

    /// <summary>Whether the author set 'show', which lets a solved series into a sketch.</summary>
    public bool NamesItsPages { get; init; }

    public bool IsSolved => Curve?.Y.IsSolved ?? Points.Any(point => point.X.IsSolved || point.Y.IsSolved);

    public bool IsOnReadableSheet => OnlyOn != FigurePage.Solution && !IsSolved;

    /// <summary>Null where the page cannot place the ends of a curve.</summary>
    public Series? Draw(PlotView plot)
    {
        var points = Curve is null ? [.. Points.Select(point => (plot.Si(point.X) ?? double.NaN, plot.Si(point.Y) ?? double.NaN))]
            : Sample(Curve, plot);
        return points is null ? null
            : new Series(Style, [.. points.Select(point => (X.Unit.FromSi(point.X), Y.Unit.FromSi(point.Y)))], Caption(plot.View))
            {
                OnRightAxis = OnRightAxis,
                Dashed = Dashed,
            };
    }

    private (double X, double Y)[]? Sample(PlotCurve curve, PlotView plot)
    {
        if ((curve.From is null ? X.Unit.ToSi(0) : plot.Si(curve.From), plot.Si(curve.To)) is not ({ } from, { } to))
        {
            return null;
        }

        var values = (double[])plot.View.Solution.Si.Clone();
        var points = new (double, double)[CurveSegments + 1];
        for (var i = 0; i <= CurveSegments; i++)
        {
            var x = i == CurveSegments ? to : from + (to - from) * i / CurveSegments;
            if (curve.X is not null)
            {
                values[curve.X.Slot] = x;
            }

            points[i] = (x, curve.Y.Formula.Evaluate(values));
        }

        return points;
    }

    // A mark lists its coordinates after its label, unless the page keeps them back.
    private Caption? Caption(FigureView view)
    {
        var label = Label?.In(view);
        var coordinates = Style != SeriesStyle.Mark || Points.Count != 1 ? []
            : view.Measures([Points[0].X, Points[0].Y])
                .Where(measure => measure.Symbol.Tex != "" && (label is null || measure.Value is not null)).ToList();
        var listed = string.Join(@",\ ", coordinates.Select(measure => (label is null ? measure.Caption : measure.Value!).Tex));
        return listed == "" ? label : new(label is null ? listed : $@"{label.Tex}\ ({listed})");
    }
}
