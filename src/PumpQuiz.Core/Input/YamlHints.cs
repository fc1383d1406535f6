using YamlDotNet.Core;

namespace PumpQuiz.Core.Input;

/// <summary>Adds the likely mend to a YAML syntax error, from the look of the line that it is on.</summary>
internal static class YamlHints
{
    public static Diagnostic Explain(Exception fault, Place place, string source)
    {
        var line = place.LineText ?? "";
        var cause = fault is YamlException { Message: [var first, .. var rest] }
            ? char.ToLowerInvariant(first) + rest.TrimEnd('.')
            : "a bracket or a quote is not closed";
        var mend = line.Contains('\t') || (cause.Contains("tab", StringComparison.Ordinal) && source.Contains('\t'))
            ? "Indent with spaces, not tabs."
            : cause.Contains("escape", StringComparison.Ordinal) ? "Inside double quotes a backslash is special: put TeX in single quotes."
            : line.Contains(": %", StringComparison.Ordinal) ? "Put the percent sign in quotes: '%'."
            : line.Contains("{{", StringComparison.Ordinal) ? "Put text with {{ }} in single quotes."
            : line.Split(": ").Length > 2 && !line.Contains('{') ? "Put text that contains ': ' in single quotes."
            : "Check the indentation here and on the line above, and that brackets and quotes are closed.";
        return Diagnostic.Error(place, $"this is not valid YAML: {cause}", mend);
    }
}
