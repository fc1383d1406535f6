namespace PumpQuiz.Files.Tables;

/// <summary>Collects one sheet's cells into a table, within the file's limits, whatever format they come from.</summary>
internal sealed class TableBuilder
{
    private readonly TableLimits limits;
    private readonly List<string> cells = [];

    public TableBuilder(string name, TableLimits limits)
    {
        this.limits = limits;
        Table = new Table(name, []);
        limits.BeginSheet();
    }

    public Table Table { get; }

    public void Set(int row, int column, string text)
    {
        if (text.Length == 0)
        {
            return;
        }

        limits.CheckWidth(row, column + 1);
        limits.CheckLength(row, text.Length);
        limits.CountCharacters(row, text.Length);
        cells.AddRange(Enumerable.Repeat("", Math.Max(0, column + 1 - cells.Count)));
        cells[column] = text;
    }

    public void SetUnsavedFormula(int row, int column)
    {
        limits.CountCells(row, 1);
        Table.UnsavedFormulas.Add((row, column));
    }

    /// <param name="times">How many rows in a run hold these cells.</param>
    public void EndRow(int number, bool isHidden, int times = 1)
    {
        var row = new Row(number, [.. cells]) { IsHidden = isHidden };
        for (var i = 0; i < times && cells.Count > 0; i++)
        {
            limits.CountRow(number + i, cells.Count);
            limits.CountCharacters(number + i, i == 0 ? 0 : cells.Sum(cell => cell.Length));
            if (!row.IsEmpty)
            {
                Table.Rows.Add(row with { Number = number + i });
            }
        }

        cells.Clear();
    }
}
