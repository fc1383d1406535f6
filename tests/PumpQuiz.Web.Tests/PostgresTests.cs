using Npgsql;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Storage;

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
        await there.UploadAsync($"{address}/marks", "Upload", ("answers", "id,Timestamp,1a\ns1,2027-02-12 11:00 +05:30,1\n"));
        var student = await there.GetAsync($"{address}/student?id=s1");
        var link = new Uri(student.TextOf("#link")).AbsolutePath;
        await there.PostAsync(await here.GetAsync(link), "Draft", ("answer-1a", "4 ½"));
        Assert.Equal("4 ½", (await here.GetAsync(link)).ValueOf("answer-1a"));

        // Changes that meet are both kept.
        await Task.WhenAll(
            here.PostAsync(student, "Override", ("label", "1a"), ("marks", "0.5"), ("reason", "One")),
            there.PostAsync(student, "Override", ("label", "1b"), ("marks", "1.25"), ("reason", "Two")),
            here.PostAsync(student, "ReplaceLink"));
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

    [Theory]
    [InlineData("postgres://quiz:p%40ss+w@db.example.edu:6432/my%20db",
        "Host=db.example.edu;Port=6432;Database=my db;Username=quiz;Password=p@ss+w")]
    [InlineData("postgresql://[::1]/quiz?connect_timeout=10&target_session_attrs=read-write", "Host=::1;Database=quiz;Timeout=10")]
    [InlineData(
        "postgres://h/quiz?sslmode=require&sslrootcert=/etc/ca.pem", "Host=h;Database=quiz;SSL Mode=VerifyCA;Root Certificate=/etc/ca.pem")]
    [InlineData(
        "postgres://h/quiz?sslrootcert=system&channel_binding=require", "Host=h;Database=quiz;SSL Mode=VerifyFull;Channel Binding=Require")]
    [InlineData("postgres://a:1,b:2/quiz?target_session_attrs=primary", "Host=a:1,b:2;Database=quiz;Target Session Attributes=read-write")]
    [InlineData("postgres:///?host=/run/postgresql&dbname=quiz&user=q&keepalives_count=3", "Host=/run/postgresql;Database=quiz;Username=q")]
    [InlineData("postgres://h/quiz?max_pool_size=4&options=-c%20a%3Db", "Host=h;Database=quiz;Maximum Pool Size=4;Options='-c a=b'")]
    public void A_URL_takes_libpqs_parameters(string url, string meant)
    {
        static string[] Settings(NpgsqlConnectionStringBuilder settings) =>
            [.. settings.ToString().Split(';').Order(StringComparer.Ordinal)];

        Assert.Equal(Settings(new(meant)), Settings(PostgresUrl.Read(url, new Place(""))));
    }

    [Theory]
    [InlineData("conect_timeout=5", "'conect_timeout'")]
    [InlineData("sslmode=secret", "'sslmode'")]
    [InlineData("target_session_attrs=read-only", "'target_session_attrs'")]
    public void A_faulty_parameter_is_named_and_no_value_is(string parameter, string said)
    {
        var refusal = Assert.Throws<BadInputException>(() => Database.At($"postgres://quiz:secret@127.0.0.1/unopened?{parameter}"));

        Assert.Contains(said, refusal.Message);
        Assert.DoesNotContain("secret", refusal.Message);
    }

    [PostgresFact]
    public async Task The_first_requests_after_the_database_has_cut_every_connection_succeed()
    {
        using var postgres = new Postgres();
        await using var campus = new Campus();
        campus.Issue("", students: 8);
        var to = new NpgsqlConnectionStringBuilder(postgres.Connection);
        var url =
            $"postgres://{to.Username}:{Uri.EscapeDataString(to.Password ?? "")}@{Uri.EscapeDataString(to.Host)}:{to.Port}/{to.Database}";
        await campus.StartAsync(options => options with { Database = $"{url}?connect_timeout=20&target_session_attrs=read-write" });
        var student = campus.Visit();
        var pages = await Task.WhenAll(Enumerable.Range(1, 8).Select(number => student.GetAsync(campus.LinkOf(number))));

        Postgres.Run(Postgres.Cluster, $"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '{to.Database}'");
        var receipts = await Task.WhenAll(pages.Select(page => student.PostAsync(page, "HandIn", Tank.In(page.Text).Answers())));

        Assert.All(receipts, receipt => Assert.Contains("are handed in", receipt.Text));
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
