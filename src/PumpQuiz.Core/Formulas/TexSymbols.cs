using System.Text.RegularExpressions;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>Turns a name into the symbol that a textbook would print: Vw2, eta_h, phi, NPSH.</summary>
internal static partial class TexSymbols
{
    private static readonly string[] Greek =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu", "nu", "xi", "pi", "rho", "sigma",
        "tau", "phi", "chi", "psi", "omega", "Gamma", "Delta", "Theta", "Lambda", "Pi", "Sigma", "Phi", "Psi", "Omega",
    ];

    // The numbers of fluid mechanics and heat transfer. With a dimension, Pr or Pe is a power with a subscript.
    private static readonly string[] NamedNumbers = ["Pr", "Nu", "Gr", "Ra", "Pe", "Ma", "St", "Bi", "Fo", "Sc", "Sh", "We", "Eu"];

    /// <summary>Whether a rate of this name is an angular speed: omega, or w in its place, as in wn and w_0.</summary>
    public static bool IsAngular(string name) => Angular().IsMatch(name);

    /// <param name="dimension">Where it is known, it tells a difference dp from a diameter dp.</param>
    public static string Tex(string name, Dimension? dimension = null)
    {
        if (Difference().Match(name) is { Success: true } difference && IsDifference(difference, dimension))
        {
            return @"\Delta " + Tex(difference.Groups["of"].Value);
        }

        if (Accented().Match(name) is { Success: true } accented)
        {
            var accent = $@"\{accented.Groups["accent"].Value}{{{Tex(accented.Groups["head"].Value)}}}";
            return Subscripted(accent, accented.Groups["rest"].Value.Split('_'));
        }

        var words = name.Split('_', StringSplitOptions.RemoveEmptyEntries);
        if (words.Length == 0)
        {
            return "x";
        }

        var letters = words[0].TakeWhile(char.IsLetter).Count();
        var head = words[0][..letters];
        var rest = words[0][letters..];
        var capitals = head.TakeWhile(char.IsUpper).Count();
        if (GreekLetter(head) is { } letter)
        {
            return Subscripted(letter, [rest, .. words[1..]]);
        }

        if (head is "Re" or "Fr" || (NamedNumbers.Contains(head) && dimension == Dimension.None))
        {
            return Subscripted(Upright(head), [rest, .. words[1..]]);
        }

        var isWord = (head.Length > 3 && capitals == 0) || (head.Length > 4 && capitals == 1);
        if (isWord)
        {
            return rest == "" ? Upright(string.Join(@"\ ", words)) : Subscripted(Upright(head), [rest, .. words[1..]]);
        }

        var cut = capitals > 1 ? capitals : Math.Min(1, head.Length);
        return Subscripted(cut > 1 ? Upright(head[..cut]) : head[..cut], [words[0][cut..], .. words[1..]]);
    }

    /// <summary>A table's name is more often words, as air_k is, than a letter with a subscript.</summary>
    public static string OfTable(string name) => name.Split('_') is [{ Length: > 2 } first, ..] words && GreekLetter(first) is null
        ? Upright(string.Join(@"\ ", words))
        : Tex(name);

    /// <summary>The symbol of a column's cell: the column's, with the row's number added below.</summary>
    public static string InRow(string symbol, int row) =>
        symbol.EndsWith('}') && symbol.Contains("_{", StringComparison.Ordinal) && !symbol.Contains('^')
        ? FormattableString.Invariant($"{symbol[..^1]},{row}}}")
        : FormattableString.Invariant($"{{{symbol}}}_{{{row}}}");

    // A length such as ds or dp is a diameter, unless it is a change of position or head. A delta_max is a deflection.
    private static bool IsDifference(Match name, Dimension? dimension)
    {
        var isLength = dimension == new Dimension(length: 1);
        return name.Groups["sign"].Value switch
        {
            "d" when isLength => name.Groups["of"].Value[0] is 'x' or 'y' or 'z' or 'h' or 'H' or 'L',
            "d" => dimension is not null && dimension != Dimension.None,
            "delta_" => dimension is not null && !isLength && dimension != Dimension.PlaneAngle,
            _ => true,
        };
    }

    private static string? GreekLetter(string word) => word == "eps" ? @"\varepsilon" : Greek.Contains(word) ? @"\" + word : null;

    [GeneratedRegex("^(?:[oO]mega|[ωΩ]|w(?:_|[a-z]?[0-9]*$))")]
    private static partial Regex Angular();

    [GeneratedRegex("^(?<sign>d|[dD]elta_?)(?<of>[A-Za-z](?:[0-9]*|_.+)|T[a-z]{1,3}[0-9]?)$")]
    private static partial Regex Difference();

    [GeneratedRegex("^(?<head>[A-Za-z])_?(?<accent>dot|bar)(?<rest>[0-9]*|_.+)$")]
    private static partial Regex Accented();

    private static string Upright(string text) => $@"\mathrm{{{text}}}";

    private static string Subscripted(string head, string[] subscripts)
    {
        var parts = subscripts.Where(part => part != "")
            .Select(part => GreekLetter(part) ?? (part == "inf" ? @"\infty" : part.Count(char.IsLetter) > 2 ? Upright(part) : part));
        return string.Join(',', parts) is { Length: > 0 } below ? $"{head}_{{{below}}}" : head;
    }
}
