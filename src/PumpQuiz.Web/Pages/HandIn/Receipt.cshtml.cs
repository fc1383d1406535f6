using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.HandIn;

internal sealed class ReceiptPage : StudentPage
{
    public SubmissionRow Row { get; private set; } = null!;

    public IActionResult OnGet([FromRoute] int attempt)
    {
        Row = Standing.Attempts.FirstOrDefault(row => row.Attempt == attempt)!;
        return Row is null ? NotFound() : Page();
    }
}
