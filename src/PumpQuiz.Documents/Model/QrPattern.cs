using PumpQuiz.Documents.Fonts;
using QRCoder;

namespace PumpQuiz.Documents.Model;

/// <summary>The dark modules of a QR code, as runs along its rows.</summary>
/// <param name="Side">In modules, with the quiet zone.</param>
internal sealed record QrPattern(int Side, List<(int X, int Y, int Length)> Runs)
{
    /// <summary>The modules of white on each side.</summary>
    public const int QuietZone = 4;

    public static QrPattern Of(string text)
    {
        using var data = QRCodeGenerator.GenerateQrCode(text, QRCodeGenerator.ECCLevel.M);
        var rows = data.ModuleMatrix[QuietZone..^QuietZone];
        return Of(rows.Count, [.. rows.SelectMany(row => Enumerable.Range(QuietZone, rows.Count).Select(row.Get))]);
    }

    /// <param name="side">In modules, without the quiet zone.</param>
    /// <param name="dark">Row by row.</param>
    public static QrPattern Of(int side, bool[] dark)
    {
        List<(int, int, int)> runs = new(dark.Length / 3);
        for (var y = 0; y < side; y++)
        {
            var start = 0;
            for (var x = 0; x <= side; x++)
            {
                var isDark = x < side && dark[(y * side) + x];
                if (!isDark && x > start)
                {
                    runs.Add((QuietZone + start, QuietZone + y, x - start));
                }

                start = isDark ? start : x + 1;
            }
        }

        return new(side + (2 * QuietZone), runs);
    }

    /// <summary>One em square. It is one contour, so that no seam shows between its modules.</summary>
    public GlyphRun AsGlyph()
    {
        var module = 1.0 / Side;
        var boxes = Runs.Select(run => Segment.Box(run.X * module, (run.Y * module) - 1, run.Length * module, module));
        return new(1, 1, 0, []) { Contours = [new([.. boxes], Filled: true)] };
    }
}
