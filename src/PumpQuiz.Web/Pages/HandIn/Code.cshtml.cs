using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using PumpQuiz.Web.Access;

namespace PumpQuiz.Web.Pages.HandIn;

internal sealed class CodePage(ShortCodes codes) : PageModel
{
    public string? Code { get; private set; }

    public bool NeedsId { get; private set; }

    public string? Fault { get; private set; }

    public async Task OnGetAsync() => NeedsId = await codes.NeedsIdAsync(HttpContext);

    public async Task<IActionResult> OnPostAsync([FromForm] string? code, [FromForm] string? id)
    {
        var (verdict, student) = await codes.OpenAsync(code ?? "", id ?? "", HttpContext);
        if (student is not null)
        {
            return LocalRedirect($"/s/{student.Token}");
        }

        Code = code;
        NeedsId = await codes.NeedsIdAsync(HttpContext);
        Response.StatusCode = StatusCodes.Status404NotFound;
        Fault = verdict switch
        {
            CodeVerdict.NeedsId => "Give your student id as well.",
            CodeVerdict.TooManyGuesses =>
                $"This id has had too many wrong codes. Scan your sheet’s QR code, or try again in {AttemptLimiter.PeriodMinutes} minutes.",
            _ => "That does not open anything. A code has ten letters and digits; if yours was replaced, only the new one works.",
        };
        if (verdict != CodeVerdict.Wrong)
        {
            AttemptLimiter.Refuse(Response);
        }

        return Page();
    }
}
