using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Access;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Lti.Courses;

/// <summary>Which course here belongs to which course on a platform. Each has at most one of the other.</summary>
[Service]
internal sealed class CourseLinks(
    Database database, CourseRecords records, History history, IDataProtectionProvider protection, TimeProvider clock)
{
    private static readonly TimeSpan CodeLifetime = TimeSpan.FromHours(1);

    private readonly IDataProtector codes = protection.CreateProtector(nameof(CourseLink));

    public Task<List<CourseLink>> AllAsync() => database.ReadAsync(store => store.Set<CourseLink>().ToListAsync());

    public Task<CourseLink?> OfCourseAsync(string courseId) =>
        database.ReadAsync(store => store.Set<CourseLink>().FirstOrDefaultAsync(row => row.CourseId == courseId));

    /// <summary>Also keeps the addresses of the course's services up to date.</summary>
    public async Task<CourseLink?> OfLaunchAsync(Launch launch)
    {
        await using var store = database.Open();
        var row = store.Set<CourseLink>().Where(row => row.PlatformId == launch.PlatformId && row.ContextId == launch.Context.Id);
        if (await row.FirstOrDefaultAsync() is not { } link)
        {
            return null;
        }

        var now = clock.GetUtcNow();
        var current = link with
        {
            Title = launch.Context.Title,
            MembersUrl = launch.Context.MembersUrl ?? link.MembersUrl,
            ColumnsUrl = launch.Context.ColumnsUrl ?? link.ColumnsUrl,
            LaunchedAt = now > link.LaunchedAt.AddDays(1) ? now : link.LaunchedAt,
        };
        if (current != link)
        {
            await row.ExecuteUpdateAsync(row => row
                .SetProperty(row => row.Title, current.Title).SetProperty(row => row.LaunchedAt, current.LaunchedAt)
                .SetProperty(row => row.MembersUrl, current.MembersUrl).SetProperty(row => row.ColumnsUrl, current.ColumnsUrl));
        }

        return current;
    }

    /// <summary>What a lecturer carries from their course here to the platform's frame, to show that both are theirs.</summary>
    public string CodeFor(string courseId) =>
        codes.Protect(FormattableString.Invariant($"{(clock.GetUtcNow() + CodeLifetime).ToUnixTimeSeconds()} {courseId}"));

    /// <summary>Gives the platform's course a new, empty one here, unless someone has just given it one.</summary>
    public Task StartAsync(Launch launch, string who) =>
        database.WriteAsync(store => AddAsync(store, launch, records.Add(store, CourseRecords.CheckedName(launch.Context.Title)).Id, who));

    /// <exception cref="BadInputException">The code is not one, or is old, or its course is gone or taken.</exception>
    public async Task ConnectAsync(Launch launch, string code, string who)
    {
        var place = new Place("Connection code");
        if (codes.Opened(code.Trim())?.Split(' ') is not [var expiry, var courseId]
            || long.Parse(expiry, CultureInfo.InvariantCulture) < clock.GetUtcNow().ToUnixTimeSeconds())
        {
            throw new BadInputException(
                place, "this is not a code, or it is more than an hour old", "Copy it again from the course’s Platform tab.");
        }

        var isAdded = await database.WriteAsync(async store =>
            await store.Courses.AnyAsync(row => row.Id == courseId) && await AddAsync(store, launch, courseId, who));
        if (!isAdded)
        {
            throw new BadInputException(place, "that course is connected already, or has been deleted");
        }
    }

    private async Task<bool> AddAsync(PumpQuizDbContext store, Launch launch, string courseId, string who)
    {
        var context = launch.Context;
        history.Add(store, courseId, who, $"Connected the course to “{context.Title}” on the learning platform.");
        return await store.Database.ExecuteSqlAsync($"""
            INSERT INTO "LtiCourses" ("CourseId", "PlatformId", "ContextId", "Title", "Revision", "LaunchedAt")
            VALUES ({courseId}, {launch.PlatformId}, {context.Id}, {context.Title}, 1, {clock.GetUtcNow()}) ON CONFLICT DO NOTHING
            """) == 1;
    }
}
