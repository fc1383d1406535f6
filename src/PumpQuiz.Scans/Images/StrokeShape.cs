using System.Drawing;

namespace PumpQuiz.Scans.Images;

/// <summary>Measures how involved a blob's strokes are, whatever their size, slant and thickness.</summary>
internal static class StrokeShape
{
    /// <summary>Clockwise from above.</summary>
    private static readonly Size[] Around = [new(0, -1), new(1, -1), new(1, 0), new(1, 1), new(0, 1), new(-1, 1), new(-1, 0), new(-1, -1)];

    /// <summary>The ends of its strokes, and two for each loop.</summary>
    public static int Features(Blob blob)
    {
        var ink = blob.Pixels.ToHashSet();
        var loops = Loops(blob, ink);
        Thin(ink);
        return (2 * loops) + ink.Count(pixel => Around.Count(step => ink.Contains(pixel + step)) <= 2 && Branches(ink, pixel) == 1);
    }

    /// <summary>The patches of paper that ink encloses.</summary>
    private static int Loops(Blob blob, HashSet<Point> ink)
    {
        // An outline turns four more corners outwards than inwards, and the edge of a hole four fewer.
        var corners = 0;
        for (var y = blob.Bounds.Top - 1; y < blob.Bounds.Bottom; y++)
        {
            for (var x = blob.Bounds.Left - 1; x < blob.Bounds.Right; x++)
            {
                bool[] square =
                    [ink.Contains(new(x, y)), ink.Contains(new(x + 1, y)), ink.Contains(new(x + 1, y + 1)), ink.Contains(new(x, y + 1))];
                corners += square.Count(isInk => isInk) switch { 1 => 1, 3 => -1, 2 when square[0] == square[2] => -2, _ => 0 };
            }
        }

        return 1 - (corners / 4);
    }

    /// <summary>Zhang and Suen's method: peels edge pixels from alternate sides until lines one pixel wide are left.</summary>
    private static void Thin(HashSet<Point> ink)
    {
        for (var (side, idle) = (0, 0); idle < 2; side = 4 - side)
        {
            bool Has(Point pixel, int turn) => ink.Contains(pixel + Around[(side + turn) % Around.Length]);
            var peeled = ink.Where(pixel => Around.Count(step => ink.Contains(pixel + step)) is >= 2 and <= 6 && Branches(ink, pixel) == 1
                && !(Has(pixel, 2) && Has(pixel, 4) && (Has(pixel, 0) || Has(pixel, 6)))).ToList();
            ink.ExceptWith(peeled);
            idle = peeled.Count == 0 ? idle + 1 : 0;
        }
    }

    private static int Branches(HashSet<Point> ink, Point pixel) =>
        Enumerable.Range(0, Around.Length)
            .Count(i => !ink.Contains(pixel + Around[i]) && ink.Contains(pixel + Around[(i + 1) % Around.Length]));
}
