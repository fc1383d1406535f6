using System.Drawing;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Problems;
using PumpQuiz.Scans.Boxes;

namespace PumpQuiz.Scans.Handwriting;

/// <summary>Reads a number, or a row of letters, from a box. It knows what kind of answer is asked for, and nothing of its value.</summary>
internal sealed partial class HandwritingReader(Recogniser recogniser, char decimalMark)
{
    // A reading this sure needs no second look; one less sure than the least goes to a person.
    private const float Sure = 0.97f, LeastSure = 0.25f;

    // A stroke through a lone character joins it to no other, and may show only as the model's doubt.
    private const float LeastSureOfOne = 0.85f;

    /// <summary>Each digit or sign, and then what the model mistakes it for. It was trained on prose.</summary>
    private static readonly string[] Lookalikes =
        ["0OoDQØø?$", "1lI|/\\()!i", "2Zz", "4uy", "5Ss", "6bG", "7T", "8B&", "9gq", "-_~=", ".·"];

    /// <summary>The margin above and below the writing, as a share of its height, and the stretch.</summary>
    private static readonly (float Margin, float Stretch)[] Views = [(0.2f, 1), (0.35f, 1.3f), (0.1f, 0.8f), (0.2f, 1.6f)];

    public (string Text, Doubt Doubt) Read(Writing writing, PartKind kind)
    {
        List<(string Text, float Confidence)> readings = [];
        foreach (var (margin, stretch) in Views.TakeWhile(_ => readings is not [.., { Confidence: >= Sure }]))
        {
            var area = RectangleF.Inflate(writing.Bounds, 0.3f * writing.Bounds.Height, margin * writing.Bounds.Height);
            var line = recogniser.Read(writing.Image, area, stretch);
            readings.Add(kind is PartKind.Number or PartKind.Count ? Quantity(line, writing) : Letters(line));
        }

        var best = readings.GroupBy(reading => reading.Text).MaxBy(same => same.Sum(reading => reading.Confidence))!;
        var doubt = Strikes.CrossOut(writing, best.Key) ? Doubt.StruckOut
            : writing.Overflows ? Doubt.Overflows
            : best.Sum(reading => reading.Confidence) / readings.Count < (best.Key.Length == 1 ? LeastSureOfOne : LeastSure) ? Doubt.Unclear
            : Doubt.None;
        return (best.Key, doubt);
    }

    private static (string, float) Letters(SeenLine line)
    {
        var seen = line.Decode(char.ToUpperInvariant);
        return (TextOf(seen), ConfidenceOf(seen));
    }

    private static string TextOf(IEnumerable<SeenCharacter> seen) => string.Concat(seen.Select(character => character.Value)).Trim();

    private static float ConfidenceOf(IEnumerable<SeenCharacter> seen) =>
        seen.Where(character => char.IsLetterOrDigit(character.Value)).Select(character => character.Confidence).DefaultIfEmpty().Min();

    private static char AsDigit(char letter) =>
        Array.Find(Lookalikes, group => group.Contains(letter, StringComparison.Ordinal))?[0] ?? letter;

    /// <summary>Where the letters of a unit begin. They must stay letters: "6.2 l/s" is not 6.2115.</summary>
    private static int UnitStart(List<SeenCharacter> plain)
    {
        for (var i = plain.FindIndex(character => char.IsAsciiDigit(character.Value)) + 1; i > 0 && i < plain.Count; i++)
        {
            var letter = plain[i].Value;
            var isLikeADigit = AsDigit(letter) is (>= '0' and <= '9') or '.' or ',' or '-' or ' ';
            var opensAWord = char.IsLetter(letter)
                && (plain[i - 1].Value == ' ' || plain.Skip(i + 1).Any(next => char.IsLetter(next.Value)));
            if (!isLikeADigit || opensAWord
                || (letter == '1' && TextOf(plain.Skip(i)).StartsWith("1/s", StringComparison.OrdinalIgnoreCase)))
            {
                return i;
            }
        }

        return plain.Count;
    }

    /// <summary>How many characters stand clear of each other. Strokes that overlap from left to right may be one character.</summary>
    private static int CountApart(IReadOnlyList<Rectangle> blobs) =>
        1 + blobs.Zip(blobs.Skip(1)).Count(pair => pair.Second.Left >= pair.First.Right);

    [GeneratedRegex(@"\A-?([0-9]+|[0-9]*[.,][0-9]+)\z")]
    private static partial Regex BareNumber();

    // "1,250" may be more than a thousand, so it stays as it was written.
    [GeneratedRegex(@"\A-?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex MayBeGrouped();

    private (string, float) Quantity(SeenLine line, Writing writing)
    {
        var plain = line.Decode(letter => letter);
        var unit = plain[UnitStart(plain)..];
        var end = unit.Count == 0 ? float.PositiveInfinity : unit[0].X - (line.StripWidth / 2);
        var digits = line.Decode(AsDigit).FindAll(character => character.Value != ' ' && character.X < end);
        var number = string.Concat(SmallSigns.Restore(digits, writing, end, decimalMark)).TrimEnd('.', ',');
        number = MayBeGrouped().IsMatch(number) ? number : number.Replace('.', decimalMark).Replace(',', decimalMark);

        // A digit that was passed over, as one of three zeros may be, can turn a slip of a power of ten into the right answer.
        var text = $"{number} {TextOf(unit)}".Trim();
        var isWhole = text.Count(letter => letter is not ('.' or '-' or ' ')) >= CountApart(writing.Characters);
        var trust = !isWhole || !BareNumber().IsMatch(number) ? 0.2f : unit.Count > 0 ? 0.6f : 1;
        return (text, trust * ConfidenceOf(digits.Concat(unit)));
    }
}
