namespace PumpQuiz.Web.Tests.Students;

public sealed class SecondLookTests
{
    private const double Cone = 1.0 / 3;

    [Theory]
    [InlineData(Cone, 7.3)]
    [InlineData(7.3, 8.1)]
    public async Task A_ruling_covers_the_like_answers_of_other_numbers_and_is_in_the_history(double alike, double unlike)
    {
        await using var campus = await Campus.StartedAsync();
        var (course, homework) = await MarkedAsync(campus, alike, alike, alike, unlike);
        await AskAsync(course, homework, "a1001");
        await AskAsync(course, homework, "b2001");
        var ruling = await FirstRequestAsync(course.Lecturer);

        await course.Lecturer.PostAsync(ruling, "",
            ("marks", "0.5"), ("reply", "Half for the method"), ("to", "all"), ("alike", "a1002"), ("alike", "b2001"), ("alike", "b2002"));

        Assert.Equal(["a1002", "b2001"], AlikeIn(ruling));
        Assert.Equal(["2.5 / 3", "2.5 / 3", "2.5 / 3", "2 / 3"], await MarksAsync(course, homework));
        Assert.Contains("Nobody is waiting", (await course.Lecturer.GetAsync("/admin/second-looks")).Text);
        Assert.Contains("Half for the method", (await PageAsync(course, homework, "a1002")).TextOf("#note-1a"));
        Assert.Contains(
            "Answered a second look at 1a: Half for the method", (await course.Lecturer.GetAsync($"{course.Address}/history")).Text);
    }

