using System.Text;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Languages;

/// <summary>Every word that reaches a student, in one language. It never changes, and is safe on any thread.</summary>
/// <param name="entries">By dotted key, such as "verdict.correct".</param>
/// <param name="fallback">Supplies the entries that this one lacks.</param>
internal sealed class Language(IReadOnlyDictionary<string, string> entries, Language? fallback)
{
    public static Language English => LanguageFile.English;

    /// <summary>The tag for a page's lang attribute, such as "es".</summary>
    public string Code => this["language.code"];

    public IReadOnlyDictionary<string, string> Entries => entries;

    /// <summary>An entry as plain text. Whoever puts it in a page or a formula escapes it.</summary>
    public string this[string key] =>
        entries.GetValueOrDefault(key) ?? fallback?[key] ?? throw new KeyNotFoundException($"No language has the entry '{key}'.");

    /// <summary>An entry with each {name} filled in. A value is never searched for further names.</summary>
    public string Say(string key, params ReadOnlySpan<(string Name, string Value)> values)
    {
        var text = new StringBuilder();
        foreach (var (piece, isName) in Pieces(key))
        {
            text.Append(isName ? ValueOf(piece, values) ?? throw new ArgumentException($"'{key}' needs {{{piece}}}.") : piece);
        }

        return text.ToString();
    }

    /// <summary>An entry cut into its words and its {names}, for callers whose values are not plain text.</summary>
    public IEnumerable<(string Text, bool IsName)> Pieces(string key) => Split(this[key]);

    /// <summary>The entry's 'one' or 'other' form, with {count} filled in to two decimals at most.</summary>
    public string Count(string key, double count, DecimalMark mark = DecimalMark.Point, params ReadOnlySpan<(string, string)> values) =>
        Say(count == 1 ? key + ".one" : key + ".other", [("count", Digits.Text(Math.Round(count, 2), mark: mark)), .. values]);

    /// <summary>The items of an entry that is a list with commas.</summary>
    public string[] Items(string key) => this[key].Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>"A, B and C".</summary>
    public string And(IEnumerable<string> items) => Join("list.and", [.. items]);

    /// <summary>"A, B or C".</summary>
    public string Or(IEnumerable<string> items) => Join("list.or", [.. items]);

    /// <summary>"Monday 8 November 2027, 20:00", at the moment's own offset.</summary>
    public string Date(DateTimeOffset moment) => Say("date.long",
        ("weekday", Items("date.weekdays")[((int)moment.DayOfWeek + 6) % 7]),
        ("day", moment.Day.ToString(CultureInfo.InvariantCulture)),
        ("month", Items("date.months")[moment.Month - 1]),
        ("year", moment.Year.ToString(CultureInfo.InvariantCulture)),
        ("time", moment.ToString("HH:mm", CultureInfo.InvariantCulture)));

    /// <summary>Words and {names} by turns.</summary>
    public static IEnumerable<(string Text, bool IsName)> Split(string entry)
    {
        var start = 0;
        while (entry.IndexOf('{', start) is >= 0 and var open && entry.IndexOf('}', open) is >= 0 and var close)
        {
            yield return (entry[start..open], false);
            yield return (entry[(open + 1)..close], true);
            start = close + 1;
        }

        yield return (entry[start..], false);
    }

    private static string? ValueOf(string name, ReadOnlySpan<(string Name, string Value)> values)
    {
        foreach (var value in values)
        {
            if (value.Name == name)
            {
                return value.Value;
            }
        }

        return null;
    }

    private string Join(string key, string[] items) =>
        items.Length < 2 ? string.Concat(items) : Say(key, ("others", string.Join(", ", items[..^1])), ("last", items[^1]));
}
