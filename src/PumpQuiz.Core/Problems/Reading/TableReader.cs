using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Reads tables of data. Every cell becomes a given of its own, so it is drawn, rounded and recorded like any other.</summary>
internal static class TableReader
{
    public const int MostRows = 30;
    internal static readonly string[] Keys = ["caption", "rows", "columns"];
    internal static readonly string[] ColumnKeys = ["heading", "values", .. GivenReader.ComputedKeys];

    public static ImmutableArray<GivenTable> Read(IReadOnlyList<Node> nodes, GivenReader givens, ProblemScope scope)
    {
        var row = scope.Vocabulary["row"];
        row.Dimension = Dimension.None;
        ImmutableArray<GivenTable> tables =
            [.. nodes.Select(node => Read(new Fields(node, "a table", scope.Diagnostics, Keys), givens, scope))];
        row.Dimension = null;
        return tables;
    }

    private static GivenTable Read(Fields table, GivenReader givens, ProblemScope scope)
    {
        var columns = (table.Required("columns")?.AsEntries("'columns'", scope.Diagnostics) ?? [])
            .Select(entry => (entry.Key, Fields: new Fields(entry.Value, $"the column '{entry.Key}'", scope.Diagnostics, ColumnKeys)))
            .Select(column => (column.Key, column.Fields, Values: Values(column.Fields, scope.Diagnostics))).ToList();
        var rows = (int?)table.Number("rows", 2, MostRows, whole: true)
            ?? columns.Select(column => column.Values.Count).DefaultIfEmpty().Max();
        if (rows is < 2 or > MostRows && columns.Count > 0)
        {
            scope.Diagnostics.Error(table.Place, $"a table needs from 2 to {MostRows} rows",
                "List the values of a column, or say how many with 'rows'.");
            rows = 2;
        }

        List<(SourceText, Variable)> shown = [];
        foreach (var (key, fields, values) in columns)
        {
            if (scope.Givens.Count <= GivenReader.MostGivens && scope.Declare(key) is { } column)
            {
                ReadCells(column, key, fields, values, rows, givens, scope);
                if (fields.Text("heading") is { } heading)
                {
                    shown.Add((heading, column));
                    scope.Printed.UnionWith(column.Cells);
                }
            }
        }

        return new GivenTable(table.Text("caption"), [.. shown]);
    }

    private static IReadOnlyList<Node> Values(Fields column, Diagnostics diagnostics)
    {
        if (column["values"] is not TextNode node)
        {
            return column.List("values");
        }

        var texts = WrittenValues.Texts(node, "the column", diagnostics);
        return texts.Count < 2 ? [node]
            : WrittenValues.Quantities(texts, diagnostics)?.Zip(texts, Node (value, text) => new TextNode(text.Saying(AsWritten(value))))
            .ToList() ?? [];
    }

    // A difference prints as a reading does, so its Δ is put back.
    private static string AsWritten(Quantity value) =>
        value.Unit.Datum == Datum.Difference ? value.ToText().Replace("°", "Δ°") : value.ToText();

    private static void ReadCells(Variable column, SourceText key, Fields fields, IReadOnlyList<Node> values, int rows, GivenReader givens,
        ProblemScope scope)
    {
        scope.Vocabulary.MakeColumn(column, rows);
        if (values.Count > 1 && values.Count != rows)
        {
            scope.Diagnostics.Error(key.Place, $"the column '{key}' has {values.Count} values, and the table has {rows} rows");
        }

        foreach (var (row, cell) in column.Cells.Index())
        {
            if (values.Count > 0)
            {
                givens.Read(cell, key, values[Math.Min(row, values.Count - 1)], row);
            }
            else if (fields["values"] is null)
            {
                givens.Computed(cell, key, fields, row);
            }

            cell.IsFaulty |= !cell.IsDefined;
        }

        var first = column.Cells[0];
        (column.IsWord, column.IsFaulty) = (first.IsWord, column.Cells.Any(cell => cell.IsFaulty));
        if (!column.IsFaulty && column.Cells.Any(cell => cell.IsWord != first.IsWord || !IsSameUnit(cell.Unit, first.Unit)))
        {
            scope.Diagnostics.Error(key.Place, $"the values of the column '{key}' must all be in one unit",
                "In a list, give each value its unit.");
            column.IsFaulty = true;
        }
        else if (!column.IsFaulty && first.Dimension is not null)
        {
            scope.DefineIn(column, first.Unit, first.Typical);
        }
    }

    private static bool IsSameUnit(Unit one, Unit other) => one.Factors.SequenceEqual(other.Factors) && one.CanStandFor(other);
}
