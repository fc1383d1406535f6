namespace PumpQuiz.Web.Tests;

public sealed class PracticeTests
{
    private const string TankPage = "/practice/sample-tank";

    [Fact]
    public async Task The_home_page_lists_the_built_in_bank_and_the_lecturers_own_by_topic()
    {
        await using var campus = await Campus.StartedAsync();
        var home = await campus.Visit().GetAsync("/");

        Assert.Equal("Turbines", home.Page.QuerySelector("a[href='/practice/pelton-power'][data-problem]").Closest(".topic")
            .QuerySelector("h2").TextContent);
        Assert.Contains("Emptying a tank", home.TextOf(".topic"));
        Assert.Empty(campus.Log);
    }

    [Fact]
    public async Task Each_part_gets_its_verdict_and_a_slip_is_named()
    {
        await using var campus = await Campus.StartedAsync();
        var student = campus.Visit();
        var page = await student.GetAsync(TankPage);
        var tank = Tank.In(page.Text);

        var slipped =
            await student.PostAsync(page, "Check", ("answer-a", Tank.Typed(tank.Volume / 3)), ("answer-b", Tank.Typed(tank.Discharge / 3)));
        var right = await student.PostAsync(
            page, "Check", ("answer-a", Tank.Typed(tank.Volume)), ("answer-b", $"{Tank.Typed(tank.Discharge * 1000)} lps"));

        Assert.StartsWith("Not correct", slipped.TextOf("#note-a"));
        Assert.Contains("The tank is not a cone.", slipped.TextOf("#note-a"));
        Assert.StartsWith("Follows through", slipped.TextOf("#note-b"));
        Assert.Equal("solved", right.Page.QuerySelector("[data-outcome]").GetAttribute("data-outcome"));
        Assert.Equal(tank, Tank.In(right.Text));
    }

    [Fact]
    public async Task Typing_shows_how_an_answer_is_read_and_no_verdict()
    {
        await using var campus = await Campus.StartedAsync();
        var read = await campus.Visit().PostAsync(TankPage, "Read", ("answer-a", "1"), ("answer-b", "168 lps"), ("typed-in", "b"));

        Assert.Matches(@"^Read as 168 \S+ = 0\.168 m³/s$", read.Text);
    }

    [Fact]
    public async Task Hints_come_one_at_a_time_and_end_in_the_worked_solution()
    {
        await using var campus = await Campus.StartedAsync();
        var student = campus.Visit();
        var page = await student.GetAsync(TankPage);
        List<Reply> replies = [page];
        while (replies.Count < 5)
        {
            replies.Add(await student.PostAsync(page, "Hint", ("shown", replies[^1].ValueOf("shown"))));
        }

        Assert.Equal([0, 1, 2, 3, 0], replies.Select(reply => reply.Page.QuerySelectorAll(".hint").Length));
        Assert.Equal("Find the volume first.", replies[1].TextOf(".hint"));
        Assert.DoesNotContain("Discharge", replies[2].TextOf("#help"));
        Assert.Contains("Answer:", replies[4].TextOf(".solution"));
    }

    [Fact]
    public async Task Numbers_are_fresh_each_time_whatever_the_address_asks_for()
    {
        await using var campus = await Campus.StartedAsync();
        var student = campus.Visit();
        var other = (await student.GetAsync("/practice/sample-few")).ValueOf("v");
        HashSet<Tank> seen = [];
        foreach (var query in new[] { "seed=1", "seed=1", "v=1", "v=1", $"v={other}", $"v={other}", "A=500&h=5&t=50" })
        {
            Assert.True(seen.Add(Tank.In((await student.GetAsync($"{TankPage}?{query}")).Text)), query);
        }
    }

    [Fact]
    public async Task A_ticket_keeps_its_numbers_across_a_restart()
    {
        await using var campus = await Campus.StartedAsync();
        var first = await campus.Visit().GetAsync(TankPage);
        await campus.StopAsync();
        await campus.StartAsync();

        Assert.Equal(Tank.In(first.Text), Tank.In((await campus.Visit().GetAsync($"{TankPage}?v={first.ValueOf("v")}")).Text));
    }

