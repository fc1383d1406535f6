using PumpQuiz.Core.Marking;

namespace PumpQuiz.Core.Classes;

/// <summary>A common mistake: one slip in one problem, with the number of students who made it.</summary>
/// <param name="Label">The parts where it first showed.</param>
/// <param name="Sample">One answer that has it as its cause, in its most usual wording.</param>
public sealed record CommonCause(string Label, Response Sample, int Students)
{
    public Cause Cause => Sample.Part.Mark.Cause!;

    internal static List<CommonCause> Among(IEnumerable<Response> responses) =>
    [
        .. from response in responses
           where response.Part.Mark.Cause is not null
           group response by (response.Problem.Solution.Problem.Id, response.Part.Mark.Cause!.Identity) into same
           let students = same.DistinctBy(response => response.Student.Id).Count()
           let usual = same.GroupBy(response => response.Part.Mark.Cause!.Summary).MaxBy(alike => alike.Count())!
           orderby students descending
           select new CommonCause(ClassReview.LabelOf(same), usual.First(), students),
    ];
}
