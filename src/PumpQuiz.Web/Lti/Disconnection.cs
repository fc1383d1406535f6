using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Lti.Courses;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Lti.Scores;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lti;

/// <summary>Forgets a platform, or one course's tie to it. Rosters, work and marks stay, and nothing changes on the platform.</summary>
[Service]
internal sealed class Disconnection(Database database, PlatformRegistry registry, History history)
{
    public Task OfCourseAsync(CourseLink link, string who) => database.WriteAsync(async store =>
    {
        await ForgetAsync(store, link, who);
        return true;
    });

    /// <summary>Its teachers' accounts go too, since nobody could sign in to them.</summary>
    public async Task OfPlatformAsync(string platformId, string who)
    {
        await database.WriteAsync(async store =>
        {
            await store.Set<Platform>().Where(row => row.Id == platformId).ExecuteDeleteAsync();
            foreach (var link in await store.Set<CourseLink>().Where(row => row.PlatformId == platformId).ToListAsync())
            {
                await ForgetAsync(store, link, who);
            }

            var accounts = store.Set<AccountLink>().Where(row => row.PlatformId == platformId);
            await store.CourseStaff.Where(row => accounts.Any(account => account.UserId == row.UserId)).ExecuteDeleteAsync();
            await store.Users.Where(user => accounts.Any(account => account.UserId == user.Id)).ExecuteDeleteAsync();
            await accounts.ExecuteDeleteAsync();
            return true;
        });
        await registry.AllAsync();
    }

    private async Task ForgetAsync(PumpQuizDbContext store, CourseLink link, string who)
    {
        var id = link.CourseId;
        await store.Set<CourseLink>().Where(row => row.CourseId == id).ExecuteDeleteAsync();
        await store.Set<Person>().Where(row => row.CourseId == id).ExecuteDeleteAsync();
        await store.Set<Activity>().Where(row => row.CourseId == id).ExecuteDeleteAsync();
        await store.Set<ScoreColumn>().Where(row => row.CourseId == id).ExecuteDeleteAsync();
        await store.Set<Score>().Where(row => row.CourseId == id).ExecuteDeleteAsync();
        history.Add(store, id, who, $"Disconnected the course from “{link.Title}” on the learning platform.");
    }
}
