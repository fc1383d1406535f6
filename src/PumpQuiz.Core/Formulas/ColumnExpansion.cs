namespace PumpQuiz.Core.Formulas;

/// <summary>
/// Turns formulas over a table's columns into formulas over its cells, so that the rest of the engine sees only single values.
/// </summary>
internal static class ColumnExpansion
{
    /// <summary>The number of rows of the columns in these formulas, or 0 where there is none.</summary>
    public static int RowCount(params IEnumerable<Expression> formulas)
    {
        var columns = formulas.SelectMany(formula => formula.Pieces()).OfType<Name>().Where(name => !name.Variable.Cells.IsEmpty).ToList();
        return columns.Find(name => name.Variable.Cells.Length != columns[0].Variable.Cells.Length) is { } odd
            ? throw new FormulaFault(odd.Spot, $"the columns {columns[0].Variable} and {odd.Variable} differ in length")
            : columns.FirstOrDefault()?.Variable.Cells.Length ?? 0;
    }

    public static Expression InRow(Expression formula, int row) =>
        formula.Rewrite(piece => piece is Name { Variable.Cells.IsEmpty: false } name
            ? new Name(name.Variable.Cells[row]) { Spot = name.Spot }
            : null);

    /// <summary>Spreads the columns that a function gathers. Any other call is returned as it is.</summary>
    public static Call Spread(Call call)
    {
        if (call.Function < Function.Min || (call.Function < Function.Interp && call.Arguments.Length > 1))
        {
            return call;
        }

        var single = call.Function == Function.Interp ? 1 : 0;
        var columns = call.Arguments[single..];
        if (columns.Any(column => RowCount(column) == 0))
        {
            return columns.Any(column => column.Variables().Any(variable => variable.IsFaulty)) ? call
                : throw new FormulaFault(call.Spot, $"{call.Function.ToString().ToLowerInvariant()} needs the columns of a table");
        }

        var rows = RowCount(columns);
        if (rows * columns.Sum(column => column.Pieces().Count) > 4 * FormulaParser.MostPieces)
        {
            throw new FormulaFault(call.Spot, $"the formula spreads to more than the limit of {4 * FormulaParser.MostPieces} terms",
                "Work out a column in a step of its own.");
        }

        var cells = Enumerable.Range(0, rows).SelectMany(row => columns.Select(column => InRow(column, row)));
        return call with { Arguments = [.. call.Arguments[..single], .. cells], Columns = call.Arguments };
    }
}
