using System.IO.Compression;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables.Workbooks;

/// <summary>
/// Reads an .xlsx workbook as text. The libraries for this set no limits, and pass over a formula without a saved value
/// as though the student had left the cell blank.
/// </summary>
internal sealed partial class WorkbookReader(string file, ZipArchive zip, Diagnostics diagnostics, bool decimalComma)
{
    public const string Contents = "[Content_Types].xml";

    private const int MaxSheets = 500;
    private const int MaxFormats = 100_000;

    private readonly TableLimits limits = new(file);
    private readonly List<string> sharedTexts = [];
    private readonly List<CellFormat> formats = [];
    private bool from1904;

    public List<Table> Read(string? wanted)
    {
        var sheets = ReadSheetList();
        ReadSharedTexts();
        ReadFormats();
        var chosen =
            sheets.FindAll(sheet => wanted is null ? !sheet.Hidden : sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (chosen.Count == 0 && wanted is not null)
        {
            var names = MessageText.List(sheets.Select(sheet => MessageText.Quote(sheet.Name)));
            throw new BadInputException(new Place(file), $"there is no sheet called {MessageText.Quote(wanted)}", $"The workbook has {names}.");
        }

        foreach (var hidden in sheets.Where(sheet => sheet.Hidden && wanted is null))
        {
            diagnostics.Notice(
                new Place(file), $"the hidden sheet {MessageText.Quote(hidden.Name)} is not read", $"Name it with {Setting.Sheet} to read it.");
        }

        return [.. chosen.DistinctBy(sheet => sheet.Path).Select(
            sheet => ReadSheet(sheets.Count > 1 ? $"{file}[{sheet.Name}]" : file, sheet.Path))];
    }

    private List<(string Name, string Path, bool Hidden)> ReadSheetList()
    {
        using var links = Open("xl/_rels/workbook.xml.rels");
        using var book = Open("xl/workbook.xml");
        if (links is null || book is null)
        {
            throw new BadInputException(new Place(file), "this document is not an .xlsx workbook", TableFile.SaveAs);
        }

        var paths = new Dictionary<string, string>();
        foreach (var element in links.Elements().Take(10 * MaxSheets))
        {
            if (element == "Relationship" && links["Id"] is { } id && links["Target"] is { } target)
            {
                paths[id] = target.StartsWith('/') ? target[1..] : "xl/" + target;
            }
        }

        var sheets = new List<(string, string, bool)>();
        foreach (var element in book.Elements())
        {
            from1904 |= element == "workbookPr" && book["date1904"] is "1" or "true";
            if (element == "sheet")
            {
                sheets.Add(sheets.Count < MaxSheets
                    ? (book["name"] ?? "", paths.GetValueOrDefault(book["id"] ?? "", ""), book["state"] is "hidden" or "veryHidden")
                    : throw new BadInputException(new Place(file), $"the file passes the limit of {MaxSheets} sheets"));
            }
        }

        return sheets;
    }

    private void ReadSharedTexts()
    {
        using var part = Open("xl/sharedStrings.xml");
        var textLimits = new TableLimits(file);
        foreach (var element in part?.Elements() ?? [])
        {
            if (element == "si")
            {
                textLimits.CountCells(0, 1);
                sharedTexts.Add(Unescape(part!.Text(0, textLimits)));
            }
        }
    }

    private void ReadFormats()
    {
        using var part = Open("xl/styles.xml");
        var custom = new Dictionary<int, CellFormat>();
        foreach (var element in part?.Elements() ?? [])
        {
            if (element == "numFmt" && custom.Count < MaxFormats && part!.Integer("numFmtId") is { } id)
            {
                custom.TryAdd(id, CellFormat.Custom(part["formatCode"] ?? ""));
            }
            else if (element == "cellXfs")
            {
                var ids = part!.Elements().Where(inner => inner == "xf").Take(MaxFormats).Select(_ => part.Integer("numFmtId") ?? 0);
                formats.AddRange(ids.Select(used => custom.GetValueOrDefault(used) ?? CellFormat.BuiltIn(used)));
                return;
            }
        }
    }

    private Table ReadSheet(string name, string path)
    {
        using var part = Open(path) ?? throw new InvalidDataException();
        var table = new Table(name, []);
        var cells = new List<string>();
        var number = 0;
        limits.BeginSheet();
        foreach (var _ in part.Elements().Where(element => element == "row"))
        {
            number = part.Integer("r") ?? number + 1;
            cells.Clear();
            var column = -1;
            foreach (var element in part.Elements().Where(element => element == "c"))
            {
                column = ColumnLetters.Index(part["r"].AsSpan().TrimEnd("0123456789")) ?? column + 1;
                if (ReadCell(part, name, number, column) is { Length: > 0 } text)
                {
                    limits.CheckWidth(number, column + 1);
                    limits.CountCharacters(number, text.Length);
                    cells.AddRange(Enumerable.Repeat("", Math.Max(0, column + 1 - cells.Count)));
                    cells[column] = text;
                }
            }

            if (cells.Count > 0)
            {
                limits.CountRow(number, cells.Count);
                table.Rows.Add(new Row(number, [.. cells]));
            }
        }

        table.Rows.RemoveAll(row => row.IsEmpty);
        return table;
    }

    private string ReadCell(WorkbookPart part, string sheet, int row, int column)
    {
        var type = part["t"];
        var style = part.Integer("s") ?? 0;
        var value = (string?)null;
        var hasFormula = false;
        foreach (var element in part.Elements())
        {
            hasFormula |= element == "f";
            value = element is "v" or "is" ? part.Text(row, limits) : value;
        }

        if (hasFormula && (value is null || (value.Length == 0 && type != "str")))
        {
            throw new BadInputException(
                new Place(sheet, row),
                $"the formula in column {ColumnLetters.Of(column)} was saved without its value",
                "Open the workbook in a spreadsheet and save it again.");
        }

        return type switch
        {
            _ when string.IsNullOrEmpty(value) => "",
            "s" => int.TryParse(value, CultureInfo.InvariantCulture, out var index) && (uint)index < sharedTexts.Count
                ? sharedTexts[index]
                : throw new InvalidDataException(),
            "b" => value == "1" ? "TRUE" : "FALSE",
            null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                (formats.ElementAtOrDefault(style) ?? CellFormat.General).Spell(number, from1904, decimalComma),
            _ => Unescape(value),
        };
    }

    private WorkbookPart? Open(string path) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase)) is { } found
            ? new WorkbookPart(file, found)
            : null;

    // A workbook spells the characters that XML cannot hold as _x000D_.
    private static string Unescape(string text) =>
        Escape().Replace(text, match => ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString());

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
