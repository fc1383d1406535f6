using System.Collections.Concurrent;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Tests;

/// <summary>What must hold on either kind of database.</summary>
public sealed class StorageTests
{
    [Fact]
    public Task Killing_the_server_loses_no_acknowledged_submission_on_SQLite() => KillDuringHandIns(null);

    [PostgresFact]
    public Task Killing_the_server_loses_no_acknowledged_submission_on_PostgreSQL() => OnPostgres(KillDuringHandIns);

    [Fact]
    public Task Simultaneous_submissions_never_exceed_the_attempts_on_SQLite() => RaceTwoInstances(null);

    [PostgresFact]
    public Task Simultaneous_submissions_never_exceed_the_attempts_on_PostgreSQL() => OnPostgres(RaceTwoInstances);

    [Fact]
    public Task Submissions_cannot_be_changed_or_deleted_on_SQLite() => TryToRewrite(null);

    [PostgresFact]
    public Task Submissions_cannot_be_changed_or_deleted_on_PostgreSQL() => OnPostgres(TryToRewrite);

    [Fact]
    public void Both_sets_of_migrations_describe_the_model()
    {
        foreach (var connection in new[] { "unopened.db", "postgres://user:secret@127.0.0.1/unopened?sslmode=verify-full" })
        {
            using var database = Database.At(connection);
            using var store = database.Open();
            Assert.False(store.Database.HasPendingModelChanges(), database.Name);
        }
    }

    [Fact]
    public async Task Every_SQLite_connection_flushes_as_far_as_the_disk()
    {
        await using var campus = await Campus.StartedAsync();
        using var database = Database.At(campus.Server.DatabaseName);
        using var one = database.Open();
        using var other = database.Open();
        one.Database.OpenConnection();
        await other.Database.OpenConnectionAsync();

        // 2 is FULL: a flush at every commit.
        Assert.All([one, other], store => Assert.Equal((1, 2), (Pragma(store, "PRAGMA fullfsync"), Pragma(store, "PRAGMA synchronous"))));

        static int Pragma(PumpQuizDbContext store, string sql) => store.Database.SqlQueryRaw<int>(sql).AsEnumerable().Single();
    }

    [Fact]
    public async Task A_database_from_a_later_version_is_refused()
    {
        await using var campus = await Campus.StartedAsync();
        await Execute(campus.Server.DatabaseName, """INSERT INTO "__EFMigrationsHistory" VALUES ('29990101000000_Later', '99')""");

        Assert.Contains("a later version", (await Assert.ThrowsAsync<BadInputException>(() => campus.StartAsync())).Message);
    }

    [Fact]
    public async Task A_write_that_fails_takes_no_other_write_of_its_group_with_it()
    {
        await using var campus = await Campus.StartedAsync();
        using var database = Database.At(campus.Server.DatabaseName);
        await using var writes = new WriteQueue(database);
        using var gate = new ManualResetEventSlim();
        Task<int> Withhold(string id) => writes.RunAsync(id, store => store.Database.ExecuteSql($"""INSERT INTO "Withheld" VALUES ({id})"""));

        Task[] all = [writes.RunAsync("", _ => gate.Wait(Timeout.Infinite)), Withhold("a"), Withhold("b"), Withhold("b"), Withhold("c")];
        gate.Set();

        await Assert.ThrowsAnyAsync<DbException>(() => Task.WhenAll(all));
        Assert.Equal([true, true, true, false, true], all.Select(write => write.IsCompletedSuccessfully));
        Assert.Equal(3, await database.ReadAsync(store => store.Withheld.CountAsync()));
    }

    private static async Task OnPostgres(Func<string, Task> test)
    {
        using var postgres = new Postgres();
        await test(postgres.Connection);
    }

    private static async Task Execute(string connection, string sql)
    {
        using var database = Database.At(connection);
        await database.ReadAsync(store => store.Database.ExecuteSqlRawAsync(sql));
    }

