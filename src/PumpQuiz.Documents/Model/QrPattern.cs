using PumpQuiz.Documents.Fonts;
using QRCoder;

namespace PumpQuiz.Documents.Model;

internal static class QrPattern
{
    /// <summary>The code with its quiet margin, one em square. It is one contour, so that no seam shows between its modules.</summary>
    public static GlyphRun Of(QrCode code)
    {
        using var data = QRCodeGenerator.GenerateQrCode(code.Address, QRCodeGenerator.ECCLevel.M);
        var module = 1.0 / data.ModuleMatrix.Count;
        List<Segment> runs = [];
        foreach (var (y, row) in data.ModuleMatrix.Index())
        {
            for (var (start, x) = (0, 0); x < row.Length; x++)
            {
                if (!row[x] && x > start)
                {
                    runs.Add(Segment.Box(start * module, (y * module) - 1, (x - start) * module, module));
                }

                start = row[x] ? start : x + 1;
            }
        }

        return new(1, 1, 0, []) { Contours = [new([.. runs], Filled: true)] };
    }
}
