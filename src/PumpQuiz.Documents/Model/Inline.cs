using PumpQuiz.Documents.Fonts;

namespace PumpQuiz.Documents.Model;

internal abstract record Inline;

/// <summary>Characters that are printed as they are. Nothing downstream reads them as markup.</summary>
internal sealed record Text(string Value, Emphasis Emphasis = Emphasis.None, Tone Tone = Tone.Plain, string? Link = null) : Inline;

internal sealed record Formula(string Tex) : Inline;

internal sealed record LineBreak : Inline;

/// <summary>A box to write an answer in, with the unit beside it.</summary>
internal sealed record AnswerBox(string Unit) : Inline;

/// <summary>Colour by meaning. The words always say the same, for print and for readers who cannot tell colours apart.</summary>
internal enum Tone
{
    Plain,
    Quiet,
    Good,
    Partial,
    Bad,
}
