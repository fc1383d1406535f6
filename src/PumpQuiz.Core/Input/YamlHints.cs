using System.Text.RegularExpressions;
using YamlDotNet.Core;

namespace PumpQuiz.Core.Input;

/// <summary>Adds the likely mend to a YAML syntax error, from the look of the line that it is on.</summary>
internal static partial class YamlHints
{
    /// <param name="lastRead">Where the parser had got to; the fault itself may be placed at the start of a list or a mapping.</param>
    public static Diagnostic Explain(Exception fault, Place place, Place lastRead, string source)
    {
        var cause = fault is YamlException { Message: [var first, .. var rest] }
            ? char.ToLowerInvariant(first) + rest.TrimEnd('.')
            : "a bracket or a quote is not closed";
        var isInBrackets = cause.Contains("flow", StringComparison.Ordinal) || fault is not YamlException;
        foreach (var suspect in new[] { lastRead, place }.Where(each => isInBrackets && each.LineText is not null))
        {
            if (StatedUnit().Match(suspect.LineText!) is { Success: true } stated)
            {
                return Diagnostic.Error(suspect with { Column = stated.Groups["bracket"].Index + 1 },
                    $"inside {{ }} or [ ], YAML takes the bracket of {stated.Value} for the start of a list",
                    "Put the whole formula in single quotes.");
            }
        }

        return Diagnostic.Error(place, $"this is not valid YAML: {cause}", Mend(place.LineText ?? "", cause, source));
    }

    private static string Mend(string line, string cause, string source)
    {
        bool Has(string text) => line.Contains(text, StringComparison.Ordinal);
        return Has("\t") || (cause.Contains("tab", StringComparison.Ordinal) && source.Contains('\t')) ? "Indent with spaces, not tabs."
            : cause.Contains("escape", StringComparison.Ordinal) ? "Inside double quotes a backslash is special: put TeX in single quotes."
            : Has(": %") ? "Put the percent sign in quotes: '%'."
            : ApostropheInQuotes().IsMatch(line) ? "Inside single quotes, write an apostrophe twice: 'the pump''s head'."
            : Has("{{") ? "Put text with {{ }} in single quotes."
            : BracesInTex().IsMatch(line) ? "Inside { } or [ ], put TeX that has braces or brackets in single quotes."
            : line.Split(": ").Length > 2 && !Has("{") ? "Put text that contains ': ' in single quotes."
            : "Check the indentation here and on the line above, and that brackets and quotes are closed.";
    }

    [GeneratedRegex(@"[\w)]{1,40}(?<bracket>\[)[^\[\]]{1,60}\]")]
    private static partial Regex StatedUnit();

    [GeneratedRegex(@"[:-] '[^']*\w'\w")]
    private static partial Regex ApostropheInQuotes();

    [GeneratedRegex(@"(?:[_^]|\\[a-zA-Z]{1,20})[{\[]")]
    private static partial Regex BracesInTex();
}
