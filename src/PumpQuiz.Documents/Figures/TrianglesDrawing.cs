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

    // On a phone the triangles stand one above the other.
    private const double PhoneLeftEdge = 122;
    private const double PhoneRoom = FigureStyle.PhoneWidth - PhoneLeftEdge - 36;
    private const double PhoneTallest = 130;

    public static Drawing Of(VelocityTriangles figure, Canvas canvas)
    {
        var panels = new[] { (IsInlet: true, Triangle: figure.Inlet), (IsInlet: false, Triangle: figure.Outlet) }
            .Where(end => end.Triangle is not null).Select(end => new TrianglePanel(end.IsInlet, end.Triangle!)).ToList();
        var (left, scale, stack) = canvas.IsForScreen ? OnPhone(panels) : OnPaper(panels, figure.ToScale);
        var top = 0.0;
        var bottom = 0.0;
        foreach (var panel in panels)
        {
            bottom = top + (stack ? panel.HeightAt(scale) : panels.Max(each => each.HeightAt(scale)));
            panel.Draw(canvas, new(left, bottom), scale, top);
            (left, top) = stack ? (left, bottom + RowGap + (canvas.IsForScreen ? 12 : 0)) : (left + panel.Width * scale + Gap, top);
        }

        canvas.ListValues(panels.SelectMany(panel => panel.Triangle.Values).Distinct());
        VaneInset.Draw(canvas, new(42, bottom / 2 + 4), figure);
        var opening = canvas.Language[figure.Machine switch
        {
            Machine.Pump => "figure.triangles.pump",
            Machine.Turbine => "figure.triangles.turbine",
            Machine.Pelton => "figure.triangles.pelton",
            _ => "figure.triangles.vane",
        }];
        return canvas.Finish([opening, .. panels.SelectMany(panel => panel.Describe(canvas.Language))], !figure.ToScale);
    }

    private static (double Left, double Scale, bool Stack) OnPhone(List<TrianglePanel> panels)
    {
        var tallest = panels.Count == 1 ? Tallest : PhoneTallest;
        return (PhoneLeftEdge, Math.Min(PhoneRoom / panels.Max(panel => panel.Width), tallest / panels.Sum(panel => panel.Height)), true);
    }

    private static (double Left, double Scale, bool Stack) OnPaper(List<TrianglePanel> panels, bool toScale)
    {
        // A sketch has no thin angles to make legible, and a lone one is kept narrow enough to stand beside the statement.
        var (left, room) = !toScale && panels is [{ HasNoWhirl: false }] ? (92, 100) : (LeftEdge, Room);
        var abreast = Math.Min(
            (room - Gap * (panels.Count - 1)) / panels.Sum(panel => panel.Width),
            (toScale ? Tallest : Tallest / 2) / panels.Max(panel => panel.Height));
        var stacked = Math.Min(room / panels.Max(panel => panel.Width), Tallest / panels.Sum(panel => panel.Height));

        // Flat triangles are easier to read one above the other, where each has the whole width.
        var stack = toScale && panels.Max(panel => panel.Height) * abreast < 36 && stacked > 1.25 * abreast;
        return (left, stack ? stacked : abreast, stack);
    }
}
