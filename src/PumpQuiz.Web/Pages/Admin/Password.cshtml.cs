using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin;

[Allow(StaffRole.Assistant)]
[Tab(90, "Account", "/admin/password")]
internal sealed class PasswordPage(StaffAccounts accounts, SignIn signIn) : LecturerPage
{
    public string? Fault { get; private set; }

    public async Task<IActionResult> OnPostAsync()
    {
        Fault = StaffAccounts.FaultOf(Sent("password"), Sent("again")) ?? await signIn.RefusalOfAsync(Me.User, Sent("present"), HttpContext);
        if (Fault is not null)
        {
            return Page();
        }

        await signIn.BeginSessionAsync(HttpContext, await accounts.SetPasswordAsync(Me.Id, Sent("password")));
        return LocalRedirect("/admin/password?changed");
    }
}
