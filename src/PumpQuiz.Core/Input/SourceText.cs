namespace PumpQuiz.Core.Input;

/// <summary>Source text: it remembers where in a file it stood, so that a fault inside it gets its own line and column.</summary>
public sealed class SourceText
{
    private readonly string file;
    private readonly string? source;
    private readonly int start;

    // The text that stands in the source, where this is other words for it.
    private SourceText? original;

    /// <summary>Text with no lines to point at, such as a command-line option.</summary>
    public SourceText(string value, string origin)
        : this(value, origin, null, 0)
    {
    }

    /// <summary>Text that was read from <paramref name="source"/>, beginning at or after the index <paramref name="start"/>.</summary>
    public SourceText(string value, string file, string? source, int start)
    {
        Value = value;
        this.file = file;
        this.source = source;
        this.start = start;
    }

    public string Value { get; }

    public Place Place => At(0);

    public Place At(int offset)
    {
        if (original is not null)
        {
            return original.Place;
        }

        if (source is null)
        {
            return new Place(file);
        }

        var index = IndexInSource(offset);
        var lineStart = source.AsSpan(0, index).LastIndexOf('\n') + 1;
        var nextBreak = source.IndexOf('\n', index);
        var lineEnd = nextBreak >= 0 ? nextBreak : source.Length;
        return new Place(file, source.AsSpan(0, index).Count('\n') + 1, index - lineStart + 1, source[lineStart..lineEnd]);
    }

    /// <summary>A piece of this text, trimmed, that still knows its place.</summary>
    public SourceText Slice(int offset, int length) => new(Value.Substring(offset, length).Trim(), file, source, IndexInSource(offset));

    /// <summary>Other words, reported at this text's place.</summary>
    public SourceText Saying(string value) => new(value, file, source, start) { original = original ?? this };

    public override string ToString() => Value;

    // Quoting, indenting and folding only add characters or change white space, so the
    // visible characters of the value stand in the source in the same order.
    private int IndexInSource(int offset)
    {
        if (source is null)
        {
            return 0;
        }

        var last = Math.Min(start, source.Length);
        var next = Math.Min(start, source.Length);
        for (var i = 0; i < Value.Length; i++)
        {
            if (char.IsWhiteSpace(Value[i]))
            {
                continue;
            }

            if (source.IndexOf(Value[i], next) is not (var found and >= 0))
            {
                return last;
            }

            last = found;
            next = found + 1;
            if (i >= offset)
            {
                return last;
            }
        }

        return next;
    }
}
