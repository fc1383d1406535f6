using System.Text.RegularExpressions;

namespace PumpQuiz.Files.Answers;

/// <summary>A spreadsheet turns 13.4 or 1/2 into a date as it is typed, and what the student wrote is then lost.</summary>
internal static partial class DateLikeAnswers
{
    private const int LongestDate = 30;

    private static readonly string[] FrenchMonths = ["janv", "févr", "mars", "juin", "juil", "août", "sept"];

    public static bool IsDate(string answer) => answer.Length <= LongestDate && Shape().Match(answer) is { Success: true } match
        && (!match.Groups["month"].Success || IsMonth(match.Groups["month"].Value));

    // "2 decades" and "3 sets" begin as months do.
    private static bool IsMonth(string word) =>
        Timestamp.MonthOf(word) is not null && (word.Length == 3 || char.IsUpper(word[0]) || FrenchMonths.Contains(word));

    [GeneratedRegex("""
        ^(?: [0-9]{1,2} (?:[-/\ ]|\.\ ?) (?<month>\p{L}{3,9})\.? (?:[-/\ ][0-9]{2,4})?
           | (?<month>\p{L}{3,9})\.? [-/\ ] [0-9]{1,4}
           | (?: [0-9]{4}[-/][0-9]{1,2}[-/][0-9]{1,2} | [0-9]{1,2}[-/.][0-9]{1,2}[-/.](?:19|20)[0-9]{2} ) (?:\ [0-9:]+)?
           | [0-9]{1,2}月[0-9]{1,2}日
           | [0-9]{1,2}:[0-9]{2}:[0-9]{2} )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Shape();
}
