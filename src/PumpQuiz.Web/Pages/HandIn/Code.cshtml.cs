using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Web.Access;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.HandIn;

internal sealed class CodePage(ShortCodes codes, ServedClasses classes, ServedCourses courses) : FormPage
{
    public string? Code { get; private set; }

    public bool NeedsId { get; private set; }

    public string? Fault { get; private set; }

    public async Task OnGetAsync() => NeedsId = await codes.NeedsIdAsync(HttpContext);

    public async Task<IActionResult> OnPostAsync([FromForm] string? code, [FromForm] string? id)
    {
        var (verdict, address) = await codes.OpenAsync(code ?? "", id ?? "", HttpContext, HolderOfAsync);
        if (address is not null)
        {
            return LocalRedirect(address);
        }

        Code = code;
        NeedsId = await codes.NeedsIdAsync(HttpContext);
        Response.StatusCode = StatusCodes.Status404NotFound;
        Fault = verdict switch
        {
            CodeVerdict.NeedsId => Words["web.code.needs-id"],
            CodeVerdict.TooManyGuesses => Words.Say("web.code.too-many", ("minutes", Words.Number(AttemptLimiter.PeriodMinutes))),
            _ => Words["web.code.wrong"],
        };
        if (verdict != CodeVerdict.Wrong)
        {
            AttemptLimiter.Refuse(Response);
        }

        return Page();
    }

    /// <summary>A sheet's code opens that homework, and a code for the term opens the home page.</summary>
    private async Task<(string Id, string Address)?> HolderOfAsync(string code)
    {
        if (await classes.FindStudentAsync(served => served.WithCode(code)) is var (_, student))
        {
            return (student.Id, $"/s/{student.Token}");
        }

        return await courses.FindMemberAsync(course => course.WithCode(code)) is var (_, member) ? (member.Id, member.Address) : null;
    }
}
