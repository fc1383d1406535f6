namespace PumpQuiz.Core.Formulas;

/// <summary>Turns a name into the symbol that a textbook would print: Vw2, eta_h, phi, NPSH.</summary>
internal static class TexSymbols
{
    private static readonly string[] Greek =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu", "nu", "xi", "pi", "rho", "sigma",
        "tau", "phi", "chi", "psi", "omega", "Gamma", "Delta", "Theta", "Lambda", "Pi", "Sigma", "Phi", "Psi", "Omega",
    ];

    public static string Tex(string name)
    {
        var words = name.Split('_', StringSplitOptions.RemoveEmptyEntries);
        if (words.Length == 0)
        {
            return "x";
        }

        var letters = words[0].TakeWhile(char.IsLetter).Count();
        var head = words[0][..letters];
        var rest = words[0][letters..];
        var capitals = head.TakeWhile(char.IsUpper).Count();
        var isWord = head is "Re" or "Fr" || (head.Length > 3 && capitals == 0) || (head.Length > 4 && capitals == 1);
        if (Greek.Contains(head))
        {
            return Subscripted(@"\" + head, [rest, .. words[1..]]);
        }

        if (isWord)
        {
            return rest == "" ? Upright(string.Join(@"\ ", words)) : Subscripted(Upright(head), [rest, .. words[1..]]);
        }

        var cut = capitals > 1 ? capitals : Math.Min(1, head.Length);
        return Subscripted(cut > 1 ? Upright(head[..cut]) : head[..cut], [words[0][cut..], .. words[1..]]);
    }

    /// <summary>The symbol of a column's cell: the column's, with the row's number added below.</summary>
    public static string InRow(string symbol, int row) =>
        symbol.EndsWith('}') && symbol.Contains("_{", StringComparison.Ordinal) && !symbol.Contains('^')
        ? FormattableString.Invariant($"{symbol[..^1]},{row}}}")
        : FormattableString.Invariant($"{{{symbol}}}_{{{row}}}");

    private static string Upright(string text) => $@"\mathrm{{{text}}}";

    private static string Subscripted(string head, string[] subscripts)
    {
        var parts = subscripts.Where(part => part != "")
            .Select(part => Greek.Contains(part) ? @"\" + part : part.Count(char.IsLetter) > 2 ? Upright(part) : part);
        return string.Join(',', parts) is { Length: > 0 } below ? $"{head}_{{{below}}}" : head;
    }
}
