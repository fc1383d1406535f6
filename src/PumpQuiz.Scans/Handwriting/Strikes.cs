using System.Drawing;
using PumpQuiz.Scans.Boxes;

namespace PumpQuiz.Scans.Handwriting;

/// <summary>Tells writing that is struck out, which the model reads as if it were not.</summary>
internal static class Strikes
{
    /// <summary>A line, a cross or a scribble joins the characters under it into one patch of ink.</summary>
    /// <param name="text">What was read.</param>
    public static bool CrossOut(Writing writing, string text)
    {
        var characters = text.Count(char.IsLetterOrDigit);
        var widest = writing.Blobs.Select(blob => blob.Bounds).MaxBy(blob => blob.Width);
        if (characters < 2)
        {
            return widest.Width > widest.Height || IsCrossed(writing, widest);
        }

        var share = (double)widest.Width / writing.Characters.Aggregate(Rectangle.Union).Width;
        return share > 0.9 || share * characters >= 2.7;
    }

    /// <summary>Whether a straight stroke runs from side to side through the middle of a lone character that is not narrow.</summary>
    private static bool IsCrossed(Writing writing, Rectangle character)
    {
        const int Steps = 20, Ink = 160;
        bool IsInked(int from, int to) => Enumerable.Range(1, Steps - 1).All(step =>
            writing.Image[character.Left + (character.Width * step / Steps), character.Top + from + ((to - from) * step / Steps)] < Ink);

        var heights = Enumerable.Range(0, character.Height).ToList();
        return character.Width > 0.5 * character.Height && heights.Exists(from => heights.Exists(to =>
            Math.Abs(from + to - character.Height) < 0.5 * character.Height && IsInked(from, to)));
    }
}
