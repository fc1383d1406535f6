using System.Text.Json;
using PumpQuiz.Web.Lti.Registrations;

namespace PumpQuiz.Web.Lti.Launches;

/// <summary>The platform's course.</summary>
/// <param name="CopiedFrom">The ids of the courses that it descends from, the nearest first.</param>
internal sealed record LaunchContext(string Id, string Title, string? MembersUrl, string? ColumnsUrl, string[] CopiedFrom);

/// <summary>A platform's request that a teacher choose what an activity opens.</summary>
/// <param name="Data">To be given back as it came.</param>
internal sealed record DeepLinkRequest(string ReturnUrl, bool TakesSeveral, string? Data);

/// <summary>What a verified launch says: who has opened what, in which course.</summary>
internal sealed record Launch(string PlatformId, string Deployment, PlatformUser User, CourseRole Role, LaunchContext Context)
{
    private const int LongestId = 255;

    /// <summary>The id that the assignment had when the activity was made. It stays the same in copies of the course.</summary>
    public string? AssignmentKey { get; init; }

    /// <summary>The title of a practice topic.</summary>
    public string? Topic { get; init; }

    /// <summary>The activity's line item: its column in the platform's gradebook.</summary>
    public string? ColumnUrl { get; init; }

    public DeepLinkRequest? Linking { get; init; }

    /// <exception cref="LaunchRefusal">It is not an LTI 1.3 message that this tool takes.</exception>
    public static Launch Of(Platform platform, JsonElement claims)
    {
        if (claims.Text(Names.Claim + "version") != Names.Version)
        {
            throw LaunchRefusal.SetUp("version");
        }

        var custom = claims.At(Names.Claim + "custom");
        var user = PlatformUser.Of(Id(claims.Text("sub"), "user"), claims);
        var role = PlatformUser.RoleOf(claims.At(Names.Claim + "roles"));
        return new Launch(platform.Id, Id(claims.Text(Names.Claim + "deployment_id"), "deployment"), user, role, ContextOf(claims))
        {
            AssignmentKey = PlatformUser.Tidy(custom.Text(Names.AssignmentParameter)),
            Topic = PlatformUser.Tidy(custom.Text(Names.TopicParameter)),
            ColumnUrl = claims.At(Names.GradesClaim).Text("lineitem"),
            Linking = claims.Text(Names.Claim + "message_type") switch
            {
                Names.ResourceLinkRequest when claims.At(Names.Claim + "resource_link").Text("id") is not null => null,
                Names.DeepLinkingRequest => LinkingOf(platform, claims.At(Names.LinkingClaim + "deep_linking_settings")),
                _ => throw LaunchRefusal.SetUp("message"),
            },
        };
    }

    public static bool IsId(string? text) => text is { Length: <= LongestId } && !text.Any(char.IsControl);

    private static string Id(string? text, string code) => IsId(text) ? text! : throw LaunchRefusal.SetUp(code);

    private static LaunchContext ContextOf(JsonElement claims)
    {
        var context = claims.At(Names.Claim + "context");
        var history = claims.At(Names.Claim + "custom").Text(Names.HistoryParameter) ?? "";
        return new LaunchContext(
            Id(context.Text("id"), "course"),
            PlatformUser.Tidy(context.Text("title")) ?? PlatformUser.Tidy(context.Text("label")) ?? "My course",
            claims.At(Names.MembersClaim).Text("context_memberships_url"),
            claims.At(Names.GradesClaim).Text("lineitems"),
            history.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
    }

    private static DeepLinkRequest LinkingOf(Platform platform, JsonElement settings)
    {
        if (!settings.At("accept_types").Texts().Contains("ltiResourceLink"))
        {
            throw LaunchRefusal.SetUp("message");
        }

        var address = settings.Text("deep_link_return_url");
        return Addresses.IsWithin(address, platform.SiteList())
            ? new DeepLinkRequest(address!, settings.At("accept_multiple").ValueKind == JsonValueKind.True, settings.Text("data"))
            : throw LaunchRefusal.SetUp("return-address");
    }
}
