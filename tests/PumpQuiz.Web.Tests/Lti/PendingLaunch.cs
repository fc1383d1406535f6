using System.Text.Json.Nodes;
using System.Web;

namespace PumpQuiz.Web.Tests.Lti;

/// <summary>A launch that has come back from the platform, and is about to be posted to the tool. A test may change it first.</summary>
internal sealed class PendingLaunch(SamplePlatform platform, Visitor browser, JsonObject claims, string state, string cookie)
{
    public Visitor Browser => browser;

    public JsonObject Claims => claims;

    public string State { get; set; } = state;

    public string Cookie { get; set; } = cookie;

    /// <summary>In place of the claims as the platform signs them.</summary>
    public string Token { get; set; }

    /// <summary>Posts the login, and follows it to the platform.</summary>
    public static async Task<PendingLaunch> BeginAsync(SamplePlatform platform, Visitor browser, Dictionary<string, string> login)
    {
        using var plain = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, UseProxy = false });
        using var reply = await plain.PostAsync(new Uri(browser.Client.BaseAddress, "/lti/login"), new FormUrlEncodedContent(login));
        var next = reply.Headers.Location;
        Assert.Equal($"{platform.Origin}/auth", next.GetLeftPart(UriPartial.Path));
        var cookie = reply.Headers.GetValues("Set-Cookie").Single().Split(';')[0];
        return new PendingLaunch(
            platform, browser, platform.Authenticate(next.Query), HttpUtility.ParseQueryString(next.Query)["state"], cookie);
    }

    /// <summary>Gives the page that it ends at.</summary>
    public async Task<Reply> SendAsync(params (string Name, string Value)[] more)
    {
        // The handler would not send a secure cookie over plain http, as browsers do to localhost.
        browser.Client.DefaultRequestHeaders.TryAddWithoutValidation("Cookie", Cookie);
        (string Name, string Value)[] fields = [("state", State), ("id_token", Token ?? platform.Sign(claims)), .. more];
        var reply = await browser.SendAsync("/lti/launch", new FormUrlEncodedContent(fields.ToDictionary()));
        browser.Client.DefaultRequestHeaders.Remove("Cookie");
        return reply.Page.QuerySelector("form[data-forward]") is null
            ? reply
            : await browser.SendAsync("/lti/teach", new FormUrlEncodedContent([new("ticket", reply.ValueOf("ticket"))]));
    }
}
