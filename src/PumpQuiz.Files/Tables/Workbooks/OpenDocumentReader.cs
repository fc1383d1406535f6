using System.IO.Compression;
using System.Text;
using System.Xml;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables.Workbooks;

/// <summary>Reads an .ods spreadsheet as text.</summary>
internal sealed class OpenDocumentReader(string file, ZipArchive zip, Diagnostics diagnostics, bool decimalComma)
{
    public const string Contents = "content.xml";

    // Empty rows and columns are written once, with a count that reaches the sheet's edge.
    private const int MostRepeats = 2_000_000, MostStyledColumns = 2_000, MostSpaces = 100;

    private readonly TableLimits limits = new(file);
    private readonly OpenDocumentStyles styles = new();

    public List<Table> Read(string? wanted)
    {
        using var shared = WorkbookPart.Open(file, zip, "styles.xml");
        foreach (var element in shared?.Elements() ?? [])
        {
            styles.Read(shared!, element);
        }

        return SheetChoice.Read(file, Sheets(), wanted, diagnostics);
    }

    private static int Repeats(WorkbookPart part, string what) => Math.Clamp(part.Integer($"number-{what}-repeated") ?? 1, 1, MostRepeats);

    private IEnumerable<SheetEntry> Sheets()
    {
        using var part = WorkbookPart.Open(file, zip, Contents)!;
        foreach (var element in part.Elements())
        {
            styles.Read(part, element);
            if (element == "table")
            {
                var name = part["name"] ?? "";
                var isHidden = styles.IsHidden(part["style-name"]);
                var table = ReadSheet(part, name);
                yield return new SheetEntry(name, isHidden, shown => table with { Name = shown });
            }
        }
    }

    private Table ReadSheet(WorkbookPart part, string name)
    {
        var table = new TableBuilder(name, limits);
        List<string?> columnStyles = [];
        var row = 1;
        foreach (var element in part.Elements())
        {
            if (element == "table-column")
            {
                var count = Math.Min(Repeats(part, "columns"), MostStyledColumns - columnStyles.Count);
                columnStyles.AddRange(Enumerable.Repeat(part["default-cell-style-name"], count));
            }
            else if (element == "table-row")
            {
                var times = Repeats(part, "rows");
                var isHidden = part["visibility"] is "collapse" or "filter";
                ReadRow(part, table, row, columnStyles);
                table.EndRow(row, isHidden, times);
                row = Math.Min(row + times, MostRepeats);
            }
        }

        return table.Table;
    }

    private void ReadRow(WorkbookPart part, TableBuilder table, int row, List<string?> columnStyles)
    {
        var column = 0;
        foreach (var _ in part.Elements().Where(element => element is "table-cell" or "covered-table-cell"))
        {
            var times = Repeats(part, "columns");
            var isUnsaved = part["formula"] is not null && part["value-type"] is null;
            var value = ValueOf(part, styles.FormatOf(part["style-name"] ?? columnStyles.ElementAtOrDefault(column)));
            var shown = TextOf(part, row);
            var text = value ?? shown;
            if (isUnsaved && text == "")
            {
                table.SetUnsavedFormula(row, column);
            }

            for (var i = 0; i < times && text != ""; i++)
            {
                table.Set(row, column + i, text);
            }

            column = Math.Min(column + times, MostRepeats);
        }
    }

    // What a cell shows is rounded, and in its author's locale.
    private string? ValueOf(WorkbookPart part, CellFormat format)
    {
        if (DateTime.TryParse(part["date-value"], CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var time))
        {
            return CellFormat.Spell(time);
        }

        return double.TryParse(part["value"], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? (part["value-type"] == "percentage" ? CellFormat.Percentage : format).Spell(number, from1904: false, decimalComma)
            : null;
    }

    private string TextOf(WorkbookPart part, int row)
    {
        var text = new StringBuilder();
        var inParagraph = false;
        var isRaised = false;
        foreach (var node in part.Nodes())
        {
            switch (node)
            {
                case (XmlNodeType.Element, "annotation" or "frame"):
                    part.Skip();
                    break;
                case (XmlNodeType.Element or XmlNodeType.EndElement, "p"):
                    inParagraph = node.Kind == XmlNodeType.Element;
                    text.Append('\n', inParagraph && text.Length > 0 ? 1 : 0);
                    break;
                case (XmlNodeType.Element, "s" or "tab" or "line-break"):
                    text.Append(' ', Math.Min(part.Integer("c") ?? 1, MostSpaces));
                    break;
                case (XmlNodeType.Element or XmlNodeType.EndElement, "span"):
                    isRaised = node.Kind == XmlNodeType.Element && styles.IsRaised(part["style-name"]);
                    break;
                case (XmlNodeType.Text, var run) when inParagraph:
                    text.Append(isRaised ? Superscripts.Of(run) : run);
                    break;
            }

            limits.CheckLength(row, text.Length);
        }

        return text.ToString();
    }
}
