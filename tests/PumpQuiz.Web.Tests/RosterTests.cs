using PumpQuiz.Web.Lecturer;

namespace PumpQuiz.Web.Tests;

public sealed class RosterTests
{
    private const string NextWeek = "id,name,email,section\n"
        + "a1001,Ada Sample,ada@example.edu,B\na1002,Émile Example,emile@example.edu,A\n"
        + "b2001,Bo Specimen,bo@example.edu,B\nc3001,Cy Latecomer,cy@example.edu,A\n";

    [Fact]
    public async Task A_new_list_shows_its_joiners_and_leavers_before_it_applies_and_nobody_loses_numbers_or_work()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var homework = await course.SetAsync("Homework 1");
        await course.HandInAsync(homework, "b2002");
        var (link, termLink) = (await course.LinkOfAsync(homework, "a1001"), await course.LinkOfAsync(course.Address, "a1001"));
        var tank = Tank.In((await campus.Visit().GetAsync(link)).Text);

        var preview = await course.PreviewAsync(NextWeek);
        Assert.Equal(["Cy Latecomer c3001 A", "Zoë Placeholder b2002 B", "Ada Sample a1001 now in section B"],
            [preview.TextOf("#joiners li"), preview.TextOf("#leavers li"), preview.TextOf("#updated li")]);
        Assert.Contains("1 of 4", (await course.Lecturer.GetAsync(homework)).Text);

        await course.ApplyAsync(preview, ("drop", "on"));
        var roll = await course.Lecturer.GetAsync(homework);
        Assert.Equal("a1001 a1002 b2001 c3001", roll.TextOf("#students th small"));
        Assert.Contains("0 of 4", roll.Text);
        Assert.DoesNotContain("b2002", (await course.Lecturer.GetAsync($"{homework}/files/marks.csv")).Source);
        Assert.Equal(tank, Tank.In((await campus.Visit().GetAsync(link)).Text));
        Assert.Equal(termLink, await course.LinkOfAsync(course.Address, "a1001"));
        Assert.Contains("are handed in", (await course.HandInAsync(homework, "c3001")).Text);

