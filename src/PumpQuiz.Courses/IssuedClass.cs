using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Core.Variants;
using PumpQuiz.Documents;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses;

/// <summary>A class: an issue record with its problems compiled. It never changes, and is safe on any thread.</summary>
public sealed class IssuedClass
{
    internal const string RecordName = "issued.json";

    private readonly Dictionary<string, (Problem Problem, Precision Precision)> problems = [];
    private readonly Dictionary<string, IssuedStudent> students;
    private readonly ILookup<(string Student, string Label), MarkOverride> overrides;
    private readonly string[][] labels;
    private readonly Lazy<Press> press;
    private readonly Lazy<ILookup<int, SheetLayout>> layouts;
    private readonly Lazy<DateTimeOffset?> lastDeadline;

    private IssuedClass(IssueRecord record, AssignmentFile? source)
    {
        Record = record;
        var diagnostics = new Diagnostics();
        var conventions = Assignment.Conventions(diagnostics);
        foreach (var issued in record.Problems)
        {
            var found = new Diagnostics();
            if (issued.Compile(conventions, found) is { } problem)
            {
                problems[problem.Id] = (problem, Precision.Restore(problem, issued.Precision, found));
            }

            diagnostics.AddRange(found);
            KeyWarnings = KeyWarnings.AddRange(issued.Rules is null ? found.Where(each => each.Severity == Severity.Warning) : []);
        }

        diagnostics.ThrowIfErrors();
        var choices = record.Questions.SelectMany(question => question.Choices);
        if (choices.Any(choice => choice.Marks.Count != ProblemOf(choice.Problem).Parts.Length))
        {
            throw new BadInputException(new Place(RecordName), "the record is damaged: its marks and its problems' parts do not agree");
        }

        students = record.Students.ToDictionary(student => student.Id, StringComparer.OrdinalIgnoreCase);
        Students = [.. record.Students.Where(student => !student.IsDropped)];
        overrides = record.Overrides.ToLookup(own => (own.StudentId, own.Label));
        labels = [.. record.Questions.Select((question, i) => Enumerable
            .Range(0, question.Choices.Max(choice => choice.Marks.Count)).Select(part => Question.Label(i + 1, part)).ToArray())];
        Headings = [.. labels.SelectMany((ofQuestion, question) => ofQuestion.Select((_, part) => HeadingOf(question, part)))];
        Instructions = source?.Instructions
            ?? (Assignment.Instructions is { } text ? new SourceText(text, "the assignment's instructions") : null);
        lastDeadline = new(() => Students.Max(DeadlineOf) ?? Assignment.Due);
        layouts = new(() => (record.Layouts ?? []).Select(SheetLayout.Parse).OfType<SheetLayout>().ToLookup(layout => layout.Number));
        press = new(() => new Press(new PressOptions
        {
            Paper = Assignment.Paper == PaperSize.Letter ? Paper.Letter : Paper.A4,
            DecimalMark = Assignment.DecimalMark,
            Language = Assignment.Language,
            Templates = source?.Templates
                ?? record.Templates.ToDictionary(own => own.Key, own => new SourceText(own.Value, own.Key, own.Value, 0)),
            Fonts = [.. record.Fonts.Select(font => (ReadOnlyMemory<byte>)font)],
        }));
    }

    public IssueRecord Record { get; }

    public Assignment Assignment => Record.Assignment;

    /// <summary>Those who have not been dropped. The record has everyone.</summary>
    public IReadOnlyList<IssuedStudent> Students { get; }

    /// <summary>
    /// Every label that any student has, in order. In a pool, a student whose problem has fewer parts lacks the last ones.
    /// </summary>
    public ImmutableArray<PartHeading> Headings { get; }

    /// <summary>With the assignment's paper, templates and fonts.</summary>
    public Press Press => press.Value;

    /// <summary>Where a problem that 0.1.0 issued is written in a way that today's rules would refuse, or key otherwise.</summary>
    internal ImmutableArray<Diagnostic> KeyWarnings { get; } = [];

    /// <summary>The latest of the students' own deadlines.</summary>
    internal DateTimeOffset? LastDeadline => lastDeadline.Value;

    /// <summary>The problems as they were before each rekey.</summary>
    internal ReplacedKeys ReplacedKeys => field ??= new ReplacedKeys(Record);

    private SourceText? Instructions { get; }

    /// <exception cref="BadInputException">A problem in the record does not compile.</exception>
    public static IssuedClass Open(IssueRecord record) => new(record, null);

    public Problem ProblemOf(string id) => problems[id].Problem;

    internal Precision PrecisionOf(string id) => problems[id].Precision;

    /// <summary>By id, in any letter case.</summary>
    public IssuedStudent? Find(string id) => students.GetValueOrDefault(id);

