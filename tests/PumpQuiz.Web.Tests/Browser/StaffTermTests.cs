namespace PumpQuiz.Web.Tests.Browser;

/// <summary>
/// A term in Chromium as the owner, a lecturer and an assistant live it, by keyboard alone, on a laptop and on a small phone.
/// </summary>
public sealed class StaffTermTests(Chromium chromium) : IClassFixture<Chromium>
{
    public static TheoryData<int> Widths => [1280, 360];

    [ChromiumTheory]
    [MemberData(nameof(Widths))]
    public async Task The_owner_a_lecturer_and_an_assistant_run_a_term(int width)
    {
        await using var campus = await Campus.StartedAsync();
        await using var owner = await chromium.OpenAsync(campus, width);
        await using var lecturer = await chromium.OpenAsync(campus, width);
        await using var assistant = await chromium.OpenAsync(campus, width);

        await JoinAsync(lecturer, await OwnerInvitesAsync(campus, owner), "Uma");
        var address = await StartCourseAsync(campus, lecturer);
        await SetPooledHomeworkAsync(lecturer);
        await JoinAsync(assistant, await InviteAssistantAsync(lecturer, address), "Tam");

        // The students' side has its own journeys, so here their work only arrives.
        var course = new SampleCourse(campus, await campus.SignInAsync("uma@example.edu"), address);
        var second = await course.SetAsync("Homework 2", fields: ("count-drafts", "false"));
        var third = await course.SetAsync("Homework 3");
        await course.HandInAsync(second, "a1001");
        await course.HandInAsync(second, "b2001", discharge: 7);
        await course.HandInAsync(third, "a1001", discharge: 7);
        await course.HandInAsync(third, "b2001");
        var form = await campus.Visit().GetAsync(await course.LinkOfAsync(second, "a1002"));
        await campus.Visit().PostAsync(form, "Draft", Tank.In(form.Text).Answers());
        campus.Now = Campus.Noon.AddHours(1);

        await AssistantAcceptsDraftAsync(assistant);
        await ReadTheTermAsync(lecturer, address);
        await EndTheTermAsync(lecturer, address);
    }

    private static async Task<string> OwnerInvitesAsync(Campus campus, Window owner)
    {
        await owner.Page.GotoAsync(campus.Server.SetUpLink);
        await owner.TypeAsync("[name=password]", Campus.Password);
        await owner.TypeAsync("[name=again]", Campus.Password + "\n");
        await owner.PressAsync(".masthead a:text-is('Account')");
        await owner.TypeAsync("[name=name]", "Olu Sample\n");
        await owner.SeesAsync("#report", "Saved");
        await owner.AuditAsync("account");
        await owner.PressAsync(".masthead a:text-is('Staff')");
        await owner.SeesAsync("h1", "Staff");
        await owner.TypeAsync("[name=name]", "Uma\n");
        await owner.SeesAsync("#staff", "Invited as lecturer");
        await owner.AuditAsync("accounts");
        return await owner.Page.InnerTextAsync("#invitation");
    }

    private static async Task JoinAsync(Window window, string invitation, string name)
    {
        await window.Page.GotoAsync(invitation);
        await window.AuditAsync("join");
        await window.TypeAsync("[name=email]", $"{name.ToLowerInvariant()}@example.edu");
        await window.TypeAsync("[name=password]", Campus.Password);
        await window.TypeAsync("[name=again]", Campus.Password + "\n");
        await window.SeesAsync(".masthead", "Sign out");
    }

    private static async Task<string> StartCourseAsync(Campus campus, Window lecturer)
    {
        await lecturer.AuditAsync("no-courses");
        await lecturer.TypeAsync("[name=name]", "Hydraulic machines\n");
        await lecturer.SeesAsync("main", "Nobody is on the roster");
        foreach (var list in new[] { SampleCourse.Roster.Replace("a1001,Ada", "x9,Lee"), SampleCourse.Roster + "b2003,Cy Latecomer,cy@example.edu,B\n" })
        {
            await lecturer.ChooseFileAsync(
                "[name=roster]", campus.Scratch.Write("roster.csv", list.Replace("Lee Sample,ada", "Lee Leaver,lee")));
            await lecturer.PressAsync("button:has-text('joins and leaves')");
            await lecturer.SeesAsync("#joiners", "Joining");
            await lecturer.AuditAsync("roster-preview");
            await lecturer.PressAsync("button:text-is('Apply the list')");
            await lecturer.SeesAsync("#report", "up to date");
        }

        await lecturer.SeesAsync("#dropped", "1 dropped student");
        await lecturer.PressAsync("#roster a:has-text('Zoë')");
        await lecturer.TypeAsync("[name=extra-days]", "2\n");
        await lecturer.SeesAsync("#report", "Saved");
        await lecturer.PressAsync(".crumbs a:last-child");
        await lecturer.SeesAsync("#roster", "2 extra days");
        await lecturer.AuditAsync("roster");
        return new Uri(lecturer.Page.Url).AbsolutePath.Replace("/students", "");
    }

