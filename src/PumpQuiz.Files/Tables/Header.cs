using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables;

/// <summary>A table's header, found below any title, and the rows under it.</summary>
internal sealed class Header
{
    public const int RowsSearched = 50;

    private readonly int firstBodyRow;

    private Header(Table table, Row row, int firstBodyRow, ImmutableArray<ColumnKind>? kinds = null)
    {
        Table = table;
        Row = row;
        this.firstBodyRow = firstBodyRow;
        Kinds = kinds ?? [.. Columns.Select(column => HeaderWords.Of(row[column]))];
    }

    public Table Table { get; }

    public Row Row { get; }

    public ImmutableArray<ColumnKind> Kinds { get; }

    public Place Place => Table.At(Row);

    public IEnumerable<int> Columns => Enumerable.Range(0, Row.Raw.Length);

    public IEnumerable<Row> Above => Table.Rows.TakeWhile(row => row.Number < Row.Number);

    public IEnumerable<Row> Body => Table.Rows.Skip(firstBodyRow);

    /// <summary>
    /// The earliest row that scores best, or null where none scores. Two rows make one header where they score better so.
    /// </summary>
    public static Header? Find(Table table, Func<Header, int> score)
    {
        var best = (Header?)null;
        var bestScore = 0;
        var candidates = table.Rows.Take(RowsSearched).Select((row, index) => new Header(table, row, index + 1));
        var stacked =
            table.Rows.Take(RowsSearched).Skip(1).Select((row, index) => new Header(table, Stack(table.Rows[index], row), index + 2));
        foreach (var candidate in candidates.Concat(stacked))
        {
            var points = score(candidate);
            if (points > bestScore)
            {
                best = candidate;
                bestScore = points;
            }
        }

        return best;
    }

    /// <summary>For a list that begins with its first student.</summary>
    public static Header None(Table table) => new(table, new Row(0, [.. Enumerable.Repeat("", table.Rows.Max(row => row.Raw.Length))]), 0);

    /// <summary>A row that is known to be the header, whatever its words.</summary>
    public static Header At(Table table, int index) => new(table, table.Rows[index], index + 1);

    public Header WithKind(int column, ColumnKind kind) => new(Table, Row, firstBodyRow, Kinds.SetItem(column, kind));

    /// <summary>Whether a column only numbers the rows: 1, 2, 3.</summary>
    public bool CountsRows(int column) =>
        Body.Index().All(entry => entry.Item[column].TrimEnd('.') == (entry.Index + 1).ToString(CultureInfo.InvariantCulture));

    /// <exception cref="BadInputException">A formula with no saved value stands in the header, or in a column that is read.</exception>
    public void RequireSavedValues(Func<int, bool> isRead) =>
        Table.RequireSavedValues((row, column) => row == Row.Number || (row > Row.Number && isRead(column)));

    /// <summary>A filter is easily forgotten, so hidden rows are read like any other, and the user is told.</summary>
    public void ReportHiddenRows(Diagnostics diagnostics)
    {
        if (Body.Where(row => row.IsHidden).ToList() is [var first, ..] hidden)
        {
            var numbers = MessageText.List(hidden.Select(row => row.Number.ToString(CultureInfo.InvariantCulture)));
            diagnostics.Notice(Table.At(first), $"hidden rows are read like the others: {numbers}", "Delete any that should not count.");
        }
    }

    public IEnumerable<int> All(ColumnKind kind) => Columns.Where(column => Kinds[column] == kind);

    /// <summary>The first column of this kind that holds anything.</summary>
    public int? First(ColumnKind kind) => All(kind).Where(IsFilled).Cast<int?>().FirstOrDefault();

    public bool IsFilled(int column) => Body.Any(row => row[column].Length > 0);

    public bool SameValues(int one, int other) => Body.All(row => row[one] == row[other]);

    public string Name(int column) => Row[column].Length > 0 ? MessageText.Quote(Row[column]) : $"column {ColumnLetters.Of(column)}";

    /// <summary>Tells apart columns that may have one header.</summary>
    public string NamesWithLetters(IEnumerable<int> columns) =>
        MessageText.List(columns.Select(column => $"{MessageText.Quote(Row[column])} (column {ColumnLetters.Of(column)})"));

    public List<int> Called(string? name) =>
        name is null ? [] : [.. Columns.Where(column => Row[column].Length > 0 && Alike(Row[column], name))];

    /// <summary>The column that an option names by header or by letter; null when the option is not set.</summary>
    public int? Named(string? name) => name is null ? null : Called(name) switch
    {
        [var only] => only,
        [] when ColumnLetters.Index(name) is { } index && index < Row.Raw.Length => index,
        [] => throw new BadInputException(
            Place,
            $"there is no column called {MessageText.Quote(name)}",
            Spelling.Suggest(name, Row.Raw) ?? $"The columns are {MessageText.List(Columns.Select(Name))}."),
        var several => throw new BadInputException(Place, $"{NamesWithLetters(several)} have one name", "Name the column by its letter."),
    };

    /// <summary>An unquoted separator inside a cell pushes the rest of a text row along, so that no cell of it can be trusted.</summary>
    public bool Overflows(Row row) =>
        Table.Separator is not null && row.Raw.Length > Row.Raw.Length
            && Enumerable.Range(Row.Raw.Length, row.Raw.Length - Row.Raw.Length).Any(column => row[column].Length > 0);

    public Diagnostic Overflow(Severity severity, Row row, string consequence = "") => new(
        severity,
        Table.At(row),
        $"this row has {row.Raw.Length} cells under a header of {Row.Raw.Length}{consequence}",
        $"Put double quotes around any cell that holds {MessageText.Quote($"{Table.Separator}")}.");

    /// <summary>Printed lists and files joined end to end repeat their header.</summary>
    public bool IsRepeatedBy(Row row) =>
        row.Raw.Length > 0 && Columns.All(column => row[column].Equals(Row[column], StringComparison.OrdinalIgnoreCase));

    private static bool Alike(string header, string name) =>
        header == name || (TextFolding.Letters(name) is { Length: > 0 } letters && TextFolding.Letters(header) == letters);

    // "Q1" over "a" and "b". A merged cell is saved in its first column only, so it reaches on to the right.
    private static Row Stack(Row upper, Row lower)
    {
        var cells = new string[Math.Max(upper.Raw.Length, lower.Raw.Length)];
        var over = "";
        for (var column = 0; column < cells.Length; column++)
        {
            over = upper[column].Length > 0 ? upper[column] : over;
            cells[column] = lower[column].Length == 0 ? upper[column]
                : HeaderWords.Exactly(lower[column]) != ColumnKind.Unknown && upper[column].Length == 0 ? lower[column]
                : $"{over} {lower[column]}";
        }

        return new Row(upper.Number, cells);
    }
}
