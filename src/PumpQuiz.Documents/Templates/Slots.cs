namespace PumpQuiz.Documents.Templates;

/// <summary>
/// What a template prints never enters its Markdown. The value is kept in a list, and a numbered token of private-use characters
/// stands for it until the Markdown has been parsed. That is why a student's name can never be read as markup.
/// </summary>
internal sealed class Slots
{
    public const char Open = '\uE000', Close = '\uE001';

    // Formulas are numbered from here, which no run of a template can reach.
    private const int FirstFormula = 100_000_000, LongestNumber = 9;

    private static readonly string[] Tokens = [.. Enumerable.Range(0, 500).Select(Token)];

    private readonly List<Fragment> values = [];

    public int Count => values.Count;

    /// <summary>Null for a token that an author typed in.</summary>
    public Fragment? this[int number] => number < values.Count ? values[number] : null;

    public static string TokenForFormula(int index) => Token(FirstFormula + index);

    /// <summary>Negative for a value's token.</summary>
    public static int FormulaIndexOf(int number) => number - FirstFormula;

    /// <summary>The text cut at its tokens: each stretch of ordinary text, with the number of the token that follows it, if any.</summary>
    public static List<(string Before, int? Number)> Split(string text)
    {
        List<(string, int?)> pieces = [];
        var done = 0;
        for (var open = text.IndexOf(Open, 0); open >= 0; open = text.IndexOf(Open, open + 1))
        {
            var digits = text.AsSpan(open + 1).IndexOfAnyExceptInRange('0', '9');
            if (digits is > 0 and <= LongestNumber && text[open + 1 + digits] == Close)
            {
                pieces.Add((text[done..open], int.Parse(text.AsSpan(open + 1, digits), CultureInfo.InvariantCulture)));
                done = open + digits + 2;
            }
        }

        pieces.Add((text[done..], null));
        return pieces;
    }

    public string TokenFor(Fragment value)
    {
        values.Add(value);
        return values.Count <= Tokens.Length ? Tokens[values.Count - 1] : Token(values.Count - 1);
    }

    private static string Token(int number) => string.Create(CultureInfo.InvariantCulture, $"{Open}{number}{Close}");
}
