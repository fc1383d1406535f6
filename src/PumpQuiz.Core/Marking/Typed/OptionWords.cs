namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Finds the one option that some words name. Where two could be meant, it finds none.</summary>
/// <param name="options">Their texts, in the order shown.</param>
internal sealed class OptionWords(string[] options, string prompt, ReadingWords words)
{
    // Two words with this many letters alike, and only short endings besides, are one word: "cavitates" and "cavitation".
    private const int ShortestStem = 5, LongestEnding = 3;

    private readonly string[] spellings = Array.ConvertAll(options, option => string.Join(' ', Split(option)));

    /// <summary>In capitals. A point or a minus counts only as part of a number, so that -0.5 and 5 stay different options.</summary>
    public static List<string> Split(string text)
    {
        bool IsInWord(int i) =>
            char.IsLetterOrDigit(text[i]) || (text[i] is '.' or '-' && i + 1 < text.Length && char.IsAsciiDigit(text[i + 1]));
        var spaced = string.Concat(text.Select((c, i) => IsInWord(i) ? char.ToUpperInvariant(c) : ' '));
        return [.. spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
    }

    /// <summary>The option that the text spells, with or without its letter, or else the one that it begins.</summary>
    public int? Spelt(string text)
    {
        var split = Split(text);
        var typed = string.Join(' ', split);
        return Only(place => typed == spellings[place] || typed == $"{(char)('A' + place)} {spellings[place]}")
            ?? (split.Exists(word => word.Length > 1)
                ? Only(place => spellings[place].StartsWith(typed + " ", StringComparison.Ordinal)) : null);
    }

    /// <summary>
    /// The option that says the same in other words: it has all the telling words of the text, in their order, and both or neither
    /// are denials. Words that only repeat the question tell nothing.
    /// </summary>
    public int? Meant(string text)
    {
        if (text.Split(',', 2, StringSplitOptions.TrimEntries) is [var first, .. var reason] && YesOrNo(first) is { } answer)
        {
            return Only(place => YesOrNo(options[place]) == answer) ?? (reason is [var rest] ? Meant(rest) : null);
        }

        var ofOptions = Array.ConvertAll(options, Telling);
        var ofQuestion = Telling(prompt);
        bool IsOnlyInQuestion(string word) =>
            ofQuestion.Exists(each => Alike(each, word)) && !ofOptions.Any(option => option.Exists(each => Alike(each, word)));
        var typed = Telling(text).FindAll(word => !IsOnlyInQuestion(word));
        return typed.Count == 0 ? null : Only(place => Denies(options[place]) == Denies(text) && HasInOrder(ofOptions[place], typed));
    }

    private static bool Alike(string a, string b)
    {
        var common = a.AsSpan().CommonPrefixLength(b);
        return a == b || a == b + "S" || b == a + "S"
            || (char.IsLetter(a[0]) && common >= ShortestStem && Math.Max(a.Length, b.Length) - common <= LongestEnding);
    }

    private static bool HasInOrder(List<string> option, List<string> typed) =>
        option.Aggregate(0, (found, word) => found < typed.Count && Alike(word, typed[found]) ? found + 1 : found) == typed.Count;

    private bool? YesOrNo(string text) =>
        words["reading.yes"].Has(text.TrimEnd('.', '!')) ? true : words["reading.no"].Has(text.TrimEnd('.', '!')) ? false : null;

    private bool Denies(string text) => words["reading.denial"].IsIn(text);

    private List<string> Telling(string text)
    {
        var affirmed = words["reading.denial"].Find(text).Reverse()
            .Aggregate(text, (left, each) => left.Remove(each.Start, each.Phrase.Length));
        return Split(affirmed).FindAll(word => !words["reading.filler"].Has(word));
    }

    private int? Only(Func<int, bool> fits) => Enumerable.Range(0, options.Length).Where(fits).ToList() is [var only] ? only : null;
}
