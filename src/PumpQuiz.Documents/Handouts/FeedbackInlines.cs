using PumpQuiz.Core.Marking;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Handouts;

/// <summary>Typesets the marker's remarks and causes, for the PDF and the web alike.</summary>
internal static class FeedbackInlines
{
    /// <summary>Null where there is nothing to say.</summary>
    public static InlineFragment? Of(FeedbackText? text, AuthorTextRenderer wording) =>
        text is { IsEmpty: false } ? new([.. text.Pieces.SelectMany(piece => Of(piece, wording))]) : null;

    private static List<Inline> Of(FeedbackPiece piece, AuthorTextRenderer wording) => piece switch
    {
        { Authored: { } markdown } => InlineReader.RunTogether(wording.Posed(markdown)),
        { Tex: { } tex } => [new Formula(tex)],
        _ => [new Text(piece.Plain)],
    };
}
