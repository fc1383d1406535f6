using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Units;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Tables;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Courses.Grading;

/// <summary>Turns an issue record and submissions into marks. It reads nothing else, so the same answers always earn the same.</summary>
public static class Grader
{
    /// <summary>Reads answer files by the class's ids, parts, deadline and decimal mark.</summary>
    /// <exception cref="BadInputException">A file is unreadable or ambiguous.</exception>
    public static ImmutableArray<Submission> Read(
        IssuedClass issued, IEnumerable<InputFile> files, Diagnostics diagnostics, AnswerOptions? options = null) =>
        AnswerFiles.Read(files, issued.Record.Students.Select(own => own.Student), issued.Headings, diagnostics, (options ?? new()) with
        {
            TimeZone = options?.TimeZone ?? issued.Assignment.TimeZone,
            Deadline = issued.Record.Students.Select(issued.DeadlineOf).Append(issued.Assignment.Due).Min(),
            PenaltyDeadline = issued.Assignment.LatePenalty + issued.Assignment.LatePenaltyPerDay > 0
                ? id => issued.DeadlineOf(issued.Find(id)!)
                : null,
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

        foreach (var dropped in byStudent.Where(own => issued.Find(own.Key) is { IsDropped: true }))
        {
            diagnostics.Notice(dropped.First().Place, $"'{dropped.Key}' has been dropped, so these answers are not graded");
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
        var parts = new PartGrader(issued, student, questions);
        var filled = submissions.Where(submission => !submission.IsEmpty).ToList();
        var handIn = filled.Count == 0 ? null : issued.SubmissionRulesOf(student).Choose(filled, parts.Score, diagnostics);
        var graded = new GradedStudent(issued, student, questions, parts.Grade(handIn), handIn);
        if (handIn is not null)
        {
            Warn(graded, handIn, diagnostics);
        }

        return graded;
    }

    private static void Warn(GradedStudent graded, HandIn handIn, Diagnostics diagnostics)
    {
        Place PlaceOf(string label) => handIn.SourceOf(label).Place;
        diagnostics.AddRange(graded.Questions.SelectMany(own => own.Solution.Problem.DoubtsAbout(own.Solution.Si)));
        foreach (var part in graded.Parts.Where(part => part.Reason is null && handIn.Answers.ContainsKey(part.Label)))
        {
            if (graded.Class.OverridesOf(graded.Student, part.Label).LastOrDefault() is { Answer: { } judged })
            {
                diagnostics.Warning(PlaceOf(part.Label),
                    $"the override of {part.Label} for '{graded.Id}' judged {MessageText.Quote(judged)}, so it does not apply to this answer",
                    "Override it again if this answer should have that mark too.");
            }
        }

        foreach (var part in graded.Parts.Where(part => part is { IsOverridden: true, Mark.Verdict: Verdict.Correct }))
        {
            if (part.Marks < part.OutOf && graded.Class.OverridesOf(graded.Student, part.Label).Any(own => own.Answer is null))
            {
                diagnostics.Warning(PlaceOf(part.Label), $"the answer of '{graded.Id}' to {part.Label} is correct, but an override holds it down",
                    "Undo the override if it judged an earlier answer.");
            }
        }

        foreach (var part in graded.Parts.Where(part => part is { Mark.OtherConventionIsRight: true, Reason: null }))
        {
            var other = part.Mark.DecimalMark == DecimalMark.Point ? "comma" : "point";
            diagnostics.Warning(PlaceOf(part.Label),
                $"'{part.Mark.Typed.Trim()}' from '{graded.Id}' for {part.Label} is marked wrong, but would be right with a decimal {other}",
                "If that is what they meant, override the mark.");
        }

        foreach (var (label, typed) in handIn.Answers)
        {
            if (typed.Any(char.IsAsciiDigit) && graded.Parts.All(part => part.Label != label))
            {
                diagnostics.Warning(PlaceOf(label), $"'{graded.Id}' answered {label}, which their sheet does not have",
                    "Check that the answers are in the right columns.");
            }
        }
    }
}
