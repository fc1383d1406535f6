using System.IO.Compression;
using PumpQuiz.Web.Tests.Browser;

namespace PumpQuiz.Web.Tests.Students;

public sealed class EditorTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string NewProblem = "/admin/problems/_new/edit";
    private const string Mine = "/admin/problems/my-tank/edit";

    private static readonly string TankYaml = File.ReadAllText(Path.Combine(Campus.Bank, "sample-tank.yaml"));

    /// <summary>One grey pixel.</summary>
    private static readonly byte[] Png =
        Convert.FromBase64String("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNoAAAAggCBd81ytgAAAABJRU5ErkJggg==");

    [ChromiumTheory]
    [InlineData(1280)]
    [InlineData(360)]
    public async Task A_lecturer_copies_a_problem_finds_a_fault_at_its_line_and_saves_it_for_practice(int width)
    {
        await using var campus = await Campus.StartedAsync();
        await using var window = await chromium.OpenAsync(campus, width);
        var page = window.Page;
        await window.SignInAsync(campus);
        await window.PressAsync(".masthead a:text-is('Problems')");
        await window.TypeAsync("[type=search]", "pelton-power");
        await window.AuditAsync("problems");
        await window.PressAsync("a[href*='pelton-power/edit']");
        await window.SeesAsync("#variant", "Jet velocity");
        var yaml = await page.InputValueAsync("[name=yaml]");
        var line = Array.FindIndex(yaml.Split('\n'), text => text.Contains("Runner power", StringComparison.Ordinal)) + 1;

        await page.FillAsync("[name=yaml]", yaml.Replace("(V1 + Vw2) * u\n", "(V1 + Vw2) + u\n"));
        await window.SeesAsync(".line-numbers .error", $"{line}");
        await window.AuditAsync("editor-fault");
        await window.PressAsync("button:text-is('Save to the bank')");
        await window.SeesAsync("#report", "cannot be saved");
        await window.PressAsync(".finding.error button");
        Assert.Equal(line, await page.EvalOnSelectorAsync<int>(
            "[name=yaml]:focus", "box => box.value.slice(0, box.selectionStart).split('\\n').length"));

        await page.FillAsync("[name=yaml]", yaml.Replace("Power of a Pelton wheel", "Our test rig"));
        await window.SeesAsync("#variant h2 >> nth=0", "Our test rig");
        await window.TypeAsync("[name=name]", "test-rig");
        await window.PressAsync("button:text-is('Save to the bank')");
        await window.SeesAsync("#just-saved", "Version 1 is saved");
        await window.AuditAsync("editor");
        await page.GotoAsync("/");
        await window.SeesAsync(".topic:has([data-problem=pelton-power])", "Our test rig");
    }

    [Fact]
    public async Task Every_version_is_kept_and_another_instance_practises_the_latest()
    {
        await using var campus = await Campus.StartedAsync();
        var lecturer = await campus.LecturerAsync();
        await SaveNewAsync(lecturer, TankYaml);
        var elsewhere = campus.Visit((await campus.StartAsync()).Addresses[0]);
        var first = await elsewhere.GetAsync("/practice/my-tank");

        await lecturer.PostAsync(Mine, "Save", ("yaml", TankYaml.Replace("Emptying a tank", "Draining a pond")));
        var second = await elsewhere.GetAsync($"/practice/my-tank?v={first.ValueOf("v")}");

        Assert.Equal(("Emptying a tank", "Draining a pond"), (first.TextOf("h1"), second.TextOf("h1")));
        Assert.Contains("can no longer be practised", second.Text);
        Assert.Equal(TankYaml, (await lecturer.GetAsync($"{Mine}?handler=Download&version=1")).Source);
        Assert.Equal(TankYaml, (await lecturer.GetAsync($"{Mine}?version=1")).Page.QuerySelector("textarea").TextContent);
        Assert.Equal(HttpStatusCode.NotFound, (await lecturer.GetAsync($"{Mine}?version=3")).Status);
    }

    [Fact]
    public async Task A_saved_problem_is_set_as_homework_and_a_later_version_reaches_the_class_only_by_a_rekey()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        await SaveNewAsync(course.Lecturer, TankYaml.Replace("V = A * h\n", "V = 2 * A * h\n"));
        var homework = await course.SetAsync("Homework 1", fields: [("problems", "my-tank"), ("show-marks", "at-once")]);
        await course.HandInAsync(homework, "a1001");
        var link = await course.LinkOfAsync(homework, "a1001");

        await course.Lecturer.PostAsync(Mine, "Save", ("yaml", TankYaml));
        var before = await campus.Visit().GetAsync(link);
        campus.Now = campus.Now.AddMinutes(1);
        await course.Lecturer.PostAsync($"{homework}/corrections", "Rekey&apply=true", ("problem", ""));

        Assert.Equal("2 / 3", before.TextOf(".figure"));
        Assert.Equal("3 / 3", (await campus.Visit().GetAsync(link)).TextOf(".figure"));
    }

    [Fact]
    public async Task Another_lecturer_can_only_copy_a_problem_and_an_assistant_cannot_open_it()
    {
        await using var campus = await Campus.StartedAsync();
        var course = await SampleCourse.StartAsync(campus);
        await SaveNewAsync(course.Lecturer, TankYaml);
        var colleague = await course.AdmitAsync("Colleague", "lecturer");
        var assistant = await course.AdmitAsync("Assistant", "assistant");

        var refused = await colleague.PostAsync(Mine, "Save", ("name", "my-tank"), ("known", "1"), ("yaml", TankYaml + "level: 3\n"));
        var copied = await colleague.PostAsync(Mine, "Save", ("name", "their-tank"), ("yaml", TankYaml + "level: 3\n"));

        Assert.Contains("already has a problem", refused.TextOf("#report"));
        Assert.Equal("their-tank", copied.TextOf("h1"));
        Assert.Equal(TankYaml, (await colleague.GetAsync($"{Mine}?handler=Download")).Source);
        Assert.Equal(HttpStatusCode.Forbidden, (await assistant.GetAsync(Mine)).Status);
    }

    [Fact]
    public async Task Saving_over_a_version_that_the_page_has_not_seen_takes_a_second_press()
    {
        await using var campus = await Campus.StartedAsync();
        var lecturer = await campus.LecturerAsync();
        await SaveNewAsync(lecturer, TankYaml);
        var stale = await lecturer.GetAsync(Mine);
        await lecturer.PostAsync(Mine, "Save", ("yaml", TankYaml + "level: 1\n"));

        var warned = await lecturer.PostAsync(stale, "Save", ("yaml", TankYaml + "level: 3\n"));
        var saved = await lecturer.PostAsync(stale, "Save", ("yaml", TankYaml + "level: 3\n"), ("known", warned.ValueOf("known")));

        Assert.Contains("has saved version 2 since you opened this page", warned.TextOf("#report"));
        Assert.EndsWith("level: 3", warned.TextOf("textarea"));
        Assert.StartsWith("Version 3 is saved", saved.TextOf("#just-saved"));
    }

    [Theory]
    [InlineData("pelton-power", "already has a problem")]
    [InlineData("sample-tank", "already has a problem")]
    [InlineData("../up", "needs a name")]
    [InlineData("_laws", "needs a name")]
    [InlineData("", "needs a name")]
    public async Task A_name_that_is_taken_or_unsafe_is_refused_and_the_text_is_kept(string name, string said)
    {
        await using var campus = await Campus.StartedAsync();
        var refused = await SaveNewAsync(await campus.LecturerAsync(), TankYaml, name);

        Assert.Contains(said, refused.TextOf("#report"));
        Assert.Equal(TankYaml, refused.Page.QuerySelector("textarea").TextContent);
    }

    [Fact]
    public async Task It_has_the_limits_of_a_strangers_bank_and_reaches_no_file()
    {
        await using var campus = await Campus.StartedAsync();
        var lecturer = await campus.LecturerAsync();
        var outside = campus.Scratch.PathTo("outside.png");
        await File.WriteAllBytesAsync(outside, Png);
        (string Yaml, string Said)[] hostile =
        [
            (TankYaml + "# " + new string('x', 1024 * 1024), "limit"),
            (TankYaml + "tags: " + new string('[', 100) + new string(']', 100), "32"),
            (TankYaml.Replace("A * h\n", "A * h" + string.Concat(Enumerable.Repeat(" * 1", 400)) + "\n"), "1000"),
            (WithPicture(outside), "no picture of that name"),
            (WithPicture("sample-few.yaml"), "no picture of that name"),
            ("", "Error"),
        ];

        foreach (var (yaml, said) in hostile)
        {
            var refused = await SaveNewAsync(lecturer, yaml);
            Assert.Equal(HttpStatusCode.UnprocessableEntity, refused.Status);
            Assert.Contains(said, refused.TextOf(".finding.error").Replace(",", ""));
        }

        var marked = await SaveNewAsync(lecturer, TankYaml.Replace("A tank of", "</textarea><img src=x> A tank of"));
        Assert.Empty(marked.Page.QuerySelectorAll("main img"));
        Assert.Empty(campus.Log);
    }

    [Fact]
    public async Task A_picture_is_saved_with_its_problem_and_downloaded_beside_it()
    {
        await using var campus = await Campus.StartedAsync();
        var lecturer = await campus.LecturerAsync();
        using var form = new MultipartFormDataContent
        {
            { new ByteArrayContent(Png), "pictures", "rig.png" },
            { new ByteArrayContent(Png), "pictures", "unused.png" },
        };
        foreach (var (name, value) in Visitor.Fields(
            await lecturer.GetAsync(NewProblem), [("name", "my-tank"), ("yaml", WithPicture("rig.png"))]))
        {
            form.Add(new StringContent(value), name);
        }

        await lecturer.SendAsync($"{NewProblem}?handler=Save", form);
        await using var zip = new ZipArchive(new MemoryStream((await lecturer.GetAsync($"{Mine}?handler=Download")).Bytes));

        Assert.Equal(["my-tank.yaml", "rig.png"], zip.Entries.Select(entry => entry.FullName));
        Assert.Contains("data:image/png", (await campus.Visit().GetAsync("/practice/my-tank")).Source);
        Assert.Contains("Version 2 is saved", (await lecturer.PostAsync(Mine, "Save", ("yaml", WithPicture("rig.png")))).Text);
    }

    [Fact]
    public async Task A_new_problem_starts_as_one_that_passes_and_can_be_kept_out_of_practice()
    {
        await using var campus = await Campus.StartedAsync();
        var lecturer = await campus.LecturerAsync();
        var start = await lecturer.GetAsync(NewProblem);

        await lecturer.PostAsync(
            start, "Save", ("name", "exam"), ("yaml", start.Page.QuerySelector("textarea").TextContent), ("withhold", "on"));

        Assert.Equal("", start.TextOf(".finding"));
        Assert.Contains("Filling a tank", (await lecturer.GetAsync("/admin/problems")).TextOf("#saved-problems"));
        Assert.Equal(HttpStatusCode.NotFound, (await campus.Visit().GetAsync("/practice/exam")).Status);
    }

    private static string WithPicture(string file) =>
        TankYaml + $"figures:\n  - {{ kind: picture, file: '{file}', description: The rig }}\n";

    private static Task<Reply> SaveNewAsync(Visitor lecturer, string yaml, string name = "my-tank") =>
        lecturer.PostAsync(NewProblem, "Save", ("name", name), ("yaml", yaml));
}
