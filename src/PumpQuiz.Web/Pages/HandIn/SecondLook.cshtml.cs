using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.SecondLooks;

namespace PumpQuiz.Web.Pages.HandIn;

internal sealed class SecondLookPage(SecondLookRequests requests) : StudentPage
{
    public List<GradedPart> Parts { get; private set; } = [];

    public string? Label { get; private set; }

    public string Comment { get; private set; } = "";

    public string? Fault { get; private set; }

    public async Task<IActionResult> OnGetAsync()
    {
        await ReadPartsAsync();
        return Parts.Count == 0 ? LocalRedirect(Address) : Page();
    }

    public async Task<IActionResult> OnPostAsync([FromForm] string? label, [FromForm] string? comment)
    {
        await ReadPartsAsync();
        Label = label;
        Comment = (comment ?? "").ReplaceLineEndings("\n").Replace("\0", "").Trim();
        if (Parts.Find(part => part.Label == label) is not { } chosen)
        {
            Fault = Words["web.look.not-open"];
        }
        else if (Comment.Length is 0 or > SecondLookRequests.LongestComment)
        {
            Fault = Words.Say("web.look.no-comment", ("most", Words.Number(SecondLookRequests.LongestComment)));
        }
        else
        {
            await requests.AskAsync(Standing, chosen, Comment);
            return LocalRedirect($"{Address}#second-looks");
        }

        Response.StatusCode = StatusCodes.Status422UnprocessableEntity;
        return Page();
    }

    private async Task ReadPartsAsync() =>
        Parts = [.. SecondLookRequests.PartsToAskAbout(Standing, await requests.OfStudentAsync(Standing))];
}
