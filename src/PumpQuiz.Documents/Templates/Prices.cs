using System.Text.RegularExpressions;

namespace PumpQuiz.Documents.Templates;

/// <summary>Tells the dollar signs of prices from those around a formula.</summary>
internal static partial class Prices
{
    /// <summary>Whether the first of two dollar signs belongs to an amount, as in "$5-$10" or "5 $ a day and 6 $ a night".</summary>
    public static bool IsPrice(string text, int open, int close)
    {
        var between = text.AsSpan(open + 1, close - open - 1);
        var besideAmount = StartsAmount(between.TrimStart(' '))
            || text.AsSpan(0, open).TrimEnd(' ') is [.., Slots.Close or >= '0' and <= '9'];
        var secondPrice = StartsAmount(between) && StartsAmount(text.AsSpan(close + 1));
        return besideAmount && !between.ContainsAny(@"\^_{=") && (secondPrice || ReadsAsProse(between));
    }

    /// <summary>Whether it has no TeX command, and has a plain word or ends by opening a bracket.</summary>
    public static bool ReadsAsProse(ReadOnlySpan<char> between) => !between.Contains('\\') && Prose().IsMatch(between);

    private static bool StartsAmount(ReadOnlySpan<char> text) => text is [Slots.Open or >= '0' and <= '9', ..];

    // Two small letters may be a product or a differential, so only the commonest such words count.
    [GeneratedRegex(@"(?<=\s)(?!(sin|cos|tan|log|exp|min|max)\b)(\p{Ll}{3,}|or|to|of|in|at|is|de|en|la|el)(?=[\s.,;:])|\S\s\($")]
    private static partial Regex Prose();
}