    [Fact]
    public async Task An_assistant_sees_and_rules_on_their_own_section_alone()
    {
        await using var campus = await Campus.StartedAsync();
        var (course, homework) = await MarkedAsync(campus, Cone, Cone, Cone, Cone);
        await AskAsync(course, homework, "b2001");
        await AskAsync(course, homework, "a1001");
        var assistant = await course.AdmitAsync("Assistant", "assistant", "A");
        var stranger = await (await SampleCourse.StartAsync(campus, course.Lecturer, "Turbines")).AdmitAsync("Stranger", "lecturer");
        var ofOtherSection = (await FirstRequestAsync(course.Lecturer)).Address.AbsolutePath;

        var ruling = await FirstRequestAsync(assistant);
        await assistant.PostAsync(ruling, "", ("marks", "1"), ("reply", "Fine"), ("to", "all"), ("alike", "a1002"), ("alike", "b2001"));

        Assert.Equal(["a1002"], AlikeIn(ruling));
        Assert.Equal(["3 / 3", "3 / 3", "2 / 3", "2 / 3"], await MarksAsync(course, homework));
        Assert.Equal(HttpStatusCode.NotFound, (await assistant.GetAsync(ofOtherSection)).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await stranger.GetAsync(ofOtherSection)).Status);
        Assert.DoesNotContain(
            "b2001", (await assistant.GetAsync("/admin/second-looks")).Text + (await stranger.GetAsync("/admin/second-looks")).Text);
    }

    [Fact]
    public async Task Options_are_alike_by_their_text_whatever_their_letters()
    {
        await using var campus = await Campus.StartedAsync("hand-in: { show-marks: at-once }", "sample-kinds", students: 6);
        var student = campus.Visit();
        for (var number = 1; number <= 6; number++)
        {
            var page = await student.GetAsync(campus.LinkOf(number));
            var wanted = number <= 4 ? "Volute" : "Gate valve";
            var box = page.Page.QuerySelectorAll("[data-part='1b'] .option")
                .Single(option => option.TextContent.Contains(wanted)).QuerySelector("input");
            await student.PostAsync(page, "HandIn&withBlanks=true", ("answer-1b", box.GetAttribute("value")));
        }

        await student.PostAsync($"{campus.LinkOf(1)}/second-look", "", ("label", "1b"), ("comment", "Why?"));

        Assert.Equal(["s2", "s3", "s4"], AlikeIn(await FirstRequestAsync(await campus.LecturerAsync())));
    }

    [Fact]
    public async Task A_request_needs_visible_lost_marks_and_a_comment_and_is_made_once()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        await campus.HandInAsync(1, discharge: 7.3);
        var student = campus.Visit();
        var form = $"{campus.LinkOf(1)}/second-look";
        async Task<HttpStatusCode> AskAsync(string label, string comment) =>
            (await student.SendAsync(form, new FormUrlEncodedContent([new("label", label), new("comment", comment)]))).Status;

        var early = await AskAsync("1b", "Is it right?");
        campus.Now = Campus.Noon.AddHours(1);
        HttpStatusCode[] refused =
            [early, await AskAsync("1a", "Full marks"), await AskAsync("1b", " "), await AskAsync("1b", new string('x', 1001))];
        var first = await AskAsync("1b", "<b>Please</b>");

        Assert.Equal(HttpStatusCode.OK, first);
        Assert.All([.. refused, await AskAsync("1b", "Again")], status => Assert.Equal(HttpStatusCode.UnprocessableEntity, status));
        Assert.Equal("<b>Please</b>", (await (await campus.LecturerAsync()).GetAsync("/admin/second-looks")).TextOf(".comment"));
    }

    [Fact]
    public async Task A_ruling_on_an_answer_that_was_replaced_leaves_the_new_one_alone()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon + "hand-in: { attempts: 2, show-marks: at-once }");
        await campus.HandInAsync(1, discharge: 7.3);
        await campus.Visit().PostAsync($"{campus.LinkOf(1)}/second-look", "", ("label", "1b"), ("comment", "Why?"));
        campus.Now = campus.Now.AddMinutes(1);
        await campus.HandInAsync(1);
        var lecturer = await campus.LecturerAsync();

        var ruled = await lecturer.PostAsync(await FirstRequestAsync(lecturer), "", ("marks", "0.5"), ("reply", "A little"));

        Assert.Contains("Another answer of theirs has come to count", ruled.Text);
        Assert.Equal("3 / 3", (await campus.Visit().GetAsync(campus.LinkOf(1))).TextOf(".figure"));
    }

    private static IEnumerable<string> Ids => ["a1001", "a1002", "b2001", "b2002"];

    /// <summary>Each student's volume is so many times the right one, and their discharge follows from it.</summary>
    private static async Task<(SampleCourse Course, string Homework)> MarkedAsync(Campus campus, params double[] factors)
    {
        var course = await SampleCourse.StartAsync(campus);
        var homework = await course.SetAsync("Homework 1", fields: ("show-marks", "at-once"));
        foreach (var (id, factor) in Ids.Zip(factors))
        {
            await course.HandInAsync(homework, id, factor, factor);
        }

        return (course, homework);
    }

    private static async Task<Reply> PageAsync(SampleCourse course, string homework, string id) =>
        await course.Campus.Visit().GetAsync(await course.LinkOfAsync(homework, id));

    private static Task<string[]> MarksAsync(SampleCourse course, string homework) =>
        Task.WhenAll(Ids.Select(async id => (await PageAsync(course, homework, id)).TextOf(".figure")));

    private static async Task AskAsync(SampleCourse course, string homework, string id) =>
        await course.Campus.Visit()
            .PostAsync($"{await course.LinkOfAsync(homework, id)}/second-look", "", ("label", "1a"), ("comment", "Why?"));

    private static async Task<Reply> FirstRequestAsync(Visitor staff) =>
        await staff.GetAsync((await staff.GetAsync("/admin/second-looks")).Page.QuerySelector(".request a").GetAttribute("href"));

    private static IEnumerable<string> AlikeIn(Reply ruling) =>
        ruling.Page.QuerySelectorAll("[name=alike]").Select(box => box.GetAttribute("value"));
}
