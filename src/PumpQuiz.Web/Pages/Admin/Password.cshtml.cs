using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin;

[Allow(StaffRole.Assistant)]
[Tab(90, "Account", "/admin/password")]
internal sealed class PasswordPage(StaffAccounts accounts, OwnerSetUp setUp, SignIn signIn) : LecturerPage
{
    public string? Fault { get; private set; }

    public async Task<IActionResult> OnPostAsync()
    {
        Fault = StaffAccounts.FaultOf(Sent("password"), Sent("again"))
            ?? await signIn.RefusalOfAsync(Me.User, Sent("present"), HttpContext);
        if (Fault is not null)
        {
            return Page();
        }

        if (Me.Role == StaffRole.Owner)
        {
            await setUp.WithdrawAsync();
        }

        await signIn.BeginSessionAsync(HttpContext, await accounts.SetPasswordAsync(Me.Id, Sent("password")));
        return LocalRedirect("/admin/password?changed");
    }

    public Task OnPostRenameAsync() => TryAsync(async () =>
    {
        // With no address, nobody but the owner could sign in again.
        var email = Optional("email") ?? (Me.Role == StaffRole.Owner || Me.User.Email is null ? null : "");
        await accounts.RenameAsync(Me.Id, Sent("name"), email);
        return "Saved.";
    });
}
