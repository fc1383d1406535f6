using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking.Slips;

namespace PumpQuiz.Core.Marking;

/// <summary>The kind of mistake behind a wrong answer.</summary>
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

    /// <summary>A term, an efficiency or a coefficient.</summary>
    LeftOut,

    /// <summary>An efficiency or a coefficient that does not belong in the step.</summary>
    ExtraFactor,

    /// <summary>One value used for another of its kind, such as the gross head for the net head.</summary>
    WrongValue,
    WrongLogarithm,
    GaugeForAbsolute,
}

/// <summary>
/// A diagnosis: a slip that would give the student's answer. Where the message names two, the kind and step are the likelier's.
/// </summary>
/// <param name="Message">For the student, as plain text.</param>
/// <param name="Step">The label of the step where it happens; null where it is in the answer itself or in every step.</param>
public sealed record Cause(CauseKind Kind, string Message, string? Step = null)
{
    /// <summary>For a named mistake, the author's Markdown.</summary>
    public SourceText? Say { get; init; }

    /// <summary>The marker never sets it: a slip that shows again in a later part is carried there, and has no cause.</summary>
    public bool IsRepeat { get; init; }

    /// <summary>For the lecturer: what the student did, as plain English text.</summary>
    public string Summary => SummaryText.Plain;

    /// <summary>The summary, to be typeset.</summary>
    internal FeedbackText SummaryText => Wording?.Summary(Named) ?? FeedbackText.Of(InEnglish ?? Message);

    /// <summary>The message, to be typeset.</summary>
    internal FeedbackText Text { get => field ?? FeedbackText.Of(Message); init; }

    /// <summary>The slips that the message names, likeliest first; none for a fault in the answer's form.</summary>
    internal ImmutableArray<Slip> Named { get; init; } = [];

    /// <summary>What put the slips into words.</summary>
    internal CauseWording? Wording { get; init; }

    /// <summary>For a fault in the answer's form, the message in English.</summary>
    internal string? InEnglish { get; init; }

    /// <summary>Equal for students who made the same slip, whatever their numbers and whatever else would give them.</summary>
    internal (string, string?) Identity => Named is [var first, ..] ? (first.Words.Identity, first.Step) : (Message, Step);
}
