namespace PumpQuiz.Web.Tests;

public sealed class GradebookTests
{
    [Fact]
    public async Task Totals_follow_the_weights_and_leave_out_the_lowest_and_what_is_not_due()
    {
        await using var campus = await Campus.StartedAsync();
        var (course, homeworks) = await TermAsync(campus);
        Assert.Equal(
            new Dictionary<string, string>
            {
                ["a1001"] = "7 / 9 | 3 | 1 | 3",
                ["b2001"] = "3 / 6 | 3 | missed | –",
                ["a1002"] = "2 / 6 | 1 | 1 | –",
                ["b2002"] = "0 / 6 | missed | missed | –",
            },
            await course.GradebookAsync());

        await course.Lecturer.PostAsync($"{course.Address}/gradebook", "Weights",
            (WeightOf(homeworks[0]), "10"), (WeightOf(homeworks[1]), "30"), (WeightOf(homeworks[2]), ""), ("drop-lowest", "0"));
        Assert.StartsWith("23 / 43 |", (await course.GradebookAsync())["a1001"]);

        await course.Lecturer.PostAsync($"{course.Address}/gradebook", "Weights", ("drop-lowest", "1"));
        Assert.Equal("13 / 13 | 3 | 1 (left out) | 3", (await course.GradebookAsync())["a1001"]);
        Assert.Contains("a1001,Ada Sample,ada@example.edu,A,3,1,3,13,13,100,Homework 2 is left out",
            (await course.Lecturer.GetAsync($"{course.Address}/files/gradebook.csv")).Source);
    }

    [Fact]
    public async Task It_is_sorted_by_any_column_and_narrowed_by_section_or_name()
    {
        await using var campus = await Campus.StartedAsync();
        var (course, homeworks) = await TermAsync(campus);
        async Task<string> Order(string query) => string.Join(' ', (await course.GradebookAsync(query)).Keys);

        Assert.Equal("a1001 b2001 a1002 b2002", await Order(""));
        Assert.Equal("b2002 a1002 b2001 a1001", await Order("?sort=total"));
        Assert.Equal("a1002 a1001 b2002 b2001", await Order($"?sort={homeworks[1].Split('/')[^1]}&descending=yes"));
        Assert.Equal("b2001 b2002", await Order("?section=B"));
        Assert.Equal("a1002", await Order("?search=example&from=99"));
    }

    [Fact]
    public async Task Each_platform_gets_the_totals_as_percentages()
    {
        await using var campus = await Campus.StartedAsync();
        var (course, _) = await TermAsync(campus);
        Task<Reply> Export(string platform, string outOf) =>
            course.Lecturer.PostAsync($"{course.Address}/gradebook", "Export", ("platform", platform), ("out-of", outOf), ("anyway", "on"));

        var moodle = await Export("moodle.csv", "");

        Assert.Matches(@"a1001.*,77\.78\r\n", moodle.Source);
        Assert.Equal("Pumps-moodle.csv", moodle.Message.Content.Headers.ContentDisposition.FileNameStar);
        Assert.Matches(@"b2001.*,10\r\n", (await Export("canvas.csv", "20")).Source);
    }

    [Fact]
    public async Task Progress_lists_who_is_behind_and_why_and_the_weakest_topic_first()
    {
        await using var campus = await Campus.StartedAsync();
        var (course, _) = await TermAsync(campus);
        var mixed = await course.SetAsync("Homework 4", "2027-03-05T12:00", ("problems", "sample-tank"), ("problems", "pelton-power"));
        var student = campus.Visit();
        var form = await student.GetAsync(await course.LinkOfAsync(mixed, "a1001"));
        await student.PostAsync(form, "HandIn&withBlanks=true", Tank.In(form.Text).Answers());

        var progress = await course.Lecturer.GetAsync($"{course.Address}/progress");

        Assert.Equal("b2002 a1002 b2001 a1001", progress.TextOf("#behind th small"));
        Assert.Equal("Missed 2 assignments; Total under 50 % Total under 50 % Missed Homework 2 Fell sharply in Homework 4",
            progress.TextOf("#behind td.small"));

        // The tank earned 3, 1, 3, 3, 3, 1 and 1 of 3.
        Assert.Equal("0 % 71 %", progress.TextOf("#topics .share"));
    }

