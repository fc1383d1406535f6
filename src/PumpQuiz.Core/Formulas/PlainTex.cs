using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Core.Formulas;

/// <summary>
/// TeX as one line of Unicode, such as "V₁ = √(2gH)", for wherever nothing is typeset.
/// </summary>
internal sealed partial class PlainTex
{
    private const int DeepestGroup = 60;
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", Lowered = "₀₁₂₃₄₅₆₇₈₉₋";

    private static readonly Dictionary<string, string> Symbols = (
        "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π "
        + "rho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ "
        + "Omega Ω times _×_ cdot · div _÷_ pm ± le _≤_ leq _≤_ ge _≥_ geq _≥_ ne _≠_ neq _≠_ approx _≈_ propto _∝_ to _→_ rightarrow _→_ "
        + "Rightarrow _⇒_ implies _⇒_ infty ∞ circ ° degree ° partial ∂ sum Σ int ∫ ldots … dots … cdots … prime ′ ell ℓ lceil ⌈ rceil ⌉ "
        + "lfloor ⌊ rfloor ⌋ lvert | rvert | quad _ qquad _ , _ ; _ : _ \\ ;_")
        .Split(' ').Chunk(2).ToDictionary(pair => pair[0], pair => pair[1].Replace('_', ' '));

    private readonly string tex;
    private int at, depth;

    private PlainTex(string tex) => this.tex = tex;

    public static string From(string tex) => Spaces().Replace(new PlainTex(tex).Sequence(end: null), " ").Trim();

    private static string Bracketed(string part) => Simple().IsMatch(part.Trim()) ? part.Trim() : $"({part.Trim()})";

    private static string Script(string script, char sign, string small)
    {
        const string Digits = "0123456789-";
        return script is "°" or "′" ? script
            : script.All(Digits.Contains)
            ? string.Concat(script.Select(digit => small[Digits.IndexOf(digit, StringComparison.Ordinal)]))
            : script.All(char.IsLetterOrDigit) ? $"{sign}{script}" : $"{sign}({script.Trim()})";
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"^([\d.]+|\p{L}+[₀-₉]*(_\w+)?)[⁰¹²³⁴-⁹]*$")]
    private static partial Regex Simple();

    [GeneratedRegex(@"\G\s*(\\,|\\left|[(a-zA-Z])")]
    private static partial Regex Factor();

    [GeneratedRegex(@"^(left|right|[bB]igg?[lr]?|displaystyle|textstyle|limits|!)$")]
    private static partial Regex Unspoken();

    [GeneratedRegex("^(math[a-z]+|text[a-z]*|operatorname|boldsymbol|boxed)$")]
    private static partial Regex OnlyItsArgument();

    private string Sequence(char? end)
    {
        var text = new StringBuilder();
        while (at < tex.Length && tex[at] != end)
        {
            text.Append(Atom());
        }

        at = Math.Min(at + 1, tex.Length);
        return text.ToString();
    }

    private string Argument()
    {
        while (at < tex.Length && tex[at] == ' ')
        {
            at++;
        }

        return at < tex.Length ? Atom() : "";
    }

    private string Atom()
    {
        var next = tex[at++];
        if (depth >= DeepestGroup)
        {
            return next.ToString();
        }

        depth++;
        var text = next switch
        {
            '{' => Sequence('}'),
            '^' => Script(Argument(), '^', Raised),
            '_' => Script(Argument(), '_', Lowered),
            '\\' when at < tex.Length => Command(),
            '~' or '&' => " ",
            _ => next.ToString(),
        };
        depth--;
        return text;
    }

    private string Command()
    {
        var start = at++;
        while (char.IsAsciiLetter(tex[start]) && at < tex.Length && char.IsAsciiLetter(tex[at]))
        {
            at++;
        }

        var name = tex[start..at];
        switch (name)
        {
            case "frac" or "dfrac" or "tfrac":
                // Without brackets, a factor after it would seem to stand below the line.
                var fraction = $"{Bracketed(Argument())}/{Bracketed(Argument())}";
                return Factor().IsMatch(tex, at) ? $"({fraction})" : fraction;
            case "left" or "right" when at < tex.Length && tex[at] == '.':
                at++;
                return "";
            case "sqrt" when at < tex.Length && tex[at] == '[':
                at++;
                return $"{Script(Sequence(']'), '^', Raised)}√{Bracketed(Argument())}";
            case "sqrt":
                return "√" + Bracketed(Argument());
            case "begin" or "end" or "color" or "textcolor" or "hspace" or "phantom":
                Argument();
                return "";
            default:
                return Symbols.TryGetValue(name, out var symbol) ? symbol
                    : Unspoken().IsMatch(name) ? ""
                    : OnlyItsArgument().IsMatch(name) ? Argument()
                    : name.Length == 1 ? name : at < tex.Length && tex[at] is '^' or '_' ? $" {name}" : $" {name} ";
        }
    }
}
