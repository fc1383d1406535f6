using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lti.Courses;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lti.Scores;

/// <summary>
/// The gradebook columns that classes send their marks to. Launches name them, and the platform's list has those never launched.
/// </summary>
[Service]
internal sealed class ScoreColumns(Database database, PlatformServices services, Activities activities)
{
    private const string ListType = "application/vnd.ims.lis.v2.lineitemcontainer+json";
    private const string ItemType = "application/vnd.ims.lis.v2.lineitem+json";

    public Task<List<ScoreColumn>> OfCourseAsync(string courseId) =>
        database.ReadAsync(store => store.Set<ScoreColumn>().Where(row => row.CourseId == courseId).OrderBy(row => row.Url).ToListAsync());

    /// <summary>Takes the column of a launched activity, where it has one.</summary>
    public Task NoteAsync(Launch launch, ServedClass served) =>
        launch.ColumnUrl is { } url ? AddAsync(served.CourseId, served.Id, url) : Task.CompletedTask;

    /// <summary>A column has one class. If its activity has been pointed at another, the first sends to it no more.</summary>
    public async Task AddAsync(string courseId, string classId, string url)
    {
        var id = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{classId} {url}")), 0, 16);
        var known = await OfCourseAsync(courseId);
        if (known.Exists(column => column.Id == id))
        {
            return;
        }

        await RemoveAsync(known.Where(column => column.Url == url));
        await database.ReadAsync(store => store.Database.ExecuteSqlAsync($"""
            INSERT INTO "LtiColumns" ("Id", "CourseId", "ClassId", "Url", "Revision", "Basis")
            VALUES ({id}, {courseId}, {classId}, {url}, 1, '') ON CONFLICT DO NOTHING
            """));
    }

    /// <summary>With what waits for them.</summary>
    public Task RemoveAsync(IEnumerable<ScoreColumn> columns)
    {
        List<string> ids = [.. columns.Select(column => column.Id)];
        return database.WriteAsync(async store =>
        {
            await store.Set<ScoreColumn>().Where(row => ids.Contains(row.Id)).ExecuteDeleteAsync();
            await store.Set<Score>().Where(row => ids.Contains(row.ColumnId)).ExecuteDeleteAsync();
            return true;
        });
    }

    /// <summary>Adds the columns that the platform lists for this course's activities, and forgets those that it no longer lists.</summary>
    /// <exception cref="PlatformException">The list did not come.</exception>
    public async Task DiscoverAsync(Platform platform, CourseLink link, CancellationToken cancellation = default)
    {
        var address =
            link.ColumnsUrl ?? throw new PlatformException("The platform’s administrator has not let the tool use the gradebook.");
        var known = await OfCourseAsync(link.CourseId);
        var pages = await services.PagesAsync(platform, Names.ColumnListScope, address, ListType, "the gradebook’s columns", cancellation);
        var listed = pages.SelectMany(page => page.Items()).Where(item => item.Text("id") is not null).ToList();

        // Only a column that the platform also says is gone is forgotten, since a list may spell its address otherwise.
        var gone = await database.ReadAsync(store => store.Set<Score>()
            .Where(row => row.CourseId == link.CourseId && row.Trouble == ScoreSender.ColumnIsGone).Select(row => row.ColumnId)
            .ToHashSetAsync());
        await RemoveAsync(known.Where(column => gone.Contains(column.Id) && listed.TrueForAll(item => item.Text("id") != column.Url)));

        var classIds = (await activities.OfCourseAsync(link.CourseId)).ToDictionary(activity => activity.Key, activity => activity.ClassId);
        foreach (var item in listed.Where(item => known.TrueForAll(column => column.Url != item.Text("id"))))
        {
            if (classIds.TryGetValue(item.Text("resourceId") ?? "", out var classId))
            {
                await AddAsync(link.CourseId, classId, item.Text("id")!);
            }
        }
    }

    /// <summary>Makes a column for a class that has none. The platform would gladly make a second, so its list is read first.</summary>
    /// <exception cref="PlatformException">The platform would not.</exception>
    public async Task EnsureAsync(Platform platform, CourseLink link, ServedClass served)
    {
        await activities.AddAsync(served.Id, served);
        await DiscoverAsync(platform, link);
        if ((await OfCourseAsync(link.CourseId)).Exists(column => column.ClassId == served.Id))
        {
            return;
        }

        var item = new { label = served.Assignment.Title, scoreMaximum = DeepLinks.MaximumOf(served), resourceId = served.Id };
        var reply =
            await services.CallAsync(platform, Names.ColumnScope, () => PlatformClient.Post(link.ColumnsUrl!, item, ItemType), default);
        var url = reply.Json("a new column").Text("id") ?? throw new PlatformException("The platform did not say where the new column is.");
        await AddAsync(link.CourseId, served.Id, url);
    }
}
