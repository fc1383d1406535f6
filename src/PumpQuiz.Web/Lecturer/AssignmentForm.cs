using System.Text;
using System.Text.Json;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Web.Lecturer;

/// <summary>Writes a form's fields as an assignment file, so that one reader checks what is typed here and what is typed in YAML.</summary>
internal sealed class AssignmentForm
{
    /// <summary>The names of the pools that a problem can be put in.</summary>
    public static readonly ImmutableArray<string> Pools = ["A", "B", "C", "D", "E", "F"];

    private const string File = "the form";
    private const string Problems = "Problems";

    private readonly List<(string Label, string Yaml)> lines = [];
    private readonly Func<string, string?> field;

    /// <param name="field">What was sent in a field; null where it is empty.</param>
    /// <param name="problems">Their ids, in order. A pool stands where its first problem does.</param>
    /// <param name="sections">Those that may have a deadline of their own.</param>
    /// <exception cref="BadInputException">The language is not a built-in one.</exception>
    public AssignmentForm(Func<string, string?> field, IEnumerable<string> problems, IEnumerable<string>? sections = null)
    {
        this.field = field;
        string? Percent(string name) => field(name) is { } number ? $"{number.TrimEnd('%')} %" : null;
        string? Reveal(string name) => field(name) is not "at" ? field(name) : field($"{name}-at") ?? "no time";
        Add("Title", "title", field("title"));
        Add("Course", "course", field("course"));
        Add("Instructions", "instructions", field("instructions")?.ReplaceLineEndings("\n"));
        Add("Paper", "paper", field("paper"));
        Add("Decimal mark", "decimal", field("decimal"));
        Add("Language", "language", field("language") is { } code && !LanguageFile.BuiltInCodes.Contains(code)
            ? throw new BadInputException(new Place("Language"), "this is not one of the built-in languages")
            : field("language"));
        Add("Total marks", "marks", field("marks"));
        Add("Release", "release", field("release"));
        Add("Deadline", "due", field("due"));
        Add("Time zone", "time-zone", field("time-zone"));
        AddProblems(problems);
        AddSections(sections ?? []);
        lines.Add(("", "submissions:"));
        Add("Attempt that counts", "  keep", field("keep"));
        Add("Late work", "  late-penalty", Percent("late-penalty"));
        Add("Late work", "  late-penalty-per-day", Percent("late-penalty-per-day"));
        lines.Add(("", "hand-in:"));
        Add("Server's address", "  server", field("server"));
        Add("Attempts", "  attempts", field("attempts"));
        Add("Marks show", "  show-marks", Reveal("show-marks"));
        Add("Solutions show", "  show-solutions", Reveal("show-solutions"));
        Add("A draft at the deadline", "  count-drafts", field("count-drafts"));
        Add("While some have more time", "  wait-for-extensions", field("wait-for-extensions"));
        Add("Practice", "  hide-in-practice", field("hide-in-practice"));
    }

    public static string DeadlineField(string section) => $"due-{Convert.ToHexStringLower(Encoding.UTF8.GetBytes(section))}";

    /// <summary>The sections of the roster, and any others that the assignment has a deadline for.</summary>
    public static IEnumerable<string> SectionsOf(IEnumerable<string> inRoster, Assignment assignment) =>
        inRoster.Union(assignment.Sections?.Keys ?? [], StringComparer.OrdinalIgnoreCase);

    /// <exception cref="BadInputException">With each fault placed at its field's label.</exception>
    public AssignmentFile Read(Diagnostics diagnostics)
    {
        var found = new Diagnostics();
        try
        {
            var yaml = Encoding.UTF8.GetBytes(string.Join('\n', lines.Select(line => line.Yaml)));
            var file = AssignmentFile.Read(InputFile.FromBytes(File, yaml), folder: null, found);
            diagnostics.AddRange(found.Select(Labelled));
            return file;
        }
        catch (BadInputException refusal)
        {
            // A faulty file's problems are looked for in the built-in bank alone, where the lecturer's own would seem misspelt.
            var faults = refusal.Diagnostics.Select(Labelled).ToList();
            throw new BadInputException(faults.FindAll(fault => fault.Place.File != Problems) is [_, ..] others ? others : faults);
        }
    }

    public Diagnostic Labelled(Diagnostic finding) =>
        finding.Place.File == File ? finding with { Place = new Place(lines.ElementAtOrDefault(finding.Place.Line - 1).Label ?? "") }
            : finding;

    // A JSON string is a YAML one, so nothing that is typed can become a key.
    private static string Quoted(string text) => JsonSerializer.Serialize(text);

    private void AddProblems(IEnumerable<string> problems)
    {
        lines.Add((Problems, "problems:"));
        foreach (var question in problems.GroupBy(id => (Pool: field($"pool-{id}"), Id: field($"pool-{id}") is null ? id : null)))
        {
            lines.Add((Problems, $"  - one-of: [{string.Join(", ", question.Select(Quoted))}]"));
            if (question.Key.Pool is { } pool)
            {
                Add($"Pool {pool}", "    count", field($"count-of-{pool}"));
                Add($"Pool {pool}", "    marks", field($"marks-of-{pool}"));
            }
            else
            {
                Add($"Marks for {question.Key.Id}", "    marks", field($"marks-{question.Key.Id}"));
            }
        }
    }

    private void AddSections(IEnumerable<string> sections)
    {
        var dated = sections.Where(section => field(DeadlineField(section)) is not null).ToList();
        if (dated.Count > 0)
        {
            lines.Add(("", "sections:"));
            lines.AddRange(dated.Select(section =>
                ($"Deadline of section {section}", $"  {Quoted(section)}: {{ due: {Quoted(field(DeadlineField(section))!)} }}")));
        }
    }

    private void Add(string label, string key, string? value)
    {
        if (value is not null)
        {
            lines.Add((label, $"{key}: {Quoted(value)}"));
        }
    }
}
