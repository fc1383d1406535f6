using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Courses.Grading;

/// <summary>One part of one student's work, with the assignment's marks and the lecturer's corrections.</summary>
/// <param name="Question">Its question's number, from 1.</param>
/// <param name="Mark">What the marker found, whatever the lecturer then decided.</param>
/// <param name="Marks">Before any late penalty.</param>
public sealed record GradedPart(string Label, int Question, Solution Solution, PartMark Mark, double Marks, double OutOf)
{
    public bool IsVoid { get; init; }

    public bool IsOverridden { get; init; }

    /// <summary>The lecturer's, for a void or an override.</summary>
    public string? Reason { get; init; }

    /// <summary>What the student is told of a void or an override.</summary>
    public string? Note => IsOverridden ? $"Your lecturer set this mark: {Reason}"
        : IsVoid ? $"This part is void, and {(OutOf > 0 ? "all who handed in get its marks" : "does not count")}: {Reason}" : null;
}
