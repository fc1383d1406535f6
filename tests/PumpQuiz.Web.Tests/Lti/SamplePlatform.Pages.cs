using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using System.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace PumpQuiz.Web.Tests.Lti;

internal sealed partial class SamplePlatform
{
    // The platform's own side of launching without cookies, and of closing a registration.
    private const string Listener = """
        <script>
        const kept = {};
        addEventListener("message", ({ data, source, origin }) => {
          if (data.subject === "org.imsglobal.lti.close") { document.querySelector("h1").textContent = "Closed"; return; }
          if (data.subject === "lti.put_data") { kept[origin + data.key] = data.value; }
          source.postMessage({ ...data, subject: data.subject + ".response", value: kept[origin + data.key] }, origin);
        });
        </script>
        """;

    private readonly ConcurrentDictionary<string, (SampleUser User, SampleContext Context, SampleActivity Activity)> hints = [];

    /// <summary>Canvas does.</summary>
    public bool OffersStorage { get; set; }

    /// <summary>The fields with which a launch begins. Its message hint works once.</summary>
    /// <param name="activity">Null for deep linking.</param>
    public Dictionary<string, string> LoginOf(SampleUser user, SampleContext context, SampleActivity activity)
    {
        var hint = $$"""{"launchid":"ltilaunch{{NextId()}}"}""";
        hints[hint] = (user, context, activity);
        return new()
        {
            ["iss"] = Origin,
            ["target_link_uri"] = $"{Tool}/lti/launch",
            ["login_hint"] = user.Sub,
            ["lti_message_hint"] = hint,
            ["client_id"] = ClientId,
            ["lti_deployment_id"] = "2",
            ["lti_storage_target"] = OffersStorage ? "_parent" : "",
        };
    }

    /// <summary>Checks the tool's authentication request, and gives the claims that answer it.</summary>
    public JsonObject Authenticate(string query)
    {
        var asked = HttpUtility.ParseQueryString(query);
        Assert.True(hints.TryRemove(asked["lti_message_hint"], out var launch), "The message hint has been used.");
        Assert.Equal(
            ["openid", "id_token", "form_post", "none", ClientId, $"{Tool}/lti/launch", launch.User.Sub],
            new[] { "scope", "response_type", "response_mode", "prompt", "client_id", "redirect_uri", "login_hint" }.Select(
                name => asked[name]));
        return ClaimsOf(launch.User, launch.Context, launch.Activity, asked["nonce"]);
    }

    /// <summary>The address of a page that shows the launch in a frame.</summary>
    public string PageOf(SampleUser user, SampleContext context, SampleActivity activity) =>
        Framing($"{Origin}/start{QueryString.Create(LoginOf(user, context, activity))}");

    public string RegistrationOf(string invitation) =>
        $"{invitation}&openid_configuration={Uri.EscapeDataString($"{Origin}/openid-configuration")}&registration_token=sample-token";

    public string Framing(string address) => $"{Origin}/frame?src={Uri.EscapeDataString(address)}";

    private static IResult Html(string body) => Results.Content(
        $"<!DOCTYPE html><html lang=en><title>Sample platform</title><body style='margin:0'>{body}",
        "text/html; charset=utf-8");

    private static IResult Posting(string address, IEnumerable<(string Name, string Value)> fields) => Html(
        $"<form method=post action='{address}'>"
        + string.Concat(fields.Select(field => $"<input type=hidden name={field.Name} value=\"{WebUtility.HtmlEncode(field.Value)}\">"))
        + "</form><script>document.forms[0].submit()</script>");

    private void MapPages()
    {
        site.MapGet("/frame", (string src) => Html(
            $"<h1>Sample platform</h1>{Listener}"
            + $"<iframe title=Tool style='width:100%;height:700px;border:0' src=\"{WebUtility.HtmlEncode(src)}\"></iframe>"));
        site.MapGet(
            "/start", (HttpRequest request) => Posting($"{Tool}/lti/login", request.Query.Select(own => (own.Key, own.Value.ToString()))));
        site.MapGet("/auth", (HttpRequest request, string state) =>
            Posting($"{Tool}/lti/launch", [("id_token", Sign(Authenticate(request.QueryString.Value))), ("state", state)]));
        site.MapPost("/{course}/return", async (HttpRequest request, string course) =>
        {
            await AcceptAsync(Contexts[course], (await request.ReadFormAsync())["JWT"]);
            return Html($"<main>Activities: {string.Join(", ", Contexts[course].Activities.Select(activity => activity.Title))}</main>");
        });

        // Shows whether an ordinary third-party cookie comes back.
        site.MapGet("/probe", (HttpContext context, bool? again) =>
        {
            context.Response.Headers.SetCookie = "probe=1; SameSite=None; Secure";
            return again is null ? Results.Redirect("/probe?again=true") : Html($"<main>Cookies: {context.Request.Cookies.Count}</main>");
        });
    }
}
