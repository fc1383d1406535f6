using PumpQuiz.Files.Gradebooks;

namespace PumpQuiz.Courses.Grading;

/// <param name="Students">Everyone who was issued, in the record's order.</param>
public sealed record GradedClass(IssuedClass Class, ImmutableArray<GradedStudent> Students)
{
    public MarkBook ToMarkBook() => new(Class.Assignment.Title, Class.Headings, [.. Students.Select(MarksOf)]);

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

    private static PartMarks MarksOf(GradedPart part) => new(part.Label, part.Marks, part.OutOf, part.Mark.Verdict.ToString().ToLowerInvariant())
    {
        Typed = part.Mark.Typed,
        ReadAs = part.Mark.Reading.InAskedUnit(part.Mark.Part, part.Mark.DecimalMark),
        Key = part.Solution.KeyText(part.Mark.Part, part.Mark.DecimalMark),
        Note = part.Note ?? part.Mark.Cause?.Message ?? part.Mark.Reading.Fault,
    };
}
