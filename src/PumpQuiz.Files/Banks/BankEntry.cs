using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Problems.Reading;

namespace PumpQuiz.Files.Banks;

/// <summary>A problem's file in a bank. Nothing is read until it is loaded.</summary>
public sealed class BankEntry
{
    private readonly BankSource bank;
    private readonly string path;

    /// <param name="path">From the top of the bank, with forward slashes.</param>
    internal BankEntry(BankSource bank, string path)
    {
        this.bank = bank;
        this.path = path;
    }

    /// <summary>The file's name without its extension.</summary>
    public string Id => Path.GetFileNameWithoutExtension(path);

    /// <summary>The folder that it stands in within its bank, or "".</summary>
    public string Topic => path[..Math.Max(0, path.LastIndexOf('/'))];

    /// <summary>The file as messages name it.</summary>
    public string File => bank.NameOf(path);

    /// <summary>The problem, or null after reporting all of its faults.</summary>
    public LoadedProblem? Load(Conventions conventions, Diagnostics diagnostics)
    {
        var errorsBefore = diagnostics.ErrorCount;
        Dictionary<string, byte[]> pictures = [];
        byte[]? Picture(SourceText name, Diagnostics found) =>
            pictures.GetValueOrDefault(name.Value) ?? (bank.Picture(Topic, name, found) is { } bytes ? pictures[name.Value] = bytes : null);
        try
        {
            var yaml = bank.Open(path, YamlReader.MaxBytes).ReadText(diagnostics);
            var problem = YamlReader.Read(File, yaml, diagnostics) is { } node
                ? ProblemReader.Read(Id, node, new Surroundings(conventions, bank.Laws(diagnostics), Picture), diagnostics) : null;
            return problem is null || diagnostics.ErrorCount > errorsBefore ? null
                : new LoadedProblem(problem, new ProblemSource(Id, Path.GetFileName(path), yaml, problem.Laws, pictures), Topic);
        }
        catch (BadInputException refusal)
        {
            diagnostics.AddRange(refusal.Diagnostics);
            return null;
        }
    }
}