        Assert.Contains("Zoë", (await course.PreviewAsync(SampleCourse.Roster)).TextOf("#returners"));
        await course.UploadAsync(SampleCourse.Roster);
        Assert.Equal("3 / 3 | 3", (await course.GradebookAsync())["b2002"]);
        Assert.Empty(campus.Log);
    }

    [Fact]
    public async Task A_list_of_part_of_the_class_need_drop_nobody_and_an_outdated_preview_is_shown_again()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var preview = await course.PreviewAsync("id,name\nc3001,Cy Latecomer\n");
        await course.Lecturer.PostAsync($"{course.Address}/students", "Add", ("new-id", "-007"), ("new-name", "=Di, \"Sample\""));

        var again = await course.ApplyAsync(preview, ("drop", "on"));
        Assert.Contains("has changed", again.TextOf("#report"));
        Assert.Contains("=Di, \"Sample\" -007", again.TextOf("#leavers"));

        Assert.Equal("a1001 a1002 b2001 b2002 -007 c3001", (await course.ApplyAsync(again)).TextOf("#roster th small"));
        Assert.Contains("on the roster already",
            (await course.Lecturer.PostAsync($"{course.Address}/students", "Add", ("new-id", "A1001"), ("new-name", "Ada")))
                .TextOf("#report"));
    }

    [Fact]
    public async Task Sections_and_accommodations_set_each_students_deadline_in_every_assignment()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var first = await course.SetAsync("Homework 1", fields: (AssignmentForm.DeadlineField("B"), "2027-02-13T09:00"));
        await course.Lecturer.PostAsync(
            $"{course.Address}/student?id=a1002", "Save", ("section-name", "A"), ("extra-days", "2"), ("extra-attempts", "1"));
        var second = await course.SetAsync("Homework 2", "2027-03-27T12:00");
        async Task<string> Due(string homework, string id) =>
            (await course.Lecturer.GetAsync($"{homework}/student?id={id}")).ValueOf("due");

        // The clocks go forward on 28 March, and two days later is still noon.
        Assert.Equal(["2027-02-12T12:00", "2027-02-13T09:00", "2027-02-14T12:00", "2027-03-29T12:00"],
            [await Due(first, "a1001"), await Due(first, "b2001"), await Due(first, "a1002"), await Due(second, "a1002")]);

        await course.HandInAsync(first, "b2001", discharge: 7);
        await course.HandInAsync(first, "a1001");
        var sectionB = await course.Lecturer.GetAsync($"{first}?section=B");
        Assert.Equal("b2001 b2002", sectionB.TextOf("#students th small"));
        Assert.Equal("1 of 2 1", sectionB.TextOf(".figure"));
        Assert.DoesNotContain("Ada", (await course.Lecturer.GetAsync($"{first}/files/report.html?section=B")).Text);
    }

    [Fact]
    public async Task A_folders_class_joins_a_course_and_the_two_follow_each_other()
    {
        await using var campus = await Campus.StartedAsync("course: Pumps", students: 2);
        var lecturer = await campus.LecturerAsync();
        var course =
            new SampleCourse(campus, lecturer, (await lecturer.GetAsync("/admin")).Page.QuerySelector("h2 a").GetAttribute("href"));

        campus.Issue("course: Pumps", students: 3);
        Assert.Equal("s1 s2 s3", (await lecturer.GetAsync($"{course.Address}/students")).TextOf("#roster th small"));

        await course.UploadAsync("id,name\ns1,Sample Student 1\ns3,Sample Student 3\ns4,Sample Student 4\n");
        Assert.Equal(
            [("s1", false), ("s2", true), ("s3", false), ("s4", false)], campus.Record.Students.Select(own => (own.Id, own.IsDropped)));

        await Tool.RunAsync(campus.Scratch.Root, "drop", "class", "s1");
        Assert.Contains("Dropped the student from this assignment. Homework 1 Sample Student 1 Command line",
            (await lecturer.GetAsync($"{course.Address}/history")).Text);
    }

    [Fact]
    public async Task Replacing_a_students_link_for_the_term_replaces_those_that_it_opens()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        string[] places = [course.Address, await course.SetAsync("Homework 1"), await course.SetAsync("Homework 2")];
        Task<string[]> Links(string id) => Task.WhenAll(places.Select(place => course.LinkOfAsync(place, id)));
        var (before, anothers) = (await Links("a1001"), await Links("a1002"));

        await course.Lecturer.PostAsync($"{course.Address}/student?id=a1001", "ReplaceLink");

        Assert.Empty(before.Intersect(await Links("a1001")));
        Assert.Equal(anothers, await Links("a1002"));
    }

    [Fact]
    public async Task Pools_marks_and_language_are_set_in_the_browser_and_the_title_stays_editable()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        var homework = await course.SetAsync("Tarea", fields:
        [
            ("problems", "sample-tank"), ("marks-sample-tank", "6"), ("problems", "pelton-power"), ("pool-pelton-power", "A"),
            ("problems", "pump-discharge"), ("pool-pump-discharge", "A"), ("marks-of-A", "4"), ("language", "es"),
                ("release", "2027-02-12T10:00"),
        ]);
        var settings = await course.Lecturer.GetAsync($"{homework}/settings");
        Task<Reply> Save(string instructions) => course.Lecturer.PostAsync(settings, "Rules",
            ("title", "Tarea 1: bombas/turbinas"), ("instructions", instructions), ("due", "2027-02-12T12:00"),
                ("time-zone", "Europe/Berlin"));

        Assert.Contains("Instructions:", (await Save("{{ nothing }}")).TextOf("[role=alert]"));
        Assert.StartsWith("Saved", (await Save("Bring a ruler.")).TextOf("#report"));

        var download = await course.Lecturer.GetAsync($"{homework}/files/issued.json");
        var record = Files.Records.IssueRecord.Read(Files.Text.InputFile.FromBytes("issued.json", download.Bytes));
        Assert.Equal([[6], [4, 4]], record.Questions.Select(question => question.Choices.Select(choice => choice.Marks.Sum())));
        Assert.Equal(("es", Campus.Noon.AddHours(-2)), (record.Assignment.LanguageCode, record.Assignment.Release));
        var sheets = await course.Lecturer.GetAsync($"{homework}/files/sheets.pdf");
        Assert.Contains("Bring a ruler.", sheets.PdfText());
        Assert.Equal("Tarea-1-bombas-turbinas-sheets.pdf", sheets.Message.Content.Headers.ContentDisposition.FileNameStar);
    }

    [Theory]
    [InlineData("http://127.0.0.1:5080", true)]
    [InlineData("http://localhost:5080", true)]
    [InlineData("https://quiz.example.edu", false)]
    public async Task Sheets_whose_address_no_student_can_open_come_with_a_warning(string server, bool warns)
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);

        var homework = await course.SetAsync("Homework 1", fields: ("server", server));

        foreach (var page in new[] { homework, $"{course.Address}/students", $"/admin/new/{course.Id}" })
        {
            Assert.Equal(
                warns, (await course.Lecturer.GetAsync(page)).Text.Contains("Students cannot open links", StringComparison.Ordinal));
        }
    }

    [Fact]
    public async Task A_message_calls_a_setting_by_its_box_and_not_by_a_flag()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);

        var refused = await course.PreviewAsync("colour,shape\nred,round\nred,round\n");

        Assert.Contains("the box “Column of ids”", refused.TextOf("#report"));
        Assert.DoesNotContain("--", refused.Text);
    }
}
