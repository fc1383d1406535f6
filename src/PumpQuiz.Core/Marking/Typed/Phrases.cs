namespace PumpQuiz.Core.Marking.Typed;

/// <summary>A list of words and phrases, found in a text as whole words in any letter case. The longest that fits is taken.</summary>
internal sealed class Phrases(IEnumerable<string> phrases)
{
    public string[] All { get; } =
        [.. phrases.Select(phrase => phrase.Trim()).Where(phrase => phrase != "").Distinct().OrderByDescending(phrase => phrase.Length)];

    public bool Has(string text) => All.Contains(text, StringComparer.OrdinalIgnoreCase);

    public bool IsIn(string text) => Find(text).Any();

    /// <summary>The phrase that starts at this place, if any.</summary>
    public string? At(string text, int start)
    {
        if (start > 0 && char.IsLetter(text[start - 1]))
        {
            return null;
        }

        foreach (var phrase in All)
        {
            var end = start + phrase.Length;
            if (text.AsSpan(start).StartsWith(phrase, StringComparison.OrdinalIgnoreCase)
                && (end == text.Length || !char.IsLetter(text[end])))
            {
                return phrase;
            }
        }

        return null;
    }

    /// <summary>What follows the phrase that the text starts with; null where it starts with none.</summary>
    public string? After(string text) => At(text, 0) is { } phrase ? text[phrase.Length..].TrimStart() : null;

    /// <summary>Each place where a phrase stands, from the left, without overlaps.</summary>
    public IEnumerable<(int Start, string Phrase)> Find(string text)
    {
        for (var start = 0; start < text.Length; start++)
        {
            if (At(text, start) is { } phrase)
            {
                yield return (start, phrase);
                start += phrase.Length - 1;
            }
        }
    }
}
