using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using PumpQuiz.Web.Lti.Registrations;

namespace PumpQuiz.Web.Pages.Lti;

internal sealed class JwksPage(SigningKeys keys) : PageModel
{
    public async Task<IActionResult> OnGetAsync() => new JsonResult(await keys.KeySetAsync());
}
