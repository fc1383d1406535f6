using PumpQuiz.Documents.Drawings;

namespace PumpQuiz.Documents.Figures.Sketching;

/// <summary>Points as vectors. Angles are in radians, anticlockwise as the reader sees them.</summary>
internal static class Geometry
{
    public const double Degree = Math.PI / 180;

    public static readonly Point Right = new(1, 0);
    public static readonly Point Left = new(-1, 0);
    public static readonly Point Up = new(0, -1);
    public static readonly Point Down = new(0, 1);

    extension(Point point)
    {
        public double Length => Math.Sqrt(point.X * point.X + point.Y * point.Y);

        public double Angle => Math.Atan2(-point.Y, point.X);

        public Point Unit => point.Length > 0 ? point * (1 / point.Length) : Right;

        /// <summary>The unit vector a quarter turn to the left.</summary>
        public Point Normal => new Point(point.Y, -point.X).Unit;

        public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

        public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

        public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);
    }

    public static Point Toward(double angle) => new(Math.Cos(angle), -Math.Sin(angle));

    public static Point Between(Point a, Point b, double share) => a + (b - a) * share;

    public static Point[] Sample(int segments, Func<double, Point> at) =>
        [.. Enumerable.Range(0, segments + 1).Select(i => at((double)i / segments))];

    public static Point[] Arc(Point centre, double radius, double from, double to) =>
        Sample(2 + (int)(Math.Abs(to - from) * Math.Sqrt(radius) * 1.5), t => centre + Toward(from + (to - from) * t) * radius);

    public static Point[] Circle(Point centre, double radius) => Arc(centre, radius, 0, Math.Tau)[..^1];

    public static Point[] Rectangle(Point corner, Point opposite) =>
        [corner, new(opposite.X, corner.Y), opposite, new(corner.X, opposite.Y)];

    /// <summary>A path of the given length whose heading turns steadily from one angle to another.</summary>
    public static Point[] Turn(Point start, double from, double to, double length)
    {
        const int segments = 24;
        var path = new Point[segments + 1];
        path[0] = start;
        for (var i = 0; i < segments; i++)
        {
            path[i + 1] = path[i] + Toward(from + (to - from) * (i + 0.5) / segments) * (length / segments);
        }

        return path;
    }

    /// <summary>The path moved sideways, to its left for a positive distance.</summary>
    public static Point[] Offset(Point[] path, double distance) =>
        [.. path.Select((point, i) => point + (path[Math.Min(i + 1, path.Length - 1)] - path[Math.Max(i - 1, 0)]).Normal * distance)];

    /// <summary>The outline of the strip between two offsets of a path.</summary>
    public static Point[] Strip(Point[] path, double from, double to) => [.. Offset(path, from), .. Enumerable.Reverse(Offset(path, to))];
}
