using static PumpQuiz.Documents.Fonts.BidiClass;

namespace PumpQuiz.Documents.Fonts;

/// <summary>
/// The Unicode bidirectional algorithm (UAX #9) for one paragraph. Each character gets a level, which is odd where text runs from
/// right to left. Comments name the standard's rules.
/// </summary>
internal sealed class Bidi
{
    public const char Isolate = '\u2068', EndIsolate = '\u2069';

    private const int DeepestLevel = 125;

    private readonly string text;
    private readonly BidiClass[] original, classes;
    private readonly byte[] levels;

    // For the start of an isolate, where it ends; the text's length if it never does.
    private readonly int[] ends;

    private Bidi(string text)
    {
        this.text = text;
        original = BidiData.ClassesOf(text);
        classes = [.. original];
        levels = new byte[text.Length];
        ends = new int[text.Length];
        var open = new Stack<int>();
        for (var i = 0; i < text.Length; i++)
        {
            ends[i] = text.Length;
            if (OpensIsolate(original[i]))
            {
                open.Push(i);
            }
            else if (original[i] == PDI && open.TryPop(out var start))
            {
                ends[start] = i;
            }
        }
    }

    /// <summary>A quick test, false only where the whole text is sure to run from left to right.</summary>
    public static bool MayApplyTo(ReadOnlySpan<char> text)
    {
        var first = text.IndexOfAnyExceptInRange('\0', '\u058F');
        foreach (var character in first < 0 ? [] : text[first..])
        {
            if (character is >= '\u0590' and <= '\u08FF' or >= '\uFB1D' and <= '\uFEFC' or '\uD802' or '\uD803' or '\uD83A' or '\uD83B'
                or '\u200F' or '\u202B' or '\u202E' or '\u2067')
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The direction of the first letter outside all isolates; null if there is none.</summary>
    public static bool? IsRightToLeft(string text) => new Bidi(text).FirstStrong(0, text.Length);

    /// <summary>One for each UTF-16 unit.</summary>
    public static byte[] Levels(string text, bool rightToLeft)
    {
        var bidi = new Bidi(text);
        var paragraph = (byte)(rightToLeft ? 1 : 0);
        bidi.Embed(paragraph);
        foreach (var sequence in bidi.Sequences(paragraph))
        {
            sequence.Resolve(bidi.levels);
        }

        bidi.LevelWhiteSpace(paragraph);
        return bidi.levels;
    }

    /// <summary>L2: the indexes of a line's pieces, from left to right.</summary>
    public static int[] VisualOrder(byte[] levels)
    {
        int[] order = [.. Enumerable.Range(0, levels.Length)];
        for (var level = levels.DefaultIfEmpty().Max(); level > 0; level--)
        {
            var start = 0;
            for (var i = 0; i <= order.Length; i++)
            {
                if (i == order.Length || levels[order[i]] < level)
                {
                    Array.Reverse(order, start, i - start);
                    start = i + 1;
                }
            }
        }

        return order;
    }

    private static bool OpensIsolate(BidiClass kind) => kind is LRI or RLI or FSI;

    private static bool IsRemoved(BidiClass kind) => kind is LRE or LRO or RLE or RLO or PDF or BN;

    // P2 and P3.
    private bool? FirstStrong(int from, int to)
    {
        for (var i = from; i < to; i = OpensIsolate(original[i]) ? ends[i] : i + 1)
        {
            if (original[i] is L or R or AL)
            {
                return original[i] != L;
            }
        }

        return null;
    }

    // X1 to X8. An embedding past the deepest level is only counted, so that its end can be passed over too.
    private void Embed(byte paragraph)
    {
        var open = new Stack<(byte Level, BidiClass? Override, bool IsIsolate)>([(paragraph, null, false)]);
        int excessIsolates = 0, excessEmbeddings = 0, isolates = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var kind = original[i];
            if (kind is PDI or PDF)
            {
                Close(kind);
            }

            levels[i] = open.Peek().Level;
            classes[i] = open.Peek().Override ?? kind;
            if (OpensIsolate(kind) || kind is LRE or LRO or RLE or RLO)
            {
                Open(kind, kind is RLE or RLO or RLI || (kind == FSI && FirstStrong(i + 1, ends[i]) == true));
            }
        }

        void Open(BidiClass kind, bool rightToLeft)
        {
            var level = rightToLeft ? (open.Peek().Level + 1) | 1 : (open.Peek().Level + 2) & ~1;
            if (level <= DeepestLevel && excessIsolates + excessEmbeddings == 0)
            {
                open.Push(((byte)level, kind switch { LRO => L, RLO => R, _ => null }, OpensIsolate(kind)));
                isolates += OpensIsolate(kind) ? 1 : 0;
            }
            else if (OpensIsolate(kind))
            {
                excessIsolates++;
            }
            else if (excessIsolates == 0)
            {
                excessEmbeddings++;
            }
        }

        void Close(BidiClass kind)
        {
            if (excessIsolates > 0)
            {
                excessIsolates -= kind == PDI ? 1 : 0;
            }
            else if (kind == PDI && isolates > 0)
            {
                excessEmbeddings = 0;
                isolates--;
                while (!open.Pop().IsIsolate)
                {
                    // Embeddings left open end with their isolate.
                }
            }
            else if (kind == PDF && excessEmbeddings > 0)
            {
                excessEmbeddings--;
            }
            else if (kind == PDF && open.Count > 1 && !open.Peek().IsIsolate)
            {
                open.Pop();
            }
        }
    }

    // X9 and X10: runs of one level, joined across the isolates that part them.
    private List<BidiSequence> Sequences(byte paragraph)
    {
        int[] kept = [.. Enumerable.Range(0, text.Length).Where(i => !IsRemoved(original[i]))];
        List<BidiSequence> sequences = [];
        Dictionary<int, BidiSequence> resuming = [];
        BidiSequence? current = null;
        foreach (var (k, i) in kept.Index())
        {
            if (current is null && !resuming.Remove(i, out current))
            {
                current = new(text, original, classes, levels[i], before: k > 0 ? levels[kept[k - 1]] : paragraph);
                sequences.Add(current);
            }

            current.Add(i);
            var isLast = k == kept.Length - 1;
            if (isLast || levels[kept[k + 1]] != levels[i])
            {
                current.LevelAfter = isLast || OpensIsolate(original[i]) ? paragraph : levels[kept[k + 1]];
                resuming[ends[i]] = current;
                current = null;
            }
        }

        return sequences;
    }

    // L1, but for the ends of lines, which are not known yet. What X9 removed stays with the character before it.
    private void LevelWhiteSpace(byte paragraph)
    {
        for (var i = 0; i < text.Length; i++)
        {
            levels[i] = !IsRemoved(original[i]) ? levels[i] : i > 0 ? levels[i - 1] : paragraph;
        }

        var trailing = true;
        for (var i = text.Length - 1; i >= 0; i--)
        {
            var isBlank = original[i] is WS or PDI || OpensIsolate(original[i])
                || (IsRemoved(original[i]) && !char.IsLowSurrogate(text[i]));
            trailing = original[i] is B or S || (trailing && isBlank);
            levels[i] = trailing ? paragraph : levels[i];
        }
    }
}
