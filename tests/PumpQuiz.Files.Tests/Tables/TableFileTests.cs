using CsCheck;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tests.Tables;

public class TableFileTests
{
    private readonly Diagnostics said = new();

    [Theory]
    [InlineData("id,name,1a\n7,\"Example, Zoë\",\"1,5\"")]
    [InlineData("id;name;1a\n7;Example, Zoë;1,5")]
    [InlineData("id\tname\t1a\r\n7\tExample, Zoë\t1,5\r\n\t\t\r\n")]
    [InlineData("sep=|\nid|name|1a\n7|Example, Zoë|1,5")]
    [InlineData("id:name:1a\n7:Example, Zoë:1,5")]
    [InlineData("\n\nid , name , 1a\n\n 7\u00A0, \"Example, Zoë\" , \"1,5\" ")]
    public void The_separator_is_found_from_the_content(string text) =>
        Assert.Equal(["id|name|1a", "7|Example, Zoë|1,5"], Read(Made.Text(text)));

    [Fact]
    public void A_stray_quote_swallows_no_rows()
    {
        Assert.Equal(["id|1a", "1|\"12", "2|6\" pipe", "3|a\nb"], Read(Made.Text("id,1a\n1,\"12\n2,6\" pipe\n3,\"a\nb\"\n")));
        Assert.Equal(2, Assert.Single(said).Place.Line);
    }

    [Fact]
    public void A_stray_quote_that_an_inch_mark_closes_is_pointed_out()
    {
        Assert.Equal(2, Read(Made.Text("id,1a\n1,\"12\n2,6\"\n")).Length);
        Assert.StartsWith("in.csv:2: one quoted cell runs from here to line 3", Assert.Single(said).ToString());
    }

    [Fact]
    public void Rows_are_numbered_by_the_line_they_start_on() => Assert.Equal(
        [1, 3, 5], TableFile.Read(Made.Text("id,1a\n\n1,\"a\nb\"\n2,c"), new(), said)[0].Rows.Select(row => row.Number));

    [Theory]
    [InlineData("""<c s="1"><v>0.853</v></c>""", "85.3%")]
    [InlineData("""<c s="5"><v>85</v></c>""", "85 %")]
    [InlineData("""<c s="2"><v>4217</v></c>""", "004217")]
    [InlineData("""<c s="3"><v>12.345</v></c>""", "12.345 m/s")]
    [InlineData("""<c s="4"><v>46090.5</v></c>""", "2026-03-09 12:00:00")]
    [InlineData("<c><v>0.30000000000000004</v></c>", "0.3")]
    [InlineData("<c><v>2.02312345678E11</v></c>", "202312345678")]
    [InlineData("<c><f>2*3</f><v>6</v></c>", "6")]
    [InlineData("""<c t="str"><f>A9</f><v>6 kW</v></c>""", "6 kW")]
    [InlineData("""<c t="e"><f>1/0</f><v>#DIV/0!</v></c>""", "#DIV/0!")]
    [InlineData("""<c t="s"><v>0</v></c>""", "m 3/s")]
    [InlineData("""<c r="C1" t="inlineStr"><is><t>a_x0020_b</t></is></c>""", "||a b")]
    public void A_cell_is_read_as_what_it_means(string cell, string text)
    {
        const string RichText = """<si><r><t>m</t></r><r><t xml:space="preserve"> </t></r> <r><t>3/s</t></r><rPh><t>em</t></rPh></si>""";
        Assert.Equal([text], Read(Made.Zip(Made.WorkbookParts($"<row>{cell}</row>", RichText))));
    }

    [Fact]
    public void An_old_Mac_workbook_counts_days_from_1904() => Assert.Equal(
        ["1904-01-02 12:00:00"],
        Read(Made.Zip(Made.WorkbookParts("""<row><c s="4"><v>1.5</v></c></row>""", properties: """<workbookPr date1904="1"/>"""))));

    [Fact]
    public void A_formula_without_its_value_is_not_taken_for_a_blank() => Assert.StartsWith(
        "in.xlsx:4: the formula in column B was saved without its value",
        Refusal(Made.Zip(Made.WorkbookParts("""<row r="4"><c r="B4"><f>2*3</f><v/></c></row>"""))));

    [Fact]
    public void A_zipped_CSV_file_is_opened() => Assert.Equal(["id|1a"], Read(Made.Zip(("Form.csv", "id,1a"))));