    /// <summary>Solves the student's questions afresh: nothing is kept, so a large class needs little memory.</summary>
    /// <exception cref="BadInputException">The record's givens do not fit its problems.</exception>
    public ImmutableArray<IssuedQuestion> QuestionsOf(IssuedStudent student) => [.. student.Variants.Select((variant, i) =>
    {
        var marks = Record.Questions[i].Choices.First(choice => choice.Problem == variant.Problem).Marks;
        return new IssuedQuestion(i + 1, Solve(variant), labels[i].Length == marks.Count ? labels[i] : labels[i][..marks.Count], marks);
    })];

    /// <summary>The student's usual deadline, or their extension while that is the later.</summary>
    public DateTimeOffset? DeadlineOf(IssuedStudent student)
    {
        var usual = UsualDeadlineOf(student);
        return Record.Extensions.FirstOrDefault(own => own.StudentId == student.Id && own.Due > usual)?.Due ?? usual;
    }

    /// <summary>Their section's deadline or the class's, with their extra days.</summary>
    internal DateTimeOffset? UsualDeadlineOf(IssuedStudent student) =>
        Assignment.DueFor(student.Student.Section) is { } due ? TimeZones.AddDays(due, student.ExtraDays, Assignment.TimeZone) : null;

    internal IEnumerable<MarkOverride> OverridesOf(IssuedStudent student, string label) => overrides[(student.Id, label)];

    internal int AttemptsOf(IssuedStudent student) => Assignment.Attempts + student.ExtraAttempts;

    internal SubmissionRules SubmissionRulesOf(IssuedStudent student) =>
        Assignment.SubmissionRules(DeadlineOf(student)) with { HasNoShortDays = Record.KeepsReleasedMarks };

    /// <summary>The student's personal link; null where no server is named here or in the assignment.</summary>
    public string? LinkOf(IssuedStudent student, string? server = null) => LinkOf(Record, student, server);

    /// <param name="questions">The student's, where they are at hand.</param>
    internal Handout HandoutOf(IssuedStudent student, IEnumerable<IssuedQuestion>? questions = null) => new(
        Assignment.Title,
        [.. (questions ?? QuestionsOf(student)).Select(own => new Exercise(own.Solution) { Labels = own.Labels, Marks = own.Marks })])
    {
        ClassId = Record.Id,
        Course = Assignment.Course,
        StudentName = student.Student.Name,
        StudentId = student.Id,
        Due = DeadlineOf(student) is { } due ? Deadlines.Spell(due, Assignment.TimeZone, Assignment.Language) : null,
        Instructions = Instructions,
        HandIn = LinkOf(student) is { } link ? new HandInLink(link, student.Code) { Server = $"{Assignment.Server}/s" } : null,
    };

    public Printout Sheet(IssuedStudent student) => Press.Sheet(HandoutOf(student));

    /// <summary>Where the boxes were on a student's sheet whose codes carry this number; null where that is not known.</summary>
    internal SheetLayout? LayoutOf(IssuedStudent student, int number)
    {
        // Numbers are short, so two stored layouts can share one. Printing the sheet again then tells which is this student's.
        var stored = layouts.Value[number].ToList();
        return stored is [var only] ? only : Sheet(student).Layout is { } fresh && fresh.Number == number ? fresh : null;
    }

    public Printout Solution(IssuedStudent student) => Press.Solution(HandoutOf(student));

    /// <summary>As <see cref="Open(IssueRecord)"/>, with faults in templates and instructions placed in the lecturer's own files.</summary>
    internal static IssuedClass Open(IssueRecord record, AssignmentFile source) => new(record, source);

    internal static string? LinkOf(IssueRecord record, IssuedStudent student, string? server) =>
        (record.Assignment.Server ?? server) is { } address ? $"{address.TrimEnd('/')}/s/{student.Token}" : null;

    internal Solution Solve(IssuedVariant variant)
    {
        var diagnostics = new Diagnostics();
        var (problem, precision) = problems[variant.Problem];
        return Variant.Restore(problem, variant.Givens, precision, diagnostics)?.Solve(diagnostics)
            ?? throw new BadInputException([.. diagnostics]);
    }

    private PartHeading HeadingOf(int question, int index)
    {
        var parts = Record.Questions[question].Choices.Select(choice => ProblemOf(choice.Problem).Parts.ElementAtOrDefault(index)).ToList();
        string? Shared(Func<Part, string?> of) =>
            parts.Select(part => part is null ? null : of(part)).Distinct().ToList() is [{ Length: > 0 } same] ? same : null;
        var prompt = Shared(part => part.Prompt?.Value is { } text && !text.Contains("{{", StringComparison.Ordinal) ? text.Trim() : null);
        return new PartHeading(labels[question][index], Shared(part => part.Name), prompt, Shared(part => part.Unit.Symbol));
    }
}
