using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Files.Tables;

/// <summary>Reads the rows of a web page's tables. Student record systems send such a page and call it .xls.</summary>
internal sealed partial class HtmlTable
{
    private const int LongestSpan = 1000;

    private readonly TableLimits limits;
    private readonly TableBuilder table;
    private readonly StringBuilder cell = new();

    // For each column under a cell that spans rows, the last row that it covers.
    private readonly Dictionary<int, int> coveredUntil = [];
    private int row, nextColumn;
    private int? column;
    private bool isRaised;

    private HtmlTable(string file)
    {
        limits = new TableLimits(file);
        table = new TableBuilder(file, limits);
    }

    public static bool IsOne(string text) => text.AsSpan().TrimStart() is ['<', ..] && CellTag().IsMatch(text);

    public static Table Read(string file, string html)
    {
        var reader = new HtmlTable(file);
        var start = 0;
        for (var tag = Markup().Match(html); tag.Success; tag = tag.NextMatch())
        {
            reader.AddText(html[start..tag.Index]);
            reader.AddTag(tag.Groups["name"].Value.ToLowerInvariant(), tag.Value);
            start = tag.Index + tag.Length;
        }

        reader.AddText(html[start..]);
        reader.AddTag("/table", "");
        return reader.table.Table;
    }

    private static int Span(string tag, string direction) =>
        SpanAttribute().Matches(tag).FirstOrDefault(span => span.Groups[1].Value.Equals(direction, StringComparison.OrdinalIgnoreCase)) is { } found
            ? Math.Clamp(int.Parse(found.Groups[2].ValueSpan, CultureInfo.InvariantCulture), 1, LongestSpan)
            : 1;

    private void AddText(string html)
    {
        if (column is not null)
        {
            var text = WebUtility.HtmlDecode(html);
            limits.CheckLength(row, cell.Append(isRaised ? Superscripts.Of(text) : text).Length);
        }
    }

    // Closing tags are optional in HTML, so whatever begins also ends what came before.
    private void AddTag(string name, string tag)
    {
        switch (name)
        {
            case "tr" or "/tr" or "/table":
                EndCell();
                table.EndRow(row, isHidden: false);
                row += name == "tr" ? 1 : 0;
                nextColumn = 0;
                break;
            case "td" or "th":
                EndCell();
                BeginCell(Span(tag, "col"), Span(tag, "row"));
                break;
            case "/td" or "/th":
                EndCell();
                break;
            case "br" or "p" or "div":
                AddText(" ");
                break;
            case "sup" or "/sup":
                isRaised = name == "sup";
                break;
        }
    }

    private void BeginCell(int columns, int rows)
    {
        while (coveredUntil.GetValueOrDefault(nextColumn, -1) >= row)
        {
            nextColumn++;
        }

        column = nextColumn;
        limits.CheckWidth(row, nextColumn += columns);
        for (var covered = column.Value; covered < nextColumn && rows > 1; covered++)
        {
            limits.CountCells(row, rows);
            coveredUntil[covered] = row + rows - 1;
        }
    }

    private void EndCell()
    {
        if (column is { } ended)
        {
            table.Set(row, ended, string.Join(' ', cell.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));
        }

        cell.Clear();
        column = null;
        isRaised = false;
    }

    [GeneratedRegex(@"<t[dh][\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex CellTag();

    // What is never closed runs to the end, so that no part of the text is searched twice.
    [GeneratedRegex(@"<!--.*?(?:-->|\z)|<(script|style)\b.*?(?:</\1>|\z)|<(?<name>/?[a-z][a-z0-9:]*)[^>]*(?:>|\z)",
        RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Markup();

    [GeneratedRegex("""(col|row)span *= *["']?([0-9]{1,5})""", RegexOptions.IgnoreCase)]
    private static partial Regex SpanAttribute();
}
