using Microsoft.EntityFrameworkCore;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Classes;

/// <summary>The issue records in the database.</summary>
internal sealed class ClassRecords(Database database, TimeProvider clock)
{
    public static byte[] BytesOf(IssueRecord record)
    {
        using var bytes = new MemoryStream();
        record.Write(bytes);
        return bytes.ToArray();
    }

    public Task<ClassRow?> FindAsync(string id) => database.ReadAsync(store => store.Classes.FirstOrDefaultAsync(row => row.Id == id));

    /// <summary>False where the class is there already.</summary>
    public async Task<bool> AddAsync(IssueRecord record, string? folder = null, DateTimeOffset? changedAt = null)
    {
        var now = clock.GetUtcNow();
        await using var store = database.Open();
        return await store.Database.ExecuteSqlAsync($"""
            INSERT INTO "Classes" ("Id", "Revision", "Record", "Folder", "AddedAt", "ChangedAt")
            VALUES ({record.Id}, 1, {BytesOf(record)}, {folder}, {now}, {changedAt ?? now}) ON CONFLICT DO NOTHING
            """) == 1;
    }

    /// <summary>False where someone else has replaced that revision first.</summary>
    public async Task<bool> ReplaceAsync(int revision, IssueRecord record, string? folder = null, DateTimeOffset? changedAt = null)
    {
        var bytes = BytesOf(record);
        var at = changedAt ?? clock.GetUtcNow();
        await using var store = database.Open();
        return await store.Classes.Where(row => row.Id == record.Id && row.Revision == revision).ExecuteUpdateAsync(row => row
            .SetProperty(row => row.Revision, revision + 1).SetProperty(row => row.Record, bytes)
            .SetProperty(row => row.Folder, folder).SetProperty(row => row.ChangedAt, at)) == 1;
    }

    /// <summary>False where the class has answers, which are never deleted.</summary>
    public async Task<bool> DeleteAsync(string id)
    {
        await using var store = database.Open();
        await using var transaction = await store.Database.BeginTransactionAsync();
        if (await store.Classes.Where(row => row.Id == id && !store.Submissions.Any(answers => answers.ClassId == id))
            .ExecuteDeleteAsync() == 0)
        {
            return false;
        }

        await store.Drafts.Where(draft => draft.ClassId == id).ExecuteDeleteAsync();
        await transaction.CommitAsync();
        return true;
    }

    public Task<HashSet<string>> StudentsWithAnswersAsync(string id) =>
        database.ReadAsync(store =>
            store.Submissions.Where(row => row.ClassId == id).Select(row => row.StudentId).Distinct().ToHashSetAsync());
}
