using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace PumpQuiz.Web.Tests.Browser;

/// <summary>The three journeys in Chromium, by keyboard alone, at the widths of a laptop and of a small phone.</summary>
public sealed class JourneyTests(Chromium chromium) : IClassFixture<Chromium>
{
    public static TheoryData<int> Widths => [1280, 360];

    [ChromiumTheory]
    [MemberData(nameof(Widths))]
    public async Task A_student_practises(int width)
    {
        await using var campus = await Campus.StartedAsync();
        await using var window = await chromium.OpenAsync(campus, width);
        var page = window.Page;
        await page.GotoAsync("/");
        await window.TypeAsync("[type=search]", "emptying tank");
        await window.PressAsync("[data-problem=sample-tank]");
        await window.SeesAsync("h1", "Emptying a tank");
        var tank = Tank.In(await page.InnerTextAsync(".statement"));

        await window.TypeAsync("#answer-b", "168 lps");
        await window.SeesAsync("#note-b", "= 0.168 m³/s");
        await window.TypeAsync("#answer-a", Tank.Typed(tank.Volume / 3) + "\n");
        await window.SeesAsync("#note-a", "The tank is not a cone.");
        await window.PressAsync("button:text-is('Hint')");
        await window.SeesAsync(".hints", "Find the volume first.");
        await window.AuditAsync("practice");

        await window.TypeAsync("#answer-a", Tank.Typed(tank.Volume));
        await window.TypeAsync("#answer-b", Tank.Typed(tank.Discharge) + "\n");
        await window.SeesAsync("#outcome", "Well done");
        await window.PressAsync("button:text-is('Worked solution')");
        await window.SeesAsync(".solution", "Answer:");
        await page.ReloadAsync();
        Assert.Equal(tank, Tank.In(await page.InnerTextAsync(".statement")));
        await page.RunAndWaitForResponseAsync(() => window.PressAsync("a:text-is('Another like this')"), "**/sample-tank");
        await Assertions.Expect(page.Locator(".statement")).Not.ToContainTextAsync(
            new Regex(FormattableString.Invariant($@"of {tank.Area}\s.* {tank.Depth}\s.* {tank.Minutes}\s")));

        await window.PressAsync(".crumbs a");
        await window.SeesAsync("[data-tally=topic-0]", "1 / 3");
        await window.SeesAsync("#suggestion", "Try this next");
        await window.AuditAsync("topics");

        await page.GotoAsync("/practice/sample-kinds");
        await window.PressAsync(".option:has-text('Foot valve') input", "Space");
        await window.PressAsync(".option:has-text('Gate valve') input", "Space");
        await window.PressAsync("button.primary");
        await window.SeesAsync("#note-b", "Correct");
        await window.AuditAsync("choices");

        await page.GotoAsync("/practice/pelton-power");
        await window.PressAsync("button:text-is('Worked solution')");
        await window.SeesAsync(".solution", "Jet velocity");
        await window.AuditAsync("solution");
    }

    [ChromiumTheory]
    [MemberData(nameof(Widths))]
    public async Task A_student_hands_in(int width)
    {
        await using var campus = await Campus.StartedAsync(
            Campus.DueAtNoon + "course: Hydraulic machines\nhand-in: { attempts: 2 }", "sample-tank, pump-discharge");
        await using var window = await chromium.OpenAsync(campus, width);
        var page = window.Page;
        await page.GotoAsync("/s");
        await window.AuditAsync("code");
        await window.TypeAsync("[name=code]", campus.Record.Students[0].Code + "\n");
        await window.SeesAsync("h1", "Homework 1");
        var tank = Tank.In(await page.InnerTextAsync(".statement"));

        await window.TypeAsync("#answer-1a", Tank.Typed(tank.Volume));
        await window.TypeAsync("#answer-1b", "no idea");
        await page.RunAndWaitForResponseAsync(() => page.Keyboard.PressAsync("Enter"), reply =>
            reply.Request.PostData.Contains("no+idea", StringComparison.Ordinal));
        await page.ReloadAsync();
        Assert.Equal("no idea", await page.InputValueAsync("#answer-1b"));
        await window.PressAsync("button:text-is('Hand in')");
        await window.SeesAsync("main [role=alert]", "no attempt was used");
        await window.AuditAsync("hand-in");

        await window.TypeAsync("#answer-1b", $"{Tank.Typed(1000 * tank.Discharge)} L/s");
        await window.SeesAsync("#note-1b", "Read as");
        await window.PressAsync("button:text-is('Hand in')");
        await window.PressAsync("button:text-is('Hand in with blanks')");
        await window.SeesAsync(".receipt", "1 of 2");
        await window.AuditAsync("receipt");

        campus.Now = Campus.Noon.AddMinutes(1);
        await window.PressAsync(".receipt a");
        await window.SeesAsync(".figure", "3 /");
        await window.PressAsync("summary");
        await window.AuditAsync("marked");
    }

