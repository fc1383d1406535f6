namespace PumpQuiz.Web.Tests.Students;

public sealed class DraftTests
{
    private const string HalfOffWhenLate = Campus.DueAtNoon + "submissions: { late-penalty: 50 % }";

    [Fact]
    public async Task Pages_with_no_script_merge_their_drafts_by_part_and_can_clear_one()
    {
        await using var campus = await Campus.StartedAsync("");
        var student = campus.Visit();
        var stale = await student.GetAsync(campus.LinkOf(1));
        await student.PostAsync(campus.LinkOf(1), "Draft", ("answer-1a", "1"));

        var merged = await student.PostAsync(stale, "Draft", ("answer-1b", "2"));
        await student.PostAsync(merged, "Draft", ("answer-1a", ""), ("answer-1b", "2"));
        var cleared = await student.GetAsync(campus.LinkOf(1));

        Assert.Equal(("1", "2"), (merged.ValueOf("answer-1a"), merged.ValueOf("answer-1b")));
        Assert.Equal(("", "2"), (cleared.ValueOf("answer-1a"), cleared.ValueOf("answer-1b")));
    }

    [Theory]
    [InlineData("null")]
    [InlineData("[1]")]
    [InlineData("{\"1a\": null}")]
    [InlineData("")]
    public async Task A_damaged_note_of_what_the_page_knew_loses_no_answer(string known)
    {
        await using var campus = await Campus.StartedAsync("");
        await campus.Visit().PostAsync(campus.LinkOf(1), "Draft", ("answer-1b", "2"));

        var saved = await campus.Visit().PostAsync(campus.LinkOf(1), "Draft", ("known", known), ("answer-1a", "1"));

        Assert.Equal(("1", "2"), (saved.ValueOf("answer-1a"), saved.ValueOf("answer-1b")));
    }

    [Fact]
    public async Task A_draft_at_the_deadline_reaches_the_lecturers_marks_but_never_replaces_an_attempt()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "hand-in: { attempts: 2 }");
        var lecturer = await campus.LecturerAsync();
        await campus.HandInAsync(2, discharge: 7.3);
        await DraftAsync(campus, 1);
        await DraftAsync(campus, 2);
        var before = await lecturer.GetAsync($"{campus.ClassAddress}/student?id=s1");

        campus.Now = Campus.Noon.AddSeconds(1);
        var second = await campus.Visit().GetAsync(campus.LinkOf(2));

        Assert.Contains("Marks: 0 / 3", before.Text);
        Assert.Contains("Marks: 3 / 3", (await lecturer.GetAsync($"{campus.ClassAddress}/student?id=s1")).Text);
        Assert.Equal("1 / 3", second.TextOf(".figure"));
        Assert.Contains("was not handed in. It is kept", second.Text);
    }

    [Fact]
    public async Task Where_drafts_do_not_count_the_warning_says_so()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "hand-in: { count-drafts: false }");
        var warned = await DraftAsync(campus, 1);
        campus.Now = Campus.Noon.AddSeconds(1);

        Assert.Contains("A draft earns no marks", warned.TextOf("#deadline-near:not([hidden])"));
        Assert.Equal("0 / 3", (await campus.Visit().GetAsync(campus.LinkOf(1))).TextOf(".figure"));
    }

    [Fact]
    public async Task Where_late_work_is_taken_the_draft_saved_in_time_can_be_kept_whatever_is_typed_later()
    {
        await using var campus = await Campus.StartedAsync(HalfOffWhenLate);
        await DraftAsync(campus, 1);
        campus.Now = Campus.Noon.AddHours(1);
        await DraftAsync(campus, 1, times: 7.3);
        var choosing = await DraftAsync(campus, 1, times: 9.1);

        var kept = await campus.Visit().PostAsync(campus.LinkOf(1), "KeepDraft");

        Assert.Equal("", choosing.TextOf(".figure, details"));
        Assert.Equal("3 / 3", kept.TextOf(".figure"));
        Assert.Contains("Hand-in is closed", kept.Text);
    }

    [Fact]
    public async Task A_poor_draft_does_not_take_away_the_right_to_hand_in_late()
    {
        await using var campus = await Campus.StartedAsync(HalfOffWhenLate);
        await campus.Visit().PostAsync(campus.LinkOf(1), "Draft", ("answer-1a", "1"));
        campus.Now = Campus.Noon.AddHours(1);

        await campus.HandInAsync(1);

        Assert.Equal("1.5 / 3", (await campus.Visit().GetAsync(campus.LinkOf(1))).TextOf(".figure"));
    }

    [PostgresFact]
    public async Task On_PostgreSQL_drafts_that_meet_on_two_instances_are_merged_counted_and_asked_about()
    {
        using var postgres = new Postgres();
        await using var campus = new Campus();
        campus.Issue(Campus.DueAtNoon);
        var first = await campus.StartAsync(options => options with { Database = postgres.Connection });
        var lecturer = await campus.LecturerAsync();
        var here = campus.Visit(first.Addresses[0]);
        var there = campus.Visit((await campus.StartAsync(options => options with { Database = postgres.Connection })).Addresses[0]);
        var page = await here.GetAsync(campus.LinkOf(1));
        var answers = Tank.In(page.Text).Answers(discharge: 7.3);

        await Task.WhenAll(here.PostAsync(page, "Draft", answers[0]), there.PostAsync(page, "Draft", answers[1]));
        campus.Now = Campus.Noon.AddHours(1);
        var asked = await there.PostAsync($"{campus.LinkOf(1)}/second-look", "", ("label", "1b"), ("comment", "Why?"));
        var starter = (await lecturer.GetAsync("/admin/problems/_new/edit")).Page.QuerySelector("textarea").TextContent;
        await lecturer.PostAsync("/admin/problems/_new/edit", "Save", ("name", "shared"), ("yaml", starter));

        Assert.Equal("Correct Not correct", asked.TextOf(".verdict strong"));
        Assert.Equal("Why?", (await lecturer.GetAsync("/admin/second-looks")).TextOf(".comment"));
        Assert.Equal("Filling a tank", (await there.GetAsync("/practice/shared")).TextOf("h1"));
    }

    private static async Task<Reply> DraftAsync(Campus campus, int student, double times = 1)
    {
        var page = await campus.Visit().GetAsync(campus.LinkOf(student));
        return await campus.Visit().PostAsync(page, "Draft", Tank.In(page.Text).Answers(times, times * times));
    }
}
