using PumpQuiz.Core.Input;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Banks;

/// <summary>A bank in a folder. It may come from a stranger, so neither ".." nor a link can lead out of the folder.</summary>
/// <param name="named">A file that the user named, which may itself be a link.</param>
internal sealed class FolderBankSource(string folder, string? named = null) : BankSource
{
    public const int MaxProblems = 10_000;

    private string Root => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder == "" ? "." : folder));

    public override IEnumerable<string> Paths
    {
        get
        {
            var options = new EnumerationOptions
            {
                RecurseSubdirectories = true,
                AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint
            };
            var paths = Directory.EnumerateFiles(Root, "*", options).Where(Bank.IsYaml).Take(MaxProblems + 1)
                .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/')).ToList();
            return paths.Count <= MaxProblems
                ? paths
                : throw new BadInputException(new Place(folder), $"the bank has more than the limit of {MaxProblems} problems");
        }
    }

    public override string NameOf(string path) => Path.Combine(folder, path);

    public override bool Has(string path) => File.Exists(NameOf(path));

    // A pipe has no length, and opening one would wait for ever.
    public override InputFile Open(string path, int maxBytes) => path != named && !IsInside(path)
        ? throw new BadInputException(new Place(NameOf(path)), "the file is outside the bank's folder, or is a link",
            "Copy it into the folder.")
        : path != named && new FileInfo(NameOf(path)) is { Exists: true, Length: 0 } ? InputFile.FromBytes(NameOf(path), [])
        : InputFile.FromPath(NameOf(path), maxBytes);

    private bool IsInside(string path)
    {
        for (var step = path.Contains('\0') ? null : Path.GetFullPath(path, Root); step is not null; step = Path.GetDirectoryName(step))
        {
            if (step == Root)
            {
                return true;
            }

            if (new FileInfo(step).LinkTarget is not null)
            {
                return false;
            }
        }

        return false;
    }
}
