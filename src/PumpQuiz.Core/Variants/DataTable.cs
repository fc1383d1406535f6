using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>A table of one student's givens, printed after the statement.</summary>
public sealed record DataTable(SourceText? Caption, ImmutableArray<DataColumn> Columns)
{
    internal static DataTable Of(GivenTable table, Func<Variable, GivenValue?> valueOf) =>
        new(table.Caption, [.. table.Columns.Select(column =>
            DataColumn.Of(column.Heading, column.Column, [.. column.Column.Cells.Select(cell => valueOf(cell)!)]))]);
}

/// <param name="Symbol">The TeX symbol of a column of numbers; null for words.</param>
/// <param name="Cells">Words, or plain numbers in the column's unit, all to the same decimal place.</param>
public sealed record DataColumn(SourceText Heading, string? Symbol, Unit Unit, ImmutableArray<Value> Cells)
{
    internal static DataColumn Of(SourceText heading, Variable column, ImmutableArray<GivenValue> cells)
    {
        static int DecimalsOf(string number) => number.Split('.') is [_, var fraction] && !fraction.Contains('e') ? fraction.Length : 0;
        var decimals = cells.Max(cell => DecimalsOf(Digits.Text(cell.Quantity?.Number ?? 0)));
        int? FiguresOf(double number) => Digits.Magnitude(number) is < -4 or > 6 ? null : Digits.Magnitude(number) + 1 + decimals;
        Quantity? Plain(Quantity? cell) => cell is { Number: var number } ? new Quantity(number, Unit.One, FiguresOf(number)) : null;
        return new DataColumn(heading, column.IsWord ? null : column.Symbol, cells[0].Quantity?.Unit ?? Unit.One,
            [.. column.Cells.Zip(cells, (cell, value) => new Value(cell.Name, cell.Symbol, Plain(value.Quantity), value.Word))]);
    }
}
