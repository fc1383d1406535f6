using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;

namespace PumpQuiz.Documents.Figures;

/// <summary>Lays out a machine's vanes and its velocity triangles, which share one scale.</summary>
internal static class TrianglesDrawing
{
    private const double LeftEdge = 130;
    private const double Room = Canvas.Width - LeftEdge - 36;
    private const double Gap = 72;
    private const double Tallest = 84;
    private const double RowGap = 50;

    public static Drawing Of(VelocityTriangles figure)
    {
        var canvas = new Canvas();
        var panels = new[] { (Title: "Inlet", Triangle: figure.Inlet), (Title: "Outlet", Triangle: figure.Outlet) }
            .Where(end => end.Triangle is not null).Select(end => new TrianglePanel(end.Title, end.Triangle!)).ToList();

        // A sketch has no thin angles to make legible, and a lone one is kept narrow enough to stand beside the statement.
        var (left, room) = !figure.ToScale && panels is [{ HasNoWhirl: false }] ? (92, 100) : (LeftEdge, Room);
        var abreast = Math.Min(
            (room - Gap * (panels.Count - 1)) / panels.Sum(panel => panel.Width),
            (figure.ToScale ? Tallest : Tallest / 2) / panels.Max(panel => panel.Height));
        var stacked = Math.Min(room / panels.Max(panel => panel.Width), Tallest / panels.Sum(panel => panel.Height));

        // Flat triangles are easier to read one above the other, where each has the whole width.
        var stack = figure.ToScale && panels.Max(panel => panel.Height) * abreast < 36 && stacked > 1.25 * abreast;
        var scale = stack ? stacked : abreast;
        var top = 0.0;
        var bottom = 0.0;
        foreach (var panel in panels)
        {
            bottom = top + (stack ? panel.HeightAt(scale) : panels.Max(each => each.HeightAt(scale)));
            panel.Draw(canvas, new(left, bottom), scale, top);
            (left, top) = stack ? (left, bottom + RowGap) : (left + panel.Width * scale + Gap, top);
        }

        canvas.ListValues(panels.SelectMany(panel => panel.Triangle.Values).Distinct());
        VaneInset.Draw(canvas, new(42, bottom / 2 + 4), figure);
        return canvas.Finish(Opening(figure) + string.Concat(panels.Select(panel => panel.Describe())), !figure.ToScale);
    }

    private static string Opening(VelocityTriangles figure) =>
        (figure.Inlet is null || figure.Outlet is null ? "Velocity triangle" : "Velocity triangles")
        + figure.Machine switch
        {
            Machine.Pump => " of a pump impeller.",
            Machine.Turbine => " of a turbine runner.",
            Machine.Pelton => " of a Pelton bucket.",
            _ => " of a moving vane that a jet strikes at its tip.",
        };
}
