using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using PumpQuiz.Web.Lti.Launches;
using PumpQuiz.Web.Lti.Registrations;

namespace PumpQuiz.Web.Pages.Lti;

/// <summary>A secret for the page's script to leave in the platform's own frame, before it goes on to the next address.</summary>
internal sealed record StorageRequest(string Frame, string Origin, string Key, string Secret, string Next);

/// <summary>
/// Starts a launch. The platform's message hint works only once, so a frame first comes back here to see whether its cookie does,
/// while the hint could still be used in a window of its own.
/// </summary>
internal sealed class LoginPage(Logins logins) : LtiPage
{
    private const int LongestHint = 3000;
    private const int LongestFrameName = 100;

    private static readonly string[] Carried = ["iss", "client_id", "login_hint", "lti_message_hint"];

    /// <summary>The address that starts this launch afresh.</summary>
    public string Again => QueryHelpers.AddQueryString("/lti/login", Carried.ToDictionary(name => name, Sent));

    public StorageRequest? Storage { get; private set; }

    public IActionResult OnPost() => OnGet();

    public IActionResult OnGet()
    {
        var platform = Sender();
        var frame = Sent("lti_storage_target") is { Length: <= LongestFrameName } name ? name : null;
        var login = logins.Begin(platform, frame);
        Response.Cookies.Append(login.KeptAs(), login.Secret, Logins.Cookie);
        var mayBeFramed = Request.Headers["Sec-Fetch-Dest"].ToString() is "iframe" or "frame";
        return SeeOther(mayBeFramed ? $"{Again}&handler=Check&state={logins.Seal(login)}" : AuthenticationUrl(platform, login));
    }

    public IActionResult OnGetCheck()
    {
        var platform = Sender();
        var login = logins.Open(Sent("state"));
        if (login.IsShownBy(Request.Cookies[login.KeptAs()]))
        {
            return SeeOther(AuthenticationUrl(platform, login));
        }

        // A login of its own, since the secret of the one in the address must not be shown to whoever has that address.
        if (login.StorageFrame is { } frame)
        {
            var stored = logins.Begin(platform, frame);
            Storage =
                new(frame, Addresses.OriginOf(platform.AuthUrl)!, stored.KeptAs(), stored.Secret, AuthenticationUrl(platform, stored));
        }

        return Page();
    }

    private string AuthenticationUrl(Platform platform, Login login) =>
        logins.AuthenticationUrl(platform, login, Sent("login_hint")!, Sent("lti_message_hint"));

    private Platform Sender()
    {
        if (Sent("login_hint") is null || Carried.Sum(name => Sent(name)?.Length) > LongestHint)
        {
            throw LaunchRefusal.Stale("login");
        }

        var clientId = Sent("client_id");
        var named = Registered.FindAll(platform => platform.Issuer == Sent("iss") && (clientId is null || platform.ClientId == clientId));
        return named is [var only] ? only : throw LaunchRefusal.SetUp("platform");
    }
}
