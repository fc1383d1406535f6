using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking;

public enum Verdict
{
    Correct,

    /// <summary>Not the key, but it follows from the student's own earlier answer.</summary>
    Carried,
    Wrong,
    Unreadable,
    Blank,
}

/// <summary>How an assignment reads answers and credits those that are not correct. Credits are shares of a part's marks.</summary>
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

    /// <summary>The remark, to be typeset. It is empty where the remark only repeats the verdict.</summary>
    internal FeedbackText RemarkText => Verdict is Verdict.Carried or Verdict.Unreadable ? FeedbackText.Of(Remark) : FeedbackText.Empty;

    /// <summary>The answer would have been correct under the other decimal convention; the lecturer should look at it.</summary>
    public bool OtherConventionIsRight { get; init; }

    /// <summary>How the answer was read, the remark and the cause, as plain text.</summary>
    public string Feedback => string.Join(' ', new[]
    {
        Verdict is Verdict.Blank or Verdict.Unreadable ? "" : $"Read as {Reading.InAskedUnit(Part, DecimalMark)}.", Remark, Cause?.Message
            ?? "",
    }.Where(sentence => sentence != ""));
}
