using System.Drawing;
using PumpQuiz.Core.Input;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace PumpQuiz.Files.Tables.Workbooks;

/// <param name="Format">A spreadsheet's number format; @ makes whatever is typed into the column later stay text.</param>
internal sealed record SheetColumn(string Header, double Width, string Format = "@");

/// <summary>The background of a cell, as a hint beside what the cell says.</summary>
internal enum Tint
{
    None,
    Green,
    Amber,
    Red,
}

internal readonly record struct SheetCell(Cell Value, Tint Tint = Tint.None);

internal sealed record Sheet(string Name, IReadOnlyList<SheetColumn> Columns, int FrozenColumns, IEnumerable<IEnumerable<SheetCell>> Rows);

/// <summary>Streams sheets into an .xlsx workbook, each under a frozen header with filters.</summary>
internal static class WorkbookWriter
{
    // Excel calls a workbook with a longer cell corrupt.
    private const int LongestText = 32_767;

    private static readonly Color?[] Tints =
        [null, Color.FromArgb(0xE2, 0xF0, 0xD9), Color.FromArgb(0xFF, 0xF2, 0xCC), Color.FromArgb(0xFB, 0xE0, 0xDC)];

    // The library is asynchronous only. Into memory it never waits, and into a file hardly.
    public static void Write(Stream output, params Sheet[] sheets) => WriteAsync(output, sheets).GetAwaiter().GetResult();

    private static async Task WriteAsync(Stream output, Sheet[] sheets)
    {
        var options = new SpreadCheetahOptions { WriteCellReferenceAttributes = true, DocumentProperties = null };
        await using var book = await Spreadsheet.CreateNewAsync(output, options);
        foreach (var sheet in sheets)
        {
            await book.StartWorksheetAsync(sheet.Name, Layout(sheet));
            await book.AddRowAsync(
                sheet.Columns.Select(column => new StyledCell(column.Header, book.AddStyle(HeaderStyle(column)))).ToArray());
            var styles = sheet.Columns.Select(column => Array.ConvertAll(Tints, tint => book.AddStyle(BodyStyle(column, tint)))).ToArray();
            foreach (var row in sheet.Rows)
            {
                await book.AddRowAsync(row.Select((cell, column) => Styled(cell.Value, styles[column][(int)cell.Tint])).ToArray());
            }
        }

        await book.FinishAsync();
    }

    private static WorksheetOptions Layout(Sheet sheet)
    {
        var layout = new WorksheetOptions
        {
            FrozenRows = 1,
            FrozenColumns = sheet.FrozenColumns,
            AutoFilter = new AutoFilterOptions($"A1:{ColumnLetters.Of(sheet.Columns.Count - 1)}1"),
        };
        foreach (var (index, column) in sheet.Columns.Index())
        {
            layout.Column(index + 1).Width = column.Width;
            layout.Column(index + 1).DefaultStyle = BodyStyle(column, null);
        }

        return layout;
    }

    private static StyledCell Styled(Cell cell, StyleId style) => cell.Text is { Length: > 0 } text
        ? new StyledCell(Shortened.To(LongestText - 1, text), style)
        : new StyledCell(cell.Number, style);

    private static Style BodyStyle(SheetColumn column, Color? tint) => new()
    {
        Format = column.Format == "@" ? NumberFormat.Standard(StandardNumberFormat.Text) : NumberFormat.Custom(column.Format),
        Fill = { Color = tint },
        Alignment = { Horizontal = column.Format == "@" ? HorizontalAlignment.Left : HorizontalAlignment.Center },
    };

    private static Style HeaderStyle(SheetColumn column)
    {
        var style = BodyStyle(column, Color.FromArgb(0x1F, 0x3A, 0x5F));
        style.Font.Bold = true;
        style.Font.Color = Color.White;
        return style;
    }
}
