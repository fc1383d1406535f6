using System.Collections.Concurrent;
using System.Text;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Records;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Web.Tests.Support;

/// <summary>A test's own folder, clock, servers and visitors. Every server listens on a free loopback port.</summary>
internal sealed class Campus : TimeProvider, IAsyncDisposable
{
    public const string Password = "a long enough password";

    /// <summary>An hour after the clock starts.</summary>
    public const string DueAtNoon = "due: 2027-02-12 12:00\ntime-zone: Europe/Berlin\n";

    public static readonly string Bank = Repository.PathTo("tests", "PumpQuiz.Web.Tests", "Support", "Bank");
    public static readonly DateTimeOffset Noon = new(2027, 2, 12, 12, 0, 0, TimeSpan.FromHours(1));

    private readonly List<Server> servers = [];
    private readonly ConcurrentBag<Visitor> visitors = [];

    public ScratchFolder Scratch { get; } = new();

    public DateTimeOffset Now { get; set; } = Noon.AddHours(-1);

    public ConcurrentQueue<string> Log { get; } = [];

    public ClassFolder Folder => new(Scratch.PathTo("class"));

    public Server Server => servers[^1];

    public IssueRecord Record => Folder.Read();

    /// <summary>Of the lecturer's page for the folder's class.</summary>
    public string ClassAddress => $"/admin/classes/{Record.Id}";

    public static async Task<Campus> StartedAsync(string settings = null, string problems = "sample-tank", int students = 3)
    {
        var campus = new Campus();
        if (settings is not null)
        {
            campus.Issue(settings, problems, students);
        }

        await campus.StartAsync();
        return campus;
    }

    public static (string, string)[] AccountFields(string name) =>
        [("name", name), ("email", $"{name.ToLowerInvariant()}@example.edu"), ("password", Password), ("again", Password)];

    public override DateTimeOffset GetUtcNow() => Now.ToUniversalTime();

    /// <summary>Writes the record alone, for students s1, s2 and so on, since no test here needs the folder's PDFs.</summary>
    public void Issue(string settings, string problems = "sample-tank", int students = 3)
    {
        var yaml = Encoding.UTF8.GetBytes($"title: Homework 1\nproblems: [{problems}]\n{settings}");
        var file = AssignmentFile.Read(InputFile.FromBytes("homework.yaml", yaml), null, []);
        List<Student> roster =
            [.. Enumerable.Range(1, students).Select(n => new Student($"s{n}", $"Sample Student {n}") { Number = $"s{n}" })];
        var issued = Issuer.Issue(file, Files.Banks.Bank.At(Bank).Over(Files.Banks.Bank.BuiltIn), roster, Folder.IsIssued ? Record
            : null, seed: "1", []).Class;
        Directory.CreateDirectory(Folder.Path);
        using (var output = File.Create(Folder.PathTo("next")))
        {
            issued.Record.Write(output);
        }

        File.Move(Folder.PathTo("next"), Folder.PathTo(ClassFolder.Record), overwrite: true);
    }

    public async Task<Server> StartAsync(Func<ServerOptions, ServerOptions> adjust = null)
    {
        var options = new ServerOptions
        {
            Folder = Folder.IsIssued ? Folder.Path : null,
            Database = Scratch.PathTo("data", "pumpquiz.db"),
            Urls = "http://127.0.0.1:0",
            Bank = Bank,
            Clock = this,
            Log = Log.Enqueue,
        };
        var server = await Server.StartAsync(adjust?.Invoke(options) ?? options);
        lock (servers)
        {
            servers.Add(server);
        }

        return server;
    }

    public async Task StopAsync()
    {
        foreach (var server in servers)
        {
            await server.DisposeAsync();
        }

        servers.Clear();
    }

    /// <param name="sameBrowserAs">Whose cookies to share.</param>
    public Visitor Visit(string address = null, Visitor sameBrowserAs = null)
    {
        var visitor = new Visitor(address ?? Server.Addresses[0], sameBrowserAs?.Cookies);
        visitors.Add(visitor);
        return visitor;
    }

    /// <summary>Sets the password through the set-up link, which signs the visitor in.</summary>
    public async Task<Visitor> LecturerAsync()
    {
        var lecturer = Visit();
        Assert.Equal(
            "/admin", (await lecturer.PostAsync(Server.SetUpLink, "", ("password", Password), ("again", Password))).Address.AbsolutePath);
        return lecturer;
    }

    /// <param name="email">None for the owner.</param>
    public async Task<Visitor> SignInAsync(string email = "")
    {
        var staff = Visit();
        Assert.Equal(
            "/admin", (await staff.PostAsync("/admin/sign-in", "", ("email", email), ("password", Password))).Address.AbsolutePath);
        return staff;
    }

    /// <summary>Makes an account through an invitation, which signs the visitor in.</summary>
    public async Task<Visitor> JoinAsync(string invitation, string name)
    {
        var colleague = Visit();
        Assert.DoesNotContain("/join/", (await colleague.PostAsync(invitation, "", AccountFields(name))).Address.AbsolutePath);
        return colleague;
    }

    /// <param name="student">From 1.</param>
    public string LinkOf(int student) => $"/s/{Record.Students[student - 1].Token}";

    /// <summary>Opens a student's page and hands in so many times the right answers.</summary>
    public async Task<Reply> HandInAsync(int student, double volume = 1, double discharge = 1)
    {
        var visitor = Visit();
        var page = await visitor.GetAsync(LinkOf(student));
        return await visitor.PostAsync(page, "HandIn", Tank.In(page.Text).Answers(volume, discharge));
    }

    public async ValueTask DisposeAsync()
    {
        visitors.ToList().ForEach(visitor => visitor.Dispose());
        await StopAsync();
        Scratch.Dispose();
    }
}
