using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Documents;

public enum Paper
{
    A4,
    Letter,
}

/// <summary>What an assignment sets for all of its documents.</summary>
public sealed record PressOptions
{
    public Paper Paper { get; init; }

    public DecimalMark DecimalMark { get; init; }

    /// <summary>A lecturer's own templates, by the file names in <see cref="Press.TemplateNames"/>.</summary>
    public IReadOnlyDictionary<string, SourceText> Templates { get; init; } = ImmutableDictionary<string, SourceText>.Empty;

    /// <summary>TrueType or OpenType files to try, before the system's fonts, for a character that the built-in fonts lack.</summary>
    public IReadOnlyList<ReadOnlyMemory<byte>> Fonts { get; init; } = [];

    /// <summary>The words around the author's own.</summary>
    internal Language Language { get; init; } = Language.English;
}
