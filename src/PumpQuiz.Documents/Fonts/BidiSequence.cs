using static PumpQuiz.Documents.Fonts.BidiClass;

namespace PumpQuiz.Documents.Fonts;

/// <summary>An isolating run sequence of <see cref="Bidi"/>, in which numbers, brackets and other neutrals find their direction.</summary>
/// <param name="before">The level of the text before it.</param>
internal sealed class BidiSequence(string text, BidiClass[] original, BidiClass[] embedded, byte level, byte before)
{
    private const int DeepestBrackets = 63;

    private readonly List<int> indexes = [];
    private readonly List<BidiClass> kinds = [];

    public byte LevelAfter { get; set; }

    private BidiClass Own => DirectionOf(level);

    private BidiClass Start => DirectionOf(Math.Max(level, before));

    private BidiClass End => DirectionOf(Math.Max(level, LevelAfter));

    public void Add(int index)
    {
        indexes.Add(index);
        kinds.Add(embedded[index]);
    }

    public void Resolve(byte[] levels)
    {
        ResolveWeak();
        BracketPairs().ForEach(pair => ResolveBrackets(pair.Open, pair.Close));

        // N1 and N2.
        ReplaceRuns(kind => Strong(kind) is null, (left, right) => Strong(left) == Strong(right) ? Strong(left)!.Value : Own);

        // I1 and I2.
        foreach (var (index, kind) in indexes.Zip(kinds))
        {
            levels[index] = (byte)(level + (kind == Own ? 0 : Own == R || kind == R ? 1 : 2));
        }
    }

    private static BidiClass DirectionOf(int level) => level % 2 == 0 ? L : R;

    private static BidiClass? Strong(BidiClass kind) => kind switch { L => L, R or EN or AN => R, _ => null };

    private void ResolveWeak()
    {
        // W1 to W3.
        var previous = Start;
        var letter = Start;
        for (var i = 0; i < kinds.Count; i++)
        {
            previous = kinds[i] != NSM ? kinds[i] : previous is LRI or RLI or FSI or PDI ? ON : previous;
            letter = previous is L or R or AL ? previous : letter;
            kinds[i] = previous switch { EN when letter == AL => AN, AL => R, _ => previous };
        }

        // W4.
        for (var i = 1; i < kinds.Count - 1; i++)
        {
            if ((kinds[i - 1], kinds[i], kinds[i + 1]) is (EN, ES or CS, EN) or (AN, CS, AN))
            {
                kinds[i] = kinds[i - 1];
            }
        }

        // W5, and then W6 and W7.
        ReplaceRuns(kind => kind == ET, (left, right) => left == EN || right == EN ? EN : ON);
        letter = Start;
        for (var i = 0; i < kinds.Count; i++)
        {
            letter = kinds[i] is L or R ? kinds[i] : letter;
            kinds[i] = kinds[i] switch { ES or CS => ON, EN when letter == L => L, var other => other };
        }
    }

    private void ReplaceRuns(Func<BidiClass, bool> belongs, Func<BidiClass, BidiClass, BidiClass> between)
    {
        for (var start = 0; start < kinds.Count; start++)
        {
            var end = start;
            while (end < kinds.Count && belongs(kinds[end]))
            {
                end++;
            }

            if (end > start)
            {
                var kind = between(start > 0 ? kinds[start - 1] : Start, end < kinds.Count ? kinds[end] : End);
                for (; start < end; start++)
                {
                    kinds[start] = kind;
                }
            }
        }
    }

    // BD16.
    private List<(int Open, int Close)> BracketPairs()
    {
        List<(int Open, int Close)> pairs = [];
        List<(int At, char Closer)> open = [];
        foreach (var i in Enumerable.Range(0, kinds.Count).Where(i => kinds[i] == ON))
        {
            var character = BidiData.Canonical(text[indexes[i]]);
            var depth = open.FindLastIndex(bracket => bracket.Closer == character);
            if (depth >= 0)
            {
                pairs.Add((open[depth].At, i));
                open.RemoveRange(depth, open.Count - depth);
            }
            else if (BidiData.CloserOf(character) is { } closer)
            {
                if (open.Count == DeepestBrackets)
                {
                    return [];
                }

                open.Add((i, closer));
            }
        }

        pairs.Sort();
        return pairs;
    }

    // N0.
    private void ResolveBrackets(int open, int close)
    {
        var inside = kinds[(open + 1)..close].Select(Strong).OfType<BidiClass>().ToList();
        if (inside.Count == 0)
        {
            return;
        }

        var earlier = kinds.FindLastIndex(open, kind => Strong(kind) is not null);
        var direction = inside.Contains(Own) ? Own : earlier < 0 ? Start : Strong(kinds[earlier])!.Value;
        foreach (var bracket in (int[])[open, close])
        {
            for (var i = bracket; i == bracket || (i < kinds.Count && original[indexes[i]] == NSM); i++)
            {
                kinds[i] = direction;
            }
        }
    }
}
