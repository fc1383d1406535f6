using PumpQuiz.Courses.Correcting;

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

    [Fact]
    public async Task Before_its_release_a_homework_shows_and_takes_nothing()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "release: 2027-02-12 11:30");
        var student = campus.Visit();
        var early = await student.GetAsync(campus.LinkOf(1));
        var posted = await student.PostAsync(early, "HandIn", ("attempt", "1"), ("answer-1a", "1"), ("answer-1b", "2"));

        Assert.Contains("opens on Friday 12 February 2027, 11:30", early.Text);
        Assert.DoesNotContain("tank", early.Source + posted.Source);
        Assert.Equal(HttpStatusCode.NotFound, (await student.GetAsync($"{campus.LinkOf(1)}/sheet.pdf")).Status);
        Assert.Contains("Worked solution", (await student.GetAsync("/practice/sample-tank")).TextOf("button"));
        campus.Now = Campus.Noon.AddMinutes(-30);
        Assert.Contains("1 of 1", (await campus.HandInAsync(1)).TextOf(".receipt"));
    }

    [Fact]
    public async Task Extra_days_and_attempts_are_one_students_own_and_a_dropped_student_keeps_their_work()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "hand-in: { attempts: 2 }");
        await campus.HandInAsync(2);
        campus.Change(issued => Corrections.Accommodate(issued, "s1", extraDays: 2, extraAttempts: 1));
        campus.Change(issued => Corrections.Drop(issued, "s2", dropped: true));

        var accommodated = await campus.Visit().GetAsync(campus.LinkOf(1));
        var dropped = await campus.HandInAsync(2, volume: 2);

        Assert.Contains("Sunday 14 February 2027, 12:00 (Europe/Berlin) Extended for you", accommodated.Text);
        Assert.Contains("0 of 3 used", accommodated.Text);
        Assert.Contains("not handed in: you are no longer on the class list", dropped.Text);
        Assert.Contains("1 of 2 used", dropped.Text);
    }

    [Theory]
    [InlineData("", "Solution", "", false)]
    [InlineData("", "Hint", "2", false)]
    [InlineData("", "Check", "1000", false)]
    [InlineData("hand-in: { hide-in-practice: false }", "Solution", "", true)]
    public async Task No_request_gets_the_steps_of_open_homework_unless_the_lecturer_allows_it(
        string setting, string handler, string shown, bool showsSteps)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + setting);

        var reply = await campus.Visit().PostAsync("/practice/sample-tank", handler, ("shown", shown));

        Assert.Equal(showsSteps, reply.TextOf("#help").Contains("Volume", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("sample-tank", "", true)]
    [InlineData("sample-kinds", "", false)]
    [InlineData("sample-kinds", "hand-in: { wait-for-extensions: false }", true)]
    [InlineData("sample-kinds", "hand-in: { show-solutions: 2027-02-12 12:30 }", false)]
    public async Task Only_concept_questions_hold_solutions_back_and_the_extension_stays_open(string problem, string setting, bool shows)
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + setting, problem);
        campus.Change(issued => Corrections.Extend(issued, "s2", Campus.Noon.AddDays(1)));
        campus.Now = Campus.Noon.AddHours(1);

        Assert.Equal(shows, (await campus.Visit().GetAsync(campus.LinkOf(1))).TextOf("summary") == "Worked solution");
        Assert.Equal("Hand in", (await campus.Visit().GetAsync(campus.LinkOf(2))).TextOf(".bar .primary"));
    }

    private static async Task<Reply> DraftAsync(Campus campus, int student, double times = 1)
    {
        var page = await campus.Visit().GetAsync(campus.LinkOf(student));
        return await campus.Visit().PostAsync(page, "Draft", Tank.In(page.Text).Answers(times, times * times));
    }
}
