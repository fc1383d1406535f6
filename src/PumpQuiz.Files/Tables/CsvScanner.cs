namespace PumpQuiz.Files.Tables;

/// <summary>
/// Splits text into rows. CSV libraries let a stray quote swallow the rows after it, and students type quotes as inch marks;
/// here a quote opens a cell only if its partner ends one.
/// </summary>
internal sealed class CsvScanner(string file, string text, char separator)
{
    private int position;
    private int line = 1;

    /// <summary>The lines where a quote was never closed, and was kept as text.</summary>
    public List<int> OpenQuotes { get; } = [];

    public IEnumerable<Row> Rows()
    {
        var limits = new TableLimits(file);
        var cells = new List<string>();
        while (position < text.Length)
        {
            var number = line;
            cells.Clear();
            do
            {
                cells.Add(NextCell(number, limits));
                limits.CheckWidth(number, cells.Count);
            }
            while (position < text.Length && text[position++] == separator);

            line++;
            if (cells.Exists(cell => cell.Length > 0) && new Row(number, [.. cells]) is { IsEmpty: false } row)
            {
                limits.CountRow(number, cells.Count);
                yield return row;
            }
        }
    }

    private string NextCell(int number, TableLimits limits)
    {
        var rest = text.AsSpan(position);
        var unpadded = rest.TrimStart(' ');
        if (unpadded is ['"', .. var inside])
        {
            var close = ClosingQuote(inside);
            if (close >= 0 && inside[(close + 1)..].TrimStart(' ') is var after && (after is [] or ['\n', ..] || after[0] == separator))
            {
                limits.CheckLength(number, close);
                position = text.Length - after.Length;
                line += inside[..close].Count('\n');
                return inside[..close].ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
            }

            if ((close < 0 || inside[..close].Contains('\n')) && (OpenQuotes.Count == 0 || OpenQuotes[^1] != line))
            {
                OpenQuotes.Add(line);
            }
        }

        var length = rest.IndexOfAny(separator, '\n') is >= 0 and var end ? end : rest.Length;
        limits.CheckLength(number, length);
        position += length;
        return rest[..length].ToString();
    }

    private static int ClosingQuote(ReadOnlySpan<char> inside)
    {
        var from = 0;
        while (inside[from..].IndexOf('"') is >= 0 and var offset)
        {
            if (inside[(from + offset + 1)..] is not ['"', ..])
            {
                return from + offset;
            }

            from += offset + 2;
        }

        return -1;
    }
}
