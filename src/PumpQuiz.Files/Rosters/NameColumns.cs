using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Rosters;

/// <summary>The column that holds a student's name, or the columns that hold its pieces.</summary>
internal sealed class NameColumns
{
    public NameColumns(Header header, string? named, int? idColumn)
    {
        var whole = Find(ColumnKind.Name);
        var first = Find(ColumnKind.FirstName);
        var middle = Find(ColumnKind.MiddleName);
        var last = Find(ColumnKind.LastName);
        int?[] columns = (header.Named(named), first, last) switch
        {
            ({ } chosen, _, _) => [chosen],
            (_, not null, not null) => [first, middle, last],

            // "Vorname, Name" and "Name, Surname" are halves, unless the name already holds the other half.
            _ when whole is not null && header.Body.Take(1).All(row => row[whole].Contains(row[first ?? last], StringComparison.Ordinal)) =>
                [whole],
            _ => [first ?? whole, middle, last ?? whole],
        };
        Columns = [.. columns.OfType<int>()];

        int? Find(ColumnKind kind) =>
            header.All(kind).Where(column => column != idColumn && header.IsFilled(column)).Cast<int?>().FirstOrDefault();
    }

    public IReadOnlyList<int> Columns { get; }

    /// <param name="surnameFirst">Whether a name with a comma is in sorting order, as "Example, Zoë".</param>
    public (string Name, string? First, string? Last) Read(Row row, bool surnameFirst = false)
    {
        string[] pieces = [.. Columns.Select(column => OneLine(row[column]))];
        if (surnameFirst && pieces is [var sortable] && sortable.Split(',', StringSplitOptions.TrimEntries) is [var last, var first])
        {
            pieces = [first, last];
        }

        var name = string.Join(' ', pieces.Where(piece => piece.Length > 0));
        return pieces.Length > 1 ? (name, pieces[0], pieces[^1]) : (name, null, null);
    }

    private static string OneLine(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
}
