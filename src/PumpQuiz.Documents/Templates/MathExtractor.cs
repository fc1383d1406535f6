using System.Text;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Templates;

/// <summary>Lifts maths out of Markdown before that is parsed, so that _ * and | in a formula stay TeX, and $n$th is maths too.</summary>
internal static partial class MathExtractor
{
    private static readonly RenderWarning MayBeMoney = new(
        RenderWarningKind.Doubtful, "the words between these two dollar signs will print as maths", @"Write \$ for a dollar sign.");

    public static string Lift(string markdown, Slots slots, SourceText source, RenderChecker? proofs)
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

            var tex = WithValues(written.Value, slots).Trim();
            if (proofs is not null)
            {
                var start = match.Value.Split(Slots.Open)[0];
                proofs.Formula(tex, display, source, start);
                proofs.Report(Prices.ReadsAsProse(written.Value) ? MayBeMoney : null, source, start);
            }

            lifted.Append(markdown, done, match.Index - done)
                .Append(slots.TokenFor(display ? new BlockFragment([new DisplayFormula(tex)]) : InlineFragment.OfTex(tex)));
            done = from;
        }

        return lifted.Append(markdown, done, markdown.Length - done).ToString();
    }

    private static string WithValues(string written, Slots slots)
    {
        var tex = new StringBuilder();
        foreach (var (before, value) in slots.Split(written))
        {
            tex.Append(before);
            if (value is not null && tex.Length <= TexLimits.LongestFormula)
            {
                tex.Append(InsideText().IsMatch(tex.ToString()) ? $"${value.Tex}$" : $"{{{value.Tex}}}");
            }
        }

        return tex.ToString();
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

    [GeneratedRegex(@"\\text[a-z]*\{[^{}]*$", RegexOptions.RightToLeft)]
    private static partial Regex InsideText();
}