    [Fact]
    public void What_is_not_a_table_is_called_by_its_name()
    {
        Assert.Contains("is empty", Refusal(Made.Text(" \n,,\n")));
        Assert.Contains("web page", Refusal(Made.Text("<!DOCTYPE html><p>Sign in")));
        Assert.Contains("old .xls", Refusal(InputFile.FromBytes("a.xls", [0xD0, 0xCF, 0x11, 0xE0, 0xA1])));
        Assert.Contains("neither an .xlsx", Refusal(Made.Zip(("mimetype", "book"), ("chapter.xml", "<a/>"))));
        Assert.Contains("damaged", Refusal(InputFile.FromBytes("a.xlsx", Made.Zip(Made.WorkbookParts("")).Bytes[..200].ToArray())));
    }

    [Theory]
    [InlineData("1\n", 200_001, "200,000 rows")]
    [InlineData("1,", 2_000, "2,000 columns")]
    [InlineData("x", 50_001, "50,000 characters in one cell")]
    [InlineData("1,,,,,,,,,,,,,,,,,,,\n", 150_001, "3,000,000 cells")]
    public void Text_past_a_limit_is_refused_by_name(string piece, int count, string limit) =>
        Assert.Matches(
            $@"^in.csv:\d+: the file passes the limit of {limit}$",
            Refusal(Made.Text(string.Concat(Enumerable.Repeat(piece, count)) + "1")));

    [Fact]
    public void A_workbook_past_a_limit_is_refused_by_name()
    {
        static InputFile Sheet(IEnumerable<string> xml) => Made.Zip(Made.WorkbookParts(string.Concat(xml)));
        var megabyte = new string(' ', 1024 * 1024);

        Assert.Contains("limit of 100 MB", Refusal(Made.Zip([.. Enumerable.Range(0, 101).Select(i => ($"{i}.xml", megabyte))])));
        Assert.Contains("limit of 2,000 columns", Refusal(Sheet(["""<row><c r="XFD1"><v>1</v></c></row>"""])));
        Assert.Contains("limit of 1 MB in one tag", Refusal(Sheet([$"<row a='{megabyte}{megabyte}'/>"])));
        var repeated = Made.WorkbookParts(
            string.Concat(Enumerable.Repeat("<row><c t='s'><v>0</v></c></row>", 801)), $"<si><t>{new string('x', 50_000)}</t></si>");
        Assert.Contains("limit of 40,000,000 characters", Refusal(Made.Zip(repeated)));
        Assert.Contains("limit of 40 levels", Refusal(Sheet(Enumerable.Repeat("<a>", 50))));
        Assert.Contains("limit of 5000 different names", Refusal(Sheet(Enumerable.Range(0, 6000).Select(i => $"<a{i}/>"))));
    }

    [Fact]
    public void Text_that_a_spreadsheet_would_run_is_guarded_and_numbers_are_not() => Assert.Equal(
        ["'=2*3", "'-254 N", "'+1", "'@A1", "' =1", "004217", "-1.5", "0.3", "0", ""],
        Made.CsvRows(Made.Bytes(output => CsvFile.Write(
            output, [["=2*3", "-254 N", "+1", "@A1", " =1", "004217", -1.5, 0.1 + 0.2, -1e-12, (double?)null]])))[0]);

    [Fact]
    public void Whatever_we_write_reads_back_the_same() =>
        Gen.String[Gen.Char["=+-@'\",;\t\n 0é|:"], 0, 8].Select(text => text.Trim()).Array[3].ForAll(texts =>
        {
            var bytes = Made.Bytes(output => CsvFile.Write(output, [["id", "name", "1a", "1b"], ["7", texts[0], texts[1], texts[2]]]));

            Assert.Equal(["id|name|1a|1b", $"7|{string.Join('|', texts)}"], Read(InputFile.FromBytes("key.csv", bytes)));
            Assert.DoesNotContain(Made.CsvRows(bytes)[1], cell => cell is ['=' or '+' or '-' or '@', ..]);
        });

    private string Refusal(InputFile file) => Assert.Throws<BadInputException>(() => Read(file)).Message;

    private string[] Read(InputFile file) =>
        [.. TableFile.Read(file, new(), said)[0].Rows.Select(row => string.Join('|', row.Raw.Select((_, column) => row[column])))];
}
