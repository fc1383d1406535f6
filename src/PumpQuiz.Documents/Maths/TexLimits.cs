using System.Text.RegularExpressions;

namespace PumpQuiz.Documents.Maths;

/// <summary>Keeps a stranger's TeX from exhausting time or memory inside native code, where nothing could stop it.</summary>
internal static partial class TexLimits
{
    public const int LongestFormula = 4_000;

    /// <summary>Why the formula is refused, or null.</summary>
    public static string? Breach(string tex) =>
        tex.Length > LongestFormula ? FormattableString.Invariant($"it is longer than the limit of {LongestFormula:N0} characters")
        : Definition().Match(tex) is { Success: true } macro ? $"{macro.Value} is not allowed, since formulas cannot define macros"
        : TakesSize().IsMatch(tex) && HugeSize().IsMatch(tex) ? "a length or column count in it is beyond the limit of 999"
        : null;

    [GeneratedRegex(@"\\([gex]?def|let|futurelet|(re)?newcommand|providecommand)(?![a-zA-Z])")]
    private static partial Regex Definition();

    [GeneratedRegex(@"\\(rule|m?kern|[hm]skip|hspace|raisebox|above|genfrac|\\\*?\s*\[)|align(ed)?at")]
    private static partial Regex TakesSize();

    [GeneratedRegex(@"(?<![\d.])\d(\s*\d){3}[\d.\s]*(e[mx]|mu|p[tcx]|[cm]m|in|bp|dd|cc|n[dc]|sp)|at\*?\}\s*\{(\s*\d){4}")]
    private static partial Regex HugeSize();
}
