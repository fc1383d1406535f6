using PumpQuiz.Core.Classes;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Documents;
using PumpQuiz.Files.Gradebooks;

namespace PumpQuiz.Courses.Grading;

/// <summary>A graded class.</summary>
/// <param name="Students">Everyone who has not been dropped, in the record's order.</param>
public sealed record GradedClass(IssuedClass Class, ImmutableArray<GradedStudent> Students)
{
    /// <summary>Statistics, doubts about keys, and answers that fit a classmate's key. It changes no mark.</summary>
    public ClassReview Review => field ??= ClassReview.Of([.. Students.Where(student => !student.IsWaiting).Select(ForReview)]);

    /// <summary>Every part whose mark differs between today's rules and those that the class was issued under.</summary>
    internal IEnumerable<(GradedStudent Student, GradedPart Part)> UpgradeChanges =>
        Students.SelectMany(student => student.Parts.Where(part => part.Upgrade is not null), (student, part) => (student, part));

    /// <param name="notes">Sentences to stand at its top.</param>
    public ClassReport Report(IEnumerable<string>? notes = null)
    {
        var waiting = Students.Count(student => student.IsWaiting);
        string[] omission = waiting == 0 ? [] : [$"This leaves out {Plural.Of(waiting, "student")} whose scans wait for review."];
        return new(Class.Press, Review, Class.Assignment.Title, Class.Assignment.Course, [.. notes ?? [], .. omission]);
    }

    public MarkBook ToMarkBook() => new(Class.Assignment.Title, Class.Headings, [.. Students.Select(MarksOf)]);

    private static MarkedStudent ForReview(GradedStudent graded)
    {
        var problems = graded.Parts.GroupBy(part => part.Solution, part => new MarkedPart(part.Label, part.Mark, part.Marks, part.OutOf)
        {
            IsVoid = part.IsVoid,
            IsOverridden = part.IsOverridden,
            Reason = part.Reason,
        }).Select(own => new MarkedProblem(own.Key, own.ToArray()));
        return new MarkedStudent(graded.Id, graded.Student.Student.Name, [.. problems], graded.Marks, graded.OutOf)
        {
            HandedIn = graded.HandedIn,
        };
    }

    private static StudentMarks MarksOf(GradedStudent graded)
    {
        var notes = graded.Parts.Select(NoteOn).Prepend(graded.Lateness).OfType<string>().ToList();
        var outOf = graded.IsWaiting ? graded.Parts.Sum(part => part.OutOf) : graded.OutOf;
        return new StudentMarks(graded.Student.Student, graded.Marks, outOf, [.. graded.Parts.Select(MarksOf)])
        {
            // An override is how work on paper gets its marks, and those must reach the gradebook.
            HandedIn = graded.HandedIn || graded.Parts.Any(part => part.IsOverridden),
            IsWaiting = graded.IsWaiting,
            At = graded.HandIn?.At,
            Note = notes.Count == 0 ? null : string.Join("; ", notes),
        };
    }

    private static string? NoteOn(GradedPart part) => part switch
    {
        { IsVoid: true } => $"{part.Label} void",
        { IsOverridden: true } => $"{part.Label} overridden",
        { IsWaiting: true } => $"{part.Label} {MarkBook.WaitsForReview}",
        { IsHeld: true } => $"{part.Label} keeps its earlier mark",
        _ => null,
    };

    private static PartMarks MarksOf(GradedPart part) =>
        new(part.Label, part.Marks, part.OutOf, part.VerdictWord)
        {
            Typed = part.Mark.Typed,
            ReadAs = part.Mark.Reading.InAskedUnit(part.Mark.Part, part.Mark.DecimalMark),
            Key = part.Solution.KeyText(part.Mark.Part, part.Mark.DecimalMark),
            Note = part.IsOverridden ? $"Overridden: {part.Reason}"
                : (part with { Language = Language.English }).Note ?? part.Mark.Cause?.Summary ?? part.Mark.Reading.Fault,
        };
}
