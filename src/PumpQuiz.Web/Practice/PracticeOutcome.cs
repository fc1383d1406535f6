using PumpQuiz.Core.Marking;

namespace PumpQuiz.Web.Practice;

/// <summary>How a check went as a whole.</summary>
/// <param name="Progress">What the browser remembers: "solved", "helped" or "tried"; empty where nothing could be marked.</param>
internal sealed record PracticeOutcome(string Progress, string Sentence)
{
    public static PracticeOutcome Of(ImmutableArray<PartMark> marks, bool sawWorking)
    {
        var right = marks.Count(mark => mark.Verdict == Verdict.Correct);
        return marks.All(mark => mark.Verdict is Verdict.Blank or Verdict.Unreadable) ? new("", "There is no answer to mark yet.")
            : right < marks.Length ? new("tried", marks.Length == 1 ? "Have another go." : $"{right} of {marks.Length} parts correct so far.")
            : sawWorking ? new("helped", "All correct. Now try one without the working.")
            : new("solved", "All correct. Well done.");
    }
}
