using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Units;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Courses.Grading;

/// <summary>Turns an issue record and submissions into marks. It reads nothing else, so the same answers always earn the same.</summary>
public static class Grader
{
    /// <summary>Reads answer files by the class's ids, parts, deadline and decimal mark.</summary>
    /// <exception cref="BadInputException">A file is unreadable or ambiguous.</exception>
    public static ImmutableArray<Submission> Read(
        IssuedClass issued, IEnumerable<InputFile> files, Diagnostics diagnostics, AnswerOptions? options = null) =>
        AnswerFiles.Read(files, issued.Students.Select(student => student.Student), issued.Headings, diagnostics, (options ?? new()) with
        {
            TimeZone = options?.TimeZone ?? issued.Assignment.TimeZone,
            Deadline = issued.Assignment.Due,
            DecimalComma = issued.Assignment.DecimalMark == DecimalMark.Comma,
        });

    /// <param name="submissions">In the order that they came.</param>
    public static GradedClass Grade(
        IssuedClass issued, IEnumerable<Submission> submissions, Diagnostics diagnostics, CancellationToken cancellation = default)
    {
        var byStudent = submissions.ToLookup(submission => submission.StudentId, StringComparer.OrdinalIgnoreCase);
        foreach (var stranger in byStudent.Where(own => issued.Find(own.Key) is null))
        {
            diagnostics.Warning(stranger.First().Place, $"'{stranger.Key}' was issued no sheet, so these answers are not graded");
        }

        var students = ImmutableArray.CreateBuilder<GradedStudent>(issued.Students.Count);
        foreach (var (graded, found) in Cores.Map(issued.Students, student =>
        {
            var own = new Diagnostics();
            return (Grade(issued, student, byStudent[student.Id], own), own);
        }, cancellation))
        {
            students.Add(graded);
            diagnostics.AddRange(found);
        }

        return new GradedClass(issued, students.MoveToImmutable());
    }

    /// <param name="submissions">This student's, in the order that they came. One with no answer in it counts for nothing.</param>
    public static GradedStudent Grade(
        IssuedClass issued, IssuedStudent student, IEnumerable<Submission> submissions, Diagnostics diagnostics)
    {
        var questions = issued.QuestionsOf(student);
        ImmutableArray<GradedPart> Parts(IReadOnlyDictionary<string, string>? answers) =>
        [
            .. questions.SelectMany(question => Mark(question, answers, issued.Assignment.Marking))
                .Select(part => Corrected(part, issued.Record, student, handedIn: answers is not null)),
        ];

        var filled = submissions.Where(submission => !submission.Answers.Values.All(string.IsNullOrWhiteSpace)).ToList();
        var handIn = filled.Count == 0 ? null : issued.Assignment.SubmissionRules(issued.DeadlineOf(student))
            .Choose(filled, submission => Parts(submission.Answers).Sum(part => part.Marks), diagnostics);
        var graded = new GradedStudent(issued, student, questions, Parts(handIn?.Answers), handIn);
        Warn(graded, filled, diagnostics);
        return graded;
    }

    private static IEnumerable<GradedPart> Mark(IssuedQuestion question, IReadOnlyDictionary<string, string>? answers, MarkingRules rules)
    {
        foreach (var mark in Marker.Mark(question.Solution, [.. question.Labels.Select(label => answers?.GetValueOrDefault(label))], rules))
        {
            var label = question.Labels[mark.Part.Index];
            var outOf = question.Marks[mark.Part.Index];
            var earned = mark.Credit == 1 ? outOf : Math.Min(outOf, GradedStudent.Hundredths(mark.Credit * outOf));
            yield return new GradedPart(label, question.Number, question.Solution, mark, earned, outOf);
        }
    }

    private static GradedPart Corrected(GradedPart part, IssueRecord record, IssuedStudent student, bool handedIn)
    {
        var problem = part.Solution.Problem.Id;
        var name = part.Mark.Part.Name;
        if (record.Voids.FirstOrDefault(voided => voided.Problem == problem && voided.Part == name) is { } found)
        {
            var outOf = found.FullMarks ? part.OutOf : 0;
            return part with { Marks = handedIn ? outOf : 0, OutOf = outOf, IsVoid = true, Reason = found.Reason };
        }

        return record.Overrides.FirstOrDefault(own => own.StudentId == student.Id && own.Label == part.Label) is { } set
            ? part with { Marks = set.Marks, IsOverridden = true, Reason = set.Reason }
            : part;
    }

    private static void Warn(GradedStudent graded, List<Submission> submissions, Diagnostics diagnostics)
    {
        Place PlaceOf(string label) =>
            submissions.FindLast(row => row.Answers.GetValueOrDefault(label) == graded.HandIn!.Answers[label])!.Place;
        foreach (var part in graded.Parts.Where(part => part is { Mark.OtherConventionIsRight: true, Note: null }))
        {
            var other = part.Mark.DecimalMark == DecimalMark.Point ? "comma" : "point";
            diagnostics.Warning(PlaceOf(part.Label),
                $"'{part.Mark.Typed.Trim()}' from '{graded.Id}' for {part.Label} is marked wrong, but would be right with a decimal {other}",
                "If that is what they meant, override the mark.");
        }

        foreach (var (label, typed) in graded.HandIn?.Answers ?? ImmutableDictionary<string, string>.Empty)
        {
            if (typed.Any(char.IsAsciiDigit) && graded.Parts.All(part => part.Label != label))
            {
                diagnostics.Warning(PlaceOf(label), $"'{graded.Id}' answered {label}, which their sheet does not have",
                    "Check that the answers are in the right columns.");
            }
        }
    }
}
