namespace PumpQuiz.Web.Tests;

public sealed class HandInTests
{
    [Fact]
    public async Task A_submission_gets_a_receipt_with_the_answers_as_typed()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        var receipt = await campus.Visit().PostAsync(campus.LinkOf(1), "HandIn", ("answer-1a", " 1.5e3  m3"), ("answer-1b", "168 lps"));

        Assert.Matches("^[0-9A-F]{4}-[0-9A-F]{4}-[0-9A-F]{4}$", receipt.TextOf("#receipt"));
        Assert.Contains("Friday 12 February 2027, 11:00 (Europe/Berlin)", receipt.Text);
        Assert.Equal([" 1.5e3  m3", "168 lps"], receipt.Page.QuerySelectorAll(".typed").Select(cell => cell.TextContent));
    }

    [Fact]
    public async Task A_draft_is_there_on_another_device_and_is_not_a_hand_in()
    {
        await using var campus = await Campus.StartedAsync("");
        await campus.Visit().PostAsync(campus.LinkOf(1), "Draft", ("answer-1a", "12 \"and\" <b>"));
        var (own, classmates) = (await campus.Visit().GetAsync(campus.LinkOf(1)), await campus.Visit().GetAsync(campus.LinkOf(2)));

        Assert.Equal("12 \"and\" <b>", own.ValueOf("answer-1a"));
        Assert.Contains("0 of 1 used", own.Text);
        Assert.Equal("", classmates.ValueOf("answer-1a"));
    }

    [Theory]
    [InlineData("about a lot", "2", "your answer to 1a cannot be read")]
    [InlineData("", "", "every answer is blank")]
    [InlineData("5", "", "you have left 1b blank")]
    public async Task Unreadable_or_missing_answers_cost_no_attempt_and_are_kept(string first, string second, string said)
    {
        await using var campus = await Campus.StartedAsync("");
        var student = campus.Visit();
        var refused = await student.PostAsync(campus.LinkOf(1), "HandIn", ("answer-1a", first), ("answer-1b", second));
        var again = await student.GetAsync(campus.LinkOf(1));

        Assert.Contains(said, refused.TextOf("[role=alert]"));
        Assert.Contains("0 of 1 used", again.Text);
        Assert.Equal(first, again.ValueOf("answer-1a"));
        Assert.Contains("are handed in", (await student.PostAsync(again, "HandIn&withBlanks=true", ("answer-1a", "5"))).Text);
    }

    [Fact]
    public async Task A_double_click_counts_once_even_with_attempts_to_spare()
    {
        await using var campus = await Campus.StartedAsync("hand-in: { attempts: 3 }");
        var student = campus.Visit();
        var page = await student.GetAsync(campus.LinkOf(1));
        var answers = Tank.In(page.Text).Answers();

        var clicks = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => student.PostAsync(page, "HandIn", answers)));

        Assert.NotEqual("", Assert.Single(clicks.Select(reply => reply.TextOf("#receipt")).Distinct()));
        Assert.Contains("1 of 3 used", (await student.GetAsync(campus.LinkOf(1))).Text);
    }

    [Fact]
    public async Task Other_answers_from_a_stale_page_are_kept_but_not_handed_in()
    {
        await using var campus = await Campus.StartedAsync("hand-in: { attempts: 2 }");
        var student = campus.Visit();
        var stale = await student.GetAsync(campus.LinkOf(1));
        await campus.HandInAsync(1);

        var refused = await student.PostAsync(stale, "HandIn", ("answer-1a", "7"), ("answer-1b", "8"));

        Assert.Equal(HttpStatusCode.Conflict, refused.Status);
        Assert.Contains("1 of 2 used", refused.Text);
        Assert.Equal(("7", "2"), (refused.ValueOf("answer-1a"), refused.ValueOf("attempt")));
    }

    [Theory]
    [InlineData("2")]
    [InlineData("0")]
    [InlineData("-1")]
    [InlineData("many")]
    public async Task No_attempt_number_gets_past_the_limit(string attempt)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        await campus.HandInAsync(1);

        var refused = await campus.Visit().PostAsync(campus.LinkOf(1), "HandIn", ("attempt", attempt), ("answer-1a", "7"), ("answer-1b", "8"));

        Assert.Contains("not handed in: you have no attempt left", refused.Text);
        Assert.Contains("1 of 1 used", refused.Text);
    }

    [Fact]
    public async Task Hand_in_closes_after_the_deadlines_own_second_except_for_an_extension()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        var lecturer = await campus.LecturerAsync();
        await lecturer.PostAsync($"{campus.ClassAddress}/student?id=s3", "Extend", ("due", "2027-02-12T13:00"));

        campus.Now = Campus.Noon.AddSeconds(0.9);
        var onTime = await campus.HandInAsync(1);
        campus.Now = Campus.Noon.AddSeconds(1);
        var (late, extended) = (await campus.HandInAsync(2), await campus.HandInAsync(3));

        Assert.Contains("are handed in", onTime.Text);
        Assert.Contains("not handed in: the deadline has passed", late.Text);
        Assert.Contains("are handed in", extended.Text);
        Assert.Equal(HttpStatusCode.NotFound, (await campus.Visit().GetAsync($"{campus.LinkOf(3)}/solution.pdf")).Status);
    }

    [Fact]
    public async Task With_a_late_penalty_late_work_is_taken_once_and_the_solution_waits_for_it()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "submissions: { late-penalty: 50 % }\nhand-in: { attempts: 3 }");
        campus.Now = Campus.Noon.AddHours(1);
        var before = await campus.Visit().GetAsync(campus.LinkOf(1));
        await campus.HandInAsync(1);
        var after = await campus.Visit().GetAsync(campus.LinkOf(1));

        Assert.Contains("loses 50% of your marks", before.Text);
        Assert.DoesNotContain("Worked solution", before.Text);
        Assert.Equal("1.5 / 3", after.TextOf(".figure"));
        Assert.Contains("Hand-in is closed", after.Text);
    }

    [Fact]
    public async Task A_short_code_opens_its_students_page_however_it_is_typed()
    {
        await using var campus = await Campus.StartedAsync("");
        var typed = campus.Record.Students[1].Code.ToLowerInvariant().Replace('-', ' ').Replace('0', 'o');

        Assert.Equal(campus.LinkOf(2), (await campus.Visit().PostAsync("/s", "", ("code", typed))).Address.AbsolutePath);
    }

    [Fact]
    public async Task A_link_reaches_its_own_students_work_alone()
    {
        await using var campus = await Campus.StartedAsync("");
        await campus.HandInAsync(1);
        var other = campus.Visit();

        Assert.DoesNotContain("Student 1", (await other.GetAsync($"{campus.LinkOf(2)}?id=s1&token={campus.LinkOf(1)[3..]}")).Text);
        foreach (var address in new[] { $"{campus.LinkOf(2)}/receipts/1", campus.LinkOf(1)[..^1], "/s/s1", $"/s/{campus.Record.Students[0].Code}" })
        {
            Assert.Equal(HttpStatusCode.NotFound, (await other.GetAsync(address)).Status);
        }
    }
}
