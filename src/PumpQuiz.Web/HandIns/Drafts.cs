using Microsoft.EntityFrameworkCore;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.HandIns;

/// <param name="SavedAt">Null for a draft that 0.1.0 saved.</param>
internal sealed record Draft(Dictionary<string, string> Answers, DateTimeOffset? SavedAt)
{
    public bool IsBlank => Answers.Values.All(string.IsNullOrWhiteSpace);
}

/// <summary>What each student has typed for their next attempt.</summary>
internal sealed class Drafts(Database database, WriteQueue writes, TimeProvider clock, MarkChanges changes)
{
    /// <summary>The origin of a submission that was a draft until someone accepted it.</summary>
    public const string Accepted = "draft";

    /// <summary>The origin of a draft that counts because the deadline found nothing else. No such row is stored.</summary>
    public const string AtDeadline = "deadline-draft";

    private readonly Func<PumpQuizDbContext, string, string, Task<DraftRow?>> draftOf = EF.CompileAsyncQuery(
        (PumpQuizDbContext store, string classId, string studentId) =>
            store.Drafts.FirstOrDefault(row => row.ClassId == classId && row.StudentId == studentId));

    /// <summary>The draft of their next attempt.</summary>
    public async Task<Draft?> FindAsync(HandInStatus standing) =>
        await RowAsync(standing.Class.Id, standing.Student.Id) is { } row && row.Attempt == standing.NextAttempt ? DraftIn(row) : null;

    /// <summary>The drafts that hold an answer and were never handed in, by student id.</summary>
    public async Task<Dictionary<string, Draft>> OfClassAsync(ServedClass served)
    {
        var rows = await database.ReadAsync(store => NotHandedIn(store, served.Id).ToListAsync());
        return rows.Select(row => (row.StudentId, Draft: DraftIn(row))).Where(own => !own.Draft.IsBlank).ToDictionary();
    }

    /// <summary>Saves the changed parts and keeps the rest, so that two tabs or devices never erase each other's answers.</summary>
    /// <param name="form">Every part as the page has it. It is saved whole where this attempt has no draft yet.</param>
    /// <returns>The draft as it now stands.</returns>
    public Task<Dictionary<string, string>> SaveAsync(HandInStatus standing, Dictionary<string, string> form, IReadOnlySet<string> changed)
    {
        var classId = standing.Class.Id;
        var studentId = standing.Student.Id;
        var attempt = standing.NextAttempt;
        return writes.RunAsync($"draft {classId} {studentId}", store =>
        {
            // The update changes nothing. It locks the row, so that another instance cannot merge at the same moment.
            var old = store.Drafts.FromSql($"""
                INSERT INTO "Drafts" ("ClassId", "StudentId", "Attempt", "Answers") VALUES ({classId}, {studentId}, 0, '')
                ON CONFLICT ("ClassId", "StudentId") DO UPDATE SET "Attempt" = "Drafts"."Attempt" RETURNING *
                """).AsEnumerable().Single();
            var merged = old.Attempt == attempt ? Merged(TypedAnswers.Read(old.Answers), form, changed) : form;
            var isFirstLateSave = standing.IsLate && old.SavedAt <= standing.Deadline;
            var (onTime, onTimeAt) = isFirstLateSave ? (old.Answers, old.SavedAt) : (old.OnTimeAnswers, old.OnTimeAt);
            store.Database.ExecuteSql($"""
                UPDATE "Drafts" SET "Attempt" = {attempt}, "Answers" = {TypedAnswers.Write(merged)}, "SavedAt" = {standing.Now},
                "OnTimeAnswers" = {onTime}, "OnTimeAt" = {onTimeAt}
                WHERE "ClassId" = {classId} AND "StudentId" = {studentId} AND "Attempt" <= {attempt}
                """);
            return merged;
        });
    }

