using System.Numerics;
using PumpQuiz.Documents.Drawings;

namespace PumpQuiz.Documents.Figures.Sketching;

/// <summary>Where a canvas has ink, a bit to the square point, so that trying a place for a label costs a few word operations.</summary>
internal sealed class OccupancyGrid(Box region)
{
    private const int WordBits = 64;

    private readonly int words = (int)region.Width / WordBits + 1;
    private readonly ulong[] bits = new ulong[((int)region.Width / WordBits + 1) * ((int)region.Height + 1)];

    public void Trace(Point from, Point to)
    {
        var dx = to.X - from.X;
        var dy = to.Y - from.Y;
        var steps = (int)Math.Min(Math.Max(Math.Abs(dx), Math.Abs(dy)), region.Width + region.Height) + 1;
        for (var i = 0; i <= steps; i++)
        {
            var column = Column(from.X + dx * i / steps);
            bits[Row(from.Y + dy * i / steps) * words + column / WordBits] |= 1UL << (column % WordBits);
        }
    }

    /// <summary>How many inked square points the box covers.</summary>
    public int Under(Box box)
    {
        var first = Column(box.Left);
        var last = Column(box.Right);
        var top = Row(box.Top);
        var bottom = Row(box.Bottom);
        var count = 0;
        for (var word = first / WordBits; word <= last / WordBits; word++)
        {
            var mask = (ulong.MaxValue << Math.Max(first - word * WordBits, 0))
                & (ulong.MaxValue >> Math.Max((word + 1) * WordBits - 1 - last, 0));
            for (var row = top; row <= bottom; row++)
            {
                count += BitOperations.PopCount(bits[row * words + word] & mask);
            }
        }

        return count;
    }

    private int Column(double x) => Math.Clamp((int)(x - region.Left), 0, (int)region.Width);

    private int Row(double y) => Math.Clamp((int)(y - region.Top), 0, (int)region.Height);
}
