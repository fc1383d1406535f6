using System.IO.Compression;
using System.Text.Json;

namespace PumpQuiz.Web.Tests;

public sealed class LecturerTests
{
    private const string Roster =
        "id,name,email\n21/ME/042,Zoë <b>Example</b> {{ 1 + 1 }},zoe@example.edu\n007,=Sam Sample,sam@example.edu\n";

    [Fact]
    public async Task An_assignment_is_issued_from_the_form_and_names_stay_text()
    {
        await using var campus = await Campus.StartedAsync();
        var lecturer = await campus.LecturerAsync();
        var issued = await lecturer.UploadAsync("/admin/new", "", ("roster", Roster),
            ("title", "Tanks: \"one\" #1 💧"), ("problems", "pelton-power"), ("problems", "sample-tank"),
                ("order", "sample-tank/pelton-power"),
            ("due", "2027-02-12T12:00"), ("time-zone", "Asia/Kolkata"), ("server", "https://quiz.example.edu"), ("withhold", "on"));
        Assert.Contains("Tanks: \"one\" #1 💧 is issued to 2 students", issued.Text);
        var address = issued.Page.QuerySelectorAll("#assignment a")[^1].GetAttribute("href");

        var links = (await lecturer.GetAsync($"{address}/files/links.csv")).Source.Split("\r\n").Select(row => row.Split(',')).ToList();
        var own = await campus.Visit().GetAsync(new Uri(links[1][3]).AbsolutePath);
        var roll = await lecturer.GetAsync(address);
        var zoes = await lecturer.GetAsync(roll.Page.QuerySelector("#students a").GetAttribute("href"));

        Assert.Equal("1. Emptying a tank 2. Power of a Pelton wheel", own.TextOf(".problem h2"));
        Assert.Contains("Friday 12 February 2027, 12:00 (Asia/Kolkata)", own.Text);
        Assert.All([own, roll, zoes], page => Assert.Contains("Zoë <b>Example</b> {{ 1 + 1 }}", page.Text));
        Assert.Equal("'=Sam Sample", links[2][1]);
        Assert.Contains(links[1][4], (await lecturer.GetAsync($"{address}/files/sheets.pdf")).PdfText());
        Assert.Equal(HttpStatusCode.NotFound, (await lecturer.GetAsync("/practice/sample-tank")).Status);
        using var zip = new ZipArchive(new MemoryStream((await lecturer.GetAsync($"{address}/files/sheets.zip")).Bytes));
        Assert.Equal([false, false], zip.Entries.Select(entry => entry.FullName.Contains('/')));

        Assert.Contains("Nothing has been issued", (await lecturer.PostAsync($"{address}/settings", "Delete")).Text);
    }

    [Theory]
    [InlineData("time-zone", "Europe/Berlim", "Time zone: there is no time zone called 'Europe/Berlim'")]
    [InlineData("attempts", "0", "Attempts:")]
    [InlineData("show-marks", "at", "Marks show:")]
    [InlineData("instructions", "{{ nothing }}", "Instructions:")]
    [InlineData("problems", "../../secret.yaml", "there is no problem '../../secret.yaml'")]
    [InlineData("id-column", "Matricula", "roster.csv")]
    public async Task A_fault_in_the_form_names_its_field_and_issues_nothing(string field, string value, string said)
    {
        await using var campus = await Campus.StartedAsync();
        var lecturer = await campus.LecturerAsync();

        var refused = await lecturer.UploadAsync(
            "/admin/new", "", ("roster", Roster), ("title", "Kept"), ("problems", "sample-tank"), (field, value));

        Assert.Contains(said, refused.TextOf("[role=alert]"));
        Assert.Equal("Kept", refused.ValueOf("title"));
        Assert.Contains("Nothing has been issued", (await lecturer.GetAsync("/admin")).Text);
    }

