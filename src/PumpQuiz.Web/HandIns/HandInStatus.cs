using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Answers;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.HandIns;

/// <summary>
/// Where one student stands at one moment: whether they can hand in, and what they may see. Every student route asks here.
/// </summary>
internal sealed class HandInStatus(ServedClass served, IssuedStudent student, IReadOnlyList<SubmissionRow> rows, DateTimeOffset moment)
{
    /// <summary>
    /// Begins the id of a teacher who tries the homework as a student. They are issued it as dropped, so nothing counts them.
    /// </summary>
    public const string TrialPrefix = "trial-";

    public ServedClass Class => served;

    public IssuedStudent Student => student;

    /// <summary>Their attempts, any answers that the lecturer uploaded, and any draft that counts.</summary>
    public IReadOnlyList<SubmissionRow> Rows => rows;

    public DateTimeOffset Now { get; } = InWholeSeconds(moment);

    public ImmutableArray<SubmissionRow> Attempts { get; } = [.. rows.Where(row => row.Attempt is not null).OrderBy(row => row.Attempt)];

    public int NextAttempt => Attempts.Length + 1;

    public int AttemptsAllowed => served.Issued.AttemptsOf(student);

    public int AttemptsLeft => Math.Max(0, AttemptsAllowed - Attempts.Length);

    public DateTimeOffset? Deadline { get; } = served.Issued.DeadlineOf(student);

    public bool IsLate => Now > Deadline;

    public bool IsTrial => student.IsDropped && student.Id.StartsWith(TrialPrefix, StringComparison.Ordinal);

    public bool IsDropped => student.IsDropped && !IsTrial;

    /// <summary>Until then the student sees nothing of the problems.</summary>
    public bool IsReleased => !(Now < Assignment.Release);

    /// <summary>The draft that stands in for a hand-in, where the deadline found nothing else.</summary>
    public SubmissionRow? DeadlineDraft => rows.FirstOrDefault(row => row.Origin == Drafts.AtDeadline);

    /// <summary>By their own act or the lecturer's. A <see cref="DeadlineDraft"/> is neither.</summary>
    public bool HasHandedIn => rows.Count > 0 && DeadlineDraft is null;

    /// <summary>The share of its marks that work handed in now would keep.</summary>
    public double ShareKept => served.Issued.SubmissionRulesOf(student)
        .ShareKept(new Submission(student.Id, ImmutableDictionary<string, string>.Empty, Now, new Place("")));

    /// <summary>Nobody can hand in once their solution is showing.</summary>
    public bool IsOpen => IsReleased && !IsDropped && HasTimeAndAttempts && !ShowsSolutions;

    public bool ShowsMarks => Shows(Assignment.ShowMarks);

    public bool ShowsSolutions => Shows(Assignment.ShowSolutions) && !(Now <= SolutionsWaitUntil);

    /// <summary>The last deadline that holds their solution back, if one does.</summary>
    public DateTimeOffset? SolutionsWaitUntil => SolutionWait.Until(served, student);

    public GradedStudent Graded => field ??= Grade(rows);

    /// <summary>The labels of the parts whose handwriting a person has yet to read.</summary>
    public IReadOnlyList<string> WaitingParts => field ??=
        rows.All(row => row.Waiting is null) ? [] : [.. Graded.Parts.Where(part => part.IsWaiting).Select(part => part.Label)];

    private Assignment Assignment => served.Assignment;

    private bool HasTimeAndAttempts => AttemptsLeft > 0 && (!IsLate || TakesLateWork);

    // A late penalty is how an assignment says that it takes late work, which counts only where nothing else came.
    private bool TakesLateWork => !HasHandedIn && ShareKept is > 0 and < 1;

    /// <summary>An answers file has times in whole seconds, and 'grade' must find the same work late.</summary>
    public static DateTimeOffset InWholeSeconds(DateTimeOffset moment) => DateTimeOffset.FromUnixTimeSeconds(moment.ToUnixTimeSeconds());

    public GradedStudent Grade(IEnumerable<SubmissionRow> some) =>
        Grader.Grade(served.Issued, student, some.Select(row => row.ToSubmission()), []);

    private bool Shows(Reveal reveal)
    {
        // Only a fixed time shows anything to someone who has yet to hand in and still could.
        var isStillWorking = !HasHandedIn && HasTimeAndAttempts;
        return IsReleased && reveal.IsDue(Now, Deadline, AttemptsLeft) && (!isStillWorking || reveal.When == RevealTime.AtTime);
    }
}