    [Fact]
    public async Task A_stored_mark_is_never_shown_once_anything_behind_it_has_changed()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var homework = await course.SetAsync("Homework 1", fields: [("attempts", "2"), ("late-penalty", "50")]);
        async Task<string> Total(string id) => (await course.GradebookAsync())[id].Split(" | ")[0];

        await course.HandInAsync(homework, "a1001", discharge: 7);
        Assert.Equal("1 / 3", await Total("a1001"));
        await course.Lecturer.PostAsync(
            $"{homework}/student?id=a1001", "Override", ("label", "1b"), ("marks", "0.5"), ("reason", "Method"));
        Assert.Equal("1.5 / 3", await Total("a1001"));

        // The override judged the first answer, and does not cap the second.
        await course.HandInAsync(homework, "a1001");
        Assert.Equal("3 / 3", await Total("a1001"));

        campus.Now = Campus.Noon.AddHours(1);
        await course.HandInAsync(homework, "b2001");
        Assert.Equal("1.5 / 3", await Total("b2001"));
        await course.Lecturer.PostAsync($"{homework}/student?id=b2001", "Extend", ("due", "2027-02-12T14:00"));
        Assert.Equal("3 / 3", await Total("b2001"));

        await course.Lecturer.PostAsync($"{homework}/corrections", "Void", ("part", "1a sample-tank"), ("reason", "Misprinted"));
        await campus.StartAsync();
        Assert.Equal(
            "2 / 2 | 2", (await (course with { Lecturer = campus.Visit(sameBrowserAs: course.Lecturer) }).GradebookAsync())["b2001"]);
    }

    [Fact]
    public async Task A_draft_is_shown_with_its_time_and_is_accepted_only_as_it_was_seen()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var homework = await course.SetAsync("Homework 1", fields: ("count-drafts", "false"));
        var student = campus.Visit();
        var form = await student.GetAsync(await course.LinkOfAsync(homework, "a1001"));
        await student.PostAsync(form, "Draft", ("answer-1a", "1"));
        var outdated = await course.Lecturer.GetAsync($"{homework}/student?id=a1001");
        campus.Now = Campus.Noon.AddMinutes(-1);
        await student.PostAsync(form, "Draft", Tank.In(form.Text).Answers());
        campus.Now = Campus.Noon.AddMinutes(1);
        Assert.Contains("Only a draft", (await course.Lecturer.GetAsync(homework)).Text);

        var refused = await course.Lecturer.PostAsync(outdated, "AcceptDraft");
        Assert.Contains("has changed", refused.TextOf("#report"));
        Assert.Contains("Saved 12 Feb, 11:59:00", refused.TextOf("#draft"));

        var accepted = await course.Lecturer.PostAsync($"{homework}/student?id=a1001", "AcceptDraft");
        Assert.Contains("Accepted the draft of Fri 12 Feb 2027, 11:59", accepted.TextOf("#history"));
        Assert.Equal("3 / 3 | 3", (await course.GradebookAsync())["a1001"]);
    }

    private static string WeightOf(string homework) => $"weight-{homework.Split('/')[^1]}";

    /// <summary>Three homeworks, of which the first two are past their deadlines.</summary>
    private static async Task<(SampleCourse Course, string[] Homeworks)> TermAsync(Campus campus)
    {
        var course = await SampleCourse.StartAsync(campus);
        string[] homeworks =
        [
            await course.SetAsync("Homework 1"), await course.SetAsync("Homework 2", "2027-02-19T12:00"),
            await course.SetAsync("Homework 3", "2027-02-26T12:00"),
        ];
        (int Homework, string Id, double Discharge)[] work =
            [(0, "a1001", 1), (1, "a1001", 7), (2, "a1001", 1), (0, "b2001", 1), (0, "a1002", 7), (1, "a1002", 7)];
        foreach (var (homework, id, discharge) in work)
        {
            await course.HandInAsync(homeworks[homework], id, discharge: discharge);
        }

        campus.Now = Campus.Noon.AddDays(8);
        return (course with { Lecturer = await campus.SignInAsync() }, homeworks);
    }
}
