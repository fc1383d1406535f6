using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;

namespace PumpQuiz.Documents.Figures.Plots;

/// <summary>Draws contours as a map does, each label in a gap in its own line: beside the line it would stand between two.</summary>
internal static class Contours
{
    private const double Gap = 1.5;

    public static void Draw(Canvas canvas, Box area, IReadOnlyList<(Series Series, List<List<Point>> Runs)> contours)
    {
        foreach (var (series, runs) in contours)
        {
            var others = contours.Where(other => other.Runs != runs).SelectMany(other => other.Runs).SelectMany(run => run).ToArray();
            var gap = series.Label is null ? null : Label(canvas, area, series.Label, runs, others);
            foreach (var piece in runs.SelectMany(run => gap is { } box ? Polylines.Outside(run, box.Grown(Gap)) : [run]))
            {
                canvas.Path(piece, new(Pens.Grey, 0.7, series.Dashed));
            }
        }
    }

    // The highest of the clearest places, so that the labels of nested loops line up.
    private static Box? Label(Canvas canvas, Box area, Caption caption, List<List<Point>> runs, Point[] others)
    {
        var label = canvas.Text(caption.Tex, size: 8).Within(Canvas.Width / 4);
        int Clutter(Point centre)
        {
            var box = Box.Around(centre, label.Width, label.Height).Grown(Gap);
            var near = box.Grown(2);
            return canvas.InkUnder(box) + 5 * others.Count(point => near.Holds(point)) + (area.Holds(box) ? 0 : 50);
        }

        var places = runs.SelectMany(run => run.Where((_, i) => i % (1 + run.Count / 40) == 0))
            .OrderBy(point => (Clutter(point), point.Y)).ToList();
        var pinned = places.Select(place => canvas.Pin(label, new(place))).FirstOrDefault(box => box is not null);
        if (pinned is null && places.Count > 0)
        {
            canvas.LabelAround(places[0], label, 0);
        }

        return pinned;
    }
}