    [ChromiumTheory]
    [MemberData(nameof(Widths))]
    public async Task A_lecturer_issues_watches_and_corrects(int width)
    {
        await using var campus = await Campus.StartedAsync();
        await using var window = await chromium.OpenAsync(campus, width);
        var page = window.Page;
        await page.GotoAsync(campus.Server.SetUpLink);
        await window.AuditAsync("set-up");
        await window.TypeAsync("[name=password]", Campus.Password);
        await window.TypeAsync("[name=again]", Campus.Password + "\n");
        await window.PressAsync("a:text-is('Set an assignment')");

        await window.TypeAsync("[type=search]", "sample-tank");
        await window.PressAsync("[value=sample-tank]", "Space");
        await window.PressAsync("a[href$=sample-tank]");
        await window.SeesAsync("dialog", "Worked solution");
        await window.AuditAsync("preview");
        await page.Keyboard.PressAsync("Escape");
        await window.TypeAsync("[name=title]", "Homework 1");
        await window.ChooseFileAsync("[name=roster]", campus.Scratch.Write("roster.csv", "id,name\n1001,Zoë Example\n1002,Sam Sample\n"));
        await window.TypeAsync("[name=time-zone]", "Nowhere");
        await window.PressAsync("button:text-is('Issue the sheets')");
        await window.SeesAsync("#report", "there is no time zone");
        await window.AuditAsync("new");
        await window.TypeAsync("[name=time-zone]", "Europe/Berlin\n");
        await window.SeesAsync("#report", "issued to 2 students");
        var sheets = await page.RunAndWaitForDownloadAsync(() => window.PressAsync("a:text-is('Download the sheets')"));
        Assert.Equal("%PDF"u8.ToArray(), (await File.ReadAllBytesAsync(await sheets.PathAsync()))[..4]);
        await window.PressAsync("a:text-is('Open the class')");
        await window.SeesAsync("#progress", "0 of 2");
        var links = await page.RunAndWaitForDownloadAsync(() => window.PressAsync("a:has-text('Links and codes')"));
        var link = (await File.ReadAllLinesAsync(await links.PathAsync()))[1].Split(',')[3];
        await campus.Visit().PostAsync(link, "HandIn", ("answer-1a", "1"), ("answer-1b", "0"));
        await window.SeesAsync("#progress", "1 of 2");
        await window.AuditAsync("class");

        await window.PressAsync("#students a");
        await window.TypeAsync("[name=marks]", "1");
        await window.TypeAsync("[name=reason]", "Right on paper\n");
        await window.SeesAsync("main", "Marks: 1 / 3");
        await window.PressAsync("button:text-is('Replace the link')");
        await window.SeesAsync("#report", "no longer work");
        await window.AuditAsync("student");

        await window.PressAsync(".crumbs a:last-child");
        foreach (var (tab, heading) in new[] { ("Settings", "Late joiners"), ("Corrections", "Correct a key"), ("Marks", "Gradebooks") })
        {
            await window.PressAsync($".tabs a:text-is('{tab}')");
            await window.SeesAsync("main", heading);
            await window.AuditAsync(tab.ToLowerInvariant());
        }

        await window.PressAsync("a:text-is('Read the report')");
        await window.SeesAsync("main", "Sam Sample");
        await window.AuditAsync("report");
    }
}
