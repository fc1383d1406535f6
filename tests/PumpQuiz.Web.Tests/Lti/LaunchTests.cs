using System.Security.Cryptography;
using System.Text.Json.Nodes;
using static PumpQuiz.Web.Tests.Lti.SamplePlatform;
using static PumpQuiz.Web.Tests.Lti.SampleUser;

namespace PumpQuiz.Web.Tests.Lti;

/// <summary>A course with its homework, which tests that change nothing can share.</summary>
public sealed class SharedUniversity : IAsyncLifetime
{
    internal University University { get; private set; }

    public async Task InitializeAsync()
    {
        University = await University.StartAsync();
        await University.AddHomeworkAsync();
    }

    public async Task DisposeAsync() => await University.DisposeAsync();
}

public class LaunchTests(SharedUniversity shared) : IClassFixture<SharedUniversity>
{
    private readonly University university = shared.University;

    [Theory]
    [InlineData("iss", "\"https://other.example.edu\"", "issuer")]
    [InlineData("iss", null, "issuer")]
    [InlineData("aud", "\"another-tool\"", "audience")]
    [InlineData("aud", "[\"another-tool\"]", "audience")]
    [InlineData("aud", "[\"sample-client\", \"another-tool\"]", "audience")]
    [InlineData("aud", null, "audience")]
    [InlineData("azp", "\"another-tool\"", "audience")]
    [InlineData("exp", null, "expired")]
    [InlineData("nonce", "\"of another launch\"", "nonce")]
    [InlineData("nonce", null, "nonce")]
    [InlineData("sub", null, "user")]
    [InlineData(Claim + "deployment_id", "\"3\"", "deployment")]
    [InlineData(Claim + "deployment_id", null, "deployment")]
    [InlineData(Claim + "version", "\"1.1\"", "version")]
    [InlineData(Claim + "message_type", "\"LtiSubmissionReviewRequest\"", "message")]
    [InlineData(Claim + "resource_link", null, "message")]
    [InlineData(Claim + "context", "7", "course")]
    [InlineData(Claim + "context", "{\"id\": \"999\"}", "not-connected")]
    [InlineData(Claim + "custom", "{\"assignment\": \"unknown\"}", "no-assignment")]
    [InlineData(Claim + "roles", "[]", "role")]
    [InlineData(Claim + "roles", "[\"" + Vocabulary + "membership#Mentor\"]", "role")]
    [InlineData(Claim + "roles",
        "[\"" + Vocabulary + "system/person#Administrator\", \"" + Vocabulary + "institution/person#Instructor\"]", "role")]
    public async Task A_launch_with_a_faulty_claim_is_refused_with_what_to_do(string claim, string json, string code)
    {
        var launch = await BeginAsync();
        launch.Claims.Remove(claim);
        if (json is not null)
        {
            launch.Claims[claim] = JsonNode.Parse(json);
        }

        var reply = await launch.SendAsync();

        University.IsRefused(reply, code);
        Assert.Contains("lecturer", reply.Text);
    }

    [Theory]
    [InlineData("aud", "[\"sample-client\"]")]
    [InlineData("azp", "\"sample-client\"")]
    [InlineData(Claim + "roles", "[\"" + Vocabulary + "institution/person#Instructor\", \"" + Vocabulary + "membership#Learner\"]")]
    public async Task A_student_goes_straight_to_their_own_sheet(string claim, string json)
    {
        var launch = await BeginAsync();
        launch.Claims[claim] = JsonNode.Parse(json);

        var page = await launch.SendAsync();

        Assert.StartsWith("/s/", page.Address.AbsolutePath);
        Assert.Matches("Zoë Example.*A tank of", page.Text);
    }

    [Theory]
    [InlineData(-300)]
    [InlineData(300)]
    public async Task A_token_from_another_time_is_refused(int seconds)
    {
        var launch = await BeginAsync();
        launch.Claims["iat"] = (long)launch.Claims["iat"] + seconds;
        launch.Claims["exp"] = (long)launch.Claims["exp"] + seconds;

        University.IsRefused(await launch.SendAsync(), "expired");
    }

