using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Lti.Courses;
using PumpQuiz.Web.Marks;

namespace PumpQuiz.Web.Lti.Scores;

/// <summary>Why a student's mark is not for the platform at present.</summary>
internal enum Hold
{
    NothingHandedIn,
    NotShownYet,
    ScanWaits,
    NothingToEarn,
    NotOnPlatform,
}

/// <summary>One student's mark as the platform should have it, unless it is held.</summary>
/// <param name="Subject">The platform's id for them, where they have one.</param>
internal sealed record DueScore(IssuedStudent Student, string? Subject, StoredMark Mark, DateTimeOffset? HandedInAt, Hold? Hold);

/// <summary>
/// Decides whose marks go to the platform: those that the students may see, and never an empty one, which would erase a grade.
/// </summary>
[Service]
internal sealed class DueScores(ClassMarks marks, Submissions submissions, People people, TimeProvider clock)
{
    /// <summary>
    /// Differs whenever the scores may have: after a change to the marks or the people, and as each time to show marks passes.
    /// </summary>
    public async Task<string> BasisAsync(CourseLink link, ServedClass served)
    {
        var now = HandInStatus.InWholeSeconds(clock.GetUtcNow());
        var assignment = served.Assignment;
        var passed = served.Issued.Students.Count(student => now > served.Issued.DeadlineOf(student))
            + new[] { assignment.Release, assignment.ShowMarks.At }.Count(moment => now >= moment);

        // The hour, for whatever else time changes, such as late work ceasing to be taken.
        var hour = now.ToUnixTimeSeconds() / 3600;
        return FormattableString.Invariant($"{await marks.VersionAsync(served)} {link.Revision} {passed} {hour}");
    }

    /// <summary>For everyone who has not been dropped.</summary>
    public async Task<List<DueScore>> OfAsync(ServedClass served, CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        var subjects = (await people.OfCourseAsync(served.CourseId)).Where(person => person.StudentId is not null)
            .ToLookup(person => person.StudentId!, person => person.Subject, StringComparer.OrdinalIgnoreCase);
        var rows = (await submissions.OfClassAsync(served.Id)).ToLookup(row => row.StudentId, StringComparer.OrdinalIgnoreCase);
        var all = await marks.OfAsync(served, cancellation);
        return
        [
            .. served.Issued.Students.Select(student =>
            {
                var subject = subjects[student.Id].FirstOrDefault();
                var status = new HandInStatus(served, student, [.. rows[student.Id]], now);
                return new DueScore(
                    student, subject, all[student.Id], rows[student.Id].Max(row => row.At), HoldOf(all[student.Id], status, subject));
            }),
        ];
    }

    private static Hold? HoldOf(StoredMark mark, HandInStatus status, string? subject) => mark switch
    {
        { IsWaiting: true } => Hold.ScanWaits,
        { HandedIn: false } => Hold.NothingHandedIn,
        { OutOf: <= 0 } => Hold.NothingToEarn,
        _ when subject is null => Hold.NotOnPlatform,
        _ when !status.ShowsMarks => Hold.NotShownYet,
        _ => null,
    };
}
