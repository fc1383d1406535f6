using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables;

/// <summary>Reads CSV and its cousins, finding the separator from the first rows.</summary>
internal static class DelimitedText
{
    private const string Separators = ",\t;|:";
    private const int SampleLength = 32 * 1024;

    public static Table Read(string file, string text, Diagnostics diagnostics)
    {
        if (text.AsSpan().TrimStart() is ['<', '!' or '?' or 'h' or 'H' or 't' or 'T', ..])
        {
            throw new BadInputException(new Place(file), "this is a web page or XML, not a table", TableFile.SaveAs);
        }

        // Excel's own way to name the separator.
        var declared = text is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', not '"', '\n', ..];
        var separator = declared ? text[4] : Separators.MaxBy(candidate => Fit(file, text, candidate));
        var scanner = new CsvScanner(file, text, separator);
        var table = new Table(file, [.. scanner.Rows().Skip(declared ? 1 : 0)], separator);
        diagnostics.AddRange(scanner.Doubts);
        return table;
    }

    // The right separator uncovers headers that we know, and gives many rows the same width.
    private static (int Headers, int EvenRows, int Width) Fit(string file, string text, char separator)
    {
        var sample = text[..Math.Min(text.Length, SampleLength)];
        try
        {
            List<Row> rows = [.. new CsvScanner(file, sample, separator).Rows().Take(Header.RowsSearched).Where(row => row.Raw.Length > 1)];
            var commonest = rows.CountBy(row => row.Raw.Length).DefaultIfEmpty().MaxBy(width => width.Value);
            var headers = rows.Select(row => row.Raw.Count(cell => HeaderWords.Exactly(cell) != ColumnKind.Unknown)).DefaultIfEmpty().Max();

            // Colons stand in every time of day, so they need a header to speak for them.
            return separator == ':' && headers < 2 ? (-1, 0, 0) : (headers, commonest.Value, commonest.Key);
        }
        catch (BadInputException)
        {
            // Past the limit on columns: let the real reading say so, unless another separator finds headers.
            return (0, int.MaxValue, 0);
        }
    }
}
