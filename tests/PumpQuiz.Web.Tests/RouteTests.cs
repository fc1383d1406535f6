using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Tests;

/// <summary>
/// Asks every route and handler that the server has, as each kind of visitor, for something of Bo's, who is in section B. The routes
/// come from the server's own table, so a new page is tried with no change here.
/// </summary>
public sealed partial class RouteTests : IAsyncLifetime
{
    private static readonly string[] OpenToAll = ["/admin/sign-in", "/admin/set-up/", "/admin/join/"];

    private SampleCourse course;
    private string homework;
    private string[] bosSecrets;
    private string[] files;

    private Campus Campus { get; } = new();

    public async Task InitializeAsync()
    {
        await Campus.StartAsync();
        course = await SampleCourse.StartAsync(Campus, name: "Confidential pumps");
        homework = await course.SetAsync("Homework 1");
        await course.HandInAsync(homework, "a1001");
        await course.HandInAsync(homework, "b2001", discharge: 7);
        await course.Lecturer.PostAsync(
            $"{homework}/student?id=b2001", "Override", ("label", "1b"), ("marks", "1"), ("reason", "Was unwell"));
        bosSecrets =
            ["Specimen", "bo@example", "Was unwell", await TokenAsync(homework, "b2001"), await TokenAsync(course.Address, "b2001")];

        var pages = await Task.WhenAll(
            new[] { homework, $"{homework}/marks", $"{course.Address}/settings", $"{course.Address}/gradebook" }.Select(
                course.Lecturer.GetAsync));
        files = [.. pages.SelectMany(page => page.Page.QuerySelectorAll("a[href*='/files/']"))
            .Select(link => Path.GetFileName(link.GetAttribute("href")))];
    }

    public async Task DisposeAsync() => await Campus.DisposeAsync();

