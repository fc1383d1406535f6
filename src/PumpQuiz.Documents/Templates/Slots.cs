using System.Text.RegularExpressions;

namespace PumpQuiz.Documents.Templates;

/// <summary>
/// What a template prints never enters its Markdown. The value is kept in a list, and a numbered token of private-use characters
/// stands for it until the Markdown has been parsed. That is why a student's name can never be read as markup.
/// </summary>
internal sealed partial class Slots
{
    public const char Open = '\uE000', Close = '\uE001';

    private readonly List<Fragment> values = [];

    public string TokenFor(Fragment value)
    {
        values.Add(value);
        return string.Create(CultureInfo.InvariantCulture, $"{Open}{values.Count - 1}{Close}");
    }

    /// <summary>The text cut at its tokens: each stretch of ordinary text, with the value that follows it, if any.</summary>
    public List<(string Before, Fragment? Value)> Split(string text)
    {
        List<(string, Fragment?)> pieces = [];
        var done = 0;
        foreach (var token in Token().EnumerateMatches(text))
        {
            var number = int.Parse(text.AsSpan(token.Index + 1, token.Length - 2), CultureInfo.InvariantCulture);
            pieces.Add((text[done..token.Index], values.ElementAtOrDefault(number)));
            done = token.Index + token.Length;
        }

        pieces.Add((text[done..], null));
        return pieces;
    }

    [GeneratedRegex(@"\uE000[0-9]{1,9}\uE001")]
    private static partial Regex Token();
}
