namespace PumpQuiz.Core.Formulas;

/// <summary>TeX as one line of Unicode, such as "V₁ = √(2gH)", for wherever nothing is typeset.</summary>
internal sealed class PlainTex(string tex) : TexReader(tex)
{
    private const string Digits = "0123456789-", Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", Lowered = "₀₁₂₃₄₅₆₇₈₉₋";

    private static readonly FormulaText Texts = new(source => new PlainTex(source).Read());

    public static string From(string tex) => Texts.Of(tex);

    protected override string Fraction(string top, string bottom, bool beforeFactor) =>
        beforeFactor ? $"({Bracketed(top)}/{Bracketed(bottom)})" : $"{Bracketed(top)}/{Bracketed(bottom)}";

    protected override string Root(string? degree, string value) => $"{(degree is null ? "" : Power(degree))}√{Bracketed(value)}";

    protected override string Power(string power) => Script(power, '^', Raised);

    protected override string Subscript(string name) => Script(name, '_', Lowered);

    protected override string Accented(string symbol, string accent) => (symbol, accent) switch
    {
        ("m", "dot") => "ṁ",
        (_, "dot") => symbol + '\u0307',
        (_, "hat") => symbol + '\u0302',
        _ => symbol + '\u0304',
    };

    private static string Bracketed(string part) => IsSimple(part) ? part : $"({part})";

    private static string Script(string script, char sign, string small) =>
        script is "°" or "′" ? script
        : script.All(Digits.Contains) ? string.Concat(script.Select(digit => small[Digits.IndexOf(digit, StringComparison.Ordinal)]))
        : script.All(char.IsLetterOrDigit) ? $"{sign}{script}"
        : $"{sign}({script})";
}