    /// <summary>Hands the latest draft in for the student. It counts as on time, and uses no attempt.</summary>
    /// <returns>False where there is no draft with an answer in it.</returns>
    public async Task<bool> AcceptAsync(ServedClass served, IssuedStudent student)
    {
        var row = await database.ReadAsync(store => NotHandedIn(store, served.Id).FirstOrDefaultAsync(row => row.StudentId == student.Id));
        if (row is null || DraftIn(row).IsBlank)
        {
            return false;
        }

        var saved = row.SavedAt ?? HandInStatus.InWholeSeconds(clock.GetUtcNow());
        var at = served.Issued.DeadlineOf(student) is { } deadline && deadline < saved ? deadline.ToUniversalTime() : saved;
        return await AcceptAsync(new SubmissionRow(served.Id, student.Id, row.Answers, at));
    }

    /// <summary>Stores a draft as a submission, once however often it is asked.</summary>
    public async Task<bool> AcceptAsync(SubmissionRow draft)
    {
        await using var store = database.Open();
        await using var transaction = await store.Database.BeginTransactionAsync();
        if (await store.Drafts.Where(row => row.ClassId == draft.ClassId && row.StudentId == draft.StudentId).ExecuteDeleteAsync() == 0)
        {
            return false;
        }

        store.Submissions.Add(draft with { Origin = Accepted });
        await store.SaveChangesAsync();
        await transaction.CommitAsync();
        changes.Notify(draft.ClassId);
        return true;
    }

    /// <summary>
    /// The drafts that stand in for a hand-in unless their student has other work in. They are worked out each time and never stored,
    /// so an extension given afterwards makes one a draft again, with no attempt used.
    /// </summary>
    /// <param name="only">One student, or null for the class.</param>
    public async Task<List<SubmissionRow>> AtDeadlineAsync(ServedClass served, IssuedStudent? only = null)
    {
        var now = HandInStatus.InWholeSeconds(clock.GetUtcNow());
        if (served.Assignment.CountsDrafts != true || (only is not null && !(now > served.Issued.DeadlineOf(only))))
        {
            return [];
        }

        List<DraftRow?> rows = only is null
            ? [.. await database.ReadAsync(store => NotHandedIn(store, served.Id).Where(row => row.Attempt == 1).ToListAsync())]
            : [await RowAsync(served.Id, only.Id)];
        return [.. rows.OfType<DraftRow>().Select(row => LastInTime(served, row, now)).OfType<SubmissionRow>()];
    }

    private static SubmissionRow? LastInTime(ServedClass served, DraftRow row, DateTimeOffset now)
    {
        var deadline = served.Issued.Find(row.StudentId) is { } student ? served.Issued.DeadlineOf(student) : null;
        var (answers, at) = row.SavedAt <= deadline ? (row.Answers, row.SavedAt) : (row.OnTimeAnswers, row.OnTimeAt);
        var counts = now > deadline && at <= deadline && !new Draft(TypedAnswers.Read(answers!), at).IsBlank;
        return counts ? new SubmissionRow(row.ClassId, row.StudentId, answers!, at) { Origin = AtDeadline } : null;
    }

    private static Dictionary<string, string> Merged(
        Dictionary<string, string> saved, Dictionary<string, string> form, IReadOnlySet<string> changed) =>
        form.ToDictionary(
            part => part.Key, part => changed.Contains(part.Key) ? part.Value : saved.GetValueOrDefault(part.Key, part.Value));

    private static Draft DraftIn(DraftRow row) => new(TypedAnswers.Read(row.Answers), row.SavedAt);

    private static IQueryable<DraftRow> NotHandedIn(PumpQuizDbContext store, string classId) => store.Drafts.Where(draft =>
        draft.ClassId == classId
        && !store.Submissions.Any(row => row.ClassId == classId && row.StudentId == draft.StudentId && row.Attempt == draft.Attempt));

    private Task<DraftRow?> RowAsync(string classId, string studentId) => database.ReadAsync(store => draftOf(store, classId, studentId));
}
