namespace PumpQuiz.Cli.Output;

/// <summary>Lays rows out in aligned columns.</summary>
internal static class TextTable
{
    public static void Say(this Terminal terminal, IEnumerable<string[]> rows, string indent = "  ")
    {
        var all = rows.ToList();
        var widths = Enumerable.Range(0, all.Max(row => (int?)row.Length) ?? 0)
            .Select(column => all.Max(row => column < row.Length - 1 ? row[column].Length : 0)).ToArray();
        foreach (var row in all)
        {
            terminal.Say((indent + string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column])))).TrimEnd());
        }
    }

    /// <summary>A path as it can be pasted into a shell.</summary>
    public static string Quoted(string path) =>
        path.All(letter => char.IsLetterOrDigit(letter) || "/\\._-:".Contains(letter)) ? path : $"\"{path}\"";

    public static string Number(double number) => number.ToString("0.##", CultureInfo.InvariantCulture);
}
