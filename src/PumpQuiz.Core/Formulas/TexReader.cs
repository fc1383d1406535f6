using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Core.Formulas;

/// <summary>Turns one formula into a line of text. A subclass says how fractions, roots, scripts and signs come out.</summary>
internal abstract partial class TexReader(string tex)
{
    private const int DeepestGroup = 60;

    private static readonly Dictionary<string, string> Symbols = (
        "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π "
        + "rho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ "
        + "Omega Ω times _×_ cdot · div _÷_ pm ± le _≤_ leq _≤_ ge _≥_ geq _≥_ ne _≠_ neq _≠_ approx _≈_ propto _∝_ to _→_ rightarrow _→_ "
        + "Rightarrow _⇒_ implies _⇒_ infty ∞ circ ° degree ° partial ∂ sum Σ int ∫ ldots … dots … cdots … prime ′ ell ℓ lceil ⌈ rceil ⌉ "
        + "lfloor ⌊ rfloor ⌋ lvert | rvert | in _∈_ notin _∉_ equiv _≡_ sim _∼_ ll _≪_ gg _≫_ mp ∓ nabla ∇ "
        + "varrho ρ lt < gt > quad _ qquad _ , _ ; _ : _ \\ ;_")
        .Split(' ').Chunk(2).ToDictionary(pair => pair[0], pair => pair[1].Replace('_', ' '));

    private int at, depth;

    /// <summary>The innermost command, such as text or mathrm, whose argument is being read.</summary>
    protected string? Within { get; private set; }

    public string Read() => Spaces().Replace(Sequence(end: null), " ").Trim();

    /// <summary>Whether it is one number or name, which needs no brackets.</summary>
    protected static bool IsSimple(string part) => Simple().IsMatch(part);

    /// <param name="beforeFactor">Whether what follows could seem to stand below the line.</param>
    protected abstract string Fraction(string top, string bottom, bool beforeFactor);

    /// <param name="degree">Null for a square root.</param>
    protected abstract string Root(string? degree, string value);

    protected abstract string Power(string power);

    protected abstract string Subscript(string name);

    /// <param name="accent">Its TeX name, such as dot.</param>
    protected virtual string Accented(string symbol, string accent) => $" {accent} {symbol}";

    /// <summary>A character or a symbol, with any spaces that it takes.</summary>
    protected virtual string Sign(string sign) => sign;

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    // Private-use characters stand for digits: see FormulaText.
    [GeneratedRegex(@"^([\d.,\p{Co}]+|\p{L}+[₀-₉]*(_[\w\p{Co}]+)?)[⁰¹²³⁴-⁹]*$")]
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
            '^' => Power(Argument().Trim()),
            '_' => Subscript(Argument().Trim()),
            '\\' when at < tex.Length => Command(),
            '~' or '&' => " ",
            _ => Sign(next.ToString()),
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
                return Fraction(Argument().Trim(), Argument().Trim(), Factor().IsMatch(tex, at));
            case "left" or "right" when at < tex.Length && tex[at] == '.':
                at++;
                return "";
            case "sqrt" when at < tex.Length && tex[at] == '[':
                at++;
                return Root(Sequence(']'), Argument().Trim());
            case "sqrt":
                return Root(null, Argument().Trim());
            case "dot" or "bar" or "hat" or "overline":
                return Accented(Argument().Trim(), name);
            case "not":
                return Negated(Argument());
            case "begin" or "end" or "color" or "textcolor" or "hspace" or "phantom":
                Argument();
                return "";
            default:
                return Symbols.TryGetValue(name, out var symbol) ? Sign(symbol)
                    : Unspoken().IsMatch(name) ? ""
                    : OnlyItsArgument().IsMatch(name) ? ArgumentOf(name)
                    : name.Length == 1 ? name : at < tex.Length && tex[at] is '^' or '_' ? $" {name}" : $" {name} ";
        }
    }

    private string Negated(string sign) => sign == Sign("=") ? Sign("≠") : Sign("¬") + sign;

    private string ArgumentOf(string command)
    {
        var outer = Within;
        Within = command;
        var text = Argument();
        Within = outer;
        return text;
    }
}