    [Fact]
    public async Task The_browser_and_grade_give_the_same_marks_for_the_same_answers()
    {
        await using var campus = await Campus.StartedAsync(
            Campus.DueAtNoon + "submissions: { keep: best, late-penalty: 25 % }\nhand-in: { attempts: 2 }", students: 7);
        var (lecturer, address) = (await campus.LecturerAsync(), campus.ClassAddress);
        var tanks = await Task.WhenAll(Enumerable.Range(1, 7)
            .Select(async number => Tank.In((await lecturer.GetAsync(campus.LinkOf(number))).Text)));
        await campus.HandInAsync(1);
        await campus.HandInAsync(1, volume: -1, discharge: 9);
        await campus.HandInAsync(2, volume: 1 / 3.0, discharge: 1 / 3.0);
        await lecturer.PostAsync($"{address}/student?id=s2", "Override", ("label", "1a"), ("marks", "0.5"), ("reason", "Sound method"));
        await lecturer.PostAsync($"{address}/student?id=s4", "Extend", ("due", "2027-02-12T14:00"));
        campus.Now = Campus.Noon.AddMinutes(5);
        await campus.HandInAsync(3);
        await campus.HandInAsync(4);
        await lecturer.UploadAsync(
            $"{address}/marks", "Upload", ("answers", $"id,1a,1b\ns5,{Tank.Typed(tanks[4].Volume)},\n"), ("on-time", "on"));
        await lecturer.UploadAsync(
            $"{address}/marks", "Upload", ("answers", $"id,Timestamp,1a\ns6,2027-02-12 11:00,{Tank.Typed(tanks[5].Volume)}\n"));
        await lecturer.UploadAsync(
            $"{address}/marks", "Upload", ("answers", $"id,Timestamp,1b\ns6,2027-02-12 11:30,{Tank.Typed(tanks[5].Discharge)}\n"));

        List<string> files = [];
        foreach (var link in (await lecturer.GetAsync($"{address}/marks")).Page.QuerySelectorAll("a[href*='/hand-ins']"))
        {
            files.Add(campus.Scratch.Write(link.TextContent, (await lecturer.GetAsync(link.GetAttribute("href"))).Source));
        }

        using var graded = JsonDocument.Parse(await Tool.RunAsync(campus.Scratch.Root, ["grade", "class", .. files, "--json"]));

        Assert.Equal([3, 2.5, 2.25, 3, 1, 3, 0], graded.RootElement.GetProperty("students").EnumerateArray()
            .Select(own => own.GetProperty("marks").GetDouble()));
        Assert.Equal("3 / 3 2.5 / 3 2.25 / 3 3 / 3 1 / 3 3 / 3 –", (await lecturer.GetAsync(address)).TextOf("#students td:last-child"));
        Assert.Equal(
            await File.ReadAllTextAsync(campus.Folder.PathTo("marks.csv")),
                (await lecturer.GetAsync($"{address}/files/marks.csv")).Source.TrimStart('\uFEFF'));
    }

    [Fact]
    public async Task An_upload_reports_strangers_and_can_be_withdrawn()
    {
        await using var campus = await Campus.StartedAsync("");
        var (lecturer, marks) = (await campus.LecturerAsync(), $"{campus.ClassAddress}/marks");

        var uploaded = await lecturer.UploadAsync(marks, "Upload", ("answers", "id,1a,1b\ns1,1,2\nnobody,3,4\n"));
        Assert.Contains("answers.csv:3", uploaded.TextOf("#report"));
        Assert.Contains("1 of 3", (await lecturer.GetAsync(campus.ClassAddress)).Text);

        await lecturer.PostAsync(marks, "Withdraw&upload=1&withdrawn=true");
        Assert.Contains("0 of 3", (await lecturer.GetAsync(campus.ClassAddress)).Text);
    }

    [Fact]
    public async Task A_replaced_link_and_code_stop_working_and_the_work_is_kept()
    {
        await using var campus = await Campus.StartedAsync("");
        var (lecturer, old) = (await campus.LecturerAsync(), campus.Record.Students[0]);
        await campus.HandInAsync(1);

        var replaced = await lecturer.PostAsync($"{campus.ClassAddress}/student?id=s1", "ReplaceLink");

        Assert.Equal(HttpStatusCode.NotFound, (await campus.Visit().GetAsync($"/s/{old.Token}")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await campus.Visit().PostAsync("/s", "", ("code", old.Code))).Status);
        Assert.Contains("1 of 1 used", (await campus.Visit().GetAsync(replaced.TextOf("#link"))).Text);
    }

