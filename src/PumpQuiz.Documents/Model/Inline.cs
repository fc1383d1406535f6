using PumpQuiz.Documents.Fonts;

namespace PumpQuiz.Documents.Model;

internal abstract record Inline;

/// <summary>Characters that are printed as they are. Nothing downstream reads them as markup.</summary>
internal sealed record Text(string Value, Emphasis Emphasis = Emphasis.None, Tone Tone = Tone.Plain, string? Link = null) : Inline
{
    /// <summary>Whether it is a value, such as a name or "20 m", whose direction is independent of the text around it.</summary>
    public bool IsIsolated { get; init; }

    /// <summary>The address, if it is one that may be linked to. Any other scheme could run script or open a local file.</summary>
    public static string? SafeLink(string address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.Scheme is "https" or "http" or "mailto" ? uri.AbsoluteUri : null;
}

internal sealed record Formula(string Tex) : Inline;

internal sealed record LineBreak : Inline;

/// <summary>A box to write an answer in, with the unit beside it.</summary>
internal sealed record AnswerBox(string Unit, FormField? Field = null) : Inline;

/// <summary>The part that a box or a list of options answers.</summary>
/// <param name="Name">The part's label, such as 1a.</param>
/// <param name="Description">What a screen reader says on entering it.</param>
internal sealed record FormField(string Name, string Description);

/// <summary>Colour by meaning. The words always say the same, for print and for readers who cannot tell colours apart.</summary>
internal enum Tone
{
    Plain,
    Quiet,
    Good,
    Partial,
    Bad,
}
