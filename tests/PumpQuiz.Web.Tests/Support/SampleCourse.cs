namespace PumpQuiz.Web.Tests.Support;

/// <summary>A course that is run through the staff's pages, as a lecturer would.</summary>
/// <param name="Address">Of its first page.</param>
internal sealed record SampleCourse(Campus Campus, Visitor Lecturer, string Address)
{
    public const string Roster = "id,name,email,section\n"
        + "a1001,Ada Sample,ada@example.edu,A\na1002,Émile Example,emile@example.edu,A\n"
        + "b2001,Bo Specimen,bo@example.edu,B\nb2002,Zoë Placeholder,zoe@example.edu,B\n";

    public string Id => Address.Split('/')[^1];

    public static async Task<SampleCourse> StartAsync(Campus campus, Visitor lecturer = null, string name = "Pumps", string roster = Roster)
    {
        lecturer ??= await campus.LecturerAsync();
        var started = await lecturer.PostAsync("/admin", "Start", ("name", name));
        var course = new SampleCourse(campus, lecturer, started.Address.AbsolutePath.Replace("/students", ""));
        await course.UploadAsync(roster);
        return course;
    }

    public Task<Reply> PreviewAsync(string roster) => Lecturer.UploadAsync($"{Address}/students", "Preview", ("roster", roster));

    public Task<Reply> ApplyAsync(Reply preview, params (string, string)[] fields) =>
        Lecturer.PostAsync(preview with { Address = new Uri(preview.Address, $"{Address}/students") }, "Apply", fields);

    public async Task<Reply> UploadAsync(string roster) => await ApplyAsync(await PreviewAsync(roster), ("drop", "on"));

    /// <summary>Sets the sample tank, worth 3 marks, unless the fields name other problems. Gives the address of its first page.</summary>
    /// <param name="due">In Berlin, where the clock starts at 2027-02-12T11:00.</param>
    public async Task<string> SetAsync(string title, string due = "2027-02-12T12:00", params (string Name, string Value)[] fields)
    {
        (string, string)[] problems = fields.Any(field => field.Name == "problems") ? [] : [("problems", "sample-tank")];
        var issued = await Lecturer.PostAsync(
            $"/admin/new/{Id}", "", [("title", title), ("due", due), ("time-zone", "Europe/Berlin"), .. problems, .. fields]);
        Assert.Contains("is issued", issued.TextOf("#report"));
        return issued.Page.QuerySelectorAll("#assignment a")[^1].GetAttribute("href");
    }

    /// <param name="within">The address of an assignment, or the course's for the link of the term.</param>
    public async Task<string> LinkOfAsync(string within, string id) =>
        new Uri((await Lecturer.GetAsync($"{within}/student?id={id}")).TextOf("#link")).AbsolutePath;

    /// <summary>With so many times the right answers: the volume is worth 1 mark, and the discharge 2.</summary>
    public async Task<Reply> HandInAsync(string assignment, string id, double volume = 1, double discharge = 1)
    {
        var student = Campus.Visit();
        var page = await student.GetAsync(await LinkOfAsync(assignment, id));
        return await student.PostAsync(page, "HandIn", Tank.In(page.Text).Answers(volume, discharge));
    }

    /// <summary>Gives the path of the invitation.</summary>
    public async Task<string> InviteAsync(string name, string role, params string[] sections)
    {
        var invited = await Lecturer.PostAsync(
            $"{Address}/staff", "Invite", [("name", name), ("role", role), .. sections.Select(section => ("sections", section))]);
        return new Uri(invited.TextOf("#invitation")).AbsolutePath;
    }

    /// <summary>Invites a colleague, who makes an account and is then signed in.</summary>
    public async Task<Visitor> AdmitAsync(string name, string role, params string[] sections) =>
        await Campus.JoinAsync(await InviteAsync(name, role, sections), name);

    /// <summary>Each student's row of the gradebook from its total on, by id.</summary>
    public async Task<Dictionary<string, string>> GradebookAsync(string query = "")
    {
        var page = await Lecturer.GetAsync($"{Address}/gradebook{query}");
        return page.Page.QuerySelectorAll("#gradebook tbody tr").ToDictionary(
            row => row.QuerySelector("th small").TextContent,
            row => string.Join(" | ", row.QuerySelectorAll(".sum small, td.number:not(.sum)").Select(cell => cell.TextContent.Trim())));
    }
}
