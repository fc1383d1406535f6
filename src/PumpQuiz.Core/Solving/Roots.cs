using MathNet.Numerics.RootFinding;

namespace PumpQuiz.Core.Solving;

/// <summary>Finds where a function of one variable is zero. The function is NaN wherever it has no value.</summary>
internal static class Roots
{
    private const int Cells = 64;
    private const int Halvings = 40;

    /// <summary>Every root from low to high, in order.</summary>
    public static List<double> Between(Func<double, double> f, double low, double high)
    {
        // Bounds that span decades are scanned by ratio, or the lowest decades would share one cell.
        double At(int i) => i == Cells ? high : low > 0 ? low * Math.Pow(high / low, (double)i / Cells) : low + ((high - low) * i / Cells);
        var samples = new List<Sample>(Cells + 4);
        for (var i = 0; i <= Cells; i++)
        {
            var next = Sample.Of(f, At(i));
            if (i > 0 && samples[^1].HasValue != next.HasValue)
            {
                samples.Add(next.HasValue ? EdgeOfValues(f, next, samples[^1].X) : EdgeOfValues(f, samples[^1], next.X));
            }

            samples.Add(next);
        }

        AddDips(f, samples);
        List<double> roots = [.. samples.Where(sample => sample.Y == 0).Select(sample => sample.X).Distinct()];
        for (var i = 1; i < samples.Count; i++)
        {
            if (Crossing(f, samples[i - 1], samples[i]) is { } root)
            {
                roots.Add(root);
            }
        }

        roots.Sort();
        return roots;
    }

    /// <summary>The root nearest to a known solution of a slightly different equation, or NaN.</summary>
    public static double Near(Func<double, double> f, double start)
    {
        var below = Sample.Of(f, start);
        var above = below;
        if (below.Y == 0)
        {
            return start;
        }

        var size = start == 0 ? 1 : Math.Abs(start);
        for (var reach = 0.02; reach < 2000; reach *= 3)
        {
            // Toward zero by ratio: most unknowns cannot change sign, and their equations have a pole there.
            var inward = start == 0 ? -reach : start / (1 + reach);
            var outward = start + Math.CopySign(size * reach, start);
            var nextBelow = Sample.Of(f, inward);
            var nextAbove = Sample.Of(f, outward);
            if ((Crossing(f, below, nextBelow) ?? Crossing(f, above, nextAbove)) is { } root)
            {
                return root;
            }

            below = nextBelow;
            above = nextAbove;
        }

        return Crossing(f, below, Sample.Of(f, -start)) ?? Crossing(f, Sample.Of(f, -start), Sample.Of(f, -100 * start)) ?? double.NaN;
    }

    private static double? Crossing(Func<double, double> f, Sample a, Sample b)
    {
        if (!a.HasValue || !b.HasValue || Math.Sign(a.Y) * Math.Sign(b.Y) >= 0)
        {
            return null;
        }

        // Brent's accuracy is absolute, so both axes are scaled to 1. A pole or a jump also changes sign, but is not small there.
        var size = Math.Max(Math.Abs(a.Y), Math.Abs(b.Y));
        double Scaled(double share)
        {
            var y = f(a.X + (share * (b.X - a.X))) / size;
            return double.IsFinite(y) ? y : 1;
        }

        return Brent.TryFindRoot(Scaled, 0, 1, 1e-14, 100, out var found) && Math.Abs(Scaled(found)) < 1e-8
            ? a.X + (found * (b.X - a.X))
            : null;
    }

    private static Sample EdgeOfValues(Func<double, double> f, Sample inside, double outside)
    {
        for (var i = 0; i < Halvings; i++)
        {
            var middle = Sample.Of(f, (inside.X + outside) / 2);
            (inside, outside) = middle.HasValue ? (middle, outside) : (inside, middle.X);
        }

        return inside;
    }

    // Two roots in one cell leave no change of sign, only a dip toward zero. The bottom of each dip is sampled too.
    private static void AddDips(Func<double, double> f, List<Sample> samples)
    {
        for (var i = samples.Count - 2; i > 0; i--)
        {
            var sign = samples[i].HasValue ? Math.Sign(samples[i].Y) : 0;
            if (sign * samples[i - 1].Y > sign * samples[i].Y && sign * samples[i + 1].Y >= sign * samples[i].Y)
            {
                var low = samples[i - 1].X;
                var high = samples[i + 1].X;
                for (var pass = 0; pass < Halvings; pass++)
                {
                    var first = low + (0.45 * (high - low));
                    var second = low + (0.55 * (high - low));
                    (low, high) = sign * f(first) < sign * f(second) ? (low, second) : (first, high);
                }

                samples.Insert(low > samples[i].X ? i + 1 : i, Sample.Of(f, low));
            }
        }
    }

    private readonly record struct Sample(double X, double Y)
    {
        public bool HasValue => double.IsFinite(Y);

        public static Sample Of(Func<double, double> f, double x) => new(x, f(x));
    }
}
