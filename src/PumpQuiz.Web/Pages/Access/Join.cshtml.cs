using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web.Pages.Access;

/// <summary>Takes up an invitation, or a link for a new password. Opening it uses nothing up, since mail programs open links too.</summary>
internal sealed class JoinPage(Invitations invitations, ServedCourses courses, SignIn signIn) : PageModel
{
    /// <summary>Null where the link does not work.</summary>
    public InvitationRow? Invitation { get; private set; }

    public ServedCourse? Course { get; private set; }

    public string? Fault { get; private set; }

    public StaffMember? Me => StaffMember.Of(HttpContext);

    public string? Sent(string field) => Request.HasFormContentType ? Request.Form[field].ToString() : null;

    public async Task<IActionResult> OnGetAsync([FromRoute] string token) => await FindAsync(token) ? Page() : Spent();

    public async Task<IActionResult> OnPostAsync([FromRoute] string token)
    {
        if (!await FindAsync(token))
        {
            return Spent();
        }

        try
        {
            if (await UseAsync(Invitation!) is not { } user)
            {
                return Spent();
            }

            await signIn.BeginSessionAsync(HttpContext, user);
            return LocalRedirect(Course?.Address ?? "/admin");
        }
        catch (BadInputException refusal)
        {
            Fault = string.Join(' ', refusal.Diagnostics.Select(fault => fault.Place.File == "" ? fault.Message : $"{fault}."));
            Response.StatusCode = StatusCodes.Status422UnprocessableEntity;
            return Page();
        }
    }

    private async Task<bool> FindAsync(string token)
    {
        Invitation = await invitations.FindAsync(token);
        Course = Invitation?.CourseId is { } id ? await courses.FindAsync(id) : null;
        return Invitation is not null;
    }

    private Task<StaffUser?> UseAsync(InvitationRow invitation)
    {
        if (invitation.UserId is null && Me is not null)
        {
            return invitations.AcceptAsync(invitation, Me);
        }

        var password = Sent("password") ?? "";
        if (StaffAccounts.FaultOf(password, Sent("again") ?? "") is { } fault)
        {
            throw new BadInputException(new Place(""), fault);
        }

        return invitation.UserId is null
            ? invitations.AcceptAsync(invitation, Sent("name") ?? "", Sent("email")?.Trim() ?? "", password)
            : invitations.ResetAsync(invitation, password);
    }

    private PageResult Spent()
    {
        Invitation = null;
        Response.StatusCode = StatusCodes.Status404NotFound;
        return Page();
    }
}
