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
        List<(int, int, int)> runs = [];
        foreach (var (y, row) in data.ModuleMatrix.Index())
        {
            var start = 0;
            for (var x = 0; x < row.Length; x++)
            {
                if (!row[x] && x > start)
                {
                    runs.Add((start, y, x - start));
                }

                start = row[x] ? start : x + 1;
            }
        }

        return new(data.ModuleMatrix.Count, runs);
    }

    /// <summary>One em square. It is one contour, so that no seam shows between its modules.</summary>
    public GlyphRun AsGlyph()
    {
        var module = 1.0 / Side;
        var boxes = Runs.Select(run => Segment.Box(run.X * module, (run.Y * module) - 1, run.Length * module, module));
        return new(1, 1, 0, []) { Contours = [new([.. boxes], Filled: true)] };
    }
}
