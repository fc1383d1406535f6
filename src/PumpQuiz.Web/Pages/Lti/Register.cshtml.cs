using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Hosting;
using PumpQuiz.Web.Lti.Registrations;

namespace PumpQuiz.Web.Pages.Lti;

/// <summary>Where a platform sends its administrator's browser, once they have pasted an invitation into it.</summary>
internal sealed class RegisterPage(PlatformInvitations invitations, DynamicRegistration registration) : LtiPage
{
    public string? Trouble { get; private set; }

    public async Task OnGetAsync()
    {
        PageWords.Use(HttpContext, Language.English, DecimalMark.Point);
        if (await invitations.FindAsync(Sent("invitation") ?? "") is not { } invitation)
        {
            Fail(StatusCodes.Status403Forbidden,
                "This address needs an invitation that has not been used. Ask the PumpQuiz server’s owner for one.");
            return;
        }

        SecurityHeaders.OpenTo(Response, string.Join(' ', Addresses.Lines(invitation.Sites)));
        if (Sent("openid_configuration") is not { } configuration)
        {
            Fail(StatusCodes.Status400BadRequest, "This address is for pasting into the platform. In Moodle: Site administration, Plugins, "
                + "External tool, Manage tools, Add LTI Advantage. In Canvas: Developer Keys, LTI Registration.");
            return;
        }

        try
        {
            await registration.RegisterAsync(invitation, configuration, Sent("registration_token"));
        }
        catch (PlatformException fault)
        {
            Fail(StatusCodes.Status422UnprocessableEntity, fault.Message);
        }
    }

    private void Fail(int status, string trouble)
    {
        Response.StatusCode = status;
        Trouble = trouble;
    }
}