    [Fact]
    public async Task Practice_never_shows_numbers_that_a_student_was_issued()
    {
        await using var campus = await Campus.StartedAsync("", "sample-few, sample-kinds", students: 3);
        var student = campus.Visit();
        var spare = new[] { "11 m", "13 m", "17 m", "19 m" }.Except(campus.Record.Students.Select(issued => issued.Variants[0].Givens["a"]))
            .Single();
        Reply page = null;
        for (var visit = 0; visit < 20; visit++)
        {
            Assert.Contains($"sides of {spare}", (page = await student.GetAsync("/practice/sample-few")).Text);
        }

        // A late joiner takes the last variant, which is then refused even to someone who has it open.
        campus.Issue("", "sample-few, sample-kinds", students: 4);
        var late = await student.PostAsync(page, "Solution");

        Assert.Contains("none is left to practise", late.Text);
        Assert.Contains("none is left to practise", (await student.GetAsync("/practice/sample-kinds")).Text);
        Assert.Equal(["sample-tank"], (await student.GetAsync("/")).Page.QuerySelectorAll("[data-problem^=sample]")
            .Select(link => link.GetAttribute("data-problem")));
    }

    [Fact]
    public async Task A_withheld_problem_is_withheld_on_every_route_until_it_is_released()
    {
        await using var campus = await Campus.StartedAsync();
        var (lecturer, student) = (await campus.LecturerAsync(), campus.Visit());
        var open = await student.GetAsync(TankPage);

        await lecturer.PostAsync("/admin/practice", "", ("withheld", "sample-tank"));

        Assert.DoesNotContain("sample-tank", (await student.GetAsync("/")).Source);
        Assert.Equal(HttpStatusCode.NotFound, (await student.GetAsync($"{TankPage}?v={open.ValueOf("v")}")).Status);
        Assert.Equal("/admin/sign-in", (await student.GetAsync("/admin/problems/sample-tank")).Address.AbsolutePath);
        foreach (var handler in new[] { "Read", "Check", "Hint", "Solution", "" })
        {
            Assert.Equal(HttpStatusCode.NotFound, (await student.PostAsync(open, handler)).Status);
        }

        await lecturer.PostAsync("/admin/practice", "");
        Assert.Equal(HttpStatusCode.OK, (await student.GetAsync(TankPage)).Status);
    }

    [Fact]
    public async Task Boxes_and_menus_answer_every_kind_of_choice()
    {
        await using var campus = await Campus.StartedAsync();
        var student = campus.Visit();
        var page = await student.GetAsync("/practice/sample-kinds");
        IEnumerable<(string, string)> Choose(string part, params string[] texts) => texts.Select(text => ($"answer-{part}", page.Page
            .QuerySelectorAll($"[data-part={part}] :is(.option, .listed)").Single(option => option.QuerySelector("span").TextContent == text)
            .QuerySelector("b").TextContent));

        var right = await student.PostAsync(page, "Check",
            [.. Choose("a", "Impeller"), .. Choose("b", "Foot valve", "Gate valve"), .. Choose("c", "Prime", "Start", "Open"),
                .. Choose("d", "Head", "Discharge")]);
        var halfDone =
            await student.PostAsync(page, "Check", [("answer-d", ""), .. Choose("d", "Discharge"), ("answer-c", ""), ("answer-c", "")]);

        Assert.Equal(4, right.Page.QuerySelectorAll(".verdict.correct").Length);
        Assert.Equal(3, right.Page.QuerySelectorAll("input[checked]").Length);
        Assert.Equal("Cannot be read", halfDone.TextOf(".verdict strong"));
        Assert.Equal([0, 1], halfDone.Page.QuerySelectorAll("[data-part=d] select")
            .Select(menu => menu.QuerySelectorAll("[selected]").Length));
    }
}
