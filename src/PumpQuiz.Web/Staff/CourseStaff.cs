using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Staff;

/// <summary>Who teaches each course. The owner reaches every course without being listed.</summary>
[Service]
internal sealed class CourseStaff(Database database)
{
    public async Task<List<(StaffUser User, CourseAccess Access)>> OfCourseAsync(string courseId)
    {
        var rows = await database.ReadAsync(store => store.CourseStaff.Where(row => row.CourseId == courseId)
            .Join(store.Users, row => row.UserId, user => user.Id, (row, user) => new { row, user })
            .OrderByDescending(pair => pair.row.Role).ThenBy(pair => pair.user.Name).ToListAsync());
        return rows.ConvertAll(pair => (pair.user, CourseAccess.Of(pair.row.Role, pair.row.Sections)));
    }

    /// <param name="sections">Those that an assistant is limited to; none for all.</param>
    public Task SetAsync(string courseId, string userId, StaffRole role, IEnumerable<string> sections) =>
        database.ReadAsync(store => SetAsync(store, new CourseStaffRow(courseId, userId, role, string.Join('\n', sections))));

    public Task<bool> RemoveAsync(string courseId, string userId) => database.WriteAsync(async store =>
    {
        await store.Invitations.Where(row => row.CourseId == courseId && row.InviterId == userId).ExecuteDeleteAsync();
        return await store.CourseStaff.Where(row => row.CourseId == courseId && row.UserId == userId).ExecuteDeleteAsync() == 1;
    });

    public static Task<int> SetAsync(PumpQuizDbContext store, CourseStaffRow row) => store.Database.ExecuteSqlAsync($"""
        INSERT INTO "CourseStaff" ("CourseId", "UserId", "Role", "Sections") VALUES ({row.CourseId}, {row.UserId}, {(int)row.Role}, {row.Sections})
        ON CONFLICT ("UserId", "CourseId") DO UPDATE SET "Role" = excluded."Role", "Sections" = excluded."Sections"
        """);
}
