using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.SecondLooks;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Admin.SecondLooks;

/// <summary>One queue for all the courses and sections that this person teaches.</summary>
[Allow(StaffRole.Assistant)]
[Tab(20, "Second looks", "/admin/second-looks")]
internal sealed class QueuePage(ServedCourses courses, ServedClasses classes, SecondLookRequests requests, Submissions submissions)
    : LecturerPage
{
    private const int MostWaiting = 200;
    private const int MostAnswered = 20;

    public int WaitingCount { get; private set; }

    /// <summary>The oldest first.</summary>
    public List<SecondLook> Waiting { get; private set; } = [];

    /// <summary>The latest first.</summary>
    public List<SecondLook> Answered { get; private set; } = [];

    public async Task OnGetAsync()
    {
        // Reading the courses places a class that has only just come from its folder.
        await courses.NowAsync();
        var own = (await classes.NowAsync()).Where(served => Me.AccessTo(served.CourseId) is not null).ToDictionary(served => served.Id);
        var rows = (await requests.OfClassesAsync([.. own.Keys])).Where(row => IsMine(own[row.ClassId], row))
            .ToLookup(row => row.Reply is null);
        WaitingCount = rows[true].Count();
        Waiting = await MarkedAsync(rows[true].Take(MostWaiting), own);
        Answered = await MarkedAsync(rows[false].OrderByDescending(row => row.AnsweredAt).Take(MostAnswered), own);
    }

    private bool IsMine(ServedClass served, SecondLookRow row) =>
        served.Issued.Find(row.StudentId) is { IsDropped: false } student && Me.AccessTo(served.CourseId)!.Covers(student.Student);

    private async Task<List<SecondLook>> MarkedAsync(IEnumerable<SecondLookRow> rows, Dictionary<string, ServedClass> own)
    {
        List<SecondLook?> looks = [];
        foreach (var row in rows)
        {
            var served = own[row.ClassId];
            var student = served.Issued.Find(row.StudentId)!;
            looks.Add(SecondLook.Of(row, served, student, await submissions.OfStudentAsync(served, student)));
        }

        return [.. looks.OfType<SecondLook>()];
    }
}
