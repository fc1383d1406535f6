using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Banks;

/// <summary>A collection of problems, one YAML file each. Files whose names start with _ are not problems.</summary>
public sealed class Bank
{
    private const int DeepestTopic = 3;

    internal Bank(IEnumerable<BankEntry> entries) =>
        Entries = [.. entries.OrderBy(entry => entry.Topic, StringComparer.Ordinal).ThenBy(entry => entry.Id, StringComparer.Ordinal)];

    public static Bank BuiltIn => field ??= Of(BankSource.BuiltIn);

    /// <summary>By topic, then by id.</summary>
    public ImmutableArray<BankEntry> Entries { get; }

    /// <summary>The problems in a folder and below it, or the one in a file.</summary>
    /// <exception cref="BadInputException">There is nothing at the path, or two files have one id.</exception>
    public static Bank At(string path)
    {
        if (!Directory.Exists(path))
        {
            return File.Exists(path)
                ? new Bank([Loose(path)])
                : throw new BadInputException(new Place(path), "there is no such file or folder");
        }

        var bank = Of(new FolderBankSource(path));
        var twins = bank.Entries.GroupBy(entry => entry.Id).Where(same => same.Count() > 1).Select(same => Diagnostic.Error(
            new Place(same.Last().File), $"the id '{same.Key}' is also that of {same.First().File}",
                "A problem's id is its file's name: rename one of them.")).ToList();
        return twins.Count == 0 ? bank : throw new BadInputException(twins);
    }

    /// <summary>Both banks as one. Where they share an id, this one's problem is taken.</summary>
    public Bank Over(Bank other) => new(Entries.Concat(other.Entries).DistinctBy(entry => entry.Id));

    /// <summary>The problem with that id, or in that YAML file; null after reporting that there is none.</summary>
    /// <param name="folder">What a path is relative to.</param>
    public BankEntry? Find(SourceText idOrPath, string folder, Diagnostics diagnostics)
    {
        var name = idOrPath.Value;
        if (Entries.FirstOrDefault(entry => entry.Id == name) is { } found)
        {
            return found;
        }

        var path = Path.Combine(folder, name);
        if (File.Exists(path))
        {
            return Loose(path);
        }

        var isPath = IsYaml(name) || name.AsSpan().ContainsAny('/', '\\');
        diagnostics.Error(idOrPath.Place, isPath ? $"there is no file '{path}'" : $"there is no problem '{name}'",
            Spelling.Suggest(Path.GetFileNameWithoutExtension(name), Entries.Select(entry => entry.Id))
                ?? "'pumpquiz list' shows the built-in problems. For one of your own, name its folder under 'banks' in the assignment.");
        return null;
    }

    internal static bool IsYaml(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    private static Bank Of(BankSource source) =>
        new(source.Paths.Where(path => !Path.GetFileName(path).StartsWith('_')).Select(path => new BankEntry(source, path)));

    // A file that is named on its own still belongs to the bank whose laws stand beside or above it.
    private static BankEntry Loose(string path)
    {
        var own = Path.GetDirectoryName(path) ?? "";
        var top = Enumerable.Range(0, DeepestTopic)
            .Select(levels => Path.GetFullPath(Path.Combine([own == "" ? "." : own, .. Enumerable.Repeat("..", levels)])))
            .Where(folder => File.Exists(Path.Combine(folder, BankSource.LawsFile)))
            .Select(folder => Path.IsPathRooted(path) ? folder : Path.GetRelativePath(".", folder)).FirstOrDefault(own);
        var within = Path.GetRelativePath(top == "" ? "." : top, path).Replace('\\', '/');
        return new BankEntry(new FolderBankSource(top == "." ? "" : top, within), within);
    }
}
