using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using CsvHelper;
using CsvHelper.Configuration;
using MiniExcelLibs;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Tables;

/// <summary>Makes input files, and reads our output with libraries that share no code with ours.</summary>
internal static class Made
{
    private const string Styles = """
        <styleSheet>
          <numFmts>
            <numFmt numFmtId="164" formatCode="000000"/><numFmt numFmtId="165" formatCode="0.0\ &quot;m/s&quot;"/>
            <numFmt numFmtId="166" formatCode="[$-409]m/d/yy\ h:mm:ss"/><numFmt numFmtId="167" formatCode="0&quot;%&quot;"/>
          </numFmts>
          <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
          <cellXfs>
            <xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/><xf numFmtId="167"/>
          </cellXfs>
        </styleSheet>
        """;

    public static InputFile Text(string text, string name = "in.csv", Encoding encoding = null) =>
        InputFile.FromBytes(
            name, encoding is null ? Encoding.UTF8.GetBytes(text) : [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);

    /// <summary>Written by MiniExcel.</summary>
    public static InputFile Workbook(params (string Name, object[][] Rows)[] sheets) =>
        InputFile.FromBytes("in.xlsx", Bytes(output => output.SaveAs(
        sheets.ToDictionary(
            sheet => sheet.Name,
            sheet => (object)sheet.Rows.Select(row => Enumerable.Range(0, 12).ToDictionary(i => $"c{i}", row.ElementAtOrDefault)).ToList()),
        printHeader: false)));

    /// <summary>The least that a workbook can be, around the given XML.</summary>
    public static (string Path, string Xml)[] WorkbookParts(string rows, string sharedTexts = "", string properties = "") =>
    [
        ("[Content_Types].xml", "<Types/>"),
        ("xl/_rels/workbook.xml.rels", """<Relationships><Relationship Id="r1" Target="worksheets/s.xml"/></Relationships>"""),
        ("xl/workbook.xml", $"""<workbook xmlns:r="r">{properties}<sheets><sheet name="S" r:id="r1"/></sheets></workbook>"""),
        ("xl/styles.xml", Styles),
        ("xl/sharedStrings.xml", $"<sst>{sharedTexts}</sst>"),
        ("xl/worksheets/s.xml", $"<worksheet><sheetData>{rows}</sheetData></worksheet>"),
    ];

    public static InputFile Zip(params (string Path, string Text)[] entries) => InputFile.FromBytes("in.xlsx", Bytes(output =>
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (path, text) in entries)
        {
            var entry = zip.CreateEntry(path, CompressionLevel.Fastest);
            entry.LastWriteTime = new DateTime(2026, 3, 9);
            using var writer = new StreamWriter(entry.Open());
            writer.Write(text);
        }
    }));

    public static byte[] Bytes(Action<Stream> write)
    {
        using var output = new MemoryStream();
        write(output);
        return output.ToArray();
    }

    public static List<string[]> CsvRows(byte[] bytes, string separator = ",")
    {
        using var parser = new CsvParser(
            new StreamReader(new MemoryStream(bytes)), new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = separator });
        var rows = new List<string[]>();
        while (parser.Read())
        {
            rows.Add(parser.Record);
        }

        return rows;
    }

    public static List<object[]> SheetRows(byte[] bytes, string sheet) =>
        [.. new MemoryStream(bytes).Query(sheetName: sheet).Cast<IDictionary<string, object>>().Select(row => row.Values.ToArray())];

    /// <summary>The ids of the number formats of cells on the first sheet; 49 is text.</summary>
    public static IEnumerable<string> NumberFormats(byte[] bytes, params string[] cells)
    {
        var styles = XElement.Parse(ZipText(bytes, "xl/styles.xml")).Elements().Single(list => list.Name.LocalName == "cellXfs").Elements();
        var sheet = XElement.Parse(ZipText(bytes, "xl/worksheets/sheet1.xml")).Descendants();
        return cells.Select(name => (int)sheet.Single(cell => (string)cell.Attribute("r") == name).Attribute("s"))
            .Select(style => (string)styles.ElementAt(style).Attribute("numFmtId"));
    }

    public static string ZipText(byte[] bytes, string path)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        return new StreamReader(zip.GetEntry(path).Open()).ReadToEnd();
    }
}
