using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using static PumpQuiz.Web.Tests.Lti.SampleUser;

namespace PumpQuiz.Web.Tests.Lti;

public class RegistrationTests
{
    [Fact]
    public async Task An_invitation_registers_one_platform_once()
    {
        await using var university = await University.StartAsync(registers: false);
        var (platform, administrator) = (university.Platform, university.Campus.Visit());
        var address = platform.RegistrationOf(await university.InviteAsync());

        Assert.Contains("PumpQuiz is registered", (await administrator.GetAsync(address)).Text);

        Assert.Equal($"{university.Tool}/lti/login", (string)platform.Registration["initiate_login_uri"]);
        Assert.Equal($"{university.Tool}/lti/jwks", (string)platform.Registration["jwks_uri"]);
        Assert.Equal(new Uri(university.Tool)
            .Authority, (string)platform.Registration["https://purl.imsglobal.org/spec/lti-tool-configuration"]["domain"]);
        Assert.Equal(HttpStatusCode.Forbidden, (await administrator.GetAsync(address)).Status);
        Assert.Equal(["/openid-configuration", "/registration"], platform.Requests);
    }

    [Fact]
    public async Task Nothing_is_called_without_a_live_invitation_for_that_very_platform()
    {
        await using var university = await University.StartAsync(registers: false);
        await using var other = await SamplePlatform.StartAsync(university.Campus);
        var administrator = university.Campus.Visit();
        var invitation = await university.InviteAsync();

        Assert.Contains("needs an invitation", (await administrator.GetAsync(other.RegistrationOf("/lti/register?invitation=guess"))).Text);
        Assert.Contains(
            $"is at {other.Origin}, and this invitation is for", (await administrator.GetAsync(other.RegistrationOf(invitation))).Text);
        Assert.Contains("for pasting into the platform", (await administrator.GetAsync(invitation)).Text);
        university.Campus.Now = university.Campus.Now.AddDays(15);
        Assert.Contains("has expired", (await administrator.GetAsync(university.Platform.RegistrationOf(invitation))).Text);

        Assert.Empty(other.Requests.Concat(university.Platform.Requests));
    }

    [Fact]
    public async Task A_failed_registration_says_why_and_leaves_the_invitation_good()
    {
        await using var university = await University.StartAsync(registers: false);
        await using var other = await SamplePlatform.StartAsync(university.Campus);
        var platform = university.Platform;
        var address = platform.RegistrationOf(await university.InviteAsync());
        async Task<string> TryAsync() => (await university.Campus.Visit().GetAsync(address)).Text;

        platform.Fail("/openid-configuration", 200, "<html>Log in</html>");
        Assert.Contains("something other than its configuration", await TryAsync());
        platform.Fail("/openid-configuration", 200, $$"""{"issuer": "{{other.Origin}}"}""");
        Assert.Contains($"issuer is at {other.Origin}", await TryAsync());
        platform.Fail("/openid-configuration", 200, new string(' ', 9_000_000));
        Assert.Contains("too large", await TryAsync());
        platform.Fail("/registration", 200, "{}");
        Assert.Contains("Client ID", await TryAsync());
        platform.Fault = context =>
        {
            context.Response.Redirect($"{other.Origin}/openid-configuration");
            return Task.FromResult(true);
        };
        Assert.Contains("status 302", await TryAsync());
        platform.Fault = async context =>
            await Task.Delay(Timeout.Infinite, context.RequestAborted).ContinueWith(_ => true, TaskScheduler.Default);
        university.Clock.IsImpatient = true;
        Assert.Contains("did not answer in time", await TryAsync());

        (platform.Fault, university.Clock.IsImpatient) = (null, false);
        Assert.Contains("PumpQuiz is registered", await TryAsync());
        Assert.Empty(other.Requests);
    }

