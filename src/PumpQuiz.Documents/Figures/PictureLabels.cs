using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;

namespace PumpQuiz.Documents.Figures;

/// <summary>The labels that an author places on their own picture, each on a white patch so that it can be read over anything.</summary>
internal static class PictureLabels
{
    private const double Padding = 1.5;

    /// <summary>A drawing of the picture's size in points, to be laid over it; null where it has no labels.</summary>
    public static Drawing? Over(Picture picture, double width, double height, FigureStyle style)
    {
        if (picture.Labels.Count == 0)
        {
            return null;
        }

        var size = style.ForScreen ? FigureStyle.SmallestOnScreen * Math.Max(1, width / FigureStyle.PhoneWidth) : Pens.TextSize;
        Point On((double X, double Y) share) => new(share.X * width, share.Y * height);
        List<Shape> leaders = [];
        List<Shape> labels = [];
        foreach (var (caption, at, to) in picture.Labels)
        {
            // A label near an edge is moved inside the picture.
            var label = MeasuredLabel.Of(caption.Tex, Pens.Black, size).Within(width - (2 * Padding));
            var box = Box.Around(
                new(Inside(On(at).X, label.Width, width), Inside(On(at).Y, label.Height, height)), label.Width, label.Height);
            var patch = box.Grown(Padding);
            if (to is { } subject)
            {
                Point[] line = [patch.NearestTo(On(subject)), On(subject)];
                leaders.Add(new Outline(line, new(Pens.White, 2)));
                leaders.Add(new Outline(line, Pens.Plain));
                leaders.Add(new Outline(Geometry.Circle(On(subject), 1.5), null, Pens.Black, Closed: true));
            }

            labels.Add(new Outline(Geometry.Rectangle(new(patch.Left, patch.Top), new(patch.Right, patch.Bottom)), null, Pens.White,
                Closed: true));
            labels.Add(label.In(box));
        }

        var listed = style.Language.Listing("figure.labels", picture.Labels.Select(label => label.Caption.Text));
        return new(width, height, [.. leaders, .. labels], $"{picture.Description} {listed}");
    }

    private static double Inside(double centre, double size, double room) =>
        Math.Max((size / 2) + Padding, Math.Min(centre, room - (size / 2) - Padding));
}
