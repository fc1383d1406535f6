using System.Drawing;
using PumpQuiz.Scans.Boxes;

namespace PumpQuiz.Scans.Handwriting;

/// <summary>
/// Puts back a decimal mark or a minus that the model passed over. Losing one would turn a slip of a power of ten, or of sign, into
/// the right answer.
/// </summary>
internal static class SmallSigns
{
    /// <param name="end">Where the number ends and its unit begins.</param>
    public static IEnumerable<char> Restore(List<SeenCharacter> seen, Writing writing, float end, char decimalMark)
    {
        var blobs = writing.Blobs.Select(blob => blob.Bounds).Where(blob => blob.Right < end).ToList();
        List<Rectangle> digits = [.. writing.Characters];
        List<SeenCharacter> all = [.. seen];
        if (!seen.Exists(character => character.Value is '.' or ','))
        {
            foreach (var mark in blobs.Where(blob => IsDecimalMark(blob, digits)))
            {
                // A point drawn in haste is a short dash.
                all.RemoveAll(character => character.Value == '-' && character != seen[0]);
                all.Add(new SeenCharacter(decimalMark, 1, Middle(mark)));
            }
        }

        // The model takes many a point for a comma, which would make "4.448" over four thousand.
        if (blobs.Exists(blob => IsDecimalMark(blob, digits) && blob.Height < 0.25 * digits[0].Height))
        {
            all = all.ConvertAll(character => character.Value == ',' && decimalMark == '.' ? character with { Value = '.' } : character);
        }

        if (!seen.Exists(character => character.Value == '-') && blobs.Exists(blob => IsMinus(blob, digits)))
        {
            all.Add(new SeenCharacter('-', 1, float.NegativeInfinity));
        }

        return all.OrderBy(character => character.X).Select(character => character.Value);
    }

    private static float Middle(Rectangle blob) => blob.X + (blob.Width / 2f);

    /// <summary>Low on the line, before a digit and not under one.</summary>
    private static bool IsDecimalMark(Rectangle blob, List<Rectangle> digits)
    {
        var others = digits.FindAll(digit => digit != blob);
        if (!others.Exists(digit => Middle(digit) > Middle(blob)))
        {
            return false;
        }

        var nearest = others.MinBy(digit => Math.Abs(Middle(digit) - Middle(blob)));
        var isUnderADigit = blob.Left > nearest.Left && blob.Right < nearest.Right;
        return !isUnderADigit && blob.Top > nearest.Top + (0.55 * nearest.Height) && blob.Width < 0.6 * nearest.Height;
    }

    private static bool IsMinus(Rectangle blob, List<Rectangle> digits)
    {
        var first = digits.MinBy(digit => digit.Left);
        var down = (blob.Y + (blob.Height / 2f) - first.Top) / first.Height;
        return Middle(blob) < first.Left && blob.Width > 1.5 * blob.Height && down is > 0.2f and < 0.8f;
    }
}
