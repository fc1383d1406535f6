using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Classes;

/// <summary>Who changed what in a course, and when.</summary>
[Service]
internal sealed class History(Database database, TimeProvider clock)
{
    public const int MostAtOnce = 200;

    /// <summary>The latest first.</summary>
    /// <param name="before">The id of the oldest entry seen so far.</param>
    public Task<List<HistoryRow>> ReadAsync(string courseId, string? classId, string? studentId, long before = long.MaxValue) =>
        database.ReadAsync(store => store.History.Where(row => row.CourseId == courseId && row.Id < before)
            .Where(row => (classId == null || row.ClassId == classId) && (studentId == null || row.StudentId == studentId))
            .OrderByDescending(row => row.Id).Take(MostAtOnce).ToListAsync());

    /// <param name="what">A sentence that does not name the student.</param>
    public async Task AddAsync(string courseId, string who, string what, string? classId = null, string? studentId = null)
    {
        await using var store = database.Open();
        Add(store, courseId, who, what, classId, studentId);
        await store.SaveChangesAsync();
    }

    /// <summary>As part of the transaction that makes the change.</summary>
    public void Add(PumpQuizDbContext store, string courseId, string who, string what, string? classId = null, string? studentId = null) =>
        store.History.Add(new HistoryRow(courseId, classId, studentId, who, clock.GetUtcNow(), what));
}