    [Fact]
    public async Task Only_the_platforms_own_RS256_signature_will_do()
    {
        var launch = await BeginAsync();
        var genuine = university.Platform.Sign(launch.Claims).Split('.');
        launch.Claims["sub"] = Sam.Sub;
        (string Token, string Code)[] forgeries =
        [
            (Jwt.Sign(launch.Claims, SecondKey, "first"), "signature"),
            (Jwt.Sign(launch.Claims, SecondKey, "unknown"), "signature"),
            (Jwt.Make(launch.Claims, "none", "first", _ => []), "signature"),
            (Jwt.Make(launch.Claims, "HS256", "first", bytes => HMACSHA256.HashData(FirstKey.ExportSubjectPublicKeyInfo(), bytes)),
                "signature"),
            ($"{genuine[0]}.{university.Platform.Sign(launch.Claims).Split('.')[1]}.{genuine[2]}", "signature"),
            ("not a token", "token"),
            ("a.b.c", "token"),
        ];

        foreach (var (token, code) in forgeries)
        {
            launch.Token = token;
            University.IsRefused(await launch.SendAsync(), code);
        }
    }

    [Fact]
    public async Task A_launch_works_once_and_only_in_the_browser_that_began_it()
    {
        var launch = await BeginAsync();
        var (cookie, state) = (launch.Cookie, launch.State);

        launch.Cookie = (await BeginAsync()).Cookie;
        University.IsRefused(await launch.SendAsync(), "browser");
        launch.Cookie = $"{cookie.Split('=')[0]}=guess";
        University.IsRefused(await launch.SendAsync(("secret", cookie.Split('=')[1])), "browser");
        (launch.Cookie, launch.State) = (cookie, "made up");
        University.IsRefused(await launch.SendAsync(), "state");

        launch.State = state;
        Assert.Equal(HttpStatusCode.OK, (await launch.SendAsync()).Status);
        University.IsRefused(await launch.SendAsync(), "replayed");
    }

    [Fact]
    public async Task A_secret_kept_by_the_platform_counts_only_when_the_tools_own_page_sends_it()
    {
        var login = university.Platform.LoginOf(Zoe, university.Course, university.Homework);
        login["lti_storage_target"] = "_parent";
        var launch = await PendingLaunch.BeginAsync(university.Platform, university.Campus.Visit(), login);
        var secret = launch.Cookie.Split('=')[1];
        launch.Cookie = "none=";

        Assert.DoesNotContain(secret, (await launch.SendAsync()).Source);
        University.IsRefused(await launch.SendAsync(("secret", secret)), "browser");
        launch.Browser.Client.DefaultRequestHeaders.Add("Sec-Fetch-Site", "same-origin");
        University.IsRefused(await launch.SendAsync(("secret", "guess")), "browser");
        Assert.Contains("A tank of", (await launch.SendAsync(("secret", secret))).Text);
    }

    [Theory]
    [InlineData("iss", "https://other.example.edu", "platform")]
    [InlineData("client_id", "another-tool", "platform")]
    [InlineData("login_hint", "", "login")]
    public async Task A_login_that_names_no_registered_platform_or_no_user_goes_nowhere(string field, string value, string code)
    {
        var login = university.Platform.LoginOf(Zoe, university.Course, university.Homework);
        login[field] = value;

        University.IsRefused(await university.Campus.Visit().SendAsync("/lti/login", new FormUrlEncodedContent(login)), code);
    }

