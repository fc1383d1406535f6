using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking.Slips;
using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking;

/// <summary>The result of marking one answer.</summary>
public enum Verdict
{
    Correct,

    /// <summary>Not the key, but it follows from the student's own earlier answer.</summary>
    Carried,
    Wrong,
    Unreadable,
    Blank,
}

/// <summary>Grading options: how an assignment reads answers and credits those that are not correct.</summary>
/// <param name="CarriedCredit">For an answer that follows through. Each credit is a share of a part's marks.</param>
/// <param name="NearMissCredit">For a wrong answer within three tolerances of the key.</param>
/// <param name="UnitSlipCredit">For a wrong answer whose cause is an unconverted unit or a wrong prefix.</param>
public sealed record MarkingRules(DecimalMark DecimalMark = DecimalMark.Point, double CarriedCredit = 1, double NearMissCredit = 0,
    double UnitSlipCredit = 0)
{
    public static MarkingRules Default { get; } = new();

    /// <summary>What answers are read in, and remarks written in.</summary>
    internal Language Language { get; init; } = Language.English;
}

/// <summary>The mark for one part. Nothing in it gives the key away.</summary>
/// <param name="Credit">The share of the part's marks earned, from 0 to 1.</param>
/// <param name="Remark">What to tell the student besides how the answer was read and its cause, as plain text; may be empty.</param>
public sealed record PartMark(Part Part, Verdict Verdict, double Credit, string Typed, Reading Reading, string Remark,
    DecimalMark DecimalMark)
{
    public double Marks => Credit * Part.Marks;

    /// <summary>The likely reason for a wrong answer, where the evidence is strong enough.</summary>
    public Cause? Cause { get; init; }

    /// <summary>The answer would have been correct under the other decimal convention; the lecturer should look at it.</summary>
    public bool OtherConventionIsRight { get; init; }

    /// <summary>How the answer was read, the remark and the cause, as plain text.</summary>
    public string Feedback => string.Join(' ', new[] { ReadAs, Remark, Cause?.Message }.Where(sentence => !string.IsNullOrEmpty(sentence)));

    /// <summary>The remark, to be typeset. It is empty where the remark only repeats the verdict.</summary>
    internal FeedbackText RemarkText { get; private init; } = FeedbackText.Empty;

    /// <summary>Every known slip that gives a wrong answer, whether or not the evidence is enough to name it.</summary>
    internal ImmutableArray<Slip> Slips { get; init; } = [];

    internal Language Language { get; init; } = Language.English;

    private string? ReadAs => Verdict is Verdict.Blank or Verdict.Unreadable ? null
        : Language.Say("remark.read_as", ("answer", Reading.InAskedUnit(Part, DecimalMark)));

    internal PartMark Saying(FeedbackText remark) => this with { Remark = remark.Plain, RemarkText = remark };
}
