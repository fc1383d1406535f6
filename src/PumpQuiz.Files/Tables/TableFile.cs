using System.IO.Compression;
using System.Xml;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables.Workbooks;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tables;

/// <summary>Opens a table by what its bytes are, whatever its name ends in.</summary>
internal static class TableFile
{
    public const string SaveAs = "Open it in a spreadsheet and save it as .xlsx or CSV.";

    private static ReadOnlySpan<byte> ZipMark => [0x50, 0x4B, 0x03, 0x04];

    private static ReadOnlySpan<byte> CompoundFileMark => [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>One table for a text file, and one for each sheet of a workbook that holds anything; never none.</summary>
    /// <param name="decimalComma">Whether a workbook's numbers are spelt with a comma, as the text beside them is.</param>
    public static List<Table> Read(InputFile file, TableOptions options, Diagnostics diagnostics, bool decimalComma = false)
    {
        var tables = file.Bytes switch
        {
            var bytes when bytes.StartsWith(CompoundFileMark) => OldWorkbookReader.Read(file, options.Sheet, diagnostics, decimalComma),
            var bytes when bytes.StartsWith(ZipMark) => Unzip(file, options, diagnostics, decimalComma),
            _ => [ReadText(file, options, diagnostics)],
        };
        if (tables.TrueForAll(table => table.Rows.Count == 0))
        {
            tables.ForEach(table => table.RequireSavedValues((_, _) => true));
        }

        tables.RemoveAll(table => table.Rows.Count == 0);
        return tables.Count > 0 ? tables : throw new BadInputException(new Place(file.Name), "the file is empty");
    }

    private static Table ReadText(InputFile file, TableOptions options, Diagnostics diagnostics)
    {
        var text = file.ReadText(diagnostics, options.Encoding);
        return HtmlTable.IsOne(text) ? HtmlTable.Read(file.Name, text) : DelimitedText.Read(file.Name, text, diagnostics);
    }

    private static List<Table> Unzip(InputFile file, TableOptions options, Diagnostics diagnostics, bool decimalComma)
    {
        var place = new Place(file.Name);
        try
        {
            // ZipArchive never unpacks an entry past its stated length, so the stated lengths can be trusted.
            using var zip = new ZipArchive(file.Open());
            if (zip.Entries.Sum(entry => (double)(ulong)entry.Length) > TableLimits.MaxUnzippedMegabytes * 1024 * 1024)
            {
                throw new BadInputException(place, $"unzipped, the file passes the limit of {TableLimits.MaxUnzippedMegabytes} MB");
            }

            if (zip.GetEntry(WorkbookReader.Contents) is not null)
            {
                return new WorkbookReader(file.Name, zip, diagnostics, decimalComma).Read(options.Sheet);
            }

            if (zip.GetEntry(OpenDocumentReader.Contents) is not null)
            {
                return new OpenDocumentReader(file.Name, zip, diagnostics, decimalComma).Read(options.Sheet);
            }

            // Google Forms zips its one CSV file.
            var entries = zip.Entries.Where(entry => entry.Length > 0 && !entry.FullName.StartsWith("__MACOSX/", StringComparison.Ordinal));
            using var only = entries.ToList() is [var single]
                ? single.Open()
                : throw new BadInputException(place, "this is neither an .xlsx workbook nor one zipped CSV file", SaveAs);
            return [ReadText(InputFile.FromStream(file.Name, only), options, diagnostics)];
        }
        catch (Exception failure)
            when (failure is InvalidDataException or XmlException or IOException or ArgumentException or NotSupportedException or FormatException)
        {
            throw new BadInputException(place, "the workbook is damaged or incomplete", "Download or save it again.");
        }
    }
}
