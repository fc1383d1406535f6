namespace PumpQuiz.Files.Tables;

/// <summary>Columns as a spreadsheet names them: A is 0, and AA follows Z.</summary>
internal static class ColumnLetters
{
    public static string Of(int index) => (index >= 26 ? Of((index / 26) - 1) : "") + (char)('A' + (index % 26));

    public static int? Index(ReadOnlySpan<char> letters)
    {
        if (letters.Length is 0 or > 3 || letters.ContainsAnyExceptInRange('A', 'Z'))
        {
            return null;
        }

        var count = 0;
        foreach (var letter in letters)
        {
            count = (count * 26) + (letter - 'A' + 1);
        }

        return count - 1;
    }
}
