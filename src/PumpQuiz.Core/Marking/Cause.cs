using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking.Slips;

namespace PumpQuiz.Core.Marking;

public enum CauseKind
{
    NamedMistake,
    WrongKindOfQuantity,
    UnitNotConverted,
    WrongPrefix,
    DiameterForRadius,
    RadiansForDegrees,
    SineForCosine,
    Sign,
    LostPower,
    LostConstant,
    RatioUpsideDown,
    InletForOutlet,
    CountRounding,
    EarlyRounding,
    TooFewFigures,
}

/// <summary>
/// A slip that would give the student's answer. Where several would, the message names them, and the kind and step are the likeliest's.
/// </summary>
/// <param name="Message">For the student, as plain text.</param>
/// <param name="Step">The label of the step where it happens; null where it is in the answer itself or in every step.</param>
public sealed record Cause(CauseKind Kind, string Message, string? Step = null)
{
    /// <summary>For a named mistake, the author's Markdown, which a document prints in place of the message.</summary>
    public SourceText? Say { get; init; }

    /// <summary>The slip was reported on an earlier part, and is not to be counted again.</summary>
    public bool IsRepeat { get; init; }

    /// <summary>For the lecturer: what the student did, as plain text.</summary>
    public string Summary => Named.IsEmpty || Say is not null ? Message : CauseWording.Summary(Named);

    /// <summary>The message, to be typeset. It holds the author's words for a named mistake.</summary>
    internal FeedbackText Text => Say is null ? FeedbackText.Of(Message) : new([new FeedbackPiece(Message, Authored: Say)]);

    /// <summary>The slips that the message names, likeliest first; none for a fault in the answer's form.</summary>
    internal ImmutableArray<Slip> Named { get; init; } = [];

    /// <summary>Equal for students who made the same slip, whatever their numbers and whatever else would give them.</summary>
    internal (string, string?) Identity => Named is [var first, ..] ? (first.Words, first.Step) : (Message, Step);
}
