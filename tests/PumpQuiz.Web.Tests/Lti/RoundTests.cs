using Microsoft.Playwright;
using PumpQuiz.Web.Tests.Browser;
using static PumpQuiz.Web.Tests.Lti.SampleUser;

namespace PumpQuiz.Web.Tests.Lti;

/// <summary>Launches in Chromium, where the tool is in a frame of another site and is worked by keyboard.</summary>
public sealed class RoundTests : IDisposable
{
    private const string NoThirdPartyCookies = """{"profile": {"cookie_controls_mode": 1, "block_third_party_cookies": true}}""";

    // Not even partitioned ones, while the platform's page is on top.
    private const string NoCookiesInFrames =
        """{"profile": {"content_settings": {"exceptions": {"cookies": {"*,http://127.0.0.1": {"setting": 2}}}}}}""";

    private IPlaywright playwright;

    [ChromiumTheory(Timeout = 300_000)]
    [InlineData(1280)]
    [InlineData(360)]
    public async Task The_whole_round_works_with_third_party_cookies_blocked(int width)
    {
        await using var university = await University.StartAsync(registers: false);
        var (platform, course) = (university.Platform, university.Course);
        await using var window = await OpenAsync(university, NoThirdPartyCookies, width);
        var page = window.Page;
        var frame = page.FrameLocator("iframe");
        await page.GotoAsync(platform.Framing($"{platform.Origin.Replace("127.0.0.1", "localhost")}/probe"));
        await SeesAsync(frame, "Cookies: 0");

        await page.GotoAsync($"{university.Tool}/admin/sign-in?ReturnUrl=/admin/platforms");
        await page.FillAsync("[name=password]", Campus.Password);
        await page.Keyboard.PressAsync("Enter");
        await page.Locator("[name=name]").First.FillAsync("Sample Moodle");
        await page.Locator("[name=sites]").First.FillAsync(platform.Origin);
        await page.ClickAsync("text=Make an invitation");
        var invitation = await page.InputValueAsync("#invitation");
        await page.ClickAsync("#by-hand > summary");
        await page.ClickAsync("text=In Moodle: Manage tools");
        await window.AuditAsync("lti-invitation");

        await page.GotoAsync(platform.Framing(platform.RegistrationOf(invitation)));
        await SeesAsync(frame, "PumpQuiz is registered");
        await window.AuditAsync("lti-registered");
        Assert.True(await page.EvaluateAsync<bool>(
            "src => Object.assign(new Image(), { src }).decode().then(() => true, () => false)",
            (string)platform.Registration["logo_uri"]));
        await frame.GetByText("Finish").PressAsync("Enter");
        await window.SeesAsync("h1", "Closed");

        await page.GotoAsync(platform.PageOf(Teacher, course, activity: null));
        await SeesAsync(frame, "new to PumpQuiz");
        await window.AuditAsync("lti-connect");
        await frame.GetByText("Start the course in PumpQuiz").PressAsync("Enter");
        await frame.Locator("[name=title]").FillAsync("Homework 1");
        await frame.Locator("#set summary", new() { HasText = "Your course" }).PressAsync("Enter");
        await frame.Locator("[value=sample-tank]").PressAsync("Space");
        await frame.Locator("[name=due]").FillAsync("2027-02-12T12:00");
        await frame.Locator("[name=show-marks]").SelectOptionAsync("at-once");
        await frame.GetByText("Set it", new() { Exact = true }).PressAsync("Enter");
        await SeesAsync(frame, "Due Friday 12 February 2027, 12:00 (Europe/Berlin)");
        await window.AuditAsync("lti-choose");
        await frame.GetByText("Add to the course").PressAsync("Enter");
        await SeesAsync(frame, "Activities: Homework 1");

        await HandInAsync(window, university, Zoe, course);
        await university.Clock.UntilAsync(() => university.Homework.Column.GradeOf(Zoe) == 1);

        await page.GotoAsync(platform.PageOf(Teacher, course, university.Homework));
        await SeesAsync(frame, "Marks in the gradebook");
        await window.AuditAsync("lti-activity");
        var staff = new Window(
            await page.Context.RunAndWaitForPageAsync(() => frame.GetByText("Roster and marks sent").PressAsync("Enter")), university.Tool);
        await staff.SeesAsync("#marks", "1 arrived");
        course.Members = course.Members.Replace(Sam, Sam with { Sub = "66" });
        await staff.Page.ClickAsync("text=Update the roster now");
        await staff.SeesAsync("#unmatched", "Sam Sample");
        await staff.Page.ClickAsync("#marks summary");
        await staff.AuditAsync("lti-marks");
        await staff.Page.CloseAsync();
        var yaml = File.ReadAllText(Path.Combine(Campus.Bank, "sample-tank.yaml")).Replace("Q = V / t", "Q = 2 * V / t");
        await university.Owner.PostAsync(
            $"{university.ClassAddress}/corrections?apply=true", "Rekey", ("problem", "sample-tank"), ("yaml", yaml));
        await university.Clock.UntilAsync(() => university.Homework.Column.GradeOf(Zoe) == 3);

        var copy = platform.Copy(course, isRestore: true, Teacher, Sam);
        await page.GotoAsync(platform.PageOf(Sam, copy, copy.Activities[0]));
        await SeesAsync(frame, "Your lecturer has to open this activity once");
        await window.AuditAsync("lti-refused");
        await page.GotoAsync(platform.PageOf(Teacher, copy, copy.Activities[0]));
        await frame.GetByText("Start the course in PumpQuiz").PressAsync("Enter");
        await SeesAsync(frame, "This activity is a copy");
        await frame.Locator("[name=date]").FillAsync("2027-09-10");
        await window.AuditAsync("lti-copy");
        await frame.GetByText("Set for this course").PressAsync("Enter");
        await SeesAsync(frame, "Friday 10 September 2027, 12:00");
        await HandInAsync(window, university, Sam, copy);
        await university.Clock.UntilAsync(() => copy.Columns[0].GradeOf(Sam) == 3);
        Assert.Null(university.Homework.Column.GradeOf(Sam));
    }

