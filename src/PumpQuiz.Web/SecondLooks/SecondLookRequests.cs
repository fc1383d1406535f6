using Microsoft.EntityFrameworkCore;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.SecondLooks;

/// <summary>Students' requests for a second look. Each answer can be asked about once.</summary>
[Service]
internal sealed class SecondLookRequests(Database database, TimeProvider clock)
{
    public const int LongestComment = 1000;

    private readonly Func<PumpQuizDbContext, string, string, IAsyncEnumerable<SecondLookRow>> ofStudent = EF.CompileAsyncQuery(
        (PumpQuizDbContext store, string classId, string studentId) =>
            store.Set<SecondLookRow>().Where(row => row.ClassId == classId && row.StudentId == studentId));

    /// <summary>The parts that lost marks which the student can see, and that they have not asked about.</summary>
    public static IEnumerable<GradedPart> PartsToAskAbout(HandInStatus standing, IReadOnlyList<SecondLookRow> asked)
    {
        if (!standing.ShowsMarks || standing.Student.IsDropped || !standing.Graded.HandedIn)
        {
            return [];
        }

        return standing.Graded.Parts.Where(part => part is { IsVoid: false, IsWaiting: false } && part.Marks < part.OutOf)
            .Where(part => !asked.Any(row => row.Label == part.Label && row.Typed == TypedIn(part)));
    }

    /// <summary>As a request keeps it. An uploaded answer can be of any length, and an index cannot.</summary>
    public static string TypedIn(GradedPart part) =>
        string.Concat(part.Mark.Typed.Replace("\0", "").Trim().EnumerateRunes().Take(Core.Marking.Typed.Reading.LongestAnswer));

    public Task<List<SecondLookRow>> OfStudentAsync(HandInStatus standing) => database.ReadAsync(store =>
        ofStudent(store, standing.Class.Id, standing.Student.Id).OrderBy(row => row.Id).ToListAsync().AsTask());

    /// <summary>The oldest first.</summary>
    public Task<List<SecondLookRow>> OfClassesAsync(List<string> classIds) =>
        database.ReadAsync(
            store => store.Set<SecondLookRow>().Where(row => classIds.Contains(row.ClassId)).OrderBy(row => row.Id).ToListAsync());

    public Task AskAsync(HandInStatus standing, GradedPart part, string comment) =>
        database.ReadAsync(store => store.Database.ExecuteSqlAsync($"""
        INSERT INTO "SecondLooks" ("ClassId", "StudentId", "Label", "Typed", "Comment", "AskedAt")
        VALUES ({standing.Class.Id}, {standing.Student.Id}, {part.Label}, {TypedIn(part)}, {comment}, {standing.Now}) ON CONFLICT DO NOTHING
        """));

    public Task AnswerAsync(List<long> ids, string reply, string who)
    {
        var now = clock.GetUtcNow();
        return database.ReadAsync(store => store.Set<SecondLookRow>().Where(row => ids.Contains(row.Id)).ExecuteUpdateAsync(update => update
            .SetProperty(row => row.Reply, reply).SetProperty(row => row.AnsweredBy, who).SetProperty(row => row.AnsweredAt, now)));
    }
}
