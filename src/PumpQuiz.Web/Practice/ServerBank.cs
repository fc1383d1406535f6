using System.Collections.Frozen;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Web.Practice;

internal sealed record PracticeTopic(string Title, ImmutableArray<Problem> Problems);

/// <summary>The server's bank. Each problem is compiled once, when it is first wanted.</summary>
internal sealed class ServerBank
{
    private readonly FrozenDictionary<string, (string Topic, Lazy<Problem?> Problem)> byId;

    /// <exception cref="BadInputException">The lecturer's own bank cannot be opened.</exception>
    public ServerBank(ServerOptions options)
    {
        Bank = options.Bank is null ? Bank.BuiltIn : Bank.At(options.Bank).Over(Bank.BuiltIn);
        byId = Bank.Entries.ToFrozenDictionary(entry => entry.Id, entry =>
            (TitleOf(entry.Topic), new Lazy<Problem?>(() => Load(entry, options.Log))));
    }

    public Bank Bank { get; }

    /// <summary>Within a topic the easier problems come first, and concept questions last.</summary>
    public IReadOnlyList<PracticeTopic> Topics => field ??=
    [
        .. Bank.Entries.Select(entry => Find(entry.Id)).OfType<Problem>().GroupBy(TopicOf)
            .Select(topic => new PracticeTopic(topic.Key, [.. topic.OrderBy(problem => !problem.IsNumeric).ThenBy(problem => problem.Level ?? 2)])),
    ];

    public Problem? Find(string id) => byId.GetValueOrDefault(id).Problem?.Value;

    public string TopicOf(Problem problem) => byId[problem.Id].Topic;

    private static string TitleOf(string folder) => folder == "" ? "Your course"
        : string.Join(": ", folder.Split('/').Select(name => char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ')));

    private static Problem? Load(BankEntry entry, Action<string> log)
    {
        var diagnostics = new Diagnostics();
        var loaded = entry.Load(Conventions.Default, diagnostics);
        foreach (var fault in diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error))
        {
            log($"warning: a problem is left out: {fault}");
        }

        return loaded?.Problem;
    }
}
