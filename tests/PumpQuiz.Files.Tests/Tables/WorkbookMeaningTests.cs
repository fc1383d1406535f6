using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Tables.Workbooks;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Tables;

/// <summary>What a person sees in a spreadsheet is what is read, in every format.</summary>
public class WorkbookMeaningTests
{
    [Theory]
    [InlineData("0.000\" MW\"_)", 1.2345, "1.2345 MW")]
    [InlineData("0.0,\"kW\"", 12500, "12.5 kW")]
    [InlineData("#,##0.00,,\\ \\M\\W", 3_250_000, "3.25 MW")]
    [InlineData("0.0,", 12500, "12500")]
    [InlineData("0.0,\"k\"", 12500, "12500")]
    [InlineData("[>=1000]0.0,\" kW\";0\" W\"", 12500, "12.5 kW")]
    [InlineData("[>=1000]0.0,\" kW\";0\" W\"", 500, "500 W")]
    [InlineData("0.0\" kPa\"_);[Red](0.0\" kPa\")", -34.5, "-34.5 kPa")]
    [InlineData("_-* #,##0.0\\ \"m\"_-;\\-* #,##0.0\\ \"m\"_-;_-* \"-\"??_-;_-@_-", 0, "0 m")]
    [InlineData("0.00E+00\" Pa\"", 230000, "230000 Pa")]
    [InlineData("General\" m;s\"", 3, "3 m;s")]
    [InlineData("# ?/?", 0.5, "0.5")]
    [InlineData("00\\-0000", 4217, "00-4217")]
    [InlineData("\"S\"0000", 42, "S0042")]
    [InlineData("000_)", 12345, "12345")]
    [InlineData("[h]:mm", 0.5, "12:00:00")]
    public void A_number_format_gives_its_scale_unit_and_padding(string code, double number, string text) =>
        Assert.Equal(text, CellFormat.Custom(code).Spell(number, from1904: false, decimalComma: false));

    [Theory]
    [InlineData("4", "10⁴ N")]
    [InlineData("-3", "10⁻³ N")]
    [InlineData("1.5", "10^1.5 N")]
    public void Raised_digits_stay_a_power(string power, string text)
    {
        var runs = $"""<r><t>10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>{power}</t></r><r><t> N</t></r>""";

        Assert.Equal([text], Rows(Made.Zip(Made.WorkbookParts("""<row><c t="s"><v>0</v></c></row>""", $"<si>{runs}</si>"))));
        Assert.Equal([text], Rows(OpenDocument($"""<table-row><table-cell><p>10<span style-name="up">{power}</span> N</p></table-cell></table-row>""")));
        Assert.Equal([text], Rows(Made.Text($"<table><tr><td>10<sup>{power}</sup> N", "in.xls")));
    }

    [Fact]
    public void Parts_are_found_through_the_links_of_the_package() => Assert.Equal(["id|2.5 MW"], Rows(Made.Zip(
        ("[Content_Types].xml", "<Types/>"),
        ("_rels/.rels", """<R><Relationship Type="x/officeDocument" Target="book/main.xml"/></R>"""),
        ("book/_rels/main.xml.rels", """
            <R><Relationship Id="a" Target="../one%20sheet.xml"/><Relationship Type="x/styles" Target="/looks.xml"/>
            <Relationship Type="x/sharedStrings" Target="words.xml"/></R>
            """),
        ("book/main.xml", """<workbook><sheet name="S" id="a"/></workbook>"""),
        ("book/words.xml", "<sst><si><t>id</t></si></sst>"),
        ("looks.xml", """<s><numFmt numFmtId="164" formatCode="0.0&quot;MW&quot;"/><cellXfs><xf numFmtId="164"/></cellXfs></s>"""),
        ("one sheet.xml", """<w><row><c t="s"><v>0</v></c><c><v>2.5</v></c></row></w>"""))));

    [Fact]
    public void An_ods_cell_is_read_by_its_value_and_not_by_what_it_shows() => Assert.Equal(
        ["a  b|||1234.56|12.5 kW|85.3%|2026-03-09 14:05:00", "7|7", "7|7"],
        Rows(OpenDocument("""
            <table-row>
              <table-cell><annotation><p>A comment</p></annotation><p>a<s c="2"/>b</p></table-cell>
              <table-cell number-columns-repeated="2"/>
              <table-cell value-type="float" value="1234.56"><p>1.235</p></table-cell>
              <table-cell value-type="float" value="12500" style-name="power"><p>13 kW</p></table-cell>
              <table-cell value-type="percentage" value="0.853"><p>85 %</p></table-cell>
              <table-cell value-type="date" date-value="2026-03-09T14:05:00"><p>09.03.26</p></table-cell>
            </table-row>
            <table-row number-rows-repeated="2"><table-cell value="7" number-columns-repeated="2"/></table-row>
            <table-row number-rows-repeated="1048570"><table-cell number-columns-repeated="16384"/></table-row>
            """)));

    [Theory]
    [InlineData("""<table-row number-rows-repeated="999999999"><table-cell value="1"/></table-row>""", "200,000 rows")]
    [InlineData("""<table-row><table-cell value="1" number-columns-repeated="999999999"/></table-row>""", "2,000 columns")]
    public void An_ods_file_cannot_repeat_its_way_past_the_limits(string rows, string limit) =>
        Assert.Contains(limit, Assert.Throws<BadInputException>(() => Rows(OpenDocument(rows))).Message);

    [Fact]
    public void A_web_page_named_xls_keeps_its_columns_under_merged_cells() => Assert.Equal(
        ["Class list", "section|id|name", "A|1|Zoë & Co", "|2|Sam Sample"],
        Rows(Made.Text("""
            <html><style>td { color: red }</style><!-- <tr><td>no --><table><tr><td colspan=3>Class list
            <TR><TH>section<TH>id<TH>name
            <tr><td rowspan="2">A</td><td>1</td><td><b>Zo&euml;</b> &amp; Co</td></tr>
            <tr><td>2</td><td>Sam<br>Sample&nbsp;</td></tr></table>
            """, "in.xls")));

    // Saved by LibreOffice as Excel 97, with the id formatted as 000000 and the power as 0.0,"kW".
    [Fact]
    public void An_old_xls_workbook_is_read_with_its_formats() => Assert.Equal(
        ["id|name|1a|submitted", "004217|Zoë Example|12.5 kW|2026-03-09 14:05:00"],
        Rows(InputFile.FromPath(Repository.PathTo("tests", "PumpQuiz.Files.Tests", "Tables", "Saved", "answers.xls"))));

    [Fact]
    public void The_same_workbook_saved_as_ods_reads_alike() => Assert.Equal(
        ["id|name|1a|submitted", "004217|Zoë Example|12.5 kW|2026-03-09 14:05:00"],
        Rows(InputFile.FromPath(Repository.PathTo("tests", "PumpQuiz.Files.Tests", "Tables", "Saved", "answers.ods"))));

    private static InputFile OpenDocument(string rows) => Made.Zip(("content.xml", $"""
        <document>
          <number-style name="kilo"><number min-integer-digits="1" display-factor="1000"/><text> kW</text></number-style>
          <style name="power" data-style-name="kilo"/><style name="up"><text-properties text-position="super 58%"/></style>
          <table name="S">{rows}</table>
        </document>
        """));

    private static string[] Rows(InputFile file) => [.. TableFile.Read(file, new(), []).Single().Rows.Select(row => string.Join('|', row.Raw))];
}
