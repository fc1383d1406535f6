using System.Text.RegularExpressions;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Rosters;

/// <summary>Judges a class list's columns by what they hold, where their headers are unknown or missing.</summary>
internal static partial class ColumnGuesses
{
    private const int RowsJudged = 200, LongestValue = 100;

    // The rest may be a total, a remark or a gap.
    private const double ShareThatMustFit = 0.8;

    /// <summary>The row above the first that has an id or an email address in it; null where none has.</summary>
    public static Header? FindHeader(Table table)
    {
        static bool IsStudent(Row row) =>
            row.FilledCells > 1 && Enumerable.Range(0, row.Raw.Length).Any(column => IsId(row[column]) || IsEmail(row[column]));

        var first = table.Rows.FindIndex(0, Math.Min(table.Rows.Count, Header.RowsSearched), IsStudent);
        return first < 0 ? null
            : first > 0 && table.Rows[first - 1].FilledCells > 1 ? Header.At(table, first - 1)
            : Header.None(table with { Rows = table.Rows[first..] });
    }

    /// <summary>The header, with a kind for each unknown column that plainly holds one that it lacks.</summary>
    public static Header Complete(Header header, TableOptions options)
    {
        bool Lacks(params ColumnKind[] kinds) => kinds.All(kind => header.First(kind) is null);
        List<int> Holding(Func<string, bool> fits, double shareDistinct) =>
            [.. header.All(ColumnKind.Unknown).Where(column => column != header.Named(options.IdColumn) && Holds(header, column, fits, shareDistinct))];

        // A column that is known to identify students is never passed over for a guess.
        if (options.IdColumn is null && Lacks(ColumnKind.StudentNumber, ColumnKind.Id, ColumnKind.Username, ColumnKind.Email))
        {
            header = Holding(IsId, 1).Aggregate(header, (known, column) => known.WithKind(column, ColumnKind.StudentNumber));
            header = Holding(IsEmail, 1) is [var email, ..] ? header.WithKind(email, ColumnKind.Email) : header;
        }

        if (options.NameColumn is null && Lacks(ColumnKind.Name, ColumnKind.FirstName, ColumnKind.LastName))
        {
            header = Holding(IsName, 0.5) switch
            {
                [var first, var second, ..] when second == first + 1 && Holds(header, first, IsOneWord, 0) =>
                    header.WithKind(first, ColumnKind.FirstName).WithKind(second, ColumnKind.LastName),
                [var whole, ..] => header.WithKind(whole, ColumnKind.Name),
                _ => header,
            };
        }

        return header;
    }

    private static bool Holds(Header header, int column, Func<string, bool> fits, double shareDistinct)
    {
        var values = header.Body.Take(RowsJudged).Select(row => row[column]).ToList();
        var fitting = values.FindAll(value => fits(value));
        return fitting.Count > 0 && fitting.Count >= ShareThatMustFit * values.Count
            && fitting.Distinct().Count() >= shareDistinct * fitting.Count && !header.CountsRows(column);
    }

    private static bool IsId(string text) => text.Length <= LongestValue && Id().IsMatch(text) && !Date().IsMatch(text);

    private static bool IsEmail(string text) => text.Length <= LongestValue && Email().IsMatch(text);

    private static bool IsName(string text) => text.Length <= LongestValue && Name().IsMatch(text);

    private static bool IsOneWord(string text) => !text.Any(char.IsWhiteSpace);

    // Four characters or more, with three digits in a row: a mark or a row's number is shorter.
    [GeneratedRegex(@"^(?=.*[0-9]{3})'?[\p{L}0-9][\p{L}0-9/_-]{3,}$")]
    private static partial Regex Id();

    [GeneratedRegex(@"^[0-9]{1,4}[-/][0-9]{1,2}[-/][0-9]{1,4}$")]
    private static partial Regex Date();

    [GeneratedRegex(@"^[^@\s]+@[^@\s]+\.[^@\s]+$")]
    private static partial Regex Email();

    [GeneratedRegex(@"^(?:\p{L}[\p{L}\p{M}\s.,'’·・-]+|\p{Lo})$")]
    private static partial Regex Name();
}