    [Fact]
    public async Task A_student_reaches_no_staff_page_and_nothing_of_a_classmates()
    {
        var before = State();
        var student = Campus.Visit();
        List<(string Call, Reply Reply)> replies = [];
        foreach (var token in new[] { await TokenAsync(homework, "a1002"), await TokenAsync(course.Address, "a1002") })
        {
            replies.AddRange(await SweepAsync(student, "/admin/sign-in", token));
        }

        Assert.All(replies.Where(each => IsStaffs(each.Call)), each => Assert.Equal("/admin/sign-in", each.Reply.Address.AbsolutePath));
        Assert.Contains(replies, each => each.Reply.AllText().Contains("Émile Example", StringComparison.Ordinal));
        Assert.Empty(Showing(replies, bosSecrets));
        Assert.Equal(before.Where(row => !row.Contains("a1002", StringComparison.Ordinal)), State()
            .Where(row => !row.Contains("a1002", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task Another_courses_lecturer_finds_nothing_of_this_course_and_changes_nothing_in_it()
    {
        var invited = await course.Lecturer.PostAsync("/admin/staff", "Invite", ("name", "Uma"));
        var uma = await Campus.JoinAsync(invited.TextOf("#invitation"), "Uma");
        await SampleCourse.StartAsync(Campus, uma, "Turbines", "id,name\nb2001,Tia Elsewhere\n");
        var before = State();

        var replies = await SweepAsync(uma);

        Assert.All(replies.Where(each => each.Call.Contains(course.Id) || each.Call.Contains(homework)),
            each => Assert.Equal((each.Call, HttpStatusCode.NotFound), (each.Call, each.Reply.Status)));
        Assert.All(
            replies.Where(each => each.Call.Contains(" /admin/staff")), each => Assert.Equal(HttpStatusCode.Forbidden, each.Reply.Status));
        Assert.Empty(Showing(replies, [.. bosSecrets, "Ada Sample", "Confidential pumps"]));
        Assert.Equal(before, State());
    }

    [Fact]
    public async Task An_assistant_sees_only_their_section_and_can_neither_rekey_nor_delete()
    {
        var tam = await course.AdmitAsync("Tam", "assistant", "A");
        var before = State();

        var replies = await SweepAsync(tam);

        Assert.All(replies.Where(each => IsStaffs(each.Call) && Regex.IsMatch(each.Call, "handler=(Rekey|Void|Delete|Erase|Invite)$")),
            each => Assert.Equal((each.Call, HttpStatusCode.Forbidden), (each.Call, each.Reply.Status)));
        Assert.InRange(Showing(replies, ["Ada Sample"]).Count, 15, 1000);
        Assert.Empty(Showing(replies, bosSecrets));
        Assert.Equal(before, State());
    }

    // Without this, the others would pass if the sweep asked for nothing that anyone could have.
    [Fact]
    public async Task The_courses_own_lecturer_sees_and_changes_things_through_the_same_calls()
    {
        var before = State();

        var replies = await SweepAsync(course.Lecturer);

        Assert.All(bosSecrets, secret => Assert.NotEmpty(Showing(replies, [secret])));
        Assert.InRange(State().Except(before).Count(row => row.StartsWith("HistoryRow", StringComparison.Ordinal)), 8, 1000);
        Assert.Empty(replies.Where(each => each.Reply.Status >= HttpStatusCode.InternalServerError).Select(each => each.Call));
    }

    private static bool IsStaffs(string call) => call.Contains(" /admin") && !OpenToAll.Any(call.Contains);

    private static List<string> Showing(List<(string Call, Reply Reply)> replies, string[] secrets) =>
        [.. replies.Where(each => secrets.Any(each.Reply.AllText().Contains)).Select(each => each.Call)];

    private async Task<string> TokenAsync(string within, string id) => Path.GetFileName(await course.LinkOfAsync(within, id));

    /// <summary>Every row of the course, but for the marks that are only stored to save time.</summary>
    private List<string> State()
    {
        using var store = Campus.Server.Services.GetRequiredService<Database>().Open();
        var owned = new OwnedRows(course.Id, [Path.GetFileName(homework)]);
        return
        [
            .. from table in owned.TablesIn(store)
               where table.ClrType != typeof(MarkRow)
               from row in owned.Read(store, table)
               select $"{table.ClrType.Name} {string.Join(' ', Enumerable.Range(0, row.FieldCount).Select(row.GetValue))}",
        ];
    }

    /// <summary>Reads everything first, and then sends each form with fields that most forms would take.</summary>
    private async Task<List<(string Call, Reply Reply)>> SweepAsync(
        Visitor visitor, string anyForm = "/admin/password", string token = "none")
    {
        var form = await visitor.GetAsync(anyForm);
        (string, string)[] fields =
        [
            ("label", "1a"), ("marks", "0.5"), ("reason", "Tried"), ("due", "2027-02-13T12:00"), ("time-zone", "Europe/Berlin"),
            ("part", "1a sample-tank"), ("name", "Tried"), ("title", "Tried"), ("problems", "sample-tank"), ("platform", "moodle.csv"),
            ("anyway", "on"), ("extra-days", "3"), ("new-id", "x1"), ("new-name", "Tried"), ("drop-lowest", "0"), ("copy-name", "Tried"),
            ("first-day", "2027-09-01"), ("id", "b2001"), ("student", "b2001"), ("attempt", "1"), ("answer-1a", "1"), ("answer-1b", "2"),
        ];
        List<(string, Reply)> replies = [];
        foreach (var (method, address) in Calls(token).OrderBy(call => call.Method))
        {
            using var content =
                new FormUrlEncodedContent(Visitor.Fields(form, fields).Select(field => KeyValuePair.Create(field.Name, field.Value)));
            replies.Add(
                ($"{method} {address}", method == "GET" ? await visitor.GetAsync(address) : await visitor.SendAsync(address, content)));
        }

        return replies;
    }

    private IEnumerable<(string Method, string Address)> Calls(string token) =>
        from endpoint in Campus.Server.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
        let handlers = endpoint.Metadata.GetMetadata<CompiledPageActionDescriptor>()?.HandlerMethods ?? []
        from handler in handlers.Select(own => (Method: own.HttpMethod.ToUpperInvariant(), own.Name)).Append(("GET", null)).Distinct()
        where handler.Name != "Out"
        from file in endpoint.RoutePattern.RawText.Contains("files/") ? files.Distinct() : ["site.css"]
        let path = Parameter().Replace(endpoint.RoutePattern.RawText, parameter => parameter.Groups["name"].Value switch
        {
            "course" => course.Id,
            "class" => Path.GetFileName(homework),
            "token" => token,
            "name" => file,
            "paper" => "sheet",
            "id" => "sample-tank",
            _ => "1",
        })
        from section in handler.Method == "GET" && path.StartsWith("admin/c", StringComparison.Ordinal) ? ["", "B"] : new[] { "" }
        select (handler.Method, $"/{path.TrimStart('/')}?id=b2001&student=b2001&paper=feedback&section={section}&handler={handler.Name}");

    [GeneratedRegex(@"\{\**(?<name>\w+)[^}]*\}")]
    private static partial Regex Parameter();
}
