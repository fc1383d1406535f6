using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.SecondLooks;

/// <summary>A request for a second look, beside the answer as it is marked now.</summary>
/// <param name="IsSuperseded">Another answer has come to count since they asked.</param>
internal sealed record SecondLook(SecondLookRow Row, ServedClass Class, IssuedStudent Student, GradedPart Part, bool IsSuperseded)
{
    public string Address => FormattableString.Invariant($"{Class.Address}/second-looks/{Row.Id}");

    public string Key => Part.Solution.KeyText(Part.Mark.Part, Part.Mark.DecimalMark);

    /// <summary>Why it lost marks, where that is known.</summary>
    public string? Cause => Part.Mark.Cause?.Summary ?? Part.Mark.Reading.Fault;

    /// <param name="rows">The student's submissions.</param>
    /// <returns>Null where the student no longer has that part.</returns>
    public static SecondLook? Of(SecondLookRow request, ServedClass served, IssuedStudent student, IReadOnlyList<SubmissionRow> rows)
    {
        GradedPart? PartIn(IEnumerable<SubmissionRow> some) =>
            Grader.Grade(served.Issued, student, some.Select(row => row.ToSubmission()), [])
                .Parts.FirstOrDefault(part => part.Label == request.Label);
        bool IsAskedAbout(GradedPart? part) => part is not null && SecondLookRequests.TypedIn(part) == request.Typed;

        var counting = PartIn(rows);
        var asked = IsAskedAbout(counting) ? counting : rows.Select(row => PartIn([row])).LastOrDefault(IsAskedAbout) ?? counting;
        return asked is null ? null : new SecondLook(request, served, student, asked, IsSuperseded: !IsAskedAbout(counting));
    }
}
