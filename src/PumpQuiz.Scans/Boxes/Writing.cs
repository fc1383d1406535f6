using System.Drawing;
using PumpQuiz.Scans.Images;

namespace PumpQuiz.Scans.Boxes;

/// <summary>What is written in a box, parted from the box's frame and from the print around it.</summary>
internal sealed class Writing
{
    // In pixels: how far from its middle a frame's line may be blurred, and the least ink that is not a speck.
    private const int LineReach = 4, Speck = 4;

    public Writing(Cutout box)
    {
        var image = WithoutFrame(box);
        var inside = Rectangle.Inflate(box.Frame, -LineReach, -LineReach);
        var depth = GreyImage.White - InkGrey(image, inside);
        var threshold = GreyImage.White - Math.Max(40, depth * 0.3);
        Blobs = [.. Blob.AllIn(image, (int)threshold).Where(blob => blob.Pixels.Count >= Speck && blob.Pixels.Any(inside.Contains))];
        Bounds = Blobs.Select(blob => blob.Bounds).DefaultIfEmpty().Aggregate(Rectangle.Union);
        Map = InkMap.Of(new Size(image.Width, image.Height), Blobs.SelectMany(blob => blob.Pixels));
        Overflows = Bounds.Left == 0 || Bounds.Top == 0 || Bounds.Right == image.Width || Bounds.Bottom == image.Height;

        // Pencil is made as dark as pen. Each stroke keeps its soft edge.
        Image = new GreyImage(image.Width, image.Height);
        var whole = new Rectangle(0, 0, image.Width, image.Height);
        var strokes = Blobs.SelectMany(blob => blob.Pixels)
            .SelectMany(at => (Point[])[at, new(at.X - 1, at.Y), new(at.X + 1, at.Y), new(at.X, at.Y - 1), new(at.X, at.Y + 1)]);
        foreach (var at in strokes.Where(whole.Contains))
        {
            var darkness = Math.Min(1, (GreyImage.White - image[at.X, at.Y]) / Math.Max(60.0, depth));
            Image[at.X, at.Y] = (byte)(GreyImage.White * (1 - darkness));
        }
    }

    /// <summary>The writing alone, on white.</summary>
    public GreyImage Image { get; }

    public IReadOnlyList<Blob> Blobs { get; }

    /// <summary>The bounds of the blobs that are tall enough to be digits or letters, from the left.</summary>
    public IReadOnlyList<Rectangle> Characters => field ??=
    [
        .. Blobs.Select(blob => blob.Bounds).Where(own => own.Height >= 0.5 * Blobs.Max(blob => blob.Bounds.Height))
            .OrderBy(own => own.Left),
    ];

    public Rectangle Bounds { get; }

    public InkMap Map { get; }

    public bool IsEmpty => Bounds.Height < 3 * Cutout.Scale && Bounds.Width < 3 * Cutout.Scale;

    /// <summary>Whether a stroke runs so far out of the box that some of the answer may be out of sight.</summary>
    public bool Overflows { get; }

    /// <summary>The grey at the heart of a stroke.</summary>
    private static int InkGrey(GreyImage image, Rectangle inside)
    {
        var inked = image.Cropped(inside.X, inside.Y, inside.Width, inside.Height).Pixels.Where(grey => grey < 215).Order().ToList();
        return inked.Count == 0 ? 0 : inked[inked.Count / 8];
    }

    private static GreyImage WithoutFrame(Cutout box)
    {
        var (image, frame) = box;
        var result = new GreyImage(image.Width, image.Height, [.. image.Pixels]);
        foreach (var y in (int[])[frame.Top, frame.Bottom])
        {
            Erase(frame.Left, frame.Right, (along, off) => new Point(along, y + off), result);
        }

        foreach (var x in (int[])[frame.Left, frame.Right])
        {
            Erase(frame.Top, frame.Bottom, (along, off) => new Point(x + off, along), result);
        }

        return result;
    }

    /// <summary>Erases one side of the frame. It spares what is clearly darker than the line, and strokes that cross it.</summary>
    /// <param name="pixel">By the place along the line, and the distance from it.</param>
    private static void Erase(int from, int to, Func<int, int, Point> pixel, GreyImage image)
    {
        int Grey(int along, int off) => image[pixel(along, off).X, pixel(along, off).Y];
        var offsets = Enumerable.Range(-LineReach, (2 * LineReach) + 1).ToArray();
        var places = Enumerable.Range(from - LineReach, to - from + (2 * LineReach) + 1).ToArray();
        var darkest = places.Select(along => offsets.Min(off => Grey(along, off))).ToArray();
        var line = darkest.Order().ElementAt(places.Length / 2);
        foreach (var along in places)
        {
            var before = Math.Min(Grey(along, -LineReach - 1), Math.Min(Grey(along - 2, -LineReach - 1), Grey(along + 2, -LineReach - 1)));
            var after = Math.Min(Grey(along, LineReach + 1), Math.Min(Grey(along - 2, LineReach + 1), Grey(along + 2, LineReach + 1)));
            var crossing = Math.Max(before, after);
            foreach (var off in offsets)
            {
                var at = pixel(along, off);
                var grey = image[at.X, at.Y];
                image[at.X, at.Y] = (byte)(grey < line - 45 ? grey : Math.Max(grey, crossing));
            }
        }
    }
}
