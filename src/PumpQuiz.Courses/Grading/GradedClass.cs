using PumpQuiz.Core.Classes;
using PumpQuiz.Documents;
using PumpQuiz.Files.Gradebooks;

namespace PumpQuiz.Courses.Grading;

/// <param name="Students">Everyone who was issued, in the record's order.</param>
public sealed record GradedClass(IssuedClass Class, ImmutableArray<GradedStudent> Students)
{
    /// <summary>Statistics, doubts about keys, and answers that fit a classmate's key. It changes no mark.</summary>
    public ClassReview Review => field ??= ClassReview.Of([.. Students.Select(ForReview)]);

    /// <param name="notes">Sentences to stand at its top.</param>
    public ClassReport Report(IEnumerable<string>? notes = null) =>
        new(Class.Press, Review, Class.Assignment.Title, Class.Assignment.Course, notes);

    public MarkBook ToMarkBook() => new(Class.Assignment.Title, Class.Headings, [.. Students.Select(MarksOf)]);

    private static MarkedStudent ForReview(GradedStudent graded)
    {
        var problems = graded.Parts.GroupBy(part => part.Solution, part => new MarkedPart(part.Label, part.Mark, part.Marks, part.OutOf)
        {
            IsVoid = part.IsVoid,
            IsOverridden = part.IsOverridden,
            Reason = part.Reason,
        }).Select(own => new MarkedProblem(own.Key, [.. own]));
        return new MarkedStudent(graded.Id, graded.Student.Student.Name, [.. problems], graded.Marks, graded.OutOf)
        {
            HandedIn = graded.HandedIn,
        };
    }

    private static StudentMarks MarksOf(GradedStudent graded)
    {
        var notes = graded.Parts.Where(part => part.Note is not null)
            .Select(part => $"{part.Label} {(part.IsVoid ? "void" : "overridden")}").Prepend(graded.Lateness).OfType<string>().ToList();
        return new StudentMarks(graded.Student.Student, graded.Marks, graded.OutOf, [.. graded.Parts.Select(MarksOf)])
        {
            // An override is how work on paper gets its marks, and those must reach the gradebook.
            HandedIn = graded.HandedIn || graded.Parts.Any(part => part.IsOverridden),
            At = graded.HandIn?.At,
            Note = notes.Count == 0 ? null : string.Join("; ", notes),
        };
    }

    private static PartMarks MarksOf(GradedPart part) =>
        new(part.Label, part.Marks, part.OutOf, part.Mark.Verdict.ToString().ToLowerInvariant())
        {
            Typed = part.Mark.Typed,
            ReadAs = part.Mark.Reading.InAskedUnit(part.Mark.Part, part.Mark.DecimalMark),
            Key = part.Solution.KeyText(part.Mark.Part, part.Mark.DecimalMark),
            Note = part.IsOverridden ? $"Overridden: {part.Reason}" : part.Note ?? part.Mark.Cause?.Summary ?? part.Mark.Reading.Fault,
        };
}
