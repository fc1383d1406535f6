using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Documents;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Hosting;
using PumpQuiz.Web.Returns;

namespace PumpQuiz.Web.Pages.HandIn;

internal sealed class PapersPage(ReturnedSheets sheets) : StudentPage
{
    public IActionResult OnGet([FromRoute] string paper)
    {
        var printout = paper switch
        {
            "sheet" when Standing.IsReleased => Standing.Class.Issued.Sheet(Standing.Student),
            "solution" when Standing.ShowsSolutions => Standing.Class.Issued.Solution(Standing.Student),
            "feedback" when Standing.ShowsMarks => Feedback(),
            _ => null,
        };
        if (printout is null)
        {
            return NotFound();
        }

        var name = Download.NameOf(Words[$"web.file.{paper}"]);
        return Download.Of(Standing.Class.Assignment.Title, $"{name}.pdf", printout.WritePdf, isSmall: true);
    }

    // Finding the crops of their handwriting reads the whole class's pages, so it is done only for a sheet that came back.
    private Printout Feedback() => Standing.Rows.Any(row => row.Origin == "sheet")
        ? Standing.Graded.Feedback(Standing.ShowsSolutions, sheets.WorkOf(Standing.Class).CropsOf(Standing.Graded))
        : Standing.Graded.Feedback(Standing.ShowsSolutions);
}
