namespace PumpQuiz.Documents.Fonts;

/// <summary>A character's Bidi_Class, by the names that Unicode gives them.</summary>
internal enum BidiClass : byte
{
    L, R, AL, EN, ES, ET, AN, CS, NSM, BN, B, S, WS, ON, LRE, LRO, RLE, RLO, PDF, LRI, RLI, FSI, PDI,
}

/// <summary>Unicode's tables for the bidirectional algorithm. They are read only when some text runs from right to left.</summary>
internal static class BidiData
{
    private static readonly string[] Entries =
        [.. Embedded.Text("bidi.txt").Split('\n', StringSplitOptions.TrimEntries).Where(line => line is not ['#', ..]).SelectMany(Words)];

    private static readonly int[] Starts = [.. Pairs(':').Select(pair => Hex(pair[0]))];
    private static readonly BidiClass[] Classes = [.. Pairs(':').Select(pair => Enum.Parse<BidiClass>(pair[1]))];
    private static readonly Dictionary<char, char> Brackets =
        Pairs('-').ToDictionary(pair => (char)Hex(pair[0]), pair => (char)Hex(pair[1]));

    /// <summary>One for each UTF-16 unit. The second half of a surrogate pair is BN, which the algorithm passes over.</summary>
    public static BidiClass[] ClassesOf(string text)
    {
        var classes = new BidiClass[text.Length];
        for (var i = 0; i < text.Length; i++)
        {
            var isPair = char.IsSurrogatePair(text, i);
            var found = Array.BinarySearch(Starts, isPair ? char.ConvertToUtf32(text, i) : text[i]);
            classes[i] = Classes[found < 0 ? ~found - 1 : found];
            if (isPair)
            {
                classes[++i] = BidiClass.BN;
            }
        }

        return classes;
    }

    /// <summary>The bracket that closes this one; null for any other character.</summary>
    public static char? CloserOf(char opening) => Brackets.TryGetValue(opening, out var closing) ? Canonical(closing) : null;

    /// <summary>Unicode has the same closing angle bracket twice.</summary>
    public static char Canonical(char bracket) => bracket == '\u232A' ? '\u3009' : bracket;

    private static string[] Words(string line) => line.Split(' ');

    private static IEnumerable<string[]> Pairs(char between) =>
        Entries.Select(entry => entry.Split(between)).Where(pair => pair.Length == 2);

    private static int Hex(string digits) => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
}
