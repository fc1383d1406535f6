using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.Access;
using PumpQuiz.Web.Lecturer;

namespace PumpQuiz.Web.Pages.Admin;

internal sealed class PasswordPage(Account account, SignIn signIn) : LecturerPage
{
    public string? Fault { get; private set; }

    public async Task<IActionResult> OnPostAsync()
    {
        Fault = Account.FaultOf(Sent("password"), Sent("again")) ?? await signIn.RefusalOfAsync(Sent("present"), HttpContext);
        if (Fault is not null)
        {
            return Page();
        }

        await account.ChangePasswordAsync(Sent("password"));
        await signIn.BeginSessionAsync(HttpContext);
        return LocalRedirect("/admin/password?changed");
    }
}
