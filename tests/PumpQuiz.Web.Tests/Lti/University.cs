using System.Text.RegularExpressions;

namespace PumpQuiz.Web.Tests.Lti;

/// <summary>A server and the sample platform, with one course on it.</summary>
internal sealed class University : IAsyncDisposable
{
    private readonly List<HastyClock> clocks = [];
    private string database;

    public Campus Campus { get; } = new();

    public SamplePlatform Platform { get; private set; }

    /// <summary>It has Tess, Zoë and Sam.</summary>
    public SampleContext Course { get; private set; }

    public Visitor Owner { get; private set; }

    /// <summary>That of the latest server.</summary>
    public HastyClock Clock => clocks[^1];

    /// <summary>By the name localhost, which is another site than the platform's 127.0.0.1.</summary>
    public string Tool => Campus.Server.Addresses[0].Replace("127.0.0.1", "localhost");

    /// <summary>The activity that was added last.</summary>
    public SampleActivity Homework => Course.Activities[^1];

    /// <summary>The staff's page for the course, once <see cref="AddHomeworkAsync"/> has run.</summary>
    public string CourseAddress { get; private set; }

    public string ClassAddress => $"/admin/classes/{Homework.Custom["assignment"]}";

    public static async Task<University> StartAsync(bool registers = true, string database = null, DateTimeOffset? now = null)
    {
        var university = new University { database = database };
        university.Campus.Now = now ?? university.Campus.Now;
        await university.AddServerAsync();
        university.Platform = await SamplePlatform.StartAsync(university.Campus);
        university.Platform.Tool = university.Tool;
        university.Course = university.Platform.AddCourse(SampleUser.Teacher, SampleUser.Zoe, SampleUser.Sam);
        university.Owner = await university.Campus.LecturerAsync();
        if (registers)
        {
            var registered = await university.Campus.Visit().GetAsync(university.Platform.RegistrationOf(await university.InviteAsync()));
            Assert.Contains("PumpQuiz is registered", registered.Text);
        }

        return university;
    }

    public static void IsRefused(Reply reply, string code)
    {
        Assert.True(
            reply.Status is HttpStatusCode.BadRequest or HttpStatusCode.Forbidden, $"{reply.Status} at {reply.Address}: {reply.Text}");
        Assert.Equal(code, reply.TextOf("main b"));
    }

    public Task<Server> AddServerAsync()
    {
        clocks.Add(new HastyClock(Campus));
        return Campus.StartAsync(options => options with { Clock = clocks[^1], Database = database ?? options.Database });
    }

    public Task StopServersAsync()
    {
        clocks.Clear();
        return Campus.StopAsync();
    }

    /// <summary>Moves the clock on, and waits until every server has done what that makes due.</summary>
    public Task SettleAsync(double minutes = 0)
    {
        Campus.Now = Campus.Now.AddMinutes(minutes);
        return Task.WhenAll(clocks.Select(clock => clock.RoundAsync()));
    }

    public async Task<string> InviteAsync(string site = null)
    {
        var page = await Owner.PostAsync(
            "/admin/platforms", "Invite", ("name", "Sample Moodle"), ("sites", site ?? Platform.Origin), ("tool", Tool));
        return page.Page.GetElementById("invitation").GetAttribute("value");
    }

    /// <param name="activity">Null for deep linking.</param>
    public Task<PendingLaunch> BeginAsync(SampleUser user, SampleActivity activity, SampleContext context = null) =>
        PendingLaunch.BeginAsync(Platform, Campus.Visit(), Platform.LoginOf(user, context ?? Course, activity));

    /// <param name="activity">Null for deep linking.</param>
    public async Task<Reply> LaunchAsync(SampleUser user, SampleActivity activity, SampleContext context = null) =>
        await (await BeginAsync(user, activity, context)).SendAsync();

    /// <summary>Presses a button of a teacher's page in the frame, whose ticket needs no cookie.</summary>
    public Task<Reply> PressAsync(Reply page, string handler, params (string, string)[] fields) => Campus.Visit().SendAsync(
        $"/lti/teach?handler={handler}",
        new FormUrlEncodedContent(fields.Append(("ticket", page.ValueOf("ticket")))
            .Select(field => KeyValuePair.Create(field.Item1, field.Item2))));

    /// <summary>As Tess does it, by deep linking: the tank, out of 3, due at noon, with three attempts.</summary>
    public async Task AddHomeworkAsync(string showMarks = "at-once", string title = "Homework 1", string due = "2027-02-12T12:00")
    {
        var page = await LaunchAsync(SampleUser.Teacher, activity: null);
        page = await PressAsync(await PressAsync(page, "Connect"), "Set",
            ("title", title), ("problems", "sample-tank"), ("due", due), ("time-zone", "Europe/Berlin"), ("attempts", "3"),
            ("show-marks", showMarks));
        await ChooseAsync(page, page.Page.QuerySelector("[name=item][checked]").GetAttribute("value"));
        CourseAddress = Regex.Match((await Owner.GetAsync(ClassAddress)).Source, "/admin/courses/[0-9a-z]+").Value;
    }

    public async Task ChooseAsync(Reply picker, params string[] items) =>
        await Platform.AcceptAsync(Course, (await PressAsync(picker, "Choose", [.. items.Select(item => ("item", item))])).ValueOf("JWT"));

    /// <summary>Launches the homework, and hands in so many times the right answers.</summary>
    public async Task<Reply> HandInAsync(SampleUser user, double volume = 1, double discharge = 1, SampleContext context = null)
    {
        var page = await LaunchAsync(user, (context ?? Course).Activities[^1], context);
        return await Campus.Visit().PostAsync(page, "HandIn", Tank.In(page.Text).Answers(volume, discharge));
    }

    public Task<Reply> PlatformTabAsync() => Owner.GetAsync($"{CourseAddress}/platform");

    public Task<Reply> PressOnTabAsync(string handler, params (string, string)[] fields) =>
        Owner.PostAsync($"{CourseAddress}/platform", handler, fields);

    /// <summary>The ids of those who count, as the Platform tab lists them.</summary>
    public async Task<string> EnrolledAsync()
    {
        await LaunchAsync(SampleUser.Teacher, Homework);
        return string.Join(' ', (await PlatformTabAsync()).Page.QuerySelectorAll("#marks tbody th small").Select(id => id.TextContent)
            .Distinct().Order());
    }

    public async ValueTask DisposeAsync()
    {
        await Campus.DisposeAsync();
        await Platform.DisposeAsync();
    }
}
