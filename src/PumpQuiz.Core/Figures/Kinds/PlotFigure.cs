using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Figures.Kinds;

/// <summary>
/// Two given curves cross at an answer, and a ruler finds it even on bare axes. So a sheet's plot is a sketch of one stand-in variant,
/// the same for everyone, unless the author means it to be read.
/// </summary>
internal sealed class PlotFigure(PlotAxis x, PlotAxis y, PlotAxis? right, IReadOnlyList<PlotSeries> series, bool readable) : FigureKind
{
    public static readonly string[] Keys = ["x", "y", "right", "series", "readable", "gives"];

    private const int MostSeries = 20;

    private Plot? sketch;

    public static FigureKind? Read(Fields fields, FigureQuantityReader terms)
    {
        var scope = terms.Scope;
        var diagnostics = terms.Diagnostics;
        Fields? Open(Node? node, string[] keys) => node is null ? null : new Fields(node, "an axis", diagnostics, keys);
        PlotAxis? Axis(Fields? axis) => axis is null ? null : PlotAxis.Read(axis, terms);
        var across = Open(fields.Required("x"), PlotAxis.XKeys);
        var x = Axis(across);
        var y = Axis(Open(fields.Required("y"), PlotAxis.Keys));
        var right = Axis(Open(fields["right"], PlotAxis.Keys));
        var nodes = fields.Required("series")?.AsList();
        if (nodes?.Count is 0 or > MostSeries)
        {
            diagnostics.Error(fields["series"]!.Place, $"a plot takes from 1 to {MostSeries} series");
        }

        var readable = fields.Flag("readable") ?? false;
        var isReadOnSheet = readable && FigureReader.OnlyPage(fields) != FigurePage.Solution;
        ReadGives(fields, isReadOnSheet, terms);
        var name = across?.Text("name");
        var free = name is null ? null : scope.Declare(name);
        if (x is null || y is null || nodes is null || (right is null && fields["right"] is not null) || (name is not null && free is null))
        {
            return null;
        }

        var reader = new PlotSeriesReader(terms, x, y, right, free);
        var series = nodes.Take(MostSeries).Select(reader.Read).OfType<PlotSeries>().ToList();
        foreach (var each in series.Where(each => each.Label is not null))
        {
            // A chart's labels print their givens, as the statement does.
            terms.Used.UnionWith(each.Label!.Names);
            scope.Printed.UnionWith(isReadOnSheet && each.IsOnReadableSheet ? each.Label.Names.Where(scope.IsGiven) : []);
        }

        return new PlotFigure(x, y, right, series, readable);
    }

    public override Diagram? Draw(FigureView view)
    {
        var plot = !view.IsSheet ? Draw(new(view, PlacesSolved: true), series.Where(each => each.OnlyOn != FigurePage.Sheet))
            : readable ? Draw(new(view, PlacesSolved: false), series.Where(each => each.IsOnReadableSheet))
            : sketch ??= Draw(
                new(view with { Solution = Variants.Draw.Fair(view.Solution.Problem, "sketch"), SymbolsOnly = true }, PlacesSolved: true),
                series.Where(each => each.OnlyOn != FigurePage.Solution && (each.NamesItsPages || !each.IsSolved)));
        return plot.Series.Count == 0 ? null : plot;
    }

    public override IEnumerable<Diagnostic> Faults(FigureView view)
    {
        var plot = new PlotView(view, PlacesSolved: true);
        bool Inside(double value, Axis axis) =>
            double.IsFinite(value) && !(value < axis.From - 1e-9 * Math.Abs(value)) && !(value > axis.To + 1e-9 * Math.Abs(value));
        return series
            .Where(each =>
                each.Draw(plot)?.Points.Any(point => Inside(point.X, x.Draw(plot)) && Inside(point.Y, each.Y.Draw(plot))) != true)
            .Select(each => Diagnostic.Error(each.Place, "this series has no point inside the plot",
                "Check its formula, and 'from' and 'to' on the axes."));
    }

    // What the student reads off the plot counts as printed, so that the sheet does not state it again.
    private static void ReadGives(Fields fields, bool isReadOnSheet, FigureQuantityReader terms)
    {
        foreach (var name in fields.Texts("gives"))
        {
            var variable = terms.Scope.Vocabulary.Defined(name.Value);
            if (!isReadOnSheet)
            {
                terms.Diagnostics.Error(name.Place, "nothing can be read off this plot on the sheet",
                    "Set 'readable: true', and show it there.");
            }
            else if (variable is null || !terms.Scope.IsGiven(variable))
            {
                terms.Diagnostics.Error(name.Place, $"'{name}' is not a given of this problem",
                    variable is null ? Spelling.Suggest(name.Value, terms.Scope.Vocabulary.DefinedNames)
                        : "A sheet never plots the result of a step.");
            }
            else
            {
                terms.Scope.Printed.UnionWith(variable.Cells.Add(variable));
            }
        }
    }

    private Plot Draw(PlotView plot, IEnumerable<PlotSeries> shown)
    {
        var drawn = shown.Select(each => each.Draw(plot)).OfType<Series>().ToList();
        return new Plot(x.Draw(plot), y.Draw(plot), drawn)
        {
            Right = drawn.Exists(each => each.OnRightAxis) ? right?.Draw(plot) : null,
            IsSketch = plot.View.SymbolsOnly,
            DecimalMark = plot.View.Mark,
        };
    }
}
