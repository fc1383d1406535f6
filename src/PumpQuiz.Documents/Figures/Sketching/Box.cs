using PumpQuiz.Documents.Drawings;

namespace PumpQuiz.Documents.Figures.Sketching;

internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    /// <summary>The box that adds nothing to a union.</summary>
    public static readonly Box None = new(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);

    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public static Box Around(Point centre, double width, double height) =>
        new(centre.X - width / 2, centre.Y - height / 2, centre.X + width / 2, centre.Y + height / 2);

    public Box Grown(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    public Box With(Box other) =>
        new(Math.Min(Left, other.Left), Math.Min(Top, other.Top), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    public Box With(Point point) => With(Around(point, 0, 0));

    public bool Meets(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public bool Holds(Box other) => Left <= other.Left && other.Right <= Right && Top <= other.Top && other.Bottom <= Bottom;

    public bool Holds(Point point) => Left <= point.X && point.X <= Right && Top <= point.Y && point.Y <= Bottom;

    public Point NearestTo(Point point) => new(Math.Clamp(point.X, Left, Right), Math.Clamp(point.Y, Top, Bottom));
}
