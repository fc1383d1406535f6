using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace PumpQuiz.Web.Tests.Lti;

internal sealed partial class SamplePlatform
{
    private const string ScoreScope = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    private const string ColumnScope = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem";
    private const string MembersScope = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    /// <summary>The scopes of each access token.</summary>
    public ConcurrentDictionary<string, string[]> Tokens { get; } = [];

    /// <summary>Every score that was posted with a good token, whatever became of it.</summary>
    public ConcurrentQueue<JsonNode> Scores { get; } = [];

    /// <summary>Those whose grades are locked.</summary>
    public ImmutableList<SampleUser> Locked { get; set; } = [];

    public bool SharesMembers { get; set; } = true;

    /// <summary>The scores of one user.</summary>
    public List<JsonNode> ScoresOf(SampleUser user) => [.. Scores.Where(score => (string)score["userId"] == user.Sub)];

    /// <summary>Takes a score as if it had just been posted.</summary>
    public int Take(SampleContext context, SampleColumn column, JsonNode score)
    {
        Scores.Enqueue(score);
        var user = context.Members.Find(member => member.Sub == (string)score["userId"]);
        var second = DateTimeOffset.Parse((string)score["timestamp"], CultureInfo.InvariantCulture).ToUnixTimeSeconds();
        var isGraded = (string)score["gradingProgress"] == "FullyGraded";
        lock (column.Grades)
        {
            var status = user switch
            {
                _ when user?.Roles.SequenceEqual(SampleUser.Zoe.Roles) != true => 400,
                _ when second <= column.Grades.GetValueOrDefault(user.Sub).Second => 409,
                _ when Locked.Contains(user) => 500,
                _ => 200,
            };
            if (status == 200)
            {
                column.Grades[user.Sub] =
                    (isGraded ? (double?)score["scoreGiven"] * column.Maximum / (double?)score["scoreMaximum"] : null, second);
            }

            return status;
        }
    }

    private bool Allows(HttpRequest request, string scope) =>
        Tokens.TryGetValue(request.Headers.Authorization.ToString().Replace("Bearer ", ""), out var scopes) && scopes.Contains(scope);

    private void MapServices()
    {
        site.MapPost("/token", async (HttpRequest request) =>
        {
            var form = await request.ReadFormAsync();
            var claims = await VerifyAsync(form["client_assertion"], $"{Origin}/token");
            if (form["grant_type"] != "client_credentials" || (string)claims?["sub"] != ClientId || claims["jti"] is null)
            {
                return Results.BadRequest();
            }

            var token = Guid.NewGuid().ToString("N");
            Tokens[token] = [.. form["scope"].ToString().Split(' ').Where(scope => SharesMembers || scope != MembersScope)];
            var granted = new JsonObject { ["access_token"] = token, ["expires_in"] = 3600, ["scope"] = string.Join(' ', Tokens[token]) };
            return Results.Text(granted.ToJsonString(), "text/html");
        });
        site.MapGet("/{course}/memberships", Members);
        site.MapGet("/{course}/lineitems", (HttpRequest request, string course) => !Allows(request, ColumnScope + ".readonly")
            ? Results.Unauthorized()
            : Results.Json(Contexts[course].Columns.Select(
                column => new { id = UrlOf(Contexts[course], column), resourceId = column.ResourceId ?? "" })));
        site.MapPost("/{course}/lineitems", (HttpRequest request, string course, JsonObject item) => !Allows(request, ColumnScope)
            ? Results.Unauthorized()
            : Results.Json(
                new { id = UrlOf(Contexts[course], AddColumn(Contexts[course], (string)item["resourceId"], (double)item["scoreMaximum"])) },
                statusCode: 201));
        site.MapPost("/{course}/lineitems/{id:int}/lineitem/scores", (HttpRequest request, string course, int id, JsonObject score) =>
            Results.StatusCode(Contexts[course].Columns.Find(column => column.Id == id) switch
            {
                _ when !Allows(request, ScoreScope) => 401,
                _ when request.ContentType != "application/vnd.ims.lis.v1.score+json" || request.Query["type_id"] != "1" => 400,
                null => 404,
                var column => Take(Contexts[course], column, score),
            }));
    }

    private IResult Members(HttpContext context, string course, int from = 0)
    {
        const int PageSize = 2;
        if (!Allows(context.Request, MembersScope)
            || context.Request.Headers.Accept != "application/vnd.ims.lti-nrps.v2.membershipcontainer+json")
        {
            return Results.Unauthorized();
        }

        var listed = Contexts[course].Members.FindAll(user => user.ListedAs is not null);
        if (from + PageSize < listed.Count)
        {
            context.Response.Headers.Link =
                $"<{Origin}/{course}/memberships>; rel=\"first\", <{Origin}/{course}/memberships?from={from + PageSize}>; rel=\"next\"";
        }

        var members = listed.Skip(from).Take(PageSize).Select(user => new
        {
            status = "Active",
            roles = new[] { user.ListedAs },
            user_id = user.Sub,
            lis_person_sourcedid = user.Number,
            name = user.Name,
            email = user.Email,
        });
        return Results.Json(new { context = new { id = course }, members });
    }
}
