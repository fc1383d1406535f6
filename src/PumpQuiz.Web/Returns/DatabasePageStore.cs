using Microsoft.EntityFrameworkCore;
using PumpQuiz.Courses.Returns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Returns;

/// <summary>The returned pages of a class that lives only in the database.</summary>
internal sealed class DatabasePageStore(Database database, string classId) : IPageStore
{
    public List<ReturnedPage> Pages()
    {
        using var store = database.Open();
        return store.Set<ReturnedPageRow>().Where(row => row.ClassId == classId).Select(row => row.Page).ToList()
            .ConvertAll(ReturnedPage.FromJson);
    }

    public ReturnedPage? Find(string key)
    {
        using var store = database.Open();
        return Find(store, key);
    }

    public byte[]? Image(string name)
    {
        using var store = database.Open();
        return store.Set<PageImageRow>().Where(row => row.ClassId == classId && row.Name == name).Select(row => row.Image).FirstOrDefault();
    }

    public void Change(string key, Func<ReturnedPage?, ReturnedPage> change, IReadOnlyDictionary<string, byte[]>? images = null)
    {
        using var store = database.Open();
        using var transaction = store.Database.BeginTransaction();
        TakeTurn(store, classId);
        var stored = Find(store, key);
        var page = change(stored);
        var studentId = page.StudentId ?? page.NearId;
        if (stored is null)
        {
            store.Add(new ReturnedPageRow(classId, key, studentId, page.ToJson()));
            store.AddRange(images?.Select(image => new PageImageRow(classId, image.Key, key, studentId, image.Value)) ?? []);
            store.SaveChanges();
        }
        else
        {
            var changed = page.ToJson();
            RowOf(store, key).ExecuteUpdate(row => row.SetProperty(own => own.Page, changed).SetProperty(own => own.StudentId, studentId));
            store.Set<PageImageRow>().Where(row => row.ClassId == classId && row.Key == key && row.StudentId != studentId)
                .ExecuteUpdate(row => row.SetProperty(own => own.StudentId, studentId));
        }

        transaction.Commit();
    }

    /// <summary>Locks the class's row until the transaction ends, by a write that changes nothing, so that instances take turns.</summary>
    public static void TakeTurn(PumpQuizDbContext store, string classId) =>
        store.Classes.Where(row => row.Id == classId).ExecuteUpdate(row => row.SetProperty(own => own.Revision, own => own.Revision));

    private IQueryable<ReturnedPageRow> RowOf(PumpQuizDbContext store, string key) =>
        store.Set<ReturnedPageRow>().Where(row => row.ClassId == classId && row.Key == key);

    private ReturnedPage? Find(PumpQuizDbContext store, string key) =>
        RowOf(store, key).Select(row => row.Page).FirstOrDefault() is { } json ? ReturnedPage.FromJson(json) : null;
}
