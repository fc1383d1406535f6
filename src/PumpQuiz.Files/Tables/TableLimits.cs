using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables;

/// <summary>Counts what one file has yielded, and refuses it at the first limit that it passes.</summary>
internal sealed class TableLimits(string file)
{
    public const int MaxRows = 500_000;
    public const int MaxColumns = 2_000;
    public const int MaxCells = 3_000_000;
    public const int MaxCellLength = 50_000;
    public const int MaxUnzippedMegabytes = 100;

    private int rows;
    private int cells;

    public void CountRow(int line, int width)
    {
        Check(++rows, MaxRows, line, "rows");
        CountCells(line, width);
    }

    public void CountCells(int line, int count) => Check(cells += count, MaxCells, line, "cells");

    public void CheckWidth(int line, int width) => Check(width, MaxColumns, line, "columns");

    public void CheckLength(int line, int length) => Check(length, MaxCellLength, line, "characters in one cell");

    private void Check(int count, int limit, int line, string what)
    {
        if (count > limit)
        {
            var message = FormattableString.Invariant($"the file passes the limit of {limit:N0} {what}");
            throw new BadInputException(new Place(file, line), message);
        }
    }
}
