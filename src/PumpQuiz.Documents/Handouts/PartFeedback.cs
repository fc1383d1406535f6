using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Templates;

namespace PumpQuiz.Documents.Handouts;

/// <summary>What the feedback template can say about one marked part.</summary>
internal static class PartFeedback
{
    private const int LongestTyped = 200;

    /// <param name="keyed">The question, if its key may be shown.</param>
    public static void Add(TemplateModel part, PartResult result, AskedPart? keyed, AuthorTextRenderer wording)
    {
        var mark = result.Mark;
        var tone = mark.Verdict switch
        {
            Verdict.Correct => Tone.Good,
            Verdict.Carried => Tone.Partial,
            Verdict.Blank => Tone.Quiet,
            _ => Tone.Bad,
        };
        var wasRead = mark.Verdict is not (Verdict.Blank or Verdict.Unreadable);
        part["verdict"] = mark.Verdict.ToString().ToLowerInvariant();
        part["stamp"] = new InlineFragment([new Text(mark.Verdict.ToString(), Emphasis.Bold, tone)]);
        part["typed"] = Shortened.To(LongestTyped, mark.Typed.Trim());
        part["read_as"] = wasRead ? mark.Reading.InAskedUnit(mark.Part, mark.DecimalMark) : null;

        // For the other verdicts the remark only repeats the stamp.
        part["remark"] = mark.Verdict is Verdict.Carried or Verdict.Unreadable ? mark.Remark : null;
        part["cause"] = mark.Cause is { Say: { } say } ? new BlockFragment(wording.Posed(say)) : mark.Cause?.Message;
        part["note"] = result.Note;
        part["key"] = mark.Verdict == Verdict.Correct ? null : keyed?.Key();
        part["awarded"] = Math.Round(result.Marks, 2);
        part["marks"] = Math.Round(result.OutOf, 2);
    }
}
