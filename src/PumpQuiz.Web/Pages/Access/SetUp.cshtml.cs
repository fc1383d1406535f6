using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using PumpQuiz.Web.Access;

namespace PumpQuiz.Web.Pages.Access;

internal sealed class SetUpPage(Account account, SignIn signIn) : PageModel
{
    public bool IsSpent => Response.StatusCode == StatusCodes.Status404NotFound;

    public string? Fault { get; private set; }

    public async Task<IActionResult> OnGetAsync([FromRoute] string token) => await account.IsSetUpTokenAsync(token) ? Page() : Spent();

    public async Task<IActionResult> OnPostAsync([FromRoute] string token, [FromForm] string? password, [FromForm] string? again)
    {
        if (!await account.IsSetUpTokenAsync(token))
        {
            return Spent();
        }

        if ((Fault = Account.FaultOf(password ??= "", again ?? "")) is not null)
        {
            Response.StatusCode = StatusCodes.Status422UnprocessableEntity;
            return Page();
        }

        if (!await account.SetUpAsync(token, password))
        {
            return Spent();
        }

        await signIn.BeginSessionAsync(HttpContext);
        return LocalRedirect("/admin");
    }

    private PageResult Spent()
    {
        Response.StatusCode = StatusCodes.Status404NotFound;
        return Page();
    }
}
