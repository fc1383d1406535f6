using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables;

/// <summary>The rows of a text file or of one sheet that hold anything, as text.</summary>
/// <param name="Name">The file, and the sheet where there are several.</param>
/// <param name="Separator">Null for a sheet.</param>
internal sealed record Table(string Name, List<Row> Rows, char? Separator = null)
{
    /// <summary>The cells whose formula was saved without its value. They look empty, which matters only in a column that is read.</summary>
    public List<(int Row, int Column)> UnsavedFormulas { get; init; } = [];

    /// <summary>Set for a format in which raised digits cannot be told from others.</summary>
    public bool LosesSuperscripts { get; init; }

    public Place At(Row row) => new(Name, row.Number);

    /// <param name="matters">Of a cell's row and column.</param>
    /// <exception cref="BadInputException">Such a cell has a formula with no saved value.</exception>
    public void RequireSavedValues(Func<int, int, bool> matters)
    {
        foreach (var (row, column) in UnsavedFormulas.Where(cell => matters(cell.Row, cell.Column)))
        {
            throw new BadInputException(
                new Place(Name, row),
                $"the formula in column {ColumnLetters.Of(column)} was saved without its value",
                "Open the workbook in a spreadsheet and save it again.");
        }
    }
}

/// <param name="Number">The line of a text file or the row of a sheet.</param>
/// <param name="Raw">The cells as saved.</param>
internal sealed record Row(int Number, string[] Raw)
{
    private static readonly char[] Padding = [' ', '\t', '\n', '\r', '\u00A0', '\u202F', '\u3000', '\u200B', '\u200E', '\u200F'];

    /// <summary>Hidden by hand or by a filter.</summary>
    public bool IsHidden { get; init; }

    public bool IsEmpty => Array.TrueForAll(Raw, cell => cell.AsSpan().Trim(Padding).IsEmpty);

    public int FilledCells => Raw.Count(cell => !cell.AsSpan().Trim(Padding).IsEmpty);

    /// <summary>What the cell means: no padding and no guard against formulas. A column that is not there is empty.</summary>
    public string this[int? column] => column is { } index && index < Raw.Length ? FormulaGuard.Remove(Raw[index].Trim(Padding)) : "";
}
