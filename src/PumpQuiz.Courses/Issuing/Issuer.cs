using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Variants;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Courses.Issuing;

/// <summary>The result of issuing an assignment.</summary>
/// <param name="Joined">The students who were issued just now.</param>
public sealed record Issue(IssuedClass Class, ImmutableArray<IssuedStudent> Joined);

/// <summary>Issues an assignment to a class, in memory.</summary>
public static class Issuer
{
    /// <param name="bank">Where to find problems after the assignment's own banks.</param>
    /// <param name="earlier">The class's record so far. Its students keep their numbers, and joiners get the problems as they were.</param>
    /// <param name="seed">In place of the assignment's; with neither, a random one.</param>
    /// <exception cref="BadInputException">With the faults of the assignment and its problems.</exception>
    public static Issue Issue(
        AssignmentFile file, Bank bank, IReadOnlyList<Student> roster, IssueRecord? earlier, string? seed, Diagnostics diagnostics,
        CancellationToken cancellation = default)
    {
        seed ??= file.Seed;
        var record = earlier is null ? First(file, bank, seed, diagnostics) : Reissue.Update(earlier, file, bank, seed, diagnostics);
        record = record with { Templates = file.Templates.ToDictionary(own => own.Key, own => own.Value.Value), Fonts = file.Fonts };
        var issue = Enrol(IssuedClass.Open(record, file), roster, file.Place, diagnostics, cancellation);
        CheckSections(issue.Class, file.Place, diagnostics);
        return issue with { Class = Proofread(IssuedClass.Open(issue.Class.Record, file), diagnostics) };
    }

    /// <summary>Adds those who are new in the roster to a class, whose assignment stays as it is.</summary>
    /// <param name="place">What messages are said to be about.</param>
    public static Issue Enrol(
        IssuedClass issued, IReadOnlyList<Student> roster, Place place, Diagnostics diagnostics, CancellationToken cancellation = default)
    {
        var (kept, joiners) = Enrolment.Of(issued.Record.Students, roster, place, diagnostics);
        var variants = VariantAssigner.Deal(issued, [.. joiners.Select(student => student.Id)], place, diagnostics, cancellation);
        var codes = kept.Select(student => student.Code).ToHashSet();
        ImmutableArray<IssuedStudent> joined =
            [.. joiners.Select(student => new IssuedStudent(student, Secrets.Token(), Secrets.Code(codes), variants[student.Id]))];
        return new Issue(IssuedClass.Open(issued.Record with { Students = [.. kept, .. joined] }), joined);
    }

    private static IssueRecord First(AssignmentFile file, Bank bank, string? seed, Diagnostics diagnostics)
    {
        var set = file.LoadProblems(bank, diagnostics);
        diagnostics.ThrowIfErrors();
        var problems = Cores.Map(set!.Problems, loaded =>
            new IssuedProblem(loaded.Source, Precision.Of(loaded.Problem).Record(), set.BuiltIn.Contains(loaded.Source.Id))
            {
                Rules = ProblemRules.Current,
            });
        return new IssueRecord
        {
            Format = IssueRecord.CurrentFormat,
            Id = Secrets.Token(),
            Assignment = file.Assignment with { CountsDrafts = file.Assignment.CountsDrafts ?? true },
            AcceptsNewMarking = true,
            Seed = seed ?? Secrets.Token(),
            Questions = set.Questions,
            Banks = set.Banks,
            Problems = [.. problems],
            Templates = ImmutableDictionary<string, string>.Empty,
            Fonts = [],
            Voids = [],
            Overrides = [],
            Extensions = [],
            Students = [],
        };
    }

    // A misspelt section would silently get the class's deadline.
    private static void CheckSections(IssuedClass issued, Place place, Diagnostics diagnostics)
    {
        var known = issued.Students.Select(student => student.Student.Section?.Trim()).OfType<string>().ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var name in issued.Assignment.Sections?.Keys.Where(name => !known.Contains(name)) ?? [])
        {
            diagnostics.Warning(place, $"nobody in the class list is in the section '{name}', so its deadline applies to no one",
                known.Count == 0 ? "Give the class list a column headed 'section'." : $"Its sections are {MessageText.List(known)}.");
        }
    }

    // Templates that only grading uses must fail now too, while the lecturer's files can still replace them.
    private static IssuedClass Proofread(IssuedClass issued, Diagnostics diagnostics)
    {
        foreach (var variant in issued.Students.SelectMany(student => student.Variants).DistinctBy(variant => variant.Problem))
        {
            issued.Press.Check(issued.Solve(variant), diagnostics);
        }

        diagnostics.ThrowIfErrors();
        if (issued.Students is [var first, ..] && (issued.Record.Templates.Count > 0 || issued.Assignment.Instructions is not null))
        {
            var graded = Grader.Grade(issued, first, [], []);
            _ = (issued.Sheet(first), issued.Solution(first), graded.Feedback(showsKeys: true), new GradedClass(issued, [graded]).Report());
        }

        return issued;
    }
}
