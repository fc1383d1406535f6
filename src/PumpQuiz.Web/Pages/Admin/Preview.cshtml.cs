using System.Security.Cryptography;
using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.Pages.Admin;

internal sealed class PreviewPage(ServerBank bank) : LecturerPage
{
    public Problem Problem { get; private set; } = null!;

    public ImmutableArray<AnswerField> Fields { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync([FromRoute] string id)
    {
        Problem = (await bank.FindLatestAsync(id))!;
        if (Problem is null)
        {
            return NotFound();
        }

        try
        {
            Fields = AnswerField.AllOf(Draw.Fair(Problem, RandomNumberGenerator.GetHexString(16)));
        }
        catch (BadInputException refusal)
        {
            Findings.AddRange(refusal.Diagnostics);
        }

        return Page();
    }
}
