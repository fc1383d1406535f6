using PumpQuiz.Core.Input;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Assignments;

/// <summary>
/// An assignment as a lecturer wrote it. Its problems are loaded apart, since a class that is issued no longer needs them.
/// </summary>
public sealed class AssignmentFile
{
    internal static readonly string[] Keys =
    [
        "title", "course", "instructions", "due", "time-zone", "paper", "decimal", "g", "rho", "tolerance", "marks", "seed",
        "banks", "templates", "fonts", "problems", "marking", "submissions", "hand-in", "language", "sections", "release", "weight",
    ];

    private readonly Fields fields;
    private readonly AssignmentPaths own;
    private readonly ImmutableArray<ProblemEntry> entries;
    private readonly double? total;

    private AssignmentFile(Fields fields, AssignmentPaths own, Diagnostics diagnostics)
    {
        this.fields = fields;
        this.own = own;
        Assignment = own.WithLanguage(new SettingsReader(fields, diagnostics).Read(), fields.Text("language"), diagnostics);
        Instructions = fields.Text("instructions");
        Seed = fields.Text("seed")?.Value;
        total = fields.Number("marks", 1, ProblemEntry.MostMarks);
        entries = ProblemEntry.ReadAll(fields, diagnostics);
        Templates = own.Templates(fields.Text("templates"), diagnostics);
        Fonts = own.Fonts(fields.Texts("fonts"), diagnostics);
    }

    public Assignment Assignment { get; }

    /// <summary>The file as a whole, for messages.</summary>
    public Place Place => new(fields.Place.File);

    /// <summary>With their place in the file, for reporting faults in their Markdown.</summary>
    public SourceText? Instructions { get; }

    public string? Seed { get; }

    /// <summary>The lecturer's own templates, by file name.</summary>
    public IReadOnlyDictionary<string, SourceText> Templates { get; }

    public IReadOnlyList<byte[]> Fonts { get; }

    /// <exception cref="BadInputException">With all of the file's faults.</exception>
    public static AssignmentFile Read(string path, Diagnostics diagnostics) =>
        Read(InputFile.FromPath(path, YamlReader.MaxBytes), Path.GetDirectoryName(path) ?? "", diagnostics);

    /// <param name="folder">What its paths are relative to; null for an upload, which may name no file.</param>
    /// <exception cref="BadInputException">With all of the file's faults.</exception>
    public static AssignmentFile Read(InputFile file, string? folder, Diagnostics diagnostics)
    {
        var node = file.ReadYaml(diagnostics);
        if (IsProblem(node))
        {
            throw new BadInputException(new Place(file.Name), "this is a problem, not an assignment",
                $"An assignment has a 'title' and lists its problems, as in 'problems: [{Path.GetFileName(file.Name)}]'.");
        }

        var read = node is null
            ? null
            : new AssignmentFile(new Fields(node, "an assignment", diagnostics, Keys), new AssignmentPaths(folder), diagnostics);
        if (diagnostics.HasErrors)
        {
            // So that a misspelt problem is heard of with the other faults.
            read?.LoadProblems(Bank.BuiltIn, diagnostics);
        }

        diagnostics.ThrowIfErrors();
        return read!;
    }

    /// <summary>Whether a YAML file is meant as an assignment, however faulty, and not as a problem.</summary>
    public static bool IsAssignment(string path)
    {
        Node? node = null;
        new Diagnostics().Gather(() => node = InputFile.FromPath(path, YamlReader.MaxBytes).ReadYaml([]));
        return node is MapNode map && !IsProblem(map)
            && map.Entries.Any(entry => Spelling.Nearest(entry.Key.Value, ["problems"]) is not null);
    }

    /// <summary>Its questions and their problems, or null after reporting their faults.</summary>
    /// <param name="bank">Where to look after the assignment's own banks.</param>
    public ProblemSet? LoadProblems(Bank bank, Diagnostics diagnostics) =>
        new ProblemSetReader(own, Assignment.Conventions([]), diagnostics).Read(entries, fields.Texts("banks"), bank, total);

    private static bool IsProblem(Node? node) => node is MapNode map && map.Entries.Any(entry => entry.Key.Value == "ask");
}