    private static async Task KillDuringHandIns(string connection)
    {
        const int Students = 120;
        await using var campus = new Campus();
        campus.Issue("", students: Students);
        connection ??= campus.Scratch.PathTo("killed.db");
        var (links, acknowledged) =
            (campus.Record.Students.Select(student => $"/s/{student.Token}").ToList(), new ConcurrentDictionary<string, string>());
        using (var tool = await Tool.ServeAsync(campus.Scratch.Root, "class", "--database", connection))
        {
            var student = campus.Visit(tool.Address);
            var form = await student.GetAsync(links[0]);
            using var client =
                new HttpClient(new SocketsHttpHandler { CookieContainer = student.Cookies, AllowAutoRedirect = false, UseProxy = false });
            Dictionary<string, string> fields =
                new(Visitor.Fields(form, [("answer-1b", "2")]).Select(field => KeyValuePair.Create(field.Name, field.Value)));
            await Assert.ThrowsAnyAsync<HttpRequestException>(() =>
                Parallel.ForAsync(0, Students, new ParallelOptions { MaxDegreeOfParallelism = 24 }, async (i, _) =>
            {
                // The redirect to the receipt is the acknowledgement, so the kill comes at the earliest moment that could lose one.
                using var answers = new FormUrlEncodedContent(fields.Append(new("answer-1a", $"{1000 + i}")));
                using var reply = await client.PostAsync($"{tool.Address}{links[i]}?handler=HandIn", answers, CancellationToken.None);
                acknowledged[reply.Headers.Location.OriginalString] = $"{1000 + i} 2";
                if (acknowledged.Count >= Students / 3)
                {
                    tool.Kill();
                }
            }));
        }

        await campus.StartAsync(options => options with { Database = connection });
        var returning = campus.Visit();
        Assert.InRange(acknowledged.Count, Students / 3, Students - 1);
        foreach (var (receipt, answers) in acknowledged)
        {
            Assert.Equal(answers, (await returning.GetAsync(receipt)).TextOf(".typed"));
        }
    }

    private static async Task RaceTwoInstances(string connection)
    {
        await using var campus = new Campus();
        campus.Issue(Campus.DueAtNoon + "hand-in: { attempts: 2 }", students: 4);
        var servers = await Task.WhenAll(Enumerable.Range(0, 2).Select(_ =>
            Task.Run(() => campus.StartAsync(options => options with { Database = connection ?? options.Database }))));
        var one = campus.Visit(servers[0].Addresses[0]);
        Visitor[] instances = [one, campus.Visit(servers[1].Addresses[0], sameBrowserAs: one)];
        var form = await one.GetAsync(campus.LinkOf(1));
        List<Reply> receipts = [];
        for (var round = 0; round < 2; round++)
        {
            var replies = await Task.WhenAll(
                from student in Enumerable.Range(1, 4)
                let page = form with { Address = new Uri(form.Address, campus.LinkOf(student)) }
                from click in Enumerable.Range(0, 18)
                select instances[click % 2].PostAsync(
                    page, "HandIn", ("attempt", $"{1 + (click % 3)}"), ("answer-1a", $"{round}{click}1"), ("answer-1b", "2")));
            Assert.All(replies, reply => Assert.Contains(reply.Status, new[] { HttpStatusCode.OK, HttpStatusCode.Conflict }));
            receipts.AddRange(replies.Where(reply => reply.Status == HttpStatusCode.OK));
        }

        using var database = Database.At(connection ?? servers[0].DatabaseName);
        Assert.Equal(8, await database.ReadAsync(store => store.Submissions.CountAsync()));
        Assert.Equal([1, 1, 1, 1, 2, 2, 2, 2], receipts.Select(reply => reply.Address.AbsolutePath[^1] - '0').Order());
        Assert.Empty(campus.Log);
    }

    private static async Task TryToRewrite(string connection)
    {
        await using var campus = new Campus();
        campus.Issue("");
        var server = await campus.StartAsync(options => options with { Database = connection ?? options.Database });
        await campus.HandInAsync(1);
        foreach (var sql in new[] { """UPDATE "Submissions" SET "Answers" = '' """, """DELETE FROM "Submissions" """ })
        {
            Assert.Contains(
                "append-only", (await Assert.ThrowsAnyAsync<DbException>(() => Execute(connection ?? server.DatabaseName, sql))).Message);
        }
    }
}
