using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;

namespace PumpQuiz.Core.Marking;

/// <summary>A run of feedback: words, a formula, or a text of the author's.</summary>
/// <param name="Plain">What stands for it where nothing is typeset.</param>
/// <param name="Tex">For a symbol or a formula.</param>
/// <param name="Authored">For the author's Markdown, which can print the givens.</param>
internal sealed record FeedbackPiece(string Plain, string? Tex = null, SourceText? Authored = null);

/// <summary>Sentences about an answer, which a page typesets and a terminal prints plainly.</summary>
internal sealed class FeedbackText(ImmutableArray<FeedbackPiece> pieces) : IEquatable<FeedbackText>
{
    public static FeedbackText Empty { get; } = new([]);

    public ImmutableArray<FeedbackPiece> Pieces => pieces;

    public bool IsEmpty => pieces.IsEmpty;

    public string Plain => field ??= string.Concat(pieces.Select(piece => piece.Plain));

    public static FeedbackText Of(string words) => words == "" ? Empty : new([new FeedbackPiece(words)]);

    /// <summary>An entry of the language with each {name} filled in.</summary>
    public static FeedbackText Say(Language language, string key, params ReadOnlySpan<(string Name, FeedbackText Value)> values)
    {
        var said = ImmutableArray.CreateBuilder<FeedbackPiece>();
        foreach (var (text, isName) in language.Pieces(key))
        {
            said.AddRange(isName ? ValueOf(text, values).Pieces : Of(text).Pieces);
        }

        return new(said.ToImmutable());
    }

    public static FeedbackText Join(string separator, IEnumerable<FeedbackText> texts) =>
        texts.Aggregate(Empty, (joined, next) => joined.Then(next, separator));

    /// <summary>This text and then another, with a separator where both say something.</summary>
    public FeedbackText Then(FeedbackText next, string separator = " ") =>
        IsEmpty ? next : next.IsEmpty ? this : new([.. pieces, new FeedbackPiece(separator), .. next.Pieces]);

    public bool Equals(FeedbackText? other) => other is not null && pieces.SequenceEqual(other.Pieces);

    public override bool Equals(object? obj) => Equals(obj as FeedbackText);

    public override int GetHashCode() => Plain.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => Plain;

    private static FeedbackText ValueOf(string name, ReadOnlySpan<(string Name, FeedbackText Value)> values)
    {
        foreach (var value in values)
        {
            if (value.Name == name)
            {
                return value.Value;
            }
        }

        throw new ArgumentException($"No value was given for {{{name}}}.", nameof(values));
    }
}
