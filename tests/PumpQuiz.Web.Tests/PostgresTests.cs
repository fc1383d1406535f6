using Npgsql;

namespace PumpQuiz.Web.Tests;

public sealed class PostgresTests
{
    [PostgresFact]
    public async Task Two_instances_share_sessions_classes_corrections_drafts_and_tickets()
    {
        using var postgres = new Postgres();
        await using var campus = new Campus();
        var servers = await Task.WhenAll(Enumerable.Range(0, 2).Select(_ =>
            Task.Run(() => campus.StartAsync(options => options with { Database = postgres.Connection }))));
        Assert.Equal(new Uri(servers[0].SetUpLink).AbsolutePath, new Uri(servers[1].SetUpLink).AbsolutePath);
        var lecturer = await campus.LecturerAsync();
        var (here, there) = (campus.Visit(servers[0].Addresses[0], lecturer), campus.Visit(servers[1].Addresses[0], lecturer));

        var issued = await here.UploadAsync(
            "/admin/new", "", ("roster", "id,name\ns1,Zoë Example\n"), ("title", "Shared"), ("problems", "sample-tank"));
        var address = issued.Page.QuerySelectorAll("#assignment a")[^1].GetAttribute("href");
        var student = await there.GetAsync($"{address}/student?id=s1");
        var link = new Uri(student.TextOf("#link")).AbsolutePath;
        await there.PostAsync(await here.GetAsync(link), "Draft", ("answer-1a", "4 ½"));
        Assert.Equal("4 ½", (await here.GetAsync(link)).ValueOf("answer-1a"));

        // Changes that meet are both kept.
        await Task.WhenAll(
            here.PostAsync(student, "Override", ("label", "1a"), ("marks", "0.5"), ("reason", "One")),
            there.PostAsync(student, "Override", ("label", "1b"), ("marks", "1.25"), ("reason", "Two")),
            here.PostAsync(student, "ReplaceLink"));
        await there.UploadAsync($"{address}/marks", "Upload", ("answers", "id,Timestamp,1a\ns1,2027-02-12 11:00 +05:30,1\n"));
        Assert.Equal("1.75 / 3", (await here.GetAsync(address)).TextOf("#students td:last-child"));
        Assert.Equal(HttpStatusCode.NotFound, (await there.GetAsync(link)).Status);

        var practice = await here.GetAsync("/practice/sample-tank");
        Assert.Equal(Tank.In(practice.Text), Tank.In((await there.PostAsync(practice, "Check")).Text));
        await here.PostAsync("/admin/practice", "", ("withheld", "sample-tank"));
        Assert.Equal(HttpStatusCode.NotFound, (await there.PostAsync(practice, "Check")).Status);

        var guesser = campus.Visit(servers[0].Addresses[0]);
        await Task.WhenAll(Enumerable.Range(0, 10)
            .Select(_ => campus.Visit(servers[1].Addresses[0]).PostAsync("/admin/sign-in", "", ("password", "a guess"))));
        Assert.Equal(HttpStatusCode.TooManyRequests, (await guesser.PostAsync("/admin/sign-in", "", ("password", "a guess"))).Status);
        Assert.Empty(campus.Log);
    }

    [PostgresFact]
    public async Task While_the_database_is_away_nothing_is_acknowledged_and_the_health_check_fails()
    {
        using var postgres = new Postgres();
        await using var campus = new Campus();
        campus.Issue("");
        await campus.StartAsync(options => options with { Database = postgres.Connection });
        var (student, name) = (campus.Visit(), new NpgsqlConnectionStringBuilder(postgres.Connection).Database);
        var page = await student.GetAsync(campus.LinkOf(1));
        Task<Reply> HandIn() => student.PostAsync(page, "HandIn", Tank.In(page.Text).Answers());

        Postgres.Run(Postgres.Cluster, $"ALTER DATABASE {name} ALLOW_CONNECTIONS false");
        Postgres.Run(Postgres.Cluster, $"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{name}'");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await student.GetAsync("/healthz")).Status);
        Assert.Contains("cannot reach its database", (await HandIn()).Text);
        Assert.DoesNotContain(campus.LinkOf(1), string.Concat(campus.Log));

        Postgres.Run(Postgres.Cluster, $"ALTER DATABASE {name} ALLOW_CONNECTIONS true");
        Assert.Contains("are handed in", (await HandIn()).Text);
    }
}
