using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Tests.Browser;

namespace PumpQuiz.Web.Tests.Students;

/// <summary>A student's term under their one link.</summary>
public sealed class TermTests(Chromium chromium) : IClassFixture<Chromium>
{
    [ChromiumTheory]
    [InlineData(1280)]
    [InlineData(360)]
    public async Task A_student_goes_through_a_whole_term_by_keyboard(int width)
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus, name: "Hydraulic machines");
        await course.SetAsync("Homework 1", fields: (AssignmentForm.DeadlineField("B"), "2027-02-13T12:00"));
        await course.SetAsync("Homework 2", "2027-02-19T12:00");
        await course.SetAsync("Homework 3", "2027-02-26T12:00", ("release", "2027-02-20T08:00"), ("problems", "pelton-power"));
        var code = (await course.Lecturer.GetAsync($"{course.Address}/student?id=b2001")).TextOf("#code");
        await using var window = await chromium.OpenAsync(campus, width);
        var page = window.Page;

        await page.GotoAsync("/s");
        await window.TypeAsync("[name=code]", code + "\n");
        await window.SeesAsync("#to-do", "Due Saturday 13 February 2027, 12:00");
        Assert.Equal(["Homework 1", "Homework 2"], await page.Locator("#to-do a").AllInnerTextsAsync());
        await window.AuditAsync("home-start");

        await window.PressAsync("a:text-is('Homework 1')");
        await window.SeesAsync("#standing", "For section B");
        await window.AnswerAsync(Tank.In(await page.InnerTextAsync(".statement")), volume: 1.0 / 3, discharge: 1.0 / 3);
        await window.HandInAsync();
        await window.PressAsync(".crumbs a");
        await window.SeesAsync("#done", "Marks: After the deadline");
        await window.PressAsync("a:text-is('Homework 2')");
        await window.SeesAsync("h1", "Homework 2");
        await window.AnswerAsync(Tank.In(await page.InnerTextAsync(".statement")));
        await window.SeesAsync("#saved", Keyboard.Saved);

        campus.Now = Campus.Noon.AddDays(2);
        await window.PressAsync(".crumbs a");
        await window.SeesAsync("#to-do", "Draft, not handed in");
        await window.SeesAsync("#total", "2 / 3");
        await window.SeesAsync("#practise-next", "You lost one mark on 1a of Homework 1");
        await window.AuditAsync("home-middle");
        await window.PressAsync("a:text-is('Homework 1')");
        await window.PressAsync("a:text-is('Ask for a second look')");
        await window.TypeAsync("[name=comment]", "The lecture's tank was a cone.");
        await window.AuditAsync("second-look");
        await window.PressAsync("button.primary");
        await window.SeesAsync("#second-looks", "Waiting for a reply");

        await using (var staff = await chromium.OpenAsync(campus, width))
        {
            await RuleAsync(staff);
        }

        campus.Now = Campus.Noon.AddDays(15);
        await page.ReloadAsync();
        await window.SeesAsync("#second-looks", "Reply: So it was.");
        await window.AuditAsync("second-look-answered");
        await window.PressAsync(".crumbs a");

        // 2.5 after the ruling, 3 for the draft, and none of the last homework's 6.
        await window.SeesAsync("#total", "5.5 / 12");
        Assert.StartsWith("5.5 / 12", (await (course with { Lecturer = await campus.SignInAsync() }).GradebookAsync())["b2001"]);
        await window.AuditAsync("home-end");
        await window.PressAsync("#practise-next a");
        await window.SeesAsync("h1", "Emptying a tank");
    }

    [Fact]
    public async Task The_total_follows_the_weights_and_holds_no_mark_that_is_hidden()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var poor = await course.SetAsync("Poor", fields: ("show-marks", "at-once"));
        var heavy = await course.SetAsync("Heavy", fields: ("show-marks", "at-once"));
        var hidden = await course.SetAsync("Hidden", fields: ("show-marks", "never"));
        await course.HandInAsync(poor, "a1001", discharge: 7.3);
        await course.HandInAsync(heavy, "a1001");
        await course.HandInAsync(hidden, "a1001", volume: 7.3, discharge: 19);
        await course.Lecturer.PostAsync(
            $"{course.Address}/gradebook", "Weights", ($"weight-{heavy.Split('/')[^1]}", "10"), ("drop-lowest", "1"));

        var home = await campus.Visit().GetAsync(await course.LinkOfAsync(course.Address, "a1001"));

        Assert.Equal("10 / 10", home.TextOf(".total"));
        Assert.Contains("Poor Handed in Not counted", home.TextOf("#done"));
        Assert.Contains("Hidden Handed in Marks: Not shown online", home.TextOf("#done"));
        Assert.DoesNotContain("Hidden", home.TextOf("#practise-next"));
    }

    [Fact]
    public async Task A_term_link_opens_its_own_course_alone_and_a_sheets_link_does_not_lead_to_it()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var other = await SampleCourse.StartAsync(campus, course.Lecturer, "Turbines");
        var own = await course.SetAsync("Own");
        var foreign = await other.SetAsync("Foreign");
        var token = (await course.LinkOfAsync(course.Address, "a1001")).Split('/')[^1];
        var sheet = await course.LinkOfAsync(own, "a1001");
        var student = campus.Visit();

        Assert.Equal("Own", (await student.GetAsync($"/s/{token}.{own.Split('/')[^1]}")).TextOf("h1"));
        Assert.DoesNotContain(token, (await student.GetAsync(sheet)).Source);
        foreach (var address in new[] { $"/s/{token}.{foreign.Split('/')[^1]}",
            $"{sheet}.{own.Split('/')[^1]}", sheet.Replace("/s/", "/me/") })
        {
            Assert.Equal(HttpStatusCode.NotFound, (await student.GetAsync(address)).Status);
        }
    }

    [Fact]
    public async Task The_home_page_tells_of_accommodations_and_of_being_dropped()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        await course.SetAsync("Homework 1");
        var link = await course.LinkOfAsync(course.Address, "a1001");

        await course.Lecturer.PostAsync($"{course.Address}/student?id=a1001", "Save", ("extra-days", "3"), ("extra-attempts", "1"));
        var accommodated = await campus.Visit().GetAsync(link);
        await course.Lecturer.PostAsync($"{course.Address}/student?id=a1001", "Drop");
        var dropped = await campus.Visit().GetAsync(link);

        Assert.Contains("Due Monday 15 February 2027, 12:00", accommodated.TextOf("#to-do"));
        Assert.Contains("3 extra days", accommodated.Text);
        Assert.Contains("no longer on the class list", dropped.Text);
        Assert.Equal("", dropped.TextOf("#to-do a"));
    }

    private static async Task RuleAsync(Window staff)
    {
        await staff.Page.GotoAsync("/admin/sign-in");
        await staff.TypeAsync("[name=password]", Campus.Password + "\n");
        await staff.PressAsync(".masthead a:text-is('Second looks')");
        await staff.SeesAsync(".request", "The tank is not a cone.");
        await staff.AuditAsync("queue");
        await staff.PressAsync(".request a");
        await staff.TypeAsync("[name=marks]", "0.5");
        await staff.TypeAsync("[name=reply]", "So it was.");
        await staff.AuditAsync("ruling");
        await staff.PressAsync("button.primary");
        await staff.SeesAsync("#report", "1 mark changed");
    }
}
