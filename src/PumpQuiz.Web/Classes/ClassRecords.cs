using Microsoft.EntityFrameworkCore;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Classes;

/// <summary>The issue records in the database. Replacing one adds its differences to the history, in the same transaction.</summary>
[Service]
internal sealed class ClassRecords(Database database, History history, MarkChanges marks, TimeProvider clock)
{
    public static byte[] BytesOf(IssueRecord record)
    {
        using var bytes = new MemoryStream();
        record.Write(bytes);
        return bytes.ToArray();
    }

    public Task<ClassRow?> FindAsync(string id) => database.ReadAsync(store => store.Classes.FirstOrDefaultAsync(row => row.Id == id));

    /// <summary>As part of a transaction.</summary>
    public void Add(PumpQuizDbContext store, string courseId, IssueRecord record, string who)
    {
        var now = clock.GetUtcNow();
        store.Classes.Add(new ClassRow(record.Id, 1, BytesOf(record), Folder: null, now, now) { CourseId = courseId });
        history.Add(store, courseId, who, "Set the assignment.", record.Id);
    }

    /// <summary>False where the class is there already.</summary>
    public async Task<bool> AddFromFolderAsync(IssueRecord record, string folder, DateTimeOffset writtenAt)
    {
        await using var store = database.Open();
        return await store.Database.ExecuteSqlAsync($"""
            INSERT INTO "Classes" ("Id", "Revision", "Record", "Folder", "AddedAt", "ChangedAt", "CourseId")
            VALUES ({record.Id}, 1, {BytesOf(record)}, {folder}, {clock.GetUtcNow()}, {writtenAt}, '') ON CONFLICT DO NOTHING
            """) == 1;
    }

    /// <summary>False where someone else has replaced that revision first.</summary>
    public Task<bool> ReplaceAsync(ServedClass served, IssueRecord record, string who) =>
        CommitAsync(served.Id, store => ReplaceAllAsync(store, [(served, record)], who));

    /// <summary>As part of a transaction, after which the caller tells <see cref="MarkChanges"/>. False as above.</summary>
    public async Task<bool> ReplaceAllAsync(
        PumpQuizDbContext store, IEnumerable<(ServedClass Class, IssueRecord Record)> changes, string who)
    {
        foreach (var (served, record) in changes)
        {
            Note(store, served.CourseId, served.Issued.Record, record, who);
            if (!await UpdateAsync(store, served.Revision, record, served.Folder, clock.GetUtcNow()))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>False where someone else has replaced that row first.</summary>
    public Task<bool> ReplaceFromFolderAsync(ClassRow row, IssueRecord record, string who, string folder, DateTimeOffset writtenAt) =>
        CommitAsync(row.Id, store =>
        {
            Note(store, row.CourseId, ServedClass.RecordOf(row), record, who);
            return UpdateAsync(store, row.Revision, record, folder, writtenAt);
        });

    public Task<HashSet<string>> StudentsWithAnswersAsync(string id) =>
        database.ReadAsync(store =>
            store.Submissions.Where(row => row.ClassId == id).Select(row => row.StudentId).Distinct().ToHashSetAsync());

    private static async Task<bool> UpdateAsync(
        PumpQuizDbContext store, int revision, IssueRecord record, string? folder, DateTimeOffset at)
    {
        var bytes = BytesOf(record);
        return await store.Classes.Where(row => row.Id == record.Id && row.Revision == revision).ExecuteUpdateAsync(row => row
            .SetProperty(row => row.Revision, revision + 1).SetProperty(row => row.Record, bytes)
            .SetProperty(row => row.Folder, folder).SetProperty(row => row.ChangedAt, at)) == 1;
    }

    private void Note(PumpQuizDbContext store, string courseId, IssueRecord before, IssueRecord after, string who)
    {
        foreach (var (studentId, what) in RecordDifferences.Between(before, after, withStanding: who == ServedFolder.CommandLine))
        {
            history.Add(store, courseId, who, what, after.Id, studentId);
        }
    }

    private async Task<bool> CommitAsync(string classId, Func<PumpQuizDbContext, Task<bool>> writes)
    {
        var isCommitted = await database.WriteAsync(writes);
        if (isCommitted)
        {
            marks.Notify(classId);
        }

        return isCommitted;
    }
}
