using System.Drawing;
using PumpQuiz.Scans.Boxes;
using PumpQuiz.Scans.Images;

namespace PumpQuiz.Scans.Handwriting;

/// <summary>Tells writing that is struck out, which the model reads as if it were not.</summary>
internal static class Strikes
{
    /// <summary>By digit, the most that it has of stroke ends, with two for each loop. A line through it adds two or more.</summary>
    private static readonly int[] MostFeatures = [3, 3, 3, 3, 4, 3, 3, 3, 5, 4];

    /// <summary>A line, a cross or a scribble joins the characters under it into one patch of ink.</summary>
    /// <param name="text">What was read.</param>
    public static bool CrossOut(Writing writing, string text)
    {
        var characters = text.Where(char.IsLetterOrDigit).ToList();
        var widest = writing.Blobs.MaxBy(blob => blob.Bounds.Width)!;
        if (characters.Count < 2)
        {
            var most = characters is [>= '0' and <= '9' and var digit] ? MostFeatures[digit - '0'] : MostFeatures.Max();
            return widest.Bounds.Width > 1.05 * widest.Bounds.Height || StrokeShape.Features(widest) > most;
        }

        var share = (double)widest.Bounds.Width / writing.Characters.Aggregate(Rectangle.Union).Width;
        return share > 0.9 || share * characters.Count >= 2.7;
    }
}
