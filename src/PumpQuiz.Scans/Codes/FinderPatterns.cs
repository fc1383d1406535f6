using System.Numerics;
using PumpQuiz.Scans.Images;

namespace PumpQuiz.Scans.Codes;

/// <summary>One of the three nested squares that mark the corners of a QR code.</summary>
/// <param name="Module">The side of one of the code's cells, in pixels; up to √2 too large on a turned page.</param>
internal sealed record Finder(Vector2 Centre, float Module, int Sightings = 1);

/// <summary>Finds every finder on a page in one pass. Any line through one meets ink and paper in the ratio 1:1:3:1:1.</summary>
internal sealed class FinderPatterns(GreyImage page, int threshold)
{
    private const int Most = 500;

    private readonly List<Finder> found = [];

    public List<Finder> Find()
    {
        Span<int> runs = stackalloc int[5];
        for (var y = 0; y < page.Height && found.Count < Most; y += 2)
        {
            var row = page.Pixels.AsSpan(y * page.Width, page.Width);
            runs.Clear();
            for (var (x, isInk) = (0, false); x < row.Length; isInk = !isInk)
            {
                var length = isInk ? row[x..].IndexOfAnyInRange((byte)threshold, GreyImage.White)
                    : row[x..].IndexOfAnyExceptInRange((byte)threshold, GreyImage.White);
                runs[1..].CopyTo(runs);
                runs[4] = length < 0 ? row.Length - x : length;
                x += runs[4];
                if (isInk && ModuleOf(runs) is not null)
                {
                    Confirm(new Vector2(x - runs[4] - runs[3] - (runs[2] / 2f), y + 0.5f));
                }
            }
        }

        return found;
    }

    // Toner spreads and thresholds bite, so each dark run is judged together with the light one beside it.
    private static float? ModuleOf(ReadOnlySpan<int> runs)
    {
        var module = (runs[0] + (2 * (runs[1] + runs[2] + runs[3])) + runs[4]) / 12f;
        var fits = module >= 1.5f && runs[0] > 0 && runs[4] > 0 && Math.Abs(runs[2] - (3 * module)) < module
            && Math.Abs(runs[0] + runs[1] - (2 * module)) < (0.4f * module) + 0.6f
            && Math.Abs(runs[3] + runs[4] - (2 * module)) < (0.4f * module) + 0.6f;
        return fits ? module : null;
    }

    private void Confirm(Vector2 point)
    {
        if (Cross(point, 0, 1) is not { } down || Cross(down.Centre, 1, 0) is not { } across
            || Math.Abs(down.Module - across.Module) > 0.4f * across.Module || Cross(across.Centre, 1, 1) is null)
        {
            return;
        }

        var index = found.FindLastIndex(known => Vector2.Distance(known.Centre, across.Centre) < 2 * known.Module);
        if (index < 0)
        {
            found.Add(across);
            return;
        }

        var (centre, module, sightings) = found[index];
        var share = 1f / (sightings + 1);
        found[index] = new Finder(Vector2.Lerp(centre, across.Centre, share), float.Lerp(module, across.Module, share), sightings + 1);
    }

    /// <summary>The finder that a line through this point crosses, centred along that line.</summary>
    private Finder? Cross(Vector2 point, int across, int down)
    {
        var x = (int)point.X;
        var y = (int)point.Y;
        var ahead = RunsFrom(x, y, across, down);
        var behind = RunsFrom(x, y, -across, -down);
        if (ModuleOf([behind[2], behind[1], behind[0] + ahead[0] - 1, ahead[1], ahead[2]]) is not { } module)
        {
            return null;
        }

        var shift = ((3 * (ahead[0] - behind[0])) + (2 * (ahead[1] - behind[1])) + (ahead[2] - behind[2])) / 6f;
        return new Finder(new Vector2(across == 0 ? point.X : x + 0.5f + shift, down == 0 ? point.Y : y + 0.5f + shift), module);
    }

    private int[] RunsFrom(int x, int y, int across, int down)
    {
        const int Longest = 100;
        var runs = new int[3];
        for (var i = 0; i < runs.Length; i++)
        {
            for (; runs[i] < Longest && page[x, y] < threshold == (i != 1); runs[i]++)
            {
                x += across;
                y += down;
            }
        }

        return runs;
    }
}
