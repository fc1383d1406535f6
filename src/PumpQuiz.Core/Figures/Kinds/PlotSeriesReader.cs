using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Figures.Kinds;

/// <param name="free">The name that curves use for the position along the x axis.</param>
internal sealed class PlotSeriesReader(FigureQuantityReader terms, PlotAxis x, PlotAxis y, PlotAxis? right, Variable? free)
{
    public static readonly string[] Forms = ["curve", "points", "steps", "contour", "bars", "mark"];
    public static readonly string[] Keys = [.. Forms, "label", "axis", "dashed", "join", "from", "to", "show"];

    private const int MostPoints = 200;

    private Diagnostics Diagnostics => terms.Diagnostics;

    public PlotSeries? Read(Node node)
    {
        var errors = Diagnostics.ErrorCount;
        var fields = new Fields(node, "a series", Diagnostics, Keys);
        var onRight = fields.OneOf("axis", "left", "right") == "right";
        if (Forms.Where(key => fields[key] is not null).ToList() is not [var form])
        {
            var mend = $"Give it one of {string.Join(", ", Forms)}.";
            return Refuse(Diagnostics.ErrorCount == errors, node, "a series needs exactly one form", mend);
        }

        if (onRight && right is null)
        {
            return Refuse(true, fields["axis"]!, "the plot has no right axis",
                "Declare one, as in right: { label: Efficiency, unit: '%' }.");
        }

        foreach (var (key, fits) in new[] { ("join", form == "points"), ("from", form == "curve"), ("to", form is "curve" or "steps") })
        {
            Refuse(!fits && fields[key] is not null, fields[key] ?? node, $"'{key}' does nothing for '{form}'", "Remove it.");
        }

        var series = new PlotSeries(node.Place, StyleOf(form, fields), x, onRight ? right! : y)
        {
            Label = LabelText.Read(fields.Text("label"), terms.Scope),
            OnRightAxis = onRight,
            Dashed = fields.Flag("dashed") ?? false,
            OnlyOn = FigureReader.OnlyPage(fields),
            NamesItsPages = fields["show"] is not null,
        };
        var end = terms.Read(fields["to"], x.Unit.Dimension, "") ?? x.To;
        if (end is null && form is "curve" or "steps")
        {
            return Refuse(!terms.LostOne, node, $"nothing says where the {form} should end", "Give 'to' here or on the x axis.");
        }

        if (form == "curve")
        {
            var start = terms.Read(fields["from"], x.Unit.Dimension, "") ?? x.From;
            return CurveFormula(fields[form]!, series.Y) is { } formula ? series with { Curve = new(formula, free, start, end!) } : null;
        }

        var points = Points(fields[form]!, series.Y);
        return series with { Points = form == "steps" && points.Count > 0 ? [.. points, (end!, points[^1].Y)] : points };
    }

    private static SeriesStyle StyleOf(string form, Fields fields) => form switch
    {
        "curve" => SeriesStyle.Curve,
        "steps" => SeriesStyle.Steps,
        "contour" => SeriesStyle.Contour,
        "bars" => SeriesStyle.Bars,
        "mark" => SeriesStyle.Mark,
        _ => fields.OneOf("join", "straight", "smooth", "none") switch
        {
            "smooth" => SeriesStyle.SmoothPoints,
            "none" => SeriesStyle.Points,
            _ => SeriesStyle.JoinedPoints,
        },
    };

    private static FigureQuantity InRow(FigureQuantity term, int row) => term with { Formula = ColumnExpansion.InRow(term.Formula, row) };

    // The free name exists only inside curves, so that nothing else can use it and the next plot can declare it again.
    private FigureQuantity? CurveFormula(Node node, PlotAxis axis)
    {
        free?.Dimension = x.Unit.Dimension;
        var formula = terms.Read(node, axis.Unit.Dimension, "");
        free?.Dimension = null;
        return formula;
    }

    // One [x, y] or a list of them. A pair that uses columns stands for a point in each row.
    private List<(FigureQuantity X, FigureQuantity Y)> Points(Node node, PlotAxis axis)
    {
        List<(FigureQuantity X, FigureQuantity Y)> points = [];
        foreach (var pair in node is ListNode { Items: [ListNode, ..] } list ? list.Items : [node])
        {
            if (pair is not ListNode { Items: [var first, var second] })
            {
                Refuse(true, pair, "a point is a pair of formulas",
                    "Write [x, y], with quotes around a formula that has a comma or a bracket.");
            }
            else if ((terms.Read(first, x.Unit.Dimension, "", columns: true), terms.Read(second, axis.Unit.Dimension, "", columns: true))
                is ({ } a, { } b))
            {
                var across = ColumnExpansion.RowCount(a.Formula);
                var up = ColumnExpansion.RowCount(b.Formula);
                if (across > 0 && up > 0 && across != up)
                {
                    Refuse(true, pair, "these columns differ in length", "Take both from one table.");
                    continue;
                }

                points.AddRange(Enumerable.Range(0, Math.Max(1, Math.Max(across, up))).Select(row => (InRow(a, row), InRow(b, row))));
            }
        }

        Refuse(points.Count > MostPoints, node, $"the series has more than the limit of {MostPoints} points", "Use fewer, or a curve.");
        return points;
    }

    private PlotSeries? Refuse(bool report, Node node, string message, string mend)
    {
        if (report)
        {
            Diagnostics.Error(node.Place, message, mend);
        }

        return null;
    }
}
