using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Documents.Templates;

/// <summary>Lifts maths out of Markdown before that is parsed, so that _ * and | in a formula stay TeX, and $n$th is maths too.</summary>
internal static partial class MathExtractor
{
    /// <summary>Returns the Markdown with a token for each formula, which it adds to the list.</summary>
    public static string Lift(string markdown, List<WrittenFormula> formulas) => Replace(markdown, (tex, display) =>
    {
        formulas.Add(new(tex, display));
        return Slots.TokenForFormula(formulas.Count - 1);
    });

    /// <param name="replacement">Takes a formula's TeX, and whether it stands on a line of its own.</param>
    public static string Replace(string markdown, Func<string, bool, string> replacement)
    {
        if (!markdown.Contains('$', StringComparison.Ordinal))
        {
            return markdown;
        }

        var lifted = new StringBuilder();
        var done = 0;
        var from = 0;
        while (Maths().Match(markdown, from) is { Success: true } match)
        {
            var display = match.Groups["display"].Success;
            var written = match.Groups[display ? "display" : "inline"];
            var isMoney = written.Success && !display && Prices.IsPrice(markdown, match.Index, match.Index + match.Length - 1);

            // The second dollar sign after a price may open a formula.
            from = match.Index + (isMoney ? 1 : match.Length);
            if (!written.Success || isMoney)
            {
                continue;
            }

            lifted.Append(markdown, done, match.Index - done).Append(replacement(written.Value, display));
            done = from;
        }

        return lifted.Append(markdown, done, markdown.Length - done).ToString();
    }

    // Escapes and code come first, to be passed over. "$5 and $6" is money: a formula has spaces inside both dollars or neither.
    [GeneratedRegex(
        """
        \\. | (?<ticks>`{1,3}) [^`]+ \k<ticks>
        | \$\$ (?<display> (?> \\. | [^$\\] )+ ) \$\$
        | \$ (?<inline> (?!\s) (?> \\. | [^$`\\\n] | \n(?!\s*\n) )+ ) (?<![^\\]\s) \$
        | \$ (?<inline> [ ] (?> \\. | [^$`\\\n] )+ ) (?<=[ ]) \$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Maths();
}
