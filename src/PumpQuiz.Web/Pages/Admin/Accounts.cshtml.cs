using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin;

[Allow(StaffRole.Owner)]
[Tab(70, "Staff", "/admin/staff")]
internal sealed class AccountsPage(StaffAccounts accounts, Invitations invitations) : LecturerPage
{
    public List<StaffUser> Users { get; private set; } = [];

    public List<InvitationRow> Waiting { get; private set; } = [];

    /// <summary>The one-time link that has just been made.</summary>
    public string? Link { get; private set; }

    public Task OnPostInviteAsync() => TryAsync(async () =>
    {
        Link = Origin + await invitations.InviteAsync(Sent("name"), courseId: null, new CourseAccess(StaffRole.Lecturer, []), Me);
        return "The invitation is ready.";
    });

    public Task OnPostResetAsync() => TryAsync(async () =>
    {
        var user = await ColleagueAsync();
        Link = Origin + await invitations.OfferResetAsync(user, Me);
        return $"{user.Name} can set a new password with this link. Their old one works until they do.";
    });

    public Task OnPostRemoveAsync() => TryAsync(async () =>
    {
        var user = await ColleagueAsync();
        await accounts.RemoveAsync(user.Id);
        return $"{user.Name}’s account is removed. Their courses are kept.";
    });

    public Task OnPostWithdrawAsync() => TryAsync(async () =>
    {
        await invitations.WithdrawAsync(courseId: null, Sent("invitation"));
        return "The link no longer works.";
    });

    protected override async Task PrepareAsync()
    {
        Users = await accounts.AllAsync();
        Waiting = await invitations.WaitingAsync(courseId: null);
    }

    private async Task<StaffUser> ColleagueAsync() =>
        await accounts.FindAsync(Sent("user")) is { Role: not StaffRole.Owner } user ? user : throw Refusal("there is no such colleague");
}
