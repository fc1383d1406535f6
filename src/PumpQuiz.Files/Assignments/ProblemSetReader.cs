using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Files.Assignments;

/// <summary>Finds and loads an assignment's problems, and makes its numbered questions from them.</summary>
internal sealed class ProblemSetReader(AssignmentPaths own, Conventions conventions, Diagnostics diagnostics)
{
    private readonly Dictionary<string, (BankEntry Entry, LoadedProblem? Problem)> loaded = [];
    private readonly List<string> looseFiles = [];

    public ProblemSet? Read(ImmutableArray<ProblemEntry> entries, IReadOnlyList<SourceText> banks, Bank last, double? total)
    {
        var errorsBefore = diagnostics.ErrorCount;
        List<string> folders = [.. banks.Select(name => own.FolderAt(name, diagnostics)).OfType<string>()];
        var bank = last;
        foreach (var folder in Enumerable.Reverse(folders))
        {
            diagnostics.Gather(() => bank = Bank.At(folder).Over(bank));
        }

        var named = entries.Select(entry => Named(entry, bank)).ToList();
        var setToAll = SetToAll(entries, named);
        var pools = entries.Select((entry, i) => entry.Tags.Count > 0 ? Tagged(entry, bank, setToAll) : named[i]).ToList();
        if (diagnostics.ErrorCount > errorsBefore)
        {
            return null;
        }

        var slots =
            entries.Zip(pools).SelectMany(pair => Enumerable.Repeat((Entry: pair.First, Pool: pair.Second), pair.First.Count)).ToList();
        var unserved = Array.IndexOf(Pools.Choose([.. slots.Select(slot => slot.Pool.ConvertAll(member => member.Problem.Id))]), null);
        if (unserved >= 0)
        {
            var (entry, pool) = slots[unserved];
            diagnostics.Error(entry.Place, $"this pool of {pool.Count} is too small to give {entry.Count} with no problem coming twice",
                "Ask for fewer, or add problems that no other pool takes.");
            return null;
        }

        var worth = slots.ConvertAll(slot => slot.Entry.Marks ?? slot.Pool.Max(member => member.Problem.Marks));
        var shares = MarkShares.Of(total ?? worth.Sum(), worth);
        ImmutableArray<LoadedProblem> problems = [.. pools.SelectMany(pool => pool).Distinct()];
        return new ProblemSet(
            [.. slots.Zip(shares, (slot, marks) => new Question(slot.Pool.ConvertAll(member => ChoiceOf(member.Problem, marks))))],
            problems,
            [.. looseFiles.Concat(folders).Select(Path.GetFullPath).Distinct()],
            loaded.Where(pair => Bank.BuiltIn.Entries.Contains(pair.Value.Entry)).Select(pair => pair.Key).ToHashSet());
    }

    private static Choice ChoiceOf(Problem problem, double marks) =>
        new(problem.Id, MarkShares.Of(marks, [.. problem.Parts.Select(part => part.Marks)]));

    private List<LoadedProblem> Named(ProblemEntry entry, Bank bank)
    {
        List<LoadedProblem> pool = [];
        foreach (var name in entry.Names)
        {
            if (Find(name, bank) is not { } found)
            {
                continue;
            }

            if (loaded.TryGetValue(found.Id, out var earlier) && earlier.Entry.File != found.File)
            {
                diagnostics.Error(name.Place, $"the id '{found.Id}' is also that of {earlier.Entry.File}", "Rename one of the two files.");
            }
            else if (Load(found) is { } problem && !pool.Contains(problem))
            {
                pool.Add(problem);
            }
        }

        return pool;
    }

    private BankEntry? Find(SourceText name, Bank bank)
    {
        var found = bank.Entries.FirstOrDefault(entry => entry.Id == name.Value);
        if (found is null && own.Folder is null)
        {
            diagnostics.Error(
                name.Place, $"there is no problem '{name}'", Spelling.Suggest(name.Value, bank.Entries.Select(entry => entry.Id)));
        }
        else if (found is null && (found = bank.Find(name.Saying(name.Value.Replace('\\', '/')), own.Folder!, diagnostics)) is not null)
        {
            looseFiles.Add(found.File);
        }

        return found;
    }

    /// <summary>The problems that every student gets, which no pool may then hold.</summary>
    private HashSet<LoadedProblem> SetToAll(ImmutableArray<ProblemEntry> entries, List<List<LoadedProblem>> named)
    {
        HashSet<LoadedProblem> setToAll = [];
        foreach (var (entry, pool) in entries.Zip(named).OrderBy(pair => pair.First.Names.Count))
        {
            foreach (var member in pool.Where(member => entry.Names.Count == 1 ? !setToAll.Add(member) : setToAll.Contains(member)))
            {
                diagnostics.Error(entry.Place, $"'{member.Problem.Id}' is already set to every student", "A sheet has no problem twice.");
            }
        }

        return setToAll;
    }

    private List<LoadedProblem> Tagged(ProblemEntry entry, Bank bank, HashSet<LoadedProblem> setToAll)
    {
        var all = bank.Entries.Select(Load).OfType<LoadedProblem>().ToList();
        var tags = all.SelectMany(member => member.Problem.Tags).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var tag in entry.Tags.Where(tag => !tags.Contains(tag.Value)))
        {
            diagnostics.Error(
                tag.Place, $"no problem has the tag '{tag}'", Spelling.Suggest(tag.Value, tags) ?? "'pumpquiz list' shows the tags.");
        }

        return all.FindAll(member => entry.Takes(member.Problem) && !setToAll.Contains(member));
    }

    private LoadedProblem? Load(BankEntry entry) =>
        (loaded.TryGetValue(entry.Id, out var known) ? known : loaded[entry.Id] = (entry, entry.Load(conventions, diagnostics))).Problem;
}
