using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables.Workbooks;

/// <param name="Read">Gives its table, under the name that messages should use.</param>
internal sealed record SheetEntry(string Name, bool IsHidden, Func<string, Table> Read);

/// <summary>Picks the sheets to read from a workbook of any format.</summary>
internal static class SheetChoice
{
    private const int MaxSheets = 500;

    /// <param name="wanted">The one sheet that the user named; null for all that are not hidden.</param>
    public static List<Table> Read(string file, IEnumerable<SheetEntry> entries, string? wanted, Diagnostics diagnostics)
    {
        var place = new Place(file);
        var sheets = entries.Take(MaxSheets + 1).ToList();
        if (sheets.Count > MaxSheets)
        {
            throw new BadInputException(place, $"the file passes the limit of {MaxSheets} sheets");
        }

        var chosen = sheets.FindAll(sheet => wanted is null ? !sheet.IsHidden : sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (chosen.Count == 0 && wanted is not null)
        {
            var names = MessageText.List(sheets.Select(sheet => MessageText.Quote(sheet.Name)));
            throw new BadInputException(place, $"there is no sheet called {MessageText.Quote(wanted)}", $"The workbook has {names}.");
        }

        foreach (var hidden in sheets.Where(sheet => sheet.IsHidden && wanted is null))
        {
            diagnostics.Notice(place, $"the hidden sheet {MessageText.Quote(hidden.Name)} is not read", $"Name it with {Setting.Sheet} to read it.");
        }

        return chosen.ConvertAll(sheet => sheet.Read(sheets.Count > 1 ? $"{file}[{sheet.Name}]" : file));
    }
}
