using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables;

/// <summary>Puts what a file holds into a message: short, on one line, and with nothing that a terminal would obey.</summary>
internal static class MessageText
{
    private const int LongestQuote = 60;
    private const int LongestList = 12;

    public static string Quote(string text) =>
        $"'{string.Concat(Shortened.To(LongestQuote, text).Select(letter => char.IsControl(letter) ? ' ' : letter))}'";

    public static string List(IEnumerable<string> items) => items.ToList() switch
    {
        [] => "nothing",
        [var only] => only,
        { Count: > LongestList } many => $"{string.Join(", ", many[..LongestList])} and {many.Count - LongestList} more",
        [.. var others, var last] => $"{string.Join(", ", others)} and {last}",
    };
}
