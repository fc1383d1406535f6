using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables;

/// <summary>Counts what one file has yielded, and refuses it at the first limit that it passes.</summary>
internal sealed class TableLimits(string file)
{
    public const int MaxUnzippedMegabytes = 100;

    private const int MaxRows = 200_000;
    private const int MaxColumns = 2_000;
    private const int MaxCells = 3_000_000;
    private const int MaxCellLength = 50_000;
    private const int MaxCharacters = 40_000_000;

    private int rows;
    private int widest;
    private int cells;
    private int characters;

    /// <summary>A short row counts as wide as the widest so far, since it will be searched under every header.</summary>
    public void CountRow(int line, int width)
    {
        Check(++rows, MaxRows, line, "rows");
        CountCells(line, widest = Math.Max(widest, width));
    }

    public void BeginSheet() => widest = 0;

    public void CountCells(int line, int count) => Check(cells += count, MaxCells, line, "cells");

    /// <summary>A workbook can store a long text once and show it in every cell.</summary>
    public void CountCharacters(int line, int count) => Check(characters += count, MaxCharacters, line, "characters");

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
