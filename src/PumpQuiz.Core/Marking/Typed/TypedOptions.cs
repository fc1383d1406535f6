using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Reads "B", "a, c", "CABD", "1-B 2-A" or the words of an option.</summary>
internal static class TypedOptions
{
    public static Reading Read(string text, Part part, Variant variant)
    {
        var shown = variant.OptionsOf(part);
        var texts = shown.Select(option => string.Join(' ', Words(variant.Fill(option.Option.Text)))).ToList();
        var words = Words(text);
        var places = words is [{ Length: 1 } letter] && char.IsAsciiLetter(letter[0]) ? Letters(words, shown.Length, part)
            : ByText(words, texts) is { } whole ? [whole]
            : Letters(words, shown.Length, part) ?? EachByText(text, texts);
        var needed = part.Kind switch
        {
            PartKind.Choice => 1,
            PartKind.Ordering => shown.Length,
            PartKind.Matching => part.Items.Length,
            _ => places?.Count
        };
        if (places is not { Count: > 0 } || places.Count != needed || (part.Kind == PartKind.Ordering && places.Distinct().Count() < needed))
        {
            return Reading.Unreadable(part.Kind switch
            {
                PartKind.Choice => $"Give one letter from A to {shown[^1].Letter}.",
                PartKind.MultipleChoice => $"Give the letters that apply, from A to {shown[^1].Letter}, separated by commas.",
                PartKind.Ordering => $"Give each of the letters A to {shown[^1].Letter} once, in order.",
                _ => $"Give {needed} letters from A to {shown[^1].Letter}, one for each numbered item, in order.",
            });
        }

        return new Reading
        {
            Options = [.. (part.Kind == PartKind.MultipleChoice ? places.Distinct().Order().ToList() : places)
            .Select(place => shown[place])]
        };
    }

    // A point or a minus counts only as part of a number, so that -0.5 and 5 stay different options.
    private static List<string> Words(string text) =>
    [
        .. string.Concat(text.Select((c, i) => char.IsLetterOrDigit(c)
            || (c is '.' or '-' && i + 1 < text.Length && char.IsAsciiDigit(text[i + 1])) ? char.ToUpperInvariant(c) : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary>The one option that the words spell, with or without its letter, or else the one that they begin.</summary>
    private static int? ByText(List<string> words, List<string> texts)
    {
        var typed = string.Join(' ', words);
        int? Only(Func<string, int, bool> fits) =>
            Enumerable.Range(0, texts.Count).Where(place => fits(texts[place], place)).ToList() is [var only] ? only : null;
        return Only((text, place) => typed == text || typed == $"{(char)('A' + place)} {text}")
            ?? (words.Exists(word => word.Length > 1) ? Only((text, _) => text.StartsWith(typed + " ", StringComparison.Ordinal)) : null);
    }

    private static List<int>? EachByText(string text, List<string> texts) =>
        text.Split(text.Contains(';') ? ';' : ',').Select(piece => ByText(Words(piece), texts)).ToList() is var places
            && places.TrueForAll(place => place is not null)
            ? [.. places.OfType<int>()] : null;

    private static List<int>? Letters(List<string> words, int count, Part part)
    {
        var run = string.Concat(words.Where(word => word is not ("AND" or "THEN" or "OPTION" or "OPTIONS"))).Replace("-", "")
            .Replace(".", "");
        List<(int Item, int Place)> read = [];
        var item = 0;
        foreach (var c in run)
        {
            if (char.IsAsciiDigit(c) && item < 100 && part.Kind is PartKind.Matching or PartKind.Ordering)
            {
                item = (10 * item) + c - '0';
            }
            else if (c >= 'A' && c < 'A' + count)
            {
                read.Add((item, c - 'A'));
                item = 0;
            }
            else
            {
                return null;
            }
        }

        // Item numbers, where they are given, must be complete; they then set the order.
        var numbers = read.Select(pair => pair.Item).Order();
        return item == 0 && (numbers.All(number => number == 0) || numbers.SequenceEqual(Enumerable.Range(1, read.Count)))
            ? [.. read.OrderBy(pair => pair.Item).Select(pair => pair.Place)] : null;
    }
}
