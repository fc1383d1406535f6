using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Lti.Courses;

/// <summary>
/// The staff accounts of a platform's teachers. Each is made at their first launch and has no password. It is never joined to another
/// account by its email address, which would let a platform sign in as anyone here.
/// </summary>
[Service]
internal sealed class Teachers(Database database, StaffAccounts accounts, CourseStaff staff, People people, MemberLists lists)
{
    public static string NameOf(Launch launch) => launch.User.Name ?? "A teacher";

    /// <summary>Null where they have no account.</summary>
    public async Task<StaffMember?> FindAsync(Launch launch)
    {
        var link = await database.ReadAsync(store =>
            store.Set<AccountLink>().FirstOrDefaultAsync(row => row.PlatformId == launch.PlatformId && row.Subject == launch.User.Subject));
        return link is null ? null : await accounts.MemberAsync(link.UserId);
    }

    /// <summary>Puts a teacher who has launched on the course's staff, in the role that the platform gives them.</summary>
    public async Task AdmitAsync(Platform platform, CourseLink link, Launch launch)
    {
        // Before the list is read, so that a non-editing teacher is not enrolled from it, and again in case it has demoted them.
        await people.ArriveAsync(link.CourseId, launch.User, asStaff: true);
        await lists.RefreshAsync(platform, link, MemberLists.Recent);
        var person = await people.ArriveAsync(link.CourseId, launch.User, asStaff: true);

        var assists = launch.Role == CourseRole.Assistant || person.Listed is CourseRole.Learner or CourseRole.Assistant;
        var role = assists ? StaffRole.Assistant : StaffRole.Lecturer;
        var member = await FindAsync(launch) ?? await AddAsync(launch, role);
        await database.ReadAsync(store => store.Users.Where(user => user.Id == member.Id && user.Role < role)
            .ExecuteUpdateAsync(user => user.SetProperty(user => user.Role, role)));

        var access = member.AccessTo(link.CourseId);
        if (access?.Role != role)
        {
            await staff.SetAsync(link.CourseId, member.Id, role, access?.Sections ?? []);
        }
    }

    private async Task<StaffMember> AddAsync(Launch launch, StaffRole role)
    {
        await accounts.TogetherAsync(async (users, store) =>
        {
            // The owner may have removed an earlier account of theirs.
            await store.Set<AccountLink>().Where(row => store.Users.All(user => user.Id != row.UserId)).ExecuteDeleteAsync();
            var user = await StaffAccounts.AddAsync(users, NameOf(launch), email: null, role, password: null);
            var added = await store.Database.ExecuteSqlAsync($"""
                INSERT INTO "LtiAccounts" ("PlatformId", "Subject", "UserId")
                VALUES ({launch.PlatformId}, {launch.User.Subject}, {user.Id}) ON CONFLICT DO NOTHING
                """);
            return added == 1 ? user : null;
        });
        return (await FindAsync(launch))!;
    }
}
