using PumpQuiz.Documents.Drawings;

namespace PumpQuiz.Documents.Figures.Sketching;

/// <summary>A place that suits a label: beside the anchor, on the side of a unit vector, or centred on it for a zero vector.</summary>
internal readonly record struct LabelAnchor(Point Anchor, Point Side = default);

/// <summary>
/// Finds each label a box inside the region that meets no earlier label and, where it can, no line: one of the spots that suit it,
/// or else the nearest free place, with a leader.
/// </summary>
internal sealed class LabelPlacer(Box region, OccupancyGrid ink)
{
    private const double Clearance = 1.2;
    private const double InkCost = 40;
    private const int Directions = 16;

    private static readonly double[] Gaps = [2.8, 5];
    private static readonly double[] LeaderLengths = [9, 14, 20, 28, 38, 52, 70];

    private readonly List<Box> taken = [];

    /// <summary>No label that is placed from now on reaches further right.</summary>
    public double RightLimit { get; set; } = region.Right;

    /// <summary>Claims the box at exactly this spot, unless a label is there or it leaves the region.</summary>
    public Box? Pin(MeasuredLabel label, LabelAnchor spot)
    {
        var box = At(label, spot, Gaps[0]);
        return IsVacant(box) ? Claim(box) : null;
    }

    /// <returns>Null when there is no room anywhere near; a leader's foot when the box is away from its subject.</returns>
    public (Box Box, Point? Foot)? Place(MeasuredLabel label, IReadOnlyList<LabelAnchor> spots, Point subject, Box? bounds = null)
    {
        (Box Box, Point? Foot)? best = null;
        var least = double.MaxValue;

        void Try(Box box, double cost, Point? foot)
        {
            if (cost >= least || !IsVacant(box))
            {
                return;
            }

            cost += InkCost * ink.Under(box.Grown(Clearance)) + (bounds?.Holds(box) == false ? InkCost : 0);
            if (foot is { } end && cost < least)
            {
                cost += LeaderCost(end, box.NearestTo(end));
            }

            (best, least) = cost < least ? ((box, foot), cost) : (best, least);
        }

        foreach (var gap in Gaps)
        {
            foreach (var spot in spots)
            {
                Try(At(label, spot, gap), 0, null);
            }
        }

        foreach (var length in LeaderLengths)
        {
            for (var i = 0; i < Directions && length < least; i++)
            {
                Try(At(label, new(subject, Geometry.Toward(Math.Tau * (i + 0.5) / Directions)), length), length, subject);
            }
        }

        if (best is { } found)
        {
            Claim(found.Box);
        }

        return best;
    }

    // The box's nearest corner or edge is one gap from the line through the anchor that faces the side.
    private static Box At(MeasuredLabel label, LabelAnchor spot, double gap)
    {
        var (x, y) = spot.Side;
        var corner = new Point(Math.Clamp(x * 4, -1, 1) * label.Width / 2, Math.Clamp(y * 4, -1, 1) * label.Height / 2);
        var slide = Math.Abs(x) * (label.Width / 2 - Math.Abs(corner.X)) + Math.Abs(y) * (label.Height / 2 - Math.Abs(corner.Y));
        return Box.Around(spot.Anchor + corner + spot.Side * (gap + slide), label.Width, label.Height);
    }

    // A leader should cross few lines, and no label.
    private double LeaderCost(Point foot, Point head)
    {
        var cost = 0.0;
        var length = (head - foot).Length;
        for (var along = 3.0; along < length; along += 2)
        {
            var dot = Box.Around(Geometry.Between(foot, head, along / length), 1, 1);
            cost += IsVacant(dot) ? 2 * ink.Under(dot) : 3 * InkCost;
        }

        return cost;
    }

    private bool IsVacant(Box box)
    {
        foreach (var other in taken)
        {
            if (other.Meets(box))
            {
                return false;
            }
        }

        return region.Holds(box) && box.Right <= RightLimit;
    }

    private Box Claim(Box box)
    {
        taken.Add(box.Grown(Clearance));
        return box;
    }
}