    private static async Task SetPooledHomeworkAsync(Window lecturer)
    {
        await lecturer.PressAsync(".tabs a:text-is('Assignments')");
        await lecturer.PressAsync("a:text-is('Set an assignment')");
        foreach (var problem in new[] { "pelton-power", "pump-discharge" })
        {
            await lecturer.TypeAsync("[type=search]", problem);
            await lecturer.PressAsync($"[value={problem}]", "Space");
            await lecturer.PressAsync($"[name=pool-{problem}]", "ArrowDown");
        }

        await lecturer.TypeAsync("[name=marks-of-A]", "5");
        await lecturer.SeesAsync("#tally", "1 on each sheet, 5 marks");
        await lecturer.TypeAsync("[name=title]", "Homework 1");
        await lecturer.TabToAsync("[name=due]");
        await lecturer.Page.Keyboard.TypeAsync("020520270500P");
        await lecturer.PressAsync("summary:has-text('some sections')");
        await lecturer.AuditAsync("new-in-course");
        await lecturer.PressAsync("button:text-is('Issue the sheets')");
        await lecturer.SeesAsync("#report", "issued to 5 students");
        await lecturer.SeesAsync("[data-local-address]", "Students cannot open links");
        await lecturer.AuditAsync("issued");
    }

    private static async Task<string> InviteAssistantAsync(Window lecturer, string address)
    {
        await lecturer.Page.GotoAsync(address);
        await lecturer.PressAsync(".tabs a:text-is('Staff')");
        await lecturer.TypeAsync("[name=name]", "Tam");
        await lecturer.PressAsync("[name=sections][value=A]", "Space");
        await lecturer.PressAsync("button:text-is('Make the invitation')");
        await lecturer.SeesAsync("#staff", "Invited as assistant for A");
        await lecturer.AuditAsync("course-staff");
        return await lecturer.Page.InnerTextAsync("#invitation");
    }

    private static async Task AssistantAcceptsDraftAsync(Window assistant)
    {
        await assistant.Page.ReloadAsync();
        await assistant.SeesAsync(".title", "2 students");
        await assistant.AuditAsync("assistant-course");
        await assistant.PressAsync("a:text-is('Homework 2')");
        await assistant.SeesAsync("#students", "Only a draft");
        await assistant.AuditAsync("assistant-class");
        await assistant.PressAsync("#students a:has-text('Émile')");
        await assistant.SeesAsync("#draft", "Saved 12 Feb, 11:00");
        await assistant.AuditAsync("draft");
        await assistant.PressAsync("button:text-is('Accept the draft')");
        await assistant.SeesAsync("main", "Marks: 3 / 3");
    }

    private static async Task ReadTheTermAsync(Window lecturer, string address)
    {
        await lecturer.Page.GotoAsync("/admin");
        await lecturer.AuditAsync("courses");
        await lecturer.PressAsync($"h2 a[href='{address}']");
        await lecturer.PressAsync(".tabs a:text-is('Gradebook')");
        await lecturer.PressAsync("#weights summary");
        await lecturer.TypeAsync("[name=drop-lowest]", "1\n");
        await lecturer.SeesAsync("#gradebook tbody tr:first-child", "4 / 6");
        await lecturer.PressAsync("#gradebook a:text-is('Total')");
        await lecturer.SeesAsync("#gradebook [aria-sort]", "Total");
        await lecturer.PressAsync("#weights summary");
        await lecturer.PressAsync("#export summary");
        await lecturer.AuditAsync("gradebook");
        var totals = await lecturer.Page.RunAndWaitForDownloadAsync(() => lecturer.PressAsync("button:text-is('Export the marks')"));
        Assert.Equal("Hydraulic-machines-moodle.csv", totals.SuggestedFilename);

        await lecturer.PressAsync(".tabs a:text-is('Progress')");
        await lecturer.SeesAsync("#behind", "Cy Latecomer");
        await lecturer.PressAsync("#topics summary");
        await lecturer.AuditAsync("progress");
        await lecturer.PressAsync(".tabs a:text-is('History')");
        await lecturer.SeesAsync("#history tr:has-text('Accepted the draft')", "Tam");
        await lecturer.AuditAsync("history");
    }

    private static async Task EndTheTermAsync(Window lecturer, string address)
    {
        await lecturer.Page.GotoAsync($"{address}/student?id=b2001");
        await lecturer.PressAsync("summary:text-is('Erase for good')");
        await lecturer.AuditAsync("member");
        await lecturer.TypeAsync("[name=confirm]", "b2001\n");
        await lecturer.SeesAsync("main", "is erased");

        await lecturer.PressAsync(".tabs a:text-is('Settings')");
        await lecturer.SeesAsync("main", "Copy it to next term");
        await lecturer.AuditAsync("course-settings");
        var kept = await lecturer.Page.RunAndWaitForDownloadAsync(() => lecturer.PressAsync("a:text-is('Download the course')"));
        Assert.Equal("Hydraulic-machines-course.zip", kept.SuggestedFilename);
        await lecturer.TypeAsync("[name=copy-name]", "Next year\n");
        await lecturer.SeesAsync("h1", "Next year");

        await lecturer.Page.GotoAsync($"{address}/settings");
        await lecturer.TypeAsync("[name=confirm]", "Hydraulic machines\n");
        await lecturer.SeesAsync("main h2 a", "Next year");
    }
}
