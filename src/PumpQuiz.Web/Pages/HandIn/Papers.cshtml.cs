using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Hosting;

namespace PumpQuiz.Web.Pages.HandIn;

internal sealed class PapersPage : StudentPage
{
    public IActionResult OnGet([FromRoute] string paper)
    {
        var printout = paper switch
        {
            "sheet" when Standing.IsReleased => Standing.Class.Issued.Sheet(Standing.Student),
            "solution" when Standing.ShowsSolutions => Standing.Class.Issued.Solution(Standing.Student),
            "feedback" when Standing.ShowsMarks => Standing.Graded.Feedback(showsKeys: Standing.ShowsSolutions),
            _ => null,
        };
        return printout is null ? NotFound() : Download.Of($"{paper}.pdf", printout.WritePdf, isSmall: true);
    }
}
