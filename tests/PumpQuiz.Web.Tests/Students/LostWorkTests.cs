using PumpQuiz.Courses.Correcting;
using PumpQuiz.Web.Tests.Browser;

namespace PumpQuiz.Web.Tests.Students;

/// <summary>The ways in which typed work could be lost, in Chromium.</summary>
public sealed class LostWorkTests(Chromium chromium) : IClassFixture<Chromium>
{
    [ChromiumTheory]
    [InlineData(1280)]
    public async Task A_second_tab_keeps_what_the_first_saved(int width)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        await using var first = await chromium.OpenAsync(campus, width);
        var second = new Window(await first.Page.Context.NewPageAsync(), campus.Server.Addresses[0]);
        await first.Page.GotoAsync(campus.LinkOf(1));
        await second.Page.GotoAsync(campus.LinkOf(1));

        await first.TypeAsync("#answer-1a", "111");
        await first.SeesAsync("#saved", Keyboard.Saved);
        await second.TypeAsync("#answer-1b", "222");
        await second.HasValueAsync("#answer-1a", "111");

        // The first tab has not seen 1b, so it must neither hand it in blank nor hand it in unseen.
        await first.PressAsync(".bar .primary");
        await first.SeesAsync("#fault", "you changed 1b in another tab");
        await first.HasValueAsync("#answer-1b", "222");
        await first.HandInAsync();
        Assert.Equal(["111", "222"], await first.Page.Locator("td.typed").AllInnerTextsAsync());
    }

    [ChromiumTheory]
    [InlineData(360)]
    public async Task Handing_in_while_offline_loses_nothing_even_if_the_page_is_closed(int width)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        await using var window = await chromium.OpenAsync(campus, width);
        var browser = window.Page.Context;
        var tank = await window.OpenTankAsync(campus.LinkOf(1));

        await browser.SetOfflineAsync(true);
        await browser.RouteAsync("**", request => request.AbortAsync());
        await window.AnswerAsync(tank);
        await window.PressAsync(".bar .primary");
        await window.SeesAsync("#fault", "Not handed in");
        await window.SeesAsync("#saved", "kept in this browser");
        await window.AuditAsync("offline");
        await window.Page.CloseAsync();
        await browser.UnrouteAllAsync();
        await browser.SetOfflineAsync(false);

        var later = new Window(await browser.NewPageAsync(), campus.Server.Addresses[0]);
        await later.Page.GotoAsync(campus.LinkOf(1));
        await later.HasValueAsync("#answer-1a", Tank.Typed(tank.Volume));
        await later.SeesAsync("#saved", Keyboard.Saved);
        Assert.Equal(0, await later.Page.EvaluateAsync<int>("localStorage.length"));
        await later.HandInAsync();
        await later.SeesAsync("table", Tank.Typed(tank.Discharge));
    }

    [ChromiumTheory]
    [InlineData(1280)]
    public async Task An_answer_left_in_the_browser_never_replaces_a_newer_one_unasked(int width)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        await using var window = await chromium.OpenAsync(campus, width);
        await window.Page.GotoAsync(campus.LinkOf(1));
        await window.Page.EvaluateAsync("() => { navigator.sendBeacon = () => false; window.fetch = () => Promise.reject(); }");
        await window.TypeAsync("#answer-1a", "111");
        await window.SeesAsync("#saved", "kept in this browser");
        await campus.Visit().PostAsync(campus.LinkOf(1), "Draft", ("answer-1a", "222"));

        await window.Page.ReloadAsync();
        await window.SeesAsync("#unsent", "1a 111");
        await window.HasValueAsync("#answer-1a", "222");
        await window.PressAsync("#unsent [value=use]");
        await window.SeesAsync("#note-1a", "111");
        Assert.Equal("111", (await campus.Visit().GetAsync(campus.LinkOf(1))).ValueOf("answer-1a"));
    }

    [ChromiumTheory]
    [InlineData(1280)]
    public async Task A_receipt_that_is_lost_on_the_way_back_costs_no_second_attempt(int width)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "hand-in: { attempts: 2 }");
        await using var window = await chromium.OpenAsync(campus, width);
        await window.AnswerAsync(await window.OpenTankAsync(campus.LinkOf(1)));
        await window.SeesAsync("#saved", Keyboard.Saved);
        await window.Page.RouteAsync("**/*handler=HandIn", async request =>
        {
            await request.FetchAsync();
            await request.AbortAsync();
        }, new() { Times = 1 });

        await window.PressAsync(".bar .primary");
        await window.SeesAsync("#fault", "no receipt came");
        await window.HandInAsync();
        await window.SeesAsync(".receipt", "1 of 2");
    }

    [ChromiumTheory]
    [InlineData(360)]
    public async Task The_deadline_warns_and_then_hands_the_draft_in_until_an_extension_gives_it_back(int width)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        await using var window = await chromium.OpenAsync(campus, width);
        await window.Page.Clock.InstallAsync();
        campus.Now = Campus.Noon.AddDays(-2);
        var tank = await window.OpenTankAsync(campus.LinkOf(1));
        await window.LacksAsync("#deadline-near");
        await window.AnswerAsync(tank);
        await window.SeesAsync("#saved", Keyboard.Saved);

        await window.Page.Clock.FastForwardAsync((long)TimeSpan.FromHours(47.9).TotalMilliseconds);
        await window.SeesAsync("#time-left", "min left");
        await window.SeesAsync("#deadline-near:visible", "is handed in for you");
        await window.AuditAsync("deadline-near");

        campus.Now = Campus.Noon.AddSeconds(1);
        await window.TypeAsync("#answer-1a", "7");
        await window.SeesAsync("#saved", "Not saved: the deadline has passed");
        await window.Page.ReloadAsync();
        await window.SeesAsync(".figure", "3 / 3");
        await window.SeesAsync("#standing", "Your draft of Wednesday 10 February 2027, 12:00 (Europe/Berlin) was handed in for you");
        await window.SeesAsync("#unsent", "1a 7");

        campus.Change(issued => Corrections.Extend(issued, "s1", Campus.Noon.AddDays(1)));
        await window.Page.ReloadAsync();
        await window.SeesAsync("#standing", "0 of 1 used");
        await window.HandInAsync();
    }

    [ChromiumTheory]
    [InlineData(1280)]
    public async Task With_no_cookies_and_no_storage_as_in_a_frame_a_student_hands_in_and_practises(int width)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        await using var window = await chromium.OpenAsync(campus, width);
        await window.Page.AddInitScriptAsync("Object.defineProperty(window, 'localStorage', { get() { throw new Error('blocked'); } })");
        var tank = await window.OpenTankAsync(campus.LinkOf(1));

        await window.Page.Context.SetOfflineAsync(true);
        await window.AnswerAsync(tank);
        await window.SeesAsync("#saved", "Leave this page open");
        await window.Page.Context.SetOfflineAsync(false);
        await window.SeesAsync("#saved", Keyboard.Saved);
        await window.HandInAsync();
        await window.Page.GotoAsync("/practice/sample-few");
        await window.TypeAsync("#answer-a", "1\n");
        await window.SeesAsync("#note-a", "Not correct");
        await window.AuditAsync("no-storage");
        Assert.Empty(await window.Page.Context.CookiesAsync());
    }
}
