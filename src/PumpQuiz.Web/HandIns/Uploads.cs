using Microsoft.EntityFrameworkCore;
using PumpQuiz.Files.Answers;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.HandIns;

/// <summary>Answers that the lecturer collected elsewhere.</summary>
internal sealed class Uploads(Database database, TimeProvider clock, MarkChanges changes)
{
    public Task<List<UploadRow>> OfClassAsync(string classId) =>
        database.ReadAsync(store => store.Uploads.Where(row => row.ClassId == classId).OrderBy(row => row.Id).ToListAsync());

    /// <summary>All of them or none. Each file, or sheet of a workbook, is an upload of its own.</summary>
    public async Task AddAsync(string classId, IEnumerable<Submission> submissions)
    {
        await using var store = database.Open();
        foreach (var file in submissions.GroupBy(submission => submission.Place.File))
        {
            var upload = new UploadRow(classId, file.Key, clock.GetUtcNow(), IsWithdrawn: false);
            store.Submissions.AddRange(file.Select(submission =>
                new SubmissionRow(classId, submission.StudentId, TypedAnswers.Write(submission.Answers), submission.At?.ToUniversalTime())
                {
                    Upload = upload,
                    Line = submission.Place.Line,
                    Waiting = submission.Waiting.Count == 0 ? null : string.Join(' ', submission.Waiting),
                }));
        }

        await store.SaveChangesAsync();
        changes.Notify(classId);
    }

    public async Task WithdrawAsync(string classId, long id, bool withdrawn)
    {
        await database.ReadAsync(store => store.Uploads.Where(row => row.ClassId == classId && row.Id == id)
            .ExecuteUpdateAsync(row => row.SetProperty(upload => upload.IsWithdrawn, withdrawn)));
        changes.Notify(classId);
    }
}
