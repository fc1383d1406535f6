using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace PumpQuiz.Web.Tests.Lti;

/// <summary>A small learning platform on loopback, which behaves as Moodle 5.0 was seen to, traps included.</summary>
internal sealed partial class SamplePlatform : IAsyncDisposable
{
    public const string ClientId = "sample-client";
    public const string Claim = "https://purl.imsglobal.org/spec/lti/claim/";
    public const string LinkingClaim = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    public const string GradesClaim = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    public const string MembersClaim = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";

    // Making a key takes a while, so all tests share these two.
    public static readonly RSA FirstKey = RSA.Create(2048);
    public static readonly RSA SecondKey = RSA.Create(2048);

    private readonly WebApplication site;
    private readonly TimeProvider clock;
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly ConcurrentDictionary<string, JsonNode> toolKeys = [];
    private int lastId = 10;

    private SamplePlatform(TimeProvider clock)
    {
        this.clock = clock;
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRouting();
        site = builder.Build();
        site.Use(async (context, next) =>
        {
            Requests.Enqueue(context.Request.Path);
            if (Fault is not { } fault || !await fault(context))
            {
                await next(context);
            }
        });
        MapRegistration();
        MapServices();
        MapPages();
    }

    public string Origin => site.Urls.Single();

    /// <summary>Where it finds the tool's keys, and sends browsers.</summary>
    public string Tool { get; set; }

    public (RSA Key, string Id) Signer { get; set; } = (FirstKey, "first");

    public ConcurrentDictionary<string, SampleContext> Contexts { get; } = [];

    /// <summary>The path of every request.</summary>
    public ConcurrentQueue<string> Requests { get; } = [];

    /// <summary>Sees each request first, and gives true where it has answered it.</summary>
    public Func<HttpContext, Task<bool>> Fault { get; set; }

    /// <summary>What the tool said of itself when it registered.</summary>
    public JsonNode Registration { get; private set; }

    /// <summary>Canvas does not.</summary>
    public bool NamesDeployment { get; set; } = true;

    private long Now => clock.GetUtcNow().ToUnixTimeSeconds();

    public static async Task<SamplePlatform> StartAsync(TimeProvider clock)
    {
        var platform = new SamplePlatform(clock);
        await platform.site.StartAsync();
        return platform;
    }

    /// <summary>Answers with this status wherever the path ends so.</summary>
    public void Fail(string ending, int status, string body = "") => Fault = async context =>
    {
        if (!context.Request.Path.Value.EndsWith(ending, StringComparison.Ordinal))
        {
            return false;
        }

        context.Response.StatusCode = status;
        await context.Response.WriteAsync(body);
        return true;
    };

    public SampleContext AddCourse(params SampleUser[] members)
    {
        var id = $"{NextId()}";
        return Contexts[id] = new SampleContext(id, "Hydraulic Machines") { Members = [.. members] };
    }

    /// <summary>The ids of the course, its links and its columns change. Custom values and resource ids stay.</summary>
    /// <param name="isRestore">Importing activities, unlike restoring a course, leaves no history.</param>
    public SampleContext Copy(SampleContext original, bool isRestore, params SampleUser[] members)
    {
        var copy =
            new SampleContext($"{NextId()}", $"{original.Title} copy 1") { Members = [.. members], History = isRestore ? original.Id : "" };
        original.Activities.ForEach(own => AddActivity(copy, own.Title, own.Custom, own.Column?.ResourceId, own.Column?.Maximum));
        return Contexts[copy.Id] = copy;
    }

    public SampleActivity AddActivity(
        SampleContext context, string title, Dictionary<string, string> custom, string resourceId, double? maximum)
    {
        var activity = new SampleActivity(NextId(), title, custom, maximum is { } most ? AddColumn(context, resourceId, most) : null);
        context.Activities = context.Activities.Add(activity);
        return activity;
    }

