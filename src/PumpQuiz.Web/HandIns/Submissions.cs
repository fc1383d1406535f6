using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.HandIns;

/// <summary>What has been handed in, in the order that it came. Withdrawn uploads are left out.</summary>
internal sealed class Submissions(Database database, WriteQueue writes)
{
    private readonly Func<PumpQuizDbContext, string, string, IAsyncEnumerable<SubmissionRow>> ofStudent = EF.CompileAsyncQuery(
        (PumpQuizDbContext store, string classId, string studentId) =>
            store.Submissions.Include(row => row.Upload).Where(row => row.ClassId == classId && row.StudentId == studentId));

    public Task<List<SubmissionRow>> OfClassAsync(string classId) =>
        database.ReadAsync(store => Counting(store, classId).Include(row => row.Upload).OrderBy(row => row.Id).ToListAsync());

    public Task<List<SubmissionRow>> OfStudentAsync(string classId, string studentId) => database.ReadAsync(store =>
        ofStudent(store, classId, studentId).Where(row => row.Upload?.IsWithdrawn != true).OrderBy(row => row.Id).ToListAsync().AsTask());

    /// <summary>Changes whenever a submission arrives or an upload is withdrawn.</summary>
    public Task<long> VersionAsync(string classId) => database.ReadAsync(store => Counting(store, classId).SumAsync(row => row.Id));

    public Task<int> CountStudentsAsync(string classId) =>
        database.ReadAsync(store => Counting(store, classId).Select(row => row.StudentId).Distinct().CountAsync());

    /// <summary>
    /// Stores an attempt unless it has been made already, here or on another instance, and finishes once it is on disk.
    /// </summary>
    /// <returns>The answers that the attempt holds, which are not these where another request got in first.</returns>
    public Task<string> AddAsync(string classId, string studentId, int attempt, string answers, DateTimeOffset at) =>
        writes.RunAsync($"attempt {classId} {studentId} {attempt}", store =>
        {
            var receipt = RandomNumberGenerator.GetHexString(12).Insert(8, "-").Insert(4, "-");
            var added = store.Database.ExecuteSql($"""
                INSERT INTO "Submissions" ("ClassId", "StudentId", "Attempt", "Answers", "At", "Receipt")
                VALUES ({classId}, {studentId}, {attempt}, {answers}, {at}, {receipt})
                ON CONFLICT ("ClassId", "StudentId", "Attempt") DO NOTHING
                """);
            return added == 1 ? answers
                : store.Submissions.Single(row => row.ClassId == classId && row.StudentId == studentId && row.Attempt == attempt).Answers;
        });

    private static IQueryable<SubmissionRow> Counting(PumpQuizDbContext store, string classId) =>
        store.Submissions.Where(row => row.ClassId == classId && (row.Upload == null || !row.Upload.IsWithdrawn));
}
