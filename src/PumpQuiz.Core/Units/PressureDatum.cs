using System.Text.RegularExpressions;

namespace PumpQuiz.Core.Units;

/// <summary>Reads the ending that says whether a pressure is gauge or absolute: psig, bara, kPa(g), "kPa gauge", "mmHg abs".</summary>
internal static partial class PressureDatum
{
    /// <summary>The text before the ending, what the ending says, and the ending as it prints.</summary>
    public static (string Unit, Datum Datum, string Suffix) Split(string text)
    {
        var ending = Ending().Match(text);
        if (!ending.Success)
        {
            return (text, Datum.Unstated, "");
        }

        var word = ending.Groups["word"].Value.ToLowerInvariant();
        var suffix = word.Length > 1 ? " " + word : ending.Length == 1 ? word : $"({word})";
        return (text[..ending.Index], word[0] == 'g' ? Datum.Gauge : Datum.Absolute, suffix);
    }

    [GeneratedRegex("""
        (?: (?:^|[\ ,]+) (?<word>gauge|gage|absolute|abs) \.?
          | \ * \( \ * (?<word>gauge|gage|absolute|abs|g|a) \.? \ * \)
          | (?<=Pa|bar|ps[if]|ksi|atm|Hg|H2O|torr|m2|in2) [\ _-]? (?<word>abs|g|a)
        )$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Ending();
}