    [Fact]
    public async Task A_rekey_is_shown_before_it_is_applied_and_a_void_can_be_undone()
    {
        await using var campus = await Campus.StartedAsync("");
        var (lecturer, corrections) = (await campus.LecturerAsync(), $"{campus.ClassAddress}/corrections");
        async Task<string> Mark() => (await lecturer.GetAsync(campus.ClassAddress)).TextOf("#students tr:first-child td:last-child");
        await campus.HandInAsync(1, discharge: 7);
        var yaml = campus.Record.Problems[0].Source.Yaml;

        var faulty = await lecturer.PostAsync(corrections, "Rekey", ("problem", "sample-tank"), ("yaml", yaml.Replace("V / t", "V + t")));
        var shown =
            await lecturer.PostAsync(corrections, "Rekey", ("problem", "sample-tank"), ("yaml", yaml.Replace("V / t", "7 * V / t")));
        Assert.Contains("sample-tank.yaml:9", faulty.TextOf("[role=alert]"));
        Assert.Contains("1b: 3 keys", shown.Text);
        Assert.Equal("1 / 3", await Mark());

        await lecturer.PostAsync(shown with { Address = new Uri(shown.Address, corrections) }, "Rekey&apply=true");
        Assert.Equal("3 / 3", await Mark());
        await lecturer.PostAsync(corrections, "Void", ("part", "1a sample-tank"), ("reason", "Misprinted"));
        Assert.Equal("2 / 2", await Mark());
        await lecturer.PostAsync(corrections, "Unvoid", ("part", "1a sample-tank"));
        Assert.Equal("3 / 3", await Mark());
    }

    [Fact]
    public async Task Moving_the_class_deadline_reopens_hand_in_and_cuts_no_extension_short()
    {
        await using var campus = await Campus.StartedAsync(Campus.DueAtNoon);
        var lecturer = await campus.LecturerAsync();
        await lecturer.PostAsync($"{campus.ClassAddress}/student?id=s1", "Extend", ("due", "2027-02-12T13:00"));
        campus.Now = Campus.Noon.AddHours(2);

        var saved = await lecturer.PostAsync(
            $"{campus.ClassAddress}/settings", "Rules", ("due", "2027-02-12T18:00"), ("time-zone", "Europe/Berlin"));

        Assert.Contains("solutions were already showing", saved.TextOf("#report"));
        Assert.Contains("are handed in", (await campus.HandInAsync(1)).Text);
        Assert.Contains("are handed in", (await campus.HandInAsync(2)).Text);
    }

    [Theory]
    [InlineData("due: 2027-02-12 12:00\ntime-zone: Europe/Berlin", "2027-02-12T12:00", "12 Feb, 11:00:00")]
    [InlineData("due: 2027-02-12 23:00 +05:30", "2027-02-12T23:00", "12 Feb, 15:30:00")]
    [InlineData("due: 2027-02-12\ntime-zone: '-03:00'", "2027-02-12T23:59:59", "12 Feb, 07:00:00")]
    public async Task Times_are_in_the_assignments_zone_and_saving_them_moves_nothing(string settings, string due, string received)
    {
        await using var campus = await Campus.StartedAsync(settings);
        var (lecturer, before) = (await campus.LecturerAsync(), campus.Record.Assignment.Due);
        await campus.HandInAsync(1);
        var form = await lecturer.GetAsync($"{campus.ClassAddress}/settings");

        var saved = await lecturer.PostAsync(form, "Rules", ("due", form.ValueOf("due")), ("time-zone", form.ValueOf("time-zone")));

        Assert.StartsWith("Saved", saved.TextOf("#report"));
        Assert.Equal((due, before), (form.ValueOf("due"), campus.Record.Assignment.Due));
        Assert.Contains(received, (await lecturer.GetAsync(campus.ClassAddress)).Text);
    }

    [Fact]
    public async Task Every_file_that_the_pages_offer_can_be_downloaded()
    {
        await using var campus = await Campus.StartedAsync("");
        var lecturer = await campus.LecturerAsync();
        await campus.HandInAsync(1);
        Dictionary<string, Reply> files = [];
        foreach (var page in new[] { "", "/marks" })
        {
            foreach (var link in (await lecturer.GetAsync(campus.ClassAddress + page)).Page.QuerySelectorAll("a[href*='/files/']"))
            {
                files[Path.GetFileName(link.GetAttribute("href"))] = await lecturer.GetAsync(link.GetAttribute("href"));
            }
        }

        var filled = await lecturer.UploadAsync($"{campus.ClassAddress}/marks", "Fill",
            ("gradebook", "First name,Last name,ID number,Assignment: Homework 1 (Real)\nSample,Student 1,s1,-\n"),
                ("platform", "moodle.csv"), ("anyway", "on"));

        Assert.Equal(17, files.Count);
        Assert.All(files.Values, file => Assert.Equal(HttpStatusCode.OK, file.Status));
        Assert.Contains("Sample Student 2", files["report.html"].Text);
        Assert.Matches(@"s1,.*\b3\r\n", files["moodle.csv"].Source);
        Assert.Contains("Sample,Student 1,s1,3", filled.Source);
        Assert.Empty(campus.Log);
    }
}