    [Fact]
    public async Task A_platform_can_be_registered_by_hand_and_removed()
    {
        await using var university = await University.StartAsync(registers: false);
        var origin = university.Platform.Origin;
        Task<Reply> SaveAsync(string sites) => university.Owner.PostAsync("/admin/platforms", "Save",
            ("id", ""), ("name", "Sample"), ("client-id", SamplePlatform.ClientId), ("sites", sites), ("tool", university.Tool),
            ("kind", "moodle"),
            ("auth-url", $"{origin}/auth"), ("token-url", $"{origin}/token"), ("keys-url", $"{origin}/certs"));

        Assert.Contains("begins with https://", (await SaveAsync("http://moodle.example.edu")).TextOf("#report"));
        Assert.Contains("begins with https://", (await SaveAsync("https://*.example.edu")).TextOf("#report"));
        var saved = await SaveAsync(origin);
        Assert.Matches("In Moodle.*/lti/login.*In Canvas.*/lti/jwks", saved.TextOf("#by-hand"));
        Assert.Contains("has this issuer and client ID already", (await SaveAsync(origin)).TextOf("#report"));
        await university.AddHomeworkAsync();
        var launch = await university.BeginAsync(Zoe, university.Homework);

        await university.Owner.PostAsync("/admin/platforms", "Remove");

        University.IsRefused(await launch.SendAsync(), "platform");
        Assert.Contains("Zoë Example", (await university.Owner.GetAsync($"{university.CourseAddress}/students")).Text);
    }

    [Fact]
    public async Task A_platform_that_names_no_deployment_is_held_to_its_first_until_the_owner_adds_another()
    {
        await using var university = await University.StartAsync(registers: false);
        university.Platform.NamesDeployment = false;
        await university.Campus.Visit().GetAsync(university.Platform.RegistrationOf(await university.InviteAsync()));
        await university.AddHomeworkAsync();
        async Task<Reply> FromOtherAsync()
        {
            var launch = await university.BeginAsync(Zoe, university.Homework);
            launch.Claims[SamplePlatform.Claim + "deployment_id"] = "7:abc";
            return await launch.SendAsync();
        }

        University.IsRefused(await FromOtherAsync(), "deployment");

        var page = await university.Owner.GetAsync("/admin/platforms");
        Assert.Contains("came from deployment 7:abc", page.Text);
        var typed =
            new[] { "name", "client-id", "tool", "issuer", "auth-url", "token-url", "keys-url" }.Select(name => (name, page.ValueOf(name)));
        await university.Owner.PostAsync(page, "Save", [.. typed, ("sites", university.Platform.Origin), ("deployments", "2\r\n7:abc")]);
        Assert.Contains("A tank of", (await FromOtherAsync()).Text);
    }

    [Fact]
    public async Task All_instances_share_one_key_and_a_replaced_key_is_withdrawn_after_an_hour()
    {
        await using var university = await University.StartAsync();
        Server[] servers = [university.Campus.Server, await university.AddServerAsync()];
        async Task<List<JsonNode>> KeysAsync(Server server) =>
            [.. JsonNode.Parse((await university.Campus.Visit(server.Addresses[0]).GetAsync("/lti/jwks")).Source)["keys"].AsArray()];

        var first =
            Assert.Single((await Task.WhenAll(servers.Select(KeysAsync))).SelectMany(keys => keys).DistinctBy(key => key.ToJsonString()));
        Assert.Equal(["alg", "e", "kid", "kty", "n", "use"], first.AsObject().Select(part => part.Key).Order());

        await university.Owner.PostAsync("/admin/platforms", "Rotate");
        Assert.Equal(2, (await KeysAsync(servers[1])).Count);
        university.Campus.Now = university.Campus.Now.AddMinutes(61);
        Assert.NotEqual((string)first["n"], (string)Assert.Single(await KeysAsync(servers[1]))["n"]);
        await university.AddHomeworkAsync();
        Assert.Equal("004217 004300", await university.EnrolledAsync());
    }

    [Fact]
    public async Task Only_registered_platforms_may_frame_pages_and_never_the_pages_of_staff()
    {
        await using var university = await University.StartAsync(registers: false);
        async Task<string> FramersOfAsync(string path)
        {
            var headers = (await university.Owner.GetAsync(path)).Message.Headers;
            var ancestors = headers.GetValues("Content-Security-Policy").Single().Split("frame-ancestors ")[1];
            return $"{ancestors} {headers.Contains("X-Frame-Options")}";
        }

        var invitation = await university.InviteAsync();
        Assert.Equal(["'none' True", "'none' True"], [await FramersOfAsync("/s"), await FramersOfAsync("/lti/login")]);
        Assert.Equal($"{university.Platform.Origin} False", await FramersOfAsync(university.Platform.RegistrationOf(invitation)));

        Assert.Equal($"{university.Platform.Origin} False", await FramersOfAsync("/s"));
        Assert.Equal("'none' True", await FramersOfAsync("/Admin/platforms"));
    }
}
