using PumpQuiz.Courses.Correcting;
using PumpQuiz.Courses.Grading;

namespace PumpQuiz.Web.Lecturer;

/// <summary>What a rekey does to the keys, and to the marks of the work that is in.</summary>
internal sealed record KeyCorrection(Rekeyed Rekeyed, GradedClass Before, GradedClass After)
{
    public ImmutableArray<(GradedStudent Was, GradedStudent Now)> MarkChanges { get; } =
        [.. Before.Students.Zip(After.Students).Where(pair => pair.First.Marks != pair.Second.Marks)];
}
