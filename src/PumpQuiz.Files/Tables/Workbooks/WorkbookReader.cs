using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables.Workbooks;

/// <summary>
/// Reads an .xlsx workbook as text. The libraries for this set no limits, and pass over a formula without a saved value
/// as though the student had left the cell blank.
/// </summary>
internal sealed partial class WorkbookReader(string file, ZipArchive zip, Diagnostics diagnostics, bool decimalComma)
{
    public const string Contents = "[Content_Types].xml";

    private const int MaxLinks = 5_000;
    private const int MaxFormats = 100_000;

    private readonly TableLimits limits = new(file);
    private readonly List<string> sharedTexts = [];
    private readonly List<CellFormat> formats = [];
    private bool from1904;

    public List<Table> Read(string? wanted)
    {
        var book = PathOf("officeDocument", LinksOf("")) ?? "xl/workbook.xml";
        var links = LinksOf(book);
        ReadSharedTexts(PathOf("sharedStrings", links) ?? "xl/sharedStrings.xml");
        ReadFormats(PathOf("styles", links) ?? "xl/styles.xml");
        return SheetChoice.Read(file, Sheets(book, links), wanted, diagnostics);
    }

    private static string? PathOf(string type, List<Link> links) =>
        links.Find(link => link.Type.EndsWith("/" + type, StringComparison.Ordinal))?.Path;

    // A package names its parts freely, and lists each part's links to others in a file beside it.
    private List<Link> LinksOf(string path)
    {
        var folder = path[..(path.LastIndexOf('/') + 1)];
        using var part = Open($"{folder}_rels/{path[folder.Length..]}.rels");
        List<Link> links = [];
        foreach (var element in part?.Elements().Take(MaxLinks) ?? [])
        {
            if (element == "Relationship" && Uri.TryCreate(new Uri("package://parts/" + folder), part!["Target"], out var target))
            {
                links.Add(new Link(part["Id"] ?? "", part["Type"] ?? "", Uri.UnescapeDataString(target.AbsolutePath).TrimStart('/')));
            }
        }

        return links;
    }

    private IEnumerable<SheetEntry> Sheets(string path, List<Link> links)
    {
        using var book = links.Count > 0 && path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) ? Open(path) : null;
        HashSet<string> listed = [];
        foreach (var element in book?.Elements() ?? [])
        {
            from1904 |= element == "workbookPr" && book!["date1904"] is "1" or "true";
            var sheet = element == "sheet" ? links.Find(link => link.Id == book!["id"])?.Path ?? "" : null;
            if (sheet is not null && listed.Add(sheet))
            {
                yield return new SheetEntry(book!["name"] ?? "", book["state"] is "hidden" or "veryHidden", name => ReadSheet(name, sheet));
            }
        }

        if (listed.Count == 0)
        {
            throw new BadInputException(new Place(file), "this document is not an .xlsx workbook", TableFile.SaveAs);
        }
    }

    private void ReadSharedTexts(string path)
    {
        using var part = Open(path);
        var textLimits = new TableLimits(file);
        foreach (var element in part?.Elements() ?? [])
        {
            if (element == "si")
            {
                textLimits.CountCells(0, 1);
                sharedTexts.Add(Unescape(TextOf(part!, 0, isPlain: false)));
            }
        }
    }

    private void ReadFormats(string path)
    {
        using var part = Open(path);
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
        var table = new TableBuilder(name, limits);
        var number = 0;
        foreach (var _ in part.Elements().Where(element => element == "row"))
        {
            number = part.Integer("r") ?? number + 1;
            var isHidden = part["hidden"] is "1" or "true";
            var column = -1;
            foreach (var element in part.Elements().Where(element => element == "c"))
            {
                column = ColumnLetters.Index(part["r"].AsSpan().TrimEnd("0123456789")) ?? column + 1;
                if (ReadCell(part, number) is { } text)
                {
                    table.Set(number, column, text);
                }
                else
                {
                    table.SetUnsavedFormula(number, column);
                }
            }

            table.EndRow(number, isHidden);
        }

        return table.Table;
    }

    /// <returns>Null for a formula that was saved without its value.</returns>
    private string? ReadCell(WorkbookPart part, int row)
    {
        var type = part["t"];
        var style = part.Integer("s") ?? 0;
        var value = (string?)null;
        var hasFormula = false;
        foreach (var element in part.Elements())
        {
            hasFormula |= element == "f";
            value = element is "v" or "is" ? TextOf(part, row, isPlain: element == "v") : value;
        }

        return type switch
        {
            _ when hasFormula && (value is null || (value.Length == 0 && type != "str")) => null,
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

    /// <param name="isPlain">Whether the text stands directly in the element, and not in runs that each have a format.</param>
    private string TextOf(WorkbookPart part, int row, bool isPlain)
    {
        var text = new StringBuilder();
        var isText = isPlain;
        var isRaised = false;
        foreach (var node in part.Nodes())
        {
            switch (node)
            {
                // The phonetic reading that Japanese Excel adds.
                case (XmlNodeType.Element, "rPh"):
                    part.Skip();
                    break;
                case (XmlNodeType.Element, "r" or "vertAlign"):
                    isRaised = part["val"] == "superscript";
                    break;
                case (XmlNodeType.Element or XmlNodeType.EndElement, "t"):
                    isText = node.Kind == XmlNodeType.Element;
                    break;
                case (XmlNodeType.Text, var run) when isText:
                    limits.CheckLength(row, text.Append(isRaised ? Superscripts.Of(run) : run).Length);
                    break;
            }
        }

        return text.ToString();
    }

    private WorkbookPart? Open(string path) => WorkbookPart.Open(file, zip, path);

    // A workbook spells the characters that XML cannot hold as _x000D_.
    private static string Unescape(string text) =>
        Escape().Replace(text, match => ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString());

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    private sealed record Link(string Id, string Type, string Path);
}
