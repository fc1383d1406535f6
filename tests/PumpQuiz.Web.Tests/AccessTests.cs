using Microsoft.Data.Sqlite;
using PumpQuiz.Web.Access;
using PumpQuiz.Web.Staff;

namespace PumpQuiz.Web.Tests;

public sealed class AccessTests
{
    private const string SignInPage = "/admin/sign-in";

    [Fact]
    public async Task There_is_no_password_until_the_set_up_link_is_used_and_it_works_once()
    {
        await using var campus = await Campus.StartedAsync();
        var (stranger, link) = (campus.Visit(), campus.Server.SetUpLink);
        var form = await stranger.GetAsync(link);
        Assert.Contains("No password has been set", (await stranger.GetAsync("/admin")).Text);
        Assert.Equal(HttpStatusCode.NotFound, (await stranger.GetAsync(link[..^1])).Status);
        Assert.Contains(
            "at least 12", (await stranger.PostAsync(form, "", ("password", "short"), ("again", "short"))).TextOf("[role=alert]"));

        await campus.LecturerAsync();

        Assert.Equal(HttpStatusCode.NotFound,
            (await stranger.PostAsync(form, "", ("password", "another password"), ("again", "another password"))).Status);
        await campus.StopAsync();
        Assert.Null((await campus.StartAsync()).SetUpLink);
        Assert.Equal("/admin", (await campus.Visit().PostAsync(SignInPage, "", ("password", Campus.Password))).Address.AbsolutePath);
    }

    [Fact]
    public async Task The_password_is_stored_only_as_a_salted_hash()
    {
        await using var campus = await Campus.StartedAsync();
        await campus.LecturerAsync();
        using var connection = new SqliteConnection($"Data Source={campus.Server.DatabaseName};Pooling=false");
        connection.Open();
        using var command = new SqliteCommand("SELECT PasswordHash FROM AspNetUsers", connection);

        // Version 1, HMAC-SHA512, 220,000 rounds and 16 bytes of salt, in ASP.NET Core Identity's layout.
        Assert.StartsWith(
            "01" + "00000002" + "00035B60" + "00000010", Convert.ToHexString(Convert.FromBase64String((string)command.ExecuteScalar())));
    }

    [Fact]
    public async Task Resetting_a_forgotten_password_signs_every_browser_out()
    {
        await using var campus = await Campus.StartedAsync();
        var earlier = await campus.LecturerAsync();
        await campus.StartAsync(options => options with { ResetPassword = true });
        Assert.Equal("/admin", (await earlier.GetAsync("/admin")).Address.AbsolutePath);

        await campus.LecturerAsync();

        Assert.Equal(SignInPage, (await earlier.GetAsync("/admin")).Address.AbsolutePath);
    }

    [Fact]
    public async Task Changing_the_password_needs_the_present_one()
    {
        await using var campus = await Campus.StartedAsync();
        var lecturer = await campus.LecturerAsync();
        Task<Reply> Change(string present) =>
            lecturer.PostAsync(
                "/admin/password", "", ("present", present), ("password", "the next password"), ("again", "the next password"));

        Assert.Contains("not the password", (await Change("a guess")).Text);
        Assert.Contains("is changed", (await Change(Campus.Password)).Text);
        Assert.Equal(HttpStatusCode.Forbidden, (await campus.Visit().PostAsync(SignInPage, "", ("password", Campus.Password))).Status);
    }

    [Fact]
    public async Task Every_lecturers_page_and_file_needs_the_sign_in()
    {
        await using var campus = await Campus.StartedAsync("");
        var (lecturer, student) = (await campus.LecturerAsync(), campus.Visit());
        var token = await student.GetAsync("/s");
        string[] ofClass =
            ["", "?handler=News", "/marks", "/corrections", "/settings", "/student?id=s1", "/files/key.csv", "/files/issued.json"];
        foreach (var address in ofClass.Select(page => campus.ClassAddress + page)
            .Concat(["/admin", "/admin/new", "/admin/practice", "/admin/password", "/admin/problems/sample-tank"]))
        {
            var own = await lecturer.GetAsync(address);
            Assert.Equal((HttpStatusCode.OK, address), (own.Status, own.Address.PathAndQuery));
            Assert.Equal(SignInPage, (await student.GetAsync(address)).Address.AbsolutePath);
            Assert.Equal(SignInPage, (await student.PostAsync(token with { Address = own.Address }, "")).Address.AbsolutePath);
        }

        await lecturer.PostAsync(SignInPage, "Out");
        Assert.Equal(SignInPage, (await lecturer.GetAsync("/admin")).Address.AbsolutePath);
    }

    [Fact]
    public async Task Password_guesses_are_limited_without_locking_out_the_lecturers_own_browser()
    {
        await using var campus = await Campus.StartedAsync();
        var (lecturer, guesser) = (await campus.LecturerAsync(), campus.Visit());
        await lecturer.PostAsync(SignInPage, "Out");
        var form = await guesser.GetAsync(SignInPage);

        var guesses = await Task.WhenAll(Enumerable.Range(0, 15).Select(_ => guesser.PostAsync(form, "", ("password", "a guess"))));

        Assert.Equal(SignIn.MostGuesses, guesses.Count(reply => reply.Status == HttpStatusCode.Forbidden));
        Assert.Equal(HttpStatusCode.TooManyRequests, (await guesser.PostAsync(form, "", ("password", Campus.Password))).Status);
        Assert.Equal("/admin", (await lecturer.PostAsync(SignInPage, "", ("password", Campus.Password))).Address.AbsolutePath);
        campus.Now += TimeSpan.FromMinutes(15);
        Assert.Equal("/admin", (await guesser.PostAsync(form, "", ("password", Campus.Password))).Address.AbsolutePath);
    }

    [Fact]
    public async Task Code_guesses_are_limited_without_locking_out_a_hall_on_one_address()
    {
        await using var campus = await Campus.StartedAsync("");
        var (guesser, students) = (campus.Visit(), campus.Record.Students);
        var form = await guesser.GetAsync("/s");
        Task<Reply> Try(string code, string id = "") => guesser.PostAsync(form, "", ("code", code), ("id", id));
        for (var guess = 0; guess < ShortCodes.MostFromAnAddress + ShortCodes.MostForAStudent; guess++)
        {
            Assert.Equal(HttpStatusCode.NotFound, (await Try($"{guess:D10}", "s1")).Status);
        }

        Assert.Equal(HttpStatusCode.TooManyRequests, (await Try(students[0].Code, "s1")).Status);
        Assert.Equal(HttpStatusCode.TooManyRequests, (await Try(students[1].Code)).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await Try(students[1].Code, "s3")).Status);
        Assert.Equal(campus.LinkOf(2), (await Try(students[1].Code, "S2")).Address.AbsolutePath);
        Assert.Contains("are handed in", (await campus.HandInAsync(1)).Text);

        // A proxy on this machine says who its client is, and that client has a count of its own.
        guesser.Client.DefaultRequestHeaders.Add("X-Forwarded-For", "192.0.2.7");
        Assert.Equal(campus.LinkOf(1), (await Try(students[0].Code)).Address.AbsolutePath);
    }
}
