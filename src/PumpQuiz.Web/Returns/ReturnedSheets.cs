using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Returns;
using PumpQuiz.Files.Answers;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Returns;

/// <summary>
/// The returned pages of each class. What they say is copied into the table of submissions, so that every mark on the site comes
/// from that one table. A submission is never changed: its upload is withdrawn, and a new one takes its place.
/// </summary>
[Service]
internal sealed class ReturnedSheets(Database database, ServedFolder folder, MarkChanges changes, TimeProvider clock)
{
    private const string Origin = "sheet";

    /// <summary>Null where the class is kept in a folder that this server was not given.</summary>
    public IPageStore? FindStore(ServedClass served) => served.Folder is null ? new DatabasePageStore(database, served.Id)
        : folder.ClassId == served.Id ? new FolderPageStore(new ClassFolder(served.Folder))
        : null;

    /// <exception cref="BadInputException">The class's folder is out of reach.</exception>
    public IPageStore StoreOf(ServedClass served) => FindStore(served) ?? throw new BadInputException(new Place(served.Folder!),
        "this class and its returned sheets are kept in that folder, which this server was not given",
        "Start the server with the folder, as in 'pumpquiz serve DIR'.");

    /// <summary>Where the class's folder is out of reach, what the database has, which is usually nothing.</summary>
    public ReturnedWork WorkOf(ServedClass served) => new(served.Issued, FindStore(served) ?? new DatabasePageStore(database, served.Id));

    /// <summary>Brings the submissions up to date with the pages. It may be called at any time, and by several instances at once.</summary>
    public async Task CountAsync(ServedClass served)
    {
        var pages = StoreOf(served);
        var hasChanged = await database.WriteAsync(async store =>
        {
            DatabasePageStore.TakeTurn(store, served.Id);
            var wanted = new ReturnedWork(served.Issued, pages).Submissions
                .Select(submission => RowOf(served.Id, submission)).ToLookup(row => row.StudentId);
            var counting = (await store.Submissions.Include(row => row.Upload)
                .Where(row => row.ClassId == served.Id && row.Origin == Origin && !row.Upload!.IsWithdrawn)
                .OrderBy(row => row.Id).ToListAsync()).ToLookup(row => row.StudentId);
            var changed = wanted.Concat(counting).Select(own => own.Key).Distinct()
                .Where(id => !wanted[id].Select(Content).SequenceEqual(counting[id].Select(Content))).ToList();
            var stale = changed.SelectMany(id => counting[id]).Select(row => row.Upload!.Id).ToList();
            await store.Uploads.Where(row => stale.Contains(row.Id))
                .ExecuteUpdateAsync(row => row.SetProperty(own => own.IsWithdrawn, true));
            store.Submissions.AddRange(changed.SelectMany(id => wanted[id]));
            return changed.Count > 0;
        });
        if (hasChanged)
        {
            changes.Notify(served.Id);
        }
    }

    private static (string, string?) Content(SubmissionRow row) => (row.Answers, row.Waiting);

    private SubmissionRow RowOf(string classId, Submission submission) =>
        new(classId, submission.StudentId, TypedAnswers.Write(submission.Answers), At: null)
        {
            Origin = Origin,
            Waiting = submission.Waiting.Count == 0 ? null : string.Join(' ', submission.Waiting),
            Upload = new UploadRow(classId, submission.Place.File, clock.GetUtcNow(), IsWithdrawn: false)
            {
                StudentId = submission.StudentId,
            },
        };
}
