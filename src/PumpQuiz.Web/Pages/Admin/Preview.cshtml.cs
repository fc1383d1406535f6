using System.Security.Cryptography;
using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Practice;

namespace PumpQuiz.Web.Pages.Admin;

internal sealed class PreviewPage(ServerBank syllabus) : LecturerPage
{
    public Problem Problem { get; private set; } = null!;

    public ImmutableArray<AnswerField> Fields { get; private set; } = [];

    public IActionResult OnGet([FromRoute] string id)
    {
        if ((Problem = syllabus.Find(id)!) is null)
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
