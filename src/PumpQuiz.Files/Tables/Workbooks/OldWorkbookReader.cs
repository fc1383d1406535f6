using ExcelDataReader;
using ExcelDataReader.Exceptions;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Tables.Workbooks;

/// <summary>Reads an .xls workbook, of Excel 2003 or before, as text.</summary>
internal static class OldWorkbookReader
{
    public static List<Table> Read(InputFile file, string? wanted, Diagnostics diagnostics, bool decimalComma)
    {
        try
        {
            // The library looks this code page up as its configuration is made, so the code pages must be registered first.
            var fallback = CodePages.Windows1252;
            var configuration = new ExcelReaderConfiguration { FallbackEncoding = fallback };
            using var reader = ExcelReaderFactory.CreateReader(file.Open(), configuration);
            return SheetChoice.Read(file.Name, Sheets(reader, new TableLimits(file.Name), decimalComma), wanted, diagnostics);
        }
        catch (InvalidPasswordException)
        {
            throw new BadInputException(new Place(file.Name), "this workbook has a password", "Save a copy without one.");
        }
        catch (Exception failure) when (failure is not BadInputException)
        {
            // The library has no one exception for a damaged file.
            throw new BadInputException(new Place(file.Name), "this old .xls workbook is damaged, or is another kind of document", TableFile.SaveAs);
        }
    }

    private static IEnumerable<SheetEntry> Sheets(IExcelDataReader reader, TableLimits limits, bool decimalComma)
    {
        var formats = new Core.BoundedCache<string, CellFormat>(1000, CellFormat.Custom);
        do
        {
            var table = new TableBuilder(reader.Name, limits);
            for (var row = 1; reader.Read(); row++)
            {
                for (var column = 0; column < reader.FieldCount; column++)
                {
                    table.Set(row, column, reader.GetValue(column) switch
                    {
                        string text => text,
                        bool truth => truth ? "TRUE" : "FALSE",
                        DateTime time => CellFormat.Spell(time),
                        TimeSpan time => time.ToString(@"hh\:mm\:ss", CultureInfo.InvariantCulture),
                        IConvertible number => formats[reader.GetNumberFormatString(column) ?? ""]
                            .Spell(number.ToDouble(CultureInfo.InvariantCulture), from1904: false, decimalComma),
                        _ => "",
                    });
                }

                table.EndRow(row, isHidden: reader.RowHeight == 0);
            }

            yield return new SheetEntry(
                reader.Name, reader.VisibleState is "hidden" or "veryhidden", name => table.Table with { Name = name, LosesSuperscripts = true });
        }
        while (reader.NextResult());
    }
}
