using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Staff;

/// <summary>One-time links that admit staff or set a forgotten password. The database holds only the hash of each.</summary>
[Service]
internal sealed class Invitations(Database database, StaffAccounts accounts, History history, TimeProvider clock)
{
    public const int LastsDays = 7;

    /// <summary>Gives the link's path, which cannot be had again.</summary>
    /// <param name="courseId">Null to admit someone to the server alone.</param>
    /// <exception cref="BadInputException">The name will not do.</exception>
    public Task<string> InviteAsync(string name, string? courseId, CourseAccess access, StaffMember by) =>
        AddAsync(StaffAccounts.CheckedName(name), courseId, access, userId: null, by);

    /// <summary>Gives the path of a link that sets an account's password. The old password works until then.</summary>
    public Task<string> OfferResetAsync(StaffUser user, StaffMember by) => AddAsync(user.Name, null, new(user.Role, []), user.Id, by);

    /// <param name="courseId">Null for those that name no course.</param>
    public async Task<List<InvitationRow>> WaitingAsync(string? courseId) =>
        (await database.ReadAsync(store => store.Invitations.Where(row => row.CourseId == courseId).OrderBy(row => row.Name).ToListAsync()))
            .FindAll(IsCurrent);

    public Task WithdrawAsync(string? courseId, string id) =>
        database.ReadAsync(store => store.Invitations.Where(row => row.CourseId == courseId && row.Id == id).ExecuteDeleteAsync());

    /// <summary>Null where it is wrong, used, withdrawn or too old.</summary>
    public async Task<InvitationRow?> FindAsync(string token)
    {
        var id = HashOf(token);
        return await database.ReadAsync(store => store.Invitations.FirstOrDefaultAsync(row => row.Id == id)) is { } found
            && IsCurrent(found)
            ? found
            : null;
    }

    /// <summary>Makes the account. Null where the link has just been used.</summary>
    /// <exception cref="BadInputException">The name or address will not do, or another account has that address.</exception>
    public Task<StaffUser?> AcceptAsync(InvitationRow invitation, string name, string email, string password) =>
        UseAsync(invitation, users => StaffAccounts.AddAsync(users, name, email, invitation.Role, password));

    /// <summary>For someone who has an account. Null where the link has just been used.</summary>
    public Task<StaffUser?> AcceptAsync(InvitationRow invitation, StaffMember member) => UseAsync(invitation, async users =>
    {
        var user = (await users.FindByIdAsync(member.Id))!;
        if (user.Role < invitation.Role)
        {
            user.Role = invitation.Role;
            await users.UpdateAsync(user);
        }

        return user;
    });

    /// <summary>Null where the link has just been used.</summary>
    public Task<StaffUser?> ResetAsync(InvitationRow invitation, string password) =>
        UseAsync(invitation, users => StaffAccounts.SetPasswordAsync(users, invitation.UserId!, password));

    private static string HashOf(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));

    private bool IsCurrent(InvitationRow row) => clock.GetUtcNow() < row.ExpiresAt;

    private async Task<string> AddAsync(string name, string? courseId, CourseAccess access, string? userId, StaffMember by)
    {
        var token = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(24));
        await using var store = database.Open();
        store.Invitations.Add(new InvitationRow(
            HashOf(token), name, courseId, access.Role, string.Join('\n', access.Sections), userId, by.Id,
            clock.GetUtcNow().AddDays(LastsDays)));
        await store.SaveChangesAsync();
        return $"/admin/join/{token}";
    }

    private Task<StaffUser?> UseAsync(InvitationRow invitation, Func<UserManager<StaffUser>, Task<StaffUser>> account) =>
        accounts.TogetherAsync(async (users, store) =>
        {
            if (await store.Invitations.Where(row => row.Id == invitation.Id).ExecuteDeleteAsync() == 0)
            {
                return null;
            }

            var user = await account(users);

            // An invitation never takes away a lecturer's rights.
            if (invitation.CourseId is { } courseId
                && !await store.CourseStaff.AnyAsync(row => row.CourseId == courseId && row.UserId == user.Id
                    && row.Role > invitation.Role))
            {
                await CourseStaff.SetAsync(store, new CourseStaffRow(courseId, user.Id, invitation.Role, invitation.Sections));
                history.Add(
                    store, courseId, user.Name, $"Joined the staff: {CourseAccess.Of(invitation.Role, invitation.Sections).Description}.");
            }

            return user;
        });
}
