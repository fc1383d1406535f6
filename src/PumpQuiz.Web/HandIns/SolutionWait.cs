using System.Runtime.CompilerServices;
using PumpQuiz.Courses;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;

namespace PumpQuiz.Web.HandIns;

/// <summary>
/// Holds solutions back for students who have longer. Everyone has their own numbers, but the right option of a concept question
/// is the same for all, so a sheet that has one waits for the last student who has it too.
/// </summary>
internal static class SolutionWait
{
    private static readonly ConditionalWeakTable<IssuedClass, Dictionary<string, DateTimeOffset?>> LastDeadlines = [];

    /// <summary>Null where this student's solution waits for nobody.</summary>
    public static DateTimeOffset? Until(ServedClass served, IssuedStudent student)
    {
        if (served.Assignment.WaitsForExtensions == false || !OpensAfterTheDeadline(served.Assignment))
        {
            return null;
        }

        var lastDeadlines = LastDeadlines.GetValue(served.Issued, LastDeadlineByProblem);
        return student.Variants.Select(variant => lastDeadlines.GetValueOrDefault(variant.Problem))
            .Append(served.Issued.DeadlineOf(student)).Max();
    }

    // A lecturer who shows solutions sooner has chosen to show them while others work.
    private static bool OpensAfterTheDeadline(Assignment assignment) =>
        assignment.ShowSolutions.When == RevealTime.AfterDue || assignment.ShowSolutions.At >= assignment.Due;

    private static Dictionary<string, DateTimeOffset?> LastDeadlineByProblem(IssuedClass issued) => issued.Students
        .SelectMany(student => student.Variants, (student, variant) => (student, variant.Problem))
        .GroupBy(set => set.Problem, set => set.student)
        .Where(students => issued.ProblemOf(students.Key).Parts.Any(part => !part.Options.IsEmpty))
        .ToDictionary(students => students.Key, students => students.Max(issued.DeadlineOf));
}
