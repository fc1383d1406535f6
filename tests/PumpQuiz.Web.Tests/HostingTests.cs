using PumpQuiz.Core.Input;

namespace PumpQuiz.Web.Tests;

public sealed class HostingTests
{
    [Fact]
    public async Task Serve_alone_offers_practice_and_leaves_one_folder_behind()
    {
        using var scratch = new ScratchFolder();
        using var tool = await Tool.ServeAsync(scratch.Root);
        using var visitor = new Visitor(tool.Address);

        Assert.Equal("ok\n", (await visitor.GetAsync("/healthz")).Source);
        Assert.Contains("Pelton wheel", (await visitor.GetAsync("/practice/pelton-power")).Text);
        Assert.Contains($"{tool.Address}/admin/set-up/", tool.Greeting);
        Assert.Equal([scratch.PathTo("pumpquiz-data")], Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public async Task Every_page_has_a_strict_policy_and_names_nothing_outside_the_server()
    {
        await using var campus = await Campus.StartedAsync("");
        var lecturer = await campus.LecturerAsync();
        foreach (var address in new[] { "/", "/practice/pelton-power", "/s", campus.LinkOf(1), "/admin/new", campus.ClassAddress, "/nowhere" })
        {
            var reply = await lecturer.GetAsync(address);
            var policy = reply.Message.Headers.GetValues("Content-Security-Policy").Single();
            Assert.StartsWith("default-src 'none'", policy);
            Assert.DoesNotContain("unsafe", policy);
            Assert.Equal("no-referrer", reply.Message.Headers.GetValues("Referrer-Policy").Single());
            Assert.True(reply.Message.Headers.CacheControl.NoStore);
            Assert.Empty(
                reply.Page.QuerySelectorAll("[style], style, script:not([src]), [src^=http], [href^=http], [src^='//'], [href^='//']"));
        }
    }

    [Fact]
    public async Task A_staff_form_without_its_anti_forgery_token_changes_nothing()
    {
        await using var campus = await Campus.StartedAsync("");
        var (lecturer, before) = (await campus.LecturerAsync(), campus.LinkOf(1));
        var anothers = (await campus.Visit().GetAsync("/s")).ValueOf("form-token");
        foreach (var token in new[] { "", anothers })
        {
            var replace = await lecturer.PostAsync($"{campus.ClassAddress}/student?id=s1", "ReplaceLink", ("form-token", token));
            Assert.Equal(HttpStatusCode.BadRequest, replace.Status);
            Assert.Contains("The form has expired", replace.Text);
        }

        Assert.Contains("0 of 1 used", (await lecturer.GetAsync(before)).Text);
    }

    [Fact]
    public async Task A_students_request_is_small_and_a_lecturers_upload_may_be_large()
    {
        await using var campus = await Campus.StartedAsync("");
        var (lecturer, student) = (await campus.LecturerAsync(), campus.Visit());
        student.Client.DefaultRequestHeaders.ExpectContinue = true;

        var refused = await student.PostAsync(campus.LinkOf(1), "Draft", ("answer-1a", new string('9', 300_000)));
        var taken = await lecturer.UploadAsync(
            $"{campus.ClassAddress}/marks", "Upload", ("answers", "id,1a,1b\ns1,1,2\n"), ("padding", new string(' ', 900_000)));

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, refused.Status);
        Assert.Contains("The answers of 1 student are in", taken.Text);
    }

    [Fact]
    public async Task A_form_sent_to_a_page_that_takes_none_is_refused()
    {
        await using var campus = await Campus.StartedAsync("");
        var student = campus.Visit();
        var form = await student.GetAsync("/s");
        foreach (var address in new[] { "/", campus.LinkOf(1), $"{campus.LinkOf(1)}/receipts/1" })
        {
            Assert.Equal(HttpStatusCode.MethodNotAllowed,
                (await student.PostAsync(form with { Address = new Uri(form.Address, address) }, "")).Status);
        }
    }

    [Fact]
    public async Task Behind_a_TLS_proxy_cookies_are_secure()
    {
        await using var campus = await Campus.StartedAsync();
        var visitor = campus.Visit();
        visitor.Client.DefaultRequestHeaders.Add("X-Forwarded-Proto", "https");

        Assert.Contains("secure", (await visitor.GetAsync("/s")).Message.Headers.GetValues("Set-Cookie").Single().Split("; "));
    }

    [Theory]
    [InlineData("8080", "is not an address")]
    [InlineData("http://127.0.0.1:0/quiz", "is not an address")]
    [InlineData("https://127.0.0.1:0", "plain HTTP only")]
    public async Task An_address_that_cannot_be_listened_on_is_explained(string url, string said)
    {
        await using var campus = new Campus();

        Assert.Contains(
            said, (await Assert.ThrowsAsync<BadInputException>(() => campus.StartAsync(options => options with { Urls = url }))).Message);
    }

    [Fact]
    public async Task A_port_in_use_a_missing_folder_and_a_damaged_database_are_explained()
    {
        await using var campus = await Campus.StartedAsync();
        async Task<string> Refusal(Func<ServerOptions, ServerOptions> adjust) =>
            (await Assert.ThrowsAsync<BadInputException>(() => campus.StartAsync(adjust))).Message;
        var notes = campus.Scratch.Write("notes.txt", new string('x', 2000));

        Assert.Contains("already in use", await Refusal(options => options with { Urls = campus.Server.Addresses[0] }));
        Assert.Contains("no such folder", await Refusal(options => options with { Folder = campus.Folder.Path, Database = null }));
        Assert.Contains("not a database", await Refusal(options => options with { Database = notes }));
        Assert.DoesNotContain("hunter2", await Refusal(options => options with { Database = "Password=hunter2;Colour=blue" }));
        Assert.False(Directory.Exists(campus.Folder.Path));
        Assert.Equal(new string('x', 2000), await File.ReadAllTextAsync(notes));
    }
}
