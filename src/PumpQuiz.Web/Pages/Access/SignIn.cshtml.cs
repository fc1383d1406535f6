using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using PumpQuiz.Web.Access;

namespace PumpQuiz.Web.Pages.Access;

internal sealed class SignInPage(Account account, SignIn signIn) : PageModel
{
    public bool HasPassword { get; private set; } = true;

    public string? Fault { get; private set; }

    public async Task OnGetAsync() => HasPassword = await account.StampAsync() is not null;

    public async Task<IActionResult> OnPostAsync([FromForm] string? password, [FromQuery] string? returnUrl)
    {
        if ((Fault = await signIn.RefusalOfAsync(password ?? "", HttpContext)) is not null)
        {
            return Page();
        }

        await signIn.BeginSessionAsync(HttpContext);
        return LocalRedirect(Url.IsLocalUrl(returnUrl) && returnUrl.All(char.IsAscii) ? returnUrl : "/admin");
    }

    public async Task<IActionResult> OnPostOutAsync()
    {
        await HttpContext.SignOutAsync();
        return LocalRedirect("/admin/sign-in");
    }
}
