using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using PumpQuiz.Web.Staff;

namespace PumpQuiz.Web.Pages.Access;

internal sealed class SetUpPage(OwnerSetUp setUp, SignIn signIn) : PageModel
{
    public bool IsSpent => Response.StatusCode == StatusCodes.Status404NotFound;

    public string? Fault { get; private set; }

    public async Task<IActionResult> OnGetAsync([FromRoute] string token) => await setUp.IsTokenAsync(token) ? Page() : Spent();

    public async Task<IActionResult> OnPostAsync([FromRoute] string token, [FromForm] string? password, [FromForm] string? again)
    {
        if (!await setUp.IsTokenAsync(token))
        {
            return Spent();
        }

        if ((Fault = StaffAccounts.FaultOf(password ??= "", again ?? "")) is not null)
        {
            Response.StatusCode = StatusCodes.Status422UnprocessableEntity;
            return Page();
        }

        if (await setUp.UseAsync(token, password) is not { } owner)
        {
            return Spent();
        }

        await signIn.BeginSessionAsync(HttpContext, owner);
        return LocalRedirect("/admin");
    }

    private PageResult Spent()
    {
        Response.StatusCode = StatusCodes.Status404NotFound;
        return Page();
    }
}
