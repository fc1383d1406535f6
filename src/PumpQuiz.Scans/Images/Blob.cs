using System.Drawing;

namespace PumpQuiz.Scans.Images;

/// <summary>A connected patch of ink.</summary>
internal sealed record Blob(IReadOnlyList<Point> Pixels, Rectangle Bounds)
{
    /// <param name="threshold">Pixels darker than this are ink.</param>
    public static List<Blob> AllIn(GreyImage image, int threshold)
    {
        List<Blob> blobs = [];
        var rest = new GreyImage(image.Width, image.Height, [.. image.Pixels]);
        for (var at = 0; at < rest.Pixels.Length; at++)
        {
            if (rest.Pixels[at] < threshold)
            {
                blobs.Add(Take(rest, new Point(at % image.Width, at / image.Width), threshold));
            }
        }

        return blobs;
    }

    private static Blob Take(GreyImage rest, Point start, int threshold)
    {
        List<Point> pixels = [start];
        var bounds = new Rectangle(start, new Size(1, 1));
        rest[start.X, start.Y] = GreyImage.White;
        for (var next = 0; next < pixels.Count; next++)
        {
            for (var i = 0; i < 9; i++)
            {
                var neighbour = pixels[next] + new Size((i % 3) - 1, (i / 3) - 1);
                if (rest[neighbour.X, neighbour.Y] < threshold)
                {
                    rest[neighbour.X, neighbour.Y] = GreyImage.White;
                    pixels.Add(neighbour);
                    bounds = Rectangle.Union(bounds, new Rectangle(neighbour, new Size(1, 1)));
                }
            }
        }

        return new Blob(pixels, bounds);
    }
}