    [Fact]
    public async Task A_login_by_GET_works_and_its_cookie_is_one_that_a_frame_may_keep()
    {
        using var form = new FormUrlEncodedContent(university.Platform.LoginOf(Zoe, university.Course, university.Homework));
        using var plain = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false });

        using var reply = await plain.GetAsync($"{university.Tool}/lti/login?{await form.ReadAsStringAsync()}");

        Assert.Equal(Zoe.Sub, (string)university.Platform.Authenticate(reply.Headers.Location.Query)["sub"]);
        Assert.EndsWith("secure; samesite=none; httponly; Partitioned", reply.Headers.GetValues("Set-Cookie").Single());
    }

    [Fact]
    public async Task An_error_from_the_platform_and_a_bookmarked_step_each_get_a_page()
    {
        University.IsRefused(await (await BeginAsync()).SendAsync(("error", "access_denied")), "denied");
        University.IsRefused(await university.Campus.Visit().GetAsync("/lti/launch"), "login");
        University.IsRefused(await university.Campus.Visit().GetAsync("/lti/teach"), "ticket");
    }

    [Fact]
    public async Task Only_staff_may_choose_content_and_it_goes_back_only_to_the_platform()
    {
        University.IsRefused(await university.LaunchAsync(Zoe, activity: null), "role");

        var launch = await university.BeginAsync(Teacher, activity: null);
        launch.Claims[LinkingClaim + "deep_linking_settings"]["deep_link_return_url"] = "https://other.example.edu/return";
        University.IsRefused(await launch.SendAsync(), "return-address");
    }

    [Fact]
    public async Task A_teachers_ticket_cannot_be_made_up_or_posted_by_another_site()
    {
        var ticket = (await university.LaunchAsync(Teacher, university.Homework)).ValueOf("ticket");
        var browser = university.Campus.Visit();

        University.IsRefused(
            await browser.SendAsync("/lti/teach?handler=Open", new FormUrlEncodedContent([new("ticket", ticket[..^4])])), "ticket");
        browser.Client.DefaultRequestHeaders.Add("Sec-Fetch-Site", "cross-site");
        University.IsRefused(
            await browser.SendAsync("/lti/teach?handler=Open", new FormUrlEncodedContent([new("ticket", ticket)])), "ticket");
    }

    [Fact]
    public async Task States_and_tickets_expire_and_a_nonce_is_used_up_on_every_instance()
    {
        await using var own = await University.StartAsync();
        await own.AddHomeworkAsync();
        var teacher = await own.LaunchAsync(Teacher, own.Homework);
        var slow = await own.BeginAsync(Zoe, own.Homework);
        var twice = await own.BeginAsync(Zoe, own.Homework);
        await twice.SendAsync();
        await own.AddServerAsync();

        University.IsRefused(await new PendingLaunch(own.Platform, own.Campus.Visit(), twice.Claims, twice.State, twice.Cookie)
            .SendAsync(), "replayed");
        own.Campus.Now = own.Campus.Now.AddHours(3);
        University.IsRefused(await slow.SendAsync(), "state");
        University.IsRefused(await own.PressAsync(teacher, "Open"), "ticket");
    }

    [Fact]
    public async Task The_platforms_keys_are_fetched_once_and_again_when_it_replaces_them()
    {
        await using var own = await University.StartAsync();
        await own.AddHomeworkAsync();
        await own.LaunchAsync(Zoe, own.Homework);
        Assert.Single(own.Platform.Requests, "/certs");

        own.Platform.Signer = (SecondKey, "second");
        own.Platform.Fail("/certs", 503);
        own.Campus.Now = own.Campus.Now.AddSeconds(11);
        University.IsRefused(await own.LaunchAsync(Zoe, own.Homework), "keys");

        own.Platform.Fault = null;
        own.Campus.Now = own.Campus.Now.AddSeconds(11);
        Assert.Contains("A tank of", (await own.LaunchAsync(Zoe, own.Homework)).Text);
    }

    [Fact]
    public async Task A_refusal_is_in_the_language_of_the_server()
    {
        await using var campus = new Campus();
        await campus.StartAsync(options => options with { Language = Core.Languages.LanguageFile.BuiltIn("es") });

        Assert.Contains("Vuelve a tu curso", (await campus.Visit().GetAsync("/lti/launch")).Text);
    }

    private Task<PendingLaunch> BeginAsync() => university.BeginAsync(Zoe, university.Homework);
}
