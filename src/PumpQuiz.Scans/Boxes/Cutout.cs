using System.Drawing;
using System.Numerics;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Scans.Images;

namespace PumpQuiz.Scans.Boxes;

/// <summary>A part of a page, straightened and at a fixed scale.</summary>
/// <param name="Frame">Where in the image the area that was asked for lies.</param>
internal sealed record Cutout(GreyImage Image, Rectangle Frame)
{
    /// <summary>Pixels to a point: 216 dpi.</summary>
    public const int Scale = 3;

    /// <summary>In pixels: how far from its place a box is looked for on curled paper, and how much is kept around it.</summary>
    private const int Search = 8 * Scale, Margin = 7 * Scale;

    /// <summary>Whether the printed frame was seen, which proves that this is the box.</summary>
    public bool IsFrameSeen { get; private init; }

    /// <param name="margin">In pixels.</param>
    public static Cutout Of(GreyImage page, Homography view, Area area, int margin)
    {
        var frame = new Rectangle(margin, margin, (int)Math.Round(area.Width * Scale), (int)Math.Round(area.Height * Scale));
        Vector2 Source(float x, float y) => view.Apply(area.X + ((x - margin) / Scale), area.Y + ((y - margin) / Scale));
        return new Cutout(page.Resampled(frame.Right + margin, frame.Bottom + margin, Source), frame);
    }

    /// <summary>A box to write in, moved to where its frame is seen.</summary>
    public static Cutout OfBox(GreyImage page, Homography view, Area area)
    {
        var (image, expected) = Of(page, view, area, Search + Margin);
        var rows = Lines(image.Height, expected.Left, expected.Right, (y, x) => image[x, y]);
        var (top, bottom, isSeenDown) = Edges(rows, expected.Top, expected.Height);
        var columns = Lines(image.Width, top + Scale, bottom - Scale, (x, y) => image[x, y]);
        var (left, right, isSeenAcross) = Edges(columns, expected.Left, expected.Width);
        var size = expected.Size + new Size(2 * Margin, 2 * Margin);
        var corner = new Point((left + right - size.Width) / 2, (top + bottom - size.Height) / 2);
        var frame = new Rectangle(left - corner.X, top - corner.Y, right - left, bottom - top);
        var kept = image.Cropped(corner.X, corner.Y, size.Width, size.Height);
        return new Cutout(kept, frame) { IsFrameSeen = isSeenDown && isSeenAcross };
    }

    /// <summary>For each row or column, how dark most of it is. Writing darkens only some of a line, so it counts for little.</summary>
    private static double[] Lines(int count, int from, int to, Func<int, int, byte> grey)
    {
        const int Darkest = 50;
        var along = Enumerable.Range(from, Math.Max(1, to - from)).ToArray();
        return [.. Enumerable.Range(0, count).Select(line => along.Average(at =>
            Math.Min(Darkest, GreyImage.White - ((grey(line - 1, at) + (2 * grey(line, at)) + grey(line + 1, at)) / 4))))];
    }

    /// <summary>The two lines about this far apart that stand out most; where none do, the place that the codes gave.</summary>
    private static (int First, int Last, bool IsSeen) Edges(double[] lines, int expected, int apart)
    {
        const double LeastContrast = 8;
        double Contrast(int line) => lines[line] - ((lines[line - (2 * Scale)] + lines[line + (2 * Scale)]) / 2);
        var stretch = 1 + (apart / 80);
        var pairs =
            from first in Enumerable.Range(expected - Search, (2 * Search) + 1)
            from last in Enumerable.Range(first + apart - stretch, (2 * stretch) + 1)
            select (First: first, Last: last, Weaker: Math.Min(Contrast(first), Contrast(last)));
        var best = pairs.MaxBy(pair => (2 * pair.Weaker) + Contrast(pair.First) + Contrast(pair.Last));
        return best.Weaker >= LeastContrast ? (best.First, best.Last, true) : (expected, expected + apart, false);
    }
}
