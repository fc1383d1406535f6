using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using PumpQuiz.Web.Staff;

namespace PumpQuiz.Web.Pages.Access;

internal sealed class SignInPage(StaffAccounts accounts, SignIn signIn) : PageModel
{
    public bool HasPassword { get; private set; } = true;

    public string? Email { get; private set; }

    public string? Fault { get; private set; }

    public async Task OnGetAsync() => HasPassword = await accounts.OwnerAsync() is not null;

    public async Task<IActionResult> OnPostAsync([FromForm] string? email, [FromForm] string? password, [FromQuery] string? returnUrl)
    {
        Email = email;
        var user = string.IsNullOrWhiteSpace(email) ? await accounts.OwnerAsync() : await accounts.WithEmailAsync(email);
        Fault = await signIn.RefusalOfAsync(user, password ?? "", HttpContext);
        if (Fault is not null)
        {
            return Page();
        }

        await signIn.BeginSessionAsync(HttpContext, user!);
        return LocalRedirect(Url.IsLocalUrl(returnUrl) && returnUrl.All(char.IsAscii) ? returnUrl : "/admin");
    }

    public async Task<IActionResult> OnPostOutAsync()
    {
        await HttpContext.SignOutAsync();
        return LocalRedirect("/admin/sign-in");
    }
}
