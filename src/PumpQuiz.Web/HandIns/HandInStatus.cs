using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.HandIns;

/// <summary>Where one student stands at one moment: whether they can hand in, and what they may see. Every student route asks here.</summary>
internal sealed class HandInStatus(ServedClass served, IssuedStudent student, IReadOnlyList<SubmissionRow> rows, DateTimeOffset moment)
{
    public ServedClass Class => served;

    public IssuedStudent Student => student;

    /// <summary>Their attempts, and any answers that the lecturer uploaded.</summary>
    public IReadOnlyList<SubmissionRow> Rows => rows;

    /// <summary>In whole seconds, as an answers file has times, so that 'grade' finds the same work late.</summary>
    public DateTimeOffset Now { get; } = DateTimeOffset.FromUnixTimeSeconds(moment.ToUnixTimeSeconds());

    public ImmutableArray<SubmissionRow> Attempts { get; } = [.. rows.Where(row => row.Attempt is not null).OrderBy(row => row.Attempt)];

    public int NextAttempt => Attempts.Length + 1;

    public int AttemptsLeft => Math.Max(0, Assignment.Attempts - Attempts.Length);

    public DateTimeOffset? Deadline => served.Issued.DeadlineOf(student);

    public bool IsLate => Now > Deadline;

    /// <summary>The share of its marks that work handed in now would keep.</summary>
    public double ShareKept =>
        Assignment.SubmissionRules(Deadline)
            .Choose([new Submission(student.Id, new Dictionary<string, string> { [""] = "" }, Now, new Place(""))], _ => 0, [])
            .ShareKept("");

    /// <summary>Nobody can hand in once their solution is showing.</summary>
    public bool IsOpen => HasTimeAndAttempts && !ShowsSolutions;

    public bool ShowsMarks => Shows(Assignment.ShowMarks);

    public bool ShowsSolutions => Shows(Assignment.ShowSolutions);

    public GradedStudent Graded => field ??= Grade(rows);

    private Assignment Assignment => served.Assignment;

    // A late penalty is how an assignment says that it takes late work, which counts only where nothing else came.
    private bool HasTimeAndAttempts => AttemptsLeft > 0 && (!IsLate || (rows.Count == 0 && ShareKept is > 0 and < 1));

    public GradedStudent Grade(IEnumerable<SubmissionRow> some) =>
        Grader.Grade(served.Issued, student, some.Select(row => row.ToSubmission()), []);

    // Only a fixed time shows anything to someone who has yet to hand in and still could.
    private bool Shows(Reveal reveal) =>
        reveal.IsDue(Now, Deadline, AttemptsLeft) && (rows.Count > 0 || !HasTimeAndAttempts || reveal.When == RevealTime.AtTime);
}
