using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.HandIns;

/// <summary>What has been handed in, in the order that it came, with the drafts that count. Withdrawn uploads are left out.</summary>
internal sealed class Submissions(Database database, WriteQueue writes, ServedClasses classes, Drafts drafts, MarkChanges changes)
{
    private readonly Func<PumpQuizDbContext, string, string, IAsyncEnumerable<SubmissionRow>> ofStudent = EF.CompileAsyncQuery(
        (PumpQuizDbContext store, string classId, string studentId) =>
            store.Submissions.Include(row => row.Upload).Where(row => row.ClassId == classId && row.StudentId == studentId));

    public async Task<List<SubmissionRow>> OfClassAsync(string classId) => WithDrafts(
        await database.ReadAsync(store => Counting(store, classId).Include(row => row.Upload).OrderBy(row => row.Id).ToListAsync()),
        await DeadlineDraftsAsync(classId));

    public async Task<List<SubmissionRow>> OfStudentAsync(ServedClass served, IssuedStudent student)
    {
        var rows = await database.ReadAsync(store => ofStudent(store, served.Id, student.Id)
            .Where(row => row.Upload?.IsWithdrawn != true).OrderBy(row => row.Id).ToListAsync().AsTask());
        return rows.Exists(row => row.Upload is null) ? rows : WithDrafts(rows, await drafts.AtDeadlineAsync(served, student));
    }

    /// <summary>Changes whenever a submission arrives, an upload is withdrawn, or a deadline makes a draft count.</summary>
    public async Task<string> VersionAsync(string classId)
    {
        var stored = await database.ReadAsync(store => Counting(store, classId).SumAsync(row => row.Id));
        return FormattableString.Invariant($"{stored}.{(await DeadlineDraftsAsync(classId)).Count}");
    }

    /// <summary>
    /// Stores an attempt unless it has been made already, here or on another instance, and finishes once it is on disk.
    /// </summary>
    /// <returns>The answers that the attempt holds, which are not these where another request got in first.</returns>
    public async Task<string> AddAsync(string classId, string studentId, int attempt, string answers, DateTimeOffset at)
    {
        var stored = await writes.RunAsync($"attempt {classId} {studentId} {attempt}", store =>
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
        changes.Notify(classId);
        return stored;
    }

    // An uploaded row with no answer in it is not work, and must not cost a student their draft.
    private static List<SubmissionRow> WithDrafts(List<SubmissionRow> rows, List<SubmissionRow> deadlineDrafts)
    {
        var byStudent = rows.ToLookup(row => row.StudentId);
        return [.. rows, .. deadlineDrafts.Where(draft => byStudent[draft.StudentId].All(row => row.ToSubmission().IsEmpty))];
    }

    private static IQueryable<SubmissionRow> Counting(PumpQuizDbContext store, string classId) =>
        store.Submissions.Where(row => row.ClassId == classId && (row.Upload == null || !row.Upload.IsWithdrawn));

    private async Task<List<SubmissionRow>> DeadlineDraftsAsync(string classId) =>
        await classes.FindAsync(classId) is { } served ? await drafts.AtDeadlineAsync(served) : [];
}
