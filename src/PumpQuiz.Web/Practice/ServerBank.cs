using System.Collections.Frozen;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Files.Banks;
using PumpQuiz.Web.Answers;
using PumpQuiz.Web.Editor;

namespace PumpQuiz.Web.Practice;

/// <summary>
/// The server's bank: the problems saved in the browser, over the lecturer's folder, over the built-in ones. Each is compiled once,
/// when it is first wanted.
/// </summary>
internal sealed class ServerBank : IDisposable
{
    private readonly ServerOptions options;
    private readonly SavedProblems saved;
    private readonly SemaphoreSlim refreshing = new(1);
    private readonly Bank files;
    private volatile Snapshot now;

    /// <exception cref="BadInputException">The lecturer's own bank cannot be opened.</exception>
    public ServerBank(ServerOptions options, SavedProblems saved)
    {
        this.options = options;
        this.saved = saved;
        files = options.Bank is null ? Bank.BuiltIn : Bank.At(options.Bank).Over(Bank.BuiltIn);
        now = new Snapshot(
            null, new Bank([]), files, files.Entries.ToFrozenDictionary(entry => entry.Id, entry => Hold(entry, version: 0)));
    }

    public Bank Bank => now.All;

    /// <summary>Within a topic the easier problems come first, and concept questions last.</summary>
    public IReadOnlyList<PracticeTopic> Topics => now.Topics;

    public Problem? Find(string id) => now.ById.GetValueOrDefault(id)?.Problem.Value;

    /// <summary>As <see cref="Find"/> after <see cref="RefreshAsync"/>, but asks nothing of the database for a problem in a file.</summary>
    public async Task<Problem?> FindLatestAsync(string id)
    {
        if (now.SavedVersions is null || !IsInAFile(id))
        {
            await RefreshAsync();
        }

        return Find(id);
    }

    /// <summary>Whether the id is that of a built-in problem, or of one in the lecturer's folder.</summary>
    private bool IsInAFile(string id) => now.ById.GetValueOrDefault(id) is { Version: 0 };

    public string TopicOf(Problem problem) => TopicOf(problem, PageWords.English);

    public string TopicOf(Problem problem, PageWords words) => PracticeTopic.TitleOf(now.ById[problem.Id].Entry.Topic, words);

    /// <summary>0 for a problem in a file.</summary>
    public int VersionOf(Problem problem) => now.ById[problem.Id].Version;

    /// <summary>What a rekey compares with: the saved problems, over the lecturer's folder as it is at this moment.</summary>
    public Bank OwnProblems() => options.Bank is null ? now.Saved : now.Saved.Over(Bank.At(options.Bank));

    /// <summary>Takes in what has been saved in the browser, on this instance or another.</summary>
    public async Task RefreshAsync()
    {
        if (await saved.CountVersionsAsync() == now.SavedVersions)
        {
            return;
        }

        await refreshing.WaitAsync();
        try
        {
            // Counted first, so that a version which is saved meanwhile is looked for again.
            var versions = await saved.CountVersionsAsync();
            now = With(versions, await saved.LatestAsync());
        }
        finally
        {
            refreshing.Release();
        }
    }

    public void Dispose() => refreshing.Dispose();

    private Snapshot With(int versions, List<ProblemVersionRow> latest)
    {
        var byId = now.ById.ToDictionary();
        foreach (var row in latest.Where(row => byId.GetValueOrDefault(row.ProblemId)?.Version != row.Version))
        {
            byId[row.ProblemId] = Hold(saved.EntryOf(row.ToText()), row.Version);
        }

        var own = new Bank(latest.Select(row => byId[row.ProblemId].Entry));
        return new Snapshot(versions, own, own.Over(files), byId.ToFrozenDictionary());
    }

    // A failure to read a picture from the database must not be remembered.
    private Held Hold(BankEntry entry, int version) => new(entry, version, new(() => Load(entry), LazyThreadSafetyMode.PublicationOnly));

    private Problem? Load(BankEntry entry)
    {
        var diagnostics = new Diagnostics();
        var loaded = entry.Load(Conventions.Default, diagnostics);
        foreach (var fault in diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error))
        {
            options.Log($"warning: a problem is left out: {fault}");
        }

        return loaded?.Problem;
    }

    private sealed record Held(BankEntry Entry, int Version, Lazy<Problem?> Problem);

    /// <param name="SavedVersions">Null until the database has been asked.</param>
    private sealed record Snapshot(int? SavedVersions, Bank Saved, Bank All, FrozenDictionary<string, Held> ById)
    {
        public IReadOnlyList<PracticeTopic> Topics => field ??=
        [
            .. from entry in All.Entries
               let problem = ById[entry.Id].Problem.Value
               where problem is not null
               group problem by entry.Topic into topic
               select new PracticeTopic(topic.Key, [.. topic.OrderBy(own => !own.IsNumeric).ThenBy(own => own.Level ?? 2)]),
        ];
    }
}
