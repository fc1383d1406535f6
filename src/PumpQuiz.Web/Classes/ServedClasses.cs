using Microsoft.EntityFrameworkCore;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Classes;

/// <summary>
/// Every class, as the database has it at this moment. Each call asks for the revisions and compiles only what changed, so a link
/// that another instance has just replaced is already dead here.
/// </summary>
[Service]
internal sealed class ServedClasses(Database database, ServedFolder folder) : IDisposable
{
    private readonly SemaphoreSlim loading = new(1);
    private readonly Func<PumpQuizDbContext, IAsyncEnumerable<Stamp>> stampsIn =
        EF.CompileAsyncQuery((PumpQuizDbContext store) => store.Classes.Select(row => new Stamp(row.Id, row.Revision, row.AddedAt)));

    private volatile ServedClass[] known = [];

    /// <summary>The same array for as long as nothing changes.</summary>
    public async Task<IReadOnlyList<ServedClass>> NowAsync()
    {
        await folder.FollowAsync();
        var stamps = await StampsAsync();
        var classes = known;
        if (stamps.Count == classes.Length && classes.All(served => stamps.Contains(StampOf(served))))
        {
            return classes;
        }

        await loading.WaitAsync();
        try
        {
            stamps = await StampsAsync();
            var kept = known.Where(served => stamps.Contains(StampOf(served))).ToList();
            var changed = stamps.Select(stamp => stamp.Id).Except(kept.Select(served => served.Id)).ToList();
            if (changed.Count > 0 || kept.Count < known.Length)
            {
                var rows = await database.ReadAsync(store => store.Classes.Where(row => changed.Contains(row.Id)).ToListAsync());
                known = [.. kept.Concat(rows.Select(row => new ServedClass(row))).OrderByDescending(served => served.AddedAt)];
            }

            return known;
        }
        finally
        {
            loading.Release();
        }
    }

    public async Task<ServedClass?> FindAsync(string id) => (await NowAsync()).FirstOrDefault(served => served.Id == id);

    /// <summary>By deadline, with those that have none last.</summary>
    public async Task<List<ServedClass>> OfCourseAsync(string courseId) =>
    [
        .. (await NowAsync()).Where(served => served.CourseId == courseId)
            .OrderBy(served => served.Assignment.Due ?? DateTimeOffset.MaxValue).ThenBy(served => served.AddedAt)
            .ThenBy(served => served.Assignment.Title, StringComparer.Ordinal),
    ];

    public async Task<(ServedClass Class, IssuedStudent Student)?> FindStudentAsync(Func<ServedClass, IssuedStudent?> within)
    {
        foreach (var served in await NowAsync())
        {
            if (within(served) is { } student)
            {
                return (served, student);
            }
        }

        return null;
    }

    public void Dispose() => loading.Dispose();

    private static Stamp StampOf(ServedClass served) => new(served.Id, served.Revision, served.AddedAt);

    private Task<HashSet<Stamp>> StampsAsync() => database.ReadAsync(store => stampsIn(store).ToHashSetAsync().AsTask());

    private sealed record Stamp(string Id, int Revision, DateTimeOffset AddedAt);
}
