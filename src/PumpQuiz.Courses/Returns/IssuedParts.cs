using PumpQuiz.Core.Problems;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Returns;

/// <summary>What a student's sheet asks for, without solving it.</summary>
internal static class IssuedParts
{
    public static IEnumerable<(string Label, Part Part)> PartsOf(this IssuedClass issued, IssuedStudent student) =>
        student.Variants.SelectMany((variant, i) =>
            issued.ProblemOf(variant.Problem).Parts.Select(part => (Question.Label(i + 1, part.Index), part)));

    public static IEnumerable<string> LabelsOf(this IssuedClass issued, IssuedStudent student) =>
        issued.PartsOf(student).Select(part => part.Label);
}
