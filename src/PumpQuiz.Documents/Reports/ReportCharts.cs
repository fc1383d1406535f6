using PumpQuiz.Core.Classes;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Figures;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Reports;

/// <summary>The report's bar charts.</summary>
internal static class ReportCharts
{
    // Past this, the bars' names no longer fit under them. The table says the same.
    private const int MostBars = 20;

    public static BlockFragment Totals(Distribution totals) => Bars(
        new Axis(Caption.Words("Total (%)"), 0, 100), new Axis(Caption.Words("Students")) { Whole = true },
        totals.Tenths.Select((count, tenth) => ((10.0 * tenth) + 5, (double)count)));

    public static BlockFragment? Facility(IReadOnlyList<PartStatistics> parts) => parts.Count is < 2 or > MostBars ? null : Bars(
        new Axis(Caption.Words("Part")) { Categories = [.. parts.Select(part => Caption.Words(part.Label))] },
        new Axis(Caption.Words("Marks earned (%)"), 0, 100),
        parts.Select((part, i) => ((double)i, Math.Round(100 * part.Facility))));

    private static BlockFragment Bars(Axis x, Axis y, IEnumerable<(double, double)> bars) =>
        new([new Illustration(FigureRenderer.Draw(new Plot(x, y, [new Series(SeriesStyle.Bars, [.. bars])])))]);
}
