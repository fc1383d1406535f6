using System.Collections.Concurrent;
using System.Net;
using System.Text.Json;
using PumpQuiz.Courses.Issuing;

namespace PumpQuiz.Web.Lti.Registrations;

/// <summary>Calls a platform's services, with an access token that is kept until shortly before it expires.</summary>
[Service]
internal sealed class PlatformServices(PlatformClient client, SigningKeys keys, TimeProvider clock)
{
    // Canvas sends 50 members a page.
    private const int MostPages = 400;
    private const int LongestTokenSeconds = 3600;

    private readonly ConcurrentDictionary<(Platform Platform, string Scope), (string Token, DateTimeOffset Until)> tokens = [];

    /// <param name="request">Asked again if the platform has forgotten the token.</param>
    /// <exception cref="PlatformException">No token was given, or no reply came.</exception>
    public async Task<PlatformReply> CallAsync(
        Platform platform, string scope, Func<HttpRequestMessage> request, CancellationToken cancellation)
    {
        if (tokens.TryGetValue((platform, scope), out var kept) && clock.GetUtcNow() < kept.Until)
        {
            var reply = await client.SendAsync(request(), platform.Origins(), kept.Token, cancellation);
            if (reply.Status != HttpStatusCode.Unauthorized)
            {
                return reply;
            }
        }

        return await client.SendAsync(request(), platform.Origins(), await NewTokenAsync(platform, scope, cancellation), cancellation);
    }

    /// <summary>Every page of a list, or else none.</summary>
    /// <param name="what">As in "the list of members".</param>
    /// <exception cref="PlatformException">A page did not come.</exception>
    public async Task<List<JsonElement>> PagesAsync(
        Platform platform, string scope, string address, string mediaType, string what, CancellationToken cancellation)
    {
        List<JsonElement> pages = [];
        HashSet<string> visited = [];
        var size = 0;
        for (var next = address; next is not null;)
        {
            if (!visited.Add(next) || pages.Count == MostPages || size > PlatformClient.LargestReply)
            {
                throw new PlatformException($"The platform sent {what} with no end.");
            }

            var reply = await CallAsync(platform, scope, () => PlatformClient.Get(next, mediaType), cancellation);
            pages.Add(reply.Json(what));
            size += reply.Body.Length;
            next = reply.NextPage;
        }

        return pages;
    }

    // One scope at a time, since Canvas refuses them all if it has not granted one.
    private async Task<string> NewTokenAsync(Platform platform, string scope, CancellationToken cancellation)
    {
        var form = new FormUrlEncodedContent(new Dictionary<string, string>
        {
            ["grant_type"] = "client_credentials",
            ["client_assertion_type"] = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            ["client_assertion"] =
                await keys.SignAsync(platform, platform.TokenUrl, new() { ["sub"] = platform.ClientId, ["jti"] = Secrets.Token() }),
            ["scope"] = scope,
        });
        var reply = await client.SendAsync(PlatformClient.Post(platform.TokenUrl, form), platform.Origins(), cancellation: cancellation);
        if ((int)reply.Status is >= 400 and < 500 and not 429)
        {
            throw new PlatformException(
                $"The platform gave no access token (status {(int)reply.Status}). Its administrator should check that "
                + $"the tool is active, that it may use this service, and that the platform can fetch {platform.ToolOrigin}/lti/jwks.");
        }

        // Moodle leaves out a scope that it has not granted, and says nothing.
        var json = reply.Json("an access token");
        var isGranted = json.At("scope").ValueKind == JsonValueKind.Undefined || json.Text("scope")?.Split(' ').Contains(scope) == true;
        if (!isGranted || json.Text("access_token") is not { } token)
        {
            throw new PlatformException("The platform’s administrator has not let the tool use this service.");
        }

        var seconds = int.TryParse(json.Text("expires_in"), CultureInfo.InvariantCulture, out var stated) ? stated : LongestTokenSeconds;
        tokens[(platform, scope)] = (token, clock.GetUtcNow().AddSeconds(0.9 * Math.Clamp(seconds, 0, LongestTokenSeconds)));
        return token;
    }
}
