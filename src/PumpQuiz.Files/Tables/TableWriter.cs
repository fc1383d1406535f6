using PumpQuiz.Files.Tables.Workbooks;

namespace PumpQuiz.Files.Tables;

/// <summary>Writes a plain table in the format that its file's name asks for.</summary>
internal static class TableWriter
{
    private const int NarrowestColumn = 8, WidestColumn = 40;

    /// <param name="name">One that ends in .xlsx gets a workbook, and any other gets CSV.</param>
    /// <param name="rows">The header first.</param>
    public static void Write(Stream output, string name, string sheet, List<Cell[]> rows)
    {
        if (!name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            CsvFile.Write(output, rows);
            return;
        }

        var columns = rows[0].Select((title, i) =>
        {
            var width = Math.Clamp(rows.Max(row => row[i].ToString().Length) + 4, NarrowestColumn, WidestColumn);
            return new SheetColumn(title.ToString(), width, rows.Exists(row => row[i].Number is not null) ? "General" : "@");
        });
        var body = rows.Skip(1).Select(row => Array.ConvertAll(row, cell => new SheetCell(cell)));
        WorkbookWriter.Write(output, new Sheet(sheet, [.. columns], FrozenColumns: 2, body));
    }
}
