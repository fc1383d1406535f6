using System.Text;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Templates;

/// <summary>Lifts maths out of Markdown before that is parsed, so that _ * and | in a formula stay TeX, and $n$th is maths too.</summary>
internal static partial class MathExtractor
{
    public static string Lift(string markdown, Slots slots, SourceText source, RenderChecker? proofs) =>
        !markdown.Contains('$', StringComparison.Ordinal) ? markdown : Maths().Replace(markdown, match =>
        {
            var display = match.Groups["display"].Success;
            var written = match.Groups[display ? "display" : "inline"];
            if (!written.Success)
            {
                return match.Value;
            }

            var tex = WithValues(written.Value, slots).Trim();
            proofs?.Formula(tex, display, source, match.Value.Split(Slots.Open)[0]);
            return slots.TokenFor(display ? new BlockFragment([new DisplayFormula(tex)]) : InlineFragment.OfTex(tex));
        });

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
