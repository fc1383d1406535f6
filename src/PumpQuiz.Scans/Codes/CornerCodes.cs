using System.Numerics;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Scans.Images;
using ZXing.Common;
using ZXing.QrCode.Internal;

namespace PumpQuiz.Scans.Codes;

/// <summary>A corner code, with the centres of its three finders in pixels.</summary>
internal sealed record SeenCode(PageCode Code, Vector2 TopLeft, Vector2 TopRight, Vector2 BottomLeft);

/// <summary>Reads the codes in a page's corners, which say whose page it is and how it lies.</summary>
internal static class CornerCodes
{
    // In cells of the smallest QR code: its side, from its edge to a finder's centre, and between finders.
    private const int Side = 21;
    private const float Edge = 3.5f, Span = 14;

    /// <summary>The codes of one page: where a photo shows some of another, the one with more in view.</summary>
    /// <param name="page">With its lighting evened.</param>
    public static List<SeenCode> Read(GreyImage page)
    {
        List<SeenCode> seen = [];
        foreach (var threshold in (int[])[150, 110, 190])
        {
            if (seen.Count < 4)
            {
                seen = [.. seen.Concat(Decode(page, new FinderPatterns(page, threshold).Find())).DistinctBy(code => code.Code)];
            }
        }

        return [.. seen.GroupBy(code => code.Code with { Corner = default }).MaxBy(same => same.Count()) ?? Enumerable.Empty<SeenCode>()];
    }

    /// <summary>The ways that the paper may lie, likeliest first. Only four codes fix it for certain.</summary>
    public static Homography[] Views(List<SeenCode> codes, double width, double height)
    {
        List<(Vector2, Vector2)> pairs = [];
        foreach (var (code, topLeft, topRight, bottomLeft) in codes)
        {
            var area = PageCode.AreaOf(code.Corner, width, height);
            Vector2 At(float across, float down) =>
                new Vector2((float)area.X, (float)area.Y) + (new Vector2(across, down) * (float)area.Width / Side);
            pairs.AddRange([(At(Edge, Edge), topLeft), (At(Edge + Span, Edge), topRight), (At(Edge, Edge + Span), bottomLeft)]);
        }

        return codes.Count switch
        {
            4 => [Homography.Perspective(pairs)],
            3 => [Homography.Affine(pairs), Homography.Perspective(pairs)],
            _ => [Homography.Similarity(pairs), Homography.Affine(pairs)],
        };
    }

    private static IEnumerable<SeenCode> Decode(GreyImage page, List<Finder> finders)
    {
        foreach (var corner in finders)
        {
            var arms = finders.Select(other => other.Centre - corner.Centre)
                .Where(arm => arm.Length() / corner.Module is > 8 and < 18).ToList();
            foreach (var (right, down) in arms.SelectMany(right => arms.Where(down => IsSquare(right, down)).Select(down => (right, down))))
            {
                if (Decode(page, corner.Centre, right / Span, down / Span) is { } code)
                {
                    yield return new SeenCode(code, corner.Centre, corner.Centre + right, corner.Centre + down);
                }
            }
        }
    }

    private static bool IsSquare(Vector2 right, Vector2 down) => Vector2.Distance(new(-right.Y, right.X), down) < 0.4f * right.Length();

    /// <param name="right">From one cell to the next.</param>
    private static PageCode? Decode(GreyImage page, Vector2 finder, Vector2 right, Vector2 down)
    {
        var cells = new GreyImage(Side, Side);
        for (var i = 0; i < Side * Side; i++)
        {
            cells.Pixels[i] = (byte)page.At(finder + (right * ((i % Side) + 0.5f - Edge)) + (down * ((i / Side) + 0.5f - Edge)));
        }

        // A blurred cell takes on some of its neighbours' grey, which the second try takes out again.
        var mean = cells.Pixels.Average(cell => cell);
        foreach (var sharpening in (double[])[0, 0.5])
        {
            var bits = new BitMatrix(Side);
            for (var y = 0; y < Side; y++)
            {
                for (var x = 0; x < Side; x++)
                {
                    var around = (cells[x - 1, y] + cells[x + 1, y] + cells[x, y - 1] + cells[x, y + 1]) / 4.0;
                    bits[x, y] = cells[x, y] < double.Lerp(mean, around, sharpening);
                }
            }

            if (new Decoder().decode(bits, null)?.Text is { } text)
            {
                return PageCode.Parse(text);
            }
        }

        return null;
    }
}
