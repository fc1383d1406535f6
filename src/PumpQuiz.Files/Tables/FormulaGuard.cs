namespace PumpQuiz.Files.Tables;

/// <summary>A spreadsheet runs a CSV cell that begins with =, +, - or @, unless an apostrophe comes first.</summary>
internal static class FormulaGuard
{
    // Text that already has the apostrophe gets a second, so that Remove always gives back what Add was given.
    public static string Add(string text) => LooksLikeFormula(text) ? "'" + text : text;

    /// <summary>Undoes the apostrophe, and the ="004217" with which other programs keep text as text.</summary>
    public static string Remove(string cell) => cell switch
    {
        ['\'', ..] when LooksLikeFormula(cell) => cell[1..],
        ['=', '"', .., '"'] when !cell.AsSpan()[2..^1].Contains('"') => cell[2..^1],
        _ => cell,
    };

    public static bool LooksLikeFormula(string text) => text.AsSpan().TrimStart("' \t\r\n") is ['=' or '+' or '-' or '@', ..];
}
