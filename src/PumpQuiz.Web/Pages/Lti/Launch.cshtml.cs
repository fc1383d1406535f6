using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Lti.Courses;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Lti.Registrations;
using PumpQuiz.Web.Lti.Scores;

namespace PumpQuiz.Web.Pages.Lti;

/// <summary>Takes the platform's signed launch, and sends a student to their own page or a teacher to theirs.</summary>
internal sealed class LaunchPage(Logins logins, LaunchTokens tokens, CourseLinks links) : LtiPage
{
    /// <summary>Where the page's script is to ask for the secret that no cookie brought.</summary>
    public (string Frame, string Origin, string Key)? Stored { get; private set; }

    public void OnGet() => throw LaunchRefusal.Stale(Sent("error") is null ? "login" : "denied");

    public async Task<IActionResult> OnPostAsync()
    {
        var login = logins.Open(Sent("state"));
        var platform = PlatformOf(login.PlatformId);
        if (Sent("error") is not null || Sent("id_token") is not { } idToken)
        {
            throw LaunchRefusal.Stale("denied");
        }

        // Another site could post a secret of its own launch, and so have this browser work as someone else.
        var isFetched = login.StorageFrame is not null && Request.Form.ContainsKey("secret");
        if (!login.IsShownBy(isFetched && IsFromOwnPage ? Sent("secret") : Request.Cookies[login.KeptAs()]))
        {
            Stored = login.StorageFrame is { } frame && !isFetched
                ? (frame, Addresses.OriginOf(platform.AuthUrl)!, login.KeptAs())
                : throw LaunchRefusal.Because("launch.cookies", "browser");
            return Page();
        }

        var launch = await tokens.ReadAsync(platform, login, idToken);
        Response.Cookies.Delete(login.KeptAs(), Logins.Cookie);
        try
        {
            return launch.Role >= CourseRole.Assistant ? await TeachAsync(platform, launch) : SeeOther(await StudyAsync(platform, launch));
        }
        catch (BadInputException)
        {
            // The course has just been deleted, or is kept in a folder that cannot be written.
            throw LaunchRefusal.Because("launch.no-sheet", "no-sheet");
        }
    }

    private async Task<IActionResult> TeachAsync(Platform platform, Launch launch)
    {
        if (await links.OfLaunchAsync(launch) is { } link)
        {
            await Service<Teachers>().AdmitAsync(platform, link, launch);
        }

        Forward = new Forward("/lti/teach", ("ticket", Service<TeacherTickets>().Seal(launch)));
        return Page();
    }

    private async Task<string> StudyAsync(Platform platform, Launch launch)
    {
        if (launch.Role == CourseRole.None || launch.Linking is not null)
        {
            throw LaunchRefusal.Because("launch.no-role", "role");
        }

        if (launch is { Topic: { } topic, AssignmentKey: null })
        {
            return StudentLaunches.AddressOfTopic(topic);
        }

        var link = await links.OfLaunchAsync(launch) ?? throw LaunchRefusal.Because("launch.not-ready", "not-connected");
        var served = launch.AssignmentKey is { } key
            ? await Service<Activities>().FindAsync(link.CourseId, key) ?? throw LaunchRefusal.Because("launch.not-ready", "no-assignment")
            : null;
        if (served is not null)
        {
            PageWords.Use(HttpContext, served.Assignment.Language, served.Assignment.DecimalMark);
            await Service<ScoreColumns>().NoteAsync(launch, served);
        }

        return await Service<StudentLaunches>().AddressAsync(platform, link, launch, served);
    }
}
