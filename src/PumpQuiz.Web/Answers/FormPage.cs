using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace PumpQuiz.Web.Answers;

/// <summary>A page whose forms work with no script, and with ours get back only the pieces that change.</summary>
internal abstract class FormPage : PageModel
{
    public PageWords Words => PageWords.Of(HttpContext);

    protected IActionResult PageOrPieces(string pieces) => Request.Headers.ContainsKey("X-Pieces") ? Partial(pieces, this) : Page();
}