    [ChromiumTheory(Timeout = 300_000)]
    [InlineData(true)]
    [InlineData(false)]
    public async Task With_no_cookie_at_all_the_platforms_storage_serves_or_else_a_new_window_is_offered(bool offersStorage)
    {
        await using var university = await University.StartAsync();
        await university.AddHomeworkAsync();
        university.Platform.OffersStorage = offersStorage;
        await using var window = await OpenAsync(university, NoCookiesInFrames, 1280);
        var frame = window.Page.FrameLocator("iframe");

        await window.Page.GotoAsync(university.Platform.PageOf(Zoe, university.Course, university.Homework));

        if (offersStorage)
        {
            await SeesAsync(frame, "A tank of");
            return;
        }

        await SeesAsync(frame, "does not let PumpQuiz sign you in");
        await window.AuditAsync("lti-new-window");
        var own = await window.Page.Context.RunAndWaitForPageAsync(() => frame.GetByText("Open the activity").PressAsync("Enter"));
        await new Window(own, "http://").SeesAsync("main", "A tank of");
    }

    public void Dispose() => playwright?.Dispose();

    private static Task SeesAsync(IFrameLocator frame, string text) =>
        Assertions.Expect(frame.Locator("main")).ToContainTextAsync(text, new() { Timeout = 60_000 });

    /// <summary>The right volume, and twice the discharge of the key as it was issued.</summary>
    private static async Task HandInAsync(Window window, University university, SampleUser user, SampleContext course)
    {
        var frame = window.Page.FrameLocator("iframe");
        await window.Page.GotoAsync(university.Platform.PageOf(user, course, course.Activities[0]));
        await SeesAsync(frame, "A tank of");
        foreach (var (name, value) in Tank.In(await frame.Locator("main").TextContentAsync()).Answers(discharge: 2))
        {
            await frame.Locator($"[name={name}]").FillAsync(value);
        }

        await window.AuditAsync("lti-student");
        await frame.GetByRole(AriaRole.Button, new() { Name = "Hand in" }).PressAsync("Enter");
    }

    private async Task<Window> OpenAsync(University university, string preferences, int width)
    {
        var profile = university.Campus.Scratch.PathTo("profile");
        File.WriteAllText(Path.Combine(Directory.CreateDirectory(Path.Combine(profile, "Default")).FullName, "Preferences"), preferences);
        playwright = await Playwright.CreateAsync();
        var context = await playwright.Chromium.LaunchPersistentContextAsync(profile, new()
        {
            ExecutablePath = Chromium.Path,

            // Frames stay in their page's process, since Playwright can hang on one that keeps changing process. Cookies are unaffected.
            Args =
            [
                "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--no-first-run",
                "--disable-site-isolation-trials",
            ],
            ViewportSize = new() { Width = width, Height = 800 },
            TimezoneId = "Europe/Berlin",
            Locale = "en-US",
        });
        context.SetDefaultTimeout(60_000);
        return new Window(await context.NewPageAsync(), "http://");
    }
}
