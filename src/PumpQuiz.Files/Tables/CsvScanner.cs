using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables;

/// <summary>
/// Splits text into rows. CSV libraries let a stray quote swallow the rows after it, and students type quotes as inch marks;
/// here a quote opens a cell only if its partner ends one.
/// </summary>
internal sealed class CsvScanner(string file, string text, char separator)
{
    private const int MaxDoubts = 100;

    private int position;
    private int line = 1;
    private int lastWidth;

    /// <summary>Warnings about quotes that may not have been meant as CSV's own.</summary>
    public List<Diagnostic> Doubts { get; } = [];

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
                limits.CountRow(number, lastWidth = cells.Count);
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
                var breaks = inside[..close].Count('\n');
                if (breaks > 0 && lastWidth > 1 && inside[..close].Count(separator) >= lastWidth - 1)
                {
                    Doubt($"one quoted cell runs from here to line {line + breaks}, and may have swallowed rows");
                }

                line += breaks;
                return inside[..close].ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
            }

            if (close < 0 || inside[..close].Contains('\n'))
            {
                Doubt("a quote opens here and never closes, so it is read as text");
            }
        }

        var length = rest.IndexOfAny(separator, '\n') is >= 0 and var end ? end : rest.Length;
        limits.CheckLength(number, length);
        position += length;
        return rest[..length].ToString();
    }

    private void Doubt(string message)
    {
        if (Doubts.Count < MaxDoubts)
        {
            Doubts.Add(Diagnostic.Warning(new Place(file, line), message, "Delete the quote if it is a slip."));
        }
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