    /// <summary>A launch's claims.</summary>
    /// <param name="activity">Null for deep linking.</param>
    public JsonObject ClaimsOf(SampleUser user, SampleContext context, SampleActivity activity, string nonce)
    {
        var custom = new JsonObject { ["context_history"] = context.History, ["link_history"] = "$ResourceLink.id.history" };
        activity?.Custom.ToList().ForEach(own => custom[own.Key] = own.Value);
        var claims = new JsonObject
        {
            ["nonce"] = nonce,
            ["iat"] = Now,
            ["exp"] = Now + 60,
            ["iss"] = Origin,
            ["aud"] = ClientId,
            ["sub"] = user.Sub,
            ["name"] = user.Name,
            ["email"] = user.Email,
            [Claim + "deployment_id"] = "2",
            [Claim + "version"] = "1.3.0",
            [Claim + "message_type"] = activity is null ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest",
            [Claim + "lis"] = new JsonObject { ["person_sourcedid"] = user.Number },
            [Claim + "roles"] = new JsonArray([.. user.Roles.Select(role => (JsonNode)role)]),
            [Claim + "context"] = new JsonObject { ["id"] = context.Id, ["title"] = context.Title },
            [Claim + "custom"] = custom,
            [GradesClaim] = new JsonObject
            {
                ["lineitems"] = $"{Origin}/{context.Id}/lineitems?type_id=1",
                ["lineitem"] =
                UrlOf(context, activity?.Column)
            },
            [MembersClaim] = new JsonObject { ["context_memberships_url"] = $"{Origin}/{context.Id}/memberships" },
        };
        if (activity is null)
        {
            claims[LinkingClaim + "deep_linking_settings"] = new JsonObject
            {
                ["accept_types"] = new JsonArray("ltiResourceLink"),
                ["accept_multiple"] = true,
                ["deep_link_return_url"] = $"{Origin}/{context.Id}/return?sesskey=SAMPLE",
            };
        }
        else
        {
            claims[Claim + "resource_link"] = new JsonObject { ["id"] = $"{activity.Id}", ["title"] = activity.Title };
        }

        return claims;
    }

    public string Sign(JsonObject claims) => Jwt.Sign(claims, Signer.Key, Signer.Id);

    /// <summary>Makes the activities of a deep linking response, and gives its claims.</summary>
    public async Task<JsonNode> AcceptAsync(SampleContext context, string response)
    {
        var claims = await VerifyAsync(response, Origin);
        Assert.Equal("LtiDeepLinkingResponse 1.3.0 2",
            $"{claims[Claim + "message_type"]} {claims[Claim + "version"]} {claims[Claim + "deployment_id"]}");
        Assert.NotEmpty((string)claims["nonce"]);
        foreach (var item in claims[LinkingClaim + "content_items"].AsArray())
        {
            // Any other maximum silently adds nothing.
            var maximum = (double?)item["lineItem"]?["scoreMaximum"];
            if (maximum is null || (double.IsInteger(maximum.Value) && maximum is >= 1 and <= 100))
            {
                var custom = item["custom"].AsObject().ToDictionary(own => own.Key, own => (string)own.Value);
                AddActivity(context, (string)item["title"], custom, (string)item["lineItem"]?["resourceId"], maximum);
            }
        }

        return claims;
    }

    public async ValueTask DisposeAsync()
    {
        await site.DisposeAsync();
        client.Dispose();
    }

    private int NextId() => Interlocked.Increment(ref lastId);

    private string UrlOf(SampleContext context, SampleColumn column) =>
        column is null ? null : $"{Origin}/{context.Id}/lineitems/{column.Id}/lineitem?type_id=1";

    private SampleColumn AddColumn(SampleContext context, string resourceId, double maximum)
    {
        var column = new SampleColumn(NextId(), resourceId, maximum);
        context.Columns = context.Columns.Add(column);
        return column;
    }

    /// <summary>
    /// The claims of a token from the tool; null where it is not one. The tool's keys are fetched again for an unknown key id.
    /// </summary>
    private async Task<JsonNode> VerifyAsync(string token, string audience)
    {
        if (!toolKeys.ContainsKey(Jwt.KeyIdOf(token)))
        {
            foreach (var key in JsonNode.Parse(await client.GetStringAsync($"{Tool}/lti/jwks"))["keys"].AsArray())
            {
                toolKeys[(string)key["kid"]] = key;
            }
        }

        var claims = Jwt.Verify(token, toolKeys[Jwt.KeyIdOf(token)]);

        // Its clock is five seconds behind the tool's.
        var isCurrent = (long?)claims?["iat"] <= Now - 5 && (long?)claims?["exp"] > Now;
        return isCurrent && (string)claims["iss"] == ClientId && (string)claims["aud"] == audience ? claims : null;
    }

    private void MapRegistration()
    {
        site.MapGet("/certs", () => new { keys = new[] { Jwt.WebKey(Signer.Key, Signer.Id) } });
        site.MapGet("/openid-configuration", () => new
        {
            issuer = Origin,
            token_endpoint = $"{Origin}/token",
            jwks_uri = $"{Origin}/certs",
            authorization_endpoint = $"{Origin}/auth",
            registration_endpoint = $"{Origin}/registration",
        });
        site.MapPost("/registration", (HttpRequest request, JsonObject tool) =>
        {
            if (request.Headers.Authorization != "Bearer sample-token" || Registration is not null)
            {
                return Results.Unauthorized();
            }

            Registration = tool.DeepClone();
            tool["client_id"] = ClientId;
            tool["https://purl.imsglobal.org/spec/lti-tool-configuration"]["deployment_id"] = NamesDeployment ? "2" : null;
            return Results.Json(tool);
        });
    }
}
