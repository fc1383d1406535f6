using PumpQuiz.Documents.Drawings;
using PumpQuiz.Documents.Figures.Sketching;

namespace PumpQuiz.Documents.Figures.Plots;

internal static class Polylines
{
    private const int Pieces = 8;

    /// <summary>A curve through the points, closed if they end where they start. Its handles are short enough not to overshoot.</summary>
    public static Point[] Smooth(Point[] points)
    {
        if (points.Length < 3)
        {
            return points;
        }

        var last = points.Length - 1;
        var closed = points[0] == points[^1];
        Point Tangent(int i)
        {
            var before = i > 0 ? points[i - 1] : closed ? points[last - 1] : points[i];
            var after = i < last ? points[i + 1] : closed ? points[1] : points[i];
            var back = points[i] - before;
            var ahead = after - points[i];
            return back.Length == 0 || ahead.Length == 0 ? (after - before).Unit : (back.Unit + ahead.Unit).Unit;
        }

        var curve = new List<Point> { points[0] };
        for (var i = 0; i < last; i++)
        {
            var a = points[i];
            var d = points[i + 1];
            var b = a + Tangent(i) * ((d - a).Length / 3);
            var c = d - Tangent(i + 1) * ((d - a).Length / 3);
            for (var piece = 1; piece <= Pieces; piece++)
            {
                var t = (double)piece / Pieces;
                var s = 1 - (double)piece / Pieces;
                curve.Add(a * (s * s * s) + b * (3 * s * s * t) + c * (3 * s * t * t) + d * (t * t * t));
            }
        }

        return [.. curve];
    }

    /// <summary>The runs of a path that lie inside the frame. A point that is not finite breaks the path.</summary>
    public static List<List<Point>> Clip(Point[] path, Box frame)
    {
        var runs = new List<List<Point>>();
        var joined = false;
        for (var i = 1; i < path.Length; i++)
        {
            var start = path[i - 1];
            var move = path[i] - path[i - 1];
            var (enter, leave) = Crossings(start, move, frame);
            var visible = enter <= leave && double.IsFinite(move.Length);
            if (visible)
            {
                if (!joined)
                {
                    runs.Add([frame.NearestTo(start + move * enter)]);
                }

                runs[^1].Add(frame.NearestTo(start + move * leave));
            }

            joined = visible && leave == 1;
        }

        return runs;
    }

    /// <summary>The runs of a path that lie outside the box.</summary>
    public static List<List<Point>> Outside(List<Point> path, Box box)
    {
        List<List<Point>> runs = [[]];
        for (var i = 1; i < path.Count; i++)
        {
            var start = path[i - 1];
            var move = path[i] - path[i - 1];
            var (enter, leave) = Crossings(start, move, box);
            if (enter > leave)
            {
                runs[^1].AddRange(runs[^1].Count == 0 ? [start, path[i]] : [path[i]]);
                continue;
            }

            runs[^1].AddRange(enter > 0 ? [start, start + move * enter] : []);
            runs.Add(leave < 1 ? [start + move * leave, path[i]] : []);
        }

        return runs.FindAll(run => run.Count > 1);
    }

    /// <summary>Places beside a path, on both sides, from near its end back to its start.</summary>
    public static List<LabelAnchor> SpotsBeside(List<Point> path)
    {
        const int places = 16;
        var length = path.Zip(path.Skip(1), (a, b) => (b - a).Length).Sum();
        var spots = new List<LabelAnchor>();
        var walked = 0.0;
        var next = length / places / 2;
        for (var i = path.Count - 1; i > 0 && length > 0; i--)
        {
            var back = path[i - 1] - path[i];
            for (; next < walked + back.Length; next += length / places)
            {
                var anchor = path[i] + back.Unit * (next - walked);
                var side = back.Normal * -1;
                spots.AddRange(new LabelAnchor(anchor, side), new LabelAnchor(anchor, side * -1));
            }

            walked += back.Length;
        }

        return spots;
    }

    // The shares of the move at which it enters and leaves the box; the first is the greater where it misses.
    private static (double Enter, double Leave) Crossings(Point start, Point move, Box box)
    {
        var (enterX, leaveX) = Crossings(start.X, move.X, box.Left, box.Right);
        var (enterY, leaveY) = Crossings(start.Y, move.Y, box.Top, box.Bottom);
        return (Math.Max(0, Math.Max(enterX, enterY)), Math.Min(1, Math.Min(leaveX, leaveY)));
    }

    private static (double Enter, double Leave) Crossings(double start, double move, double low, double high) => move == 0
        ? start >= low && start <= high ? (0, 1) : (1, 0)
        : (Math.Min((low - start) / move, (high - start) / move), Math.Max((low - start) / move, (high - start) / move));
}
