using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Marks;

namespace PumpQuiz.Web.Lecturer;

/// <summary>One student's result in one assignment, as a table shows it.</summary>
internal static class MarkCell
{
    public static string TextOf(TermEntry entry) => entry.State switch
    {
        WorkState.Marked => PageText.Number(entry.Mark!.Marks),
        WorkState.Missed => "missed",
        WorkState.NotDone => "not done",
        WorkState.Waiting => "in review",
        _ => "–",
    };
}
