using PumpQuiz.Core.Marking;
using PumpQuiz.Web.Answers;

namespace PumpQuiz.Web.Practice;

/// <summary>How a check went as a whole.</summary>
/// <param name="Progress">What the browser remembers: "solved", "helped" or "tried"; empty where nothing could be marked.</param>
internal sealed record PracticeOutcome(string Progress, string Sentence)
{
    public static PracticeOutcome Of(ImmutableArray<PartMark> marks, bool sawWorking, PageWords words)
    {
        if (marks.All(mark => mark.Verdict is Verdict.Blank or Verdict.Unreadable))
        {
            return new("", words["web.practice.nothing"]);
        }

        var right = marks.Count(mark => mark.Verdict == Verdict.Correct);
        if (right == marks.Length)
        {
            return sawWorking ? new("helped", words["web.practice.helped"]) : new("solved", words["web.practice.solved"]);
        }

        return new("tried", marks.Length == 1
            ? words["web.practice.again"]
            : words.Say("web.practice.so-far", ("right", words.Number(right)), ("all", words.Number(marks.Length))));
    }
}
