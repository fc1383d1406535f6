using System.Buffers;
using System.Text;

namespace PumpQuiz.Files.Tables;

/// <summary>Writes every CSV file that we make.</summary>
public static class CsvFile
{
    // Every usual separator, since a spreadsheet splits at the one of its own locale.
    private static readonly SearchValues<char> Quoted = SearchValues.Create("\",;\t\r\n");

    /// <summary>UTF-8 with the byte-order mark that Excel needs. Text that a spreadsheet would run gets an apostrophe.</summary>
    public static void Write(Stream output, IEnumerable<IEnumerable<Cell>> rows) => Write(output, rows, new CsvStyle());

    internal static void Write(Stream output, IEnumerable<IEnumerable<Cell>> rows, CsvStyle style)
    {
        using var writer = new StreamWriter(output, style.Encoding, leaveOpen: true);
        foreach (var row in rows)
        {
            writer.Write(string.Join(style.Separator, row.Select(cell => Field(cell, style))));
            writer.Write("\r\n");
        }
    }

    private static string Field(Cell cell, CsvStyle style)
    {
        var text = cell is { Text: { } unguarded, IsVerbatim: false } ? FormulaGuard.Add(unguarded) : cell.ToString();
        return style.QuoteAll || text.AsSpan().ContainsAny(Quoted)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}

internal sealed record CsvStyle(char Separator = ',', bool QuoteAll = false)
{
    public Encoding Encoding { get; init; } = Encoding.UTF8;
}
