using System.Text;
using System.Text.Json;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Web.Lecturer;

/// <summary>Writes a form's fields as an assignment file, so that one reader checks what is typed here and what is typed in YAML.</summary>
internal sealed class AssignmentForm
{
    private const string File = "the form";
    private const string Problems = "Problems";

    private readonly List<(string Label, string Yaml)> lines = [];

    public AssignmentForm(Func<string, string?> field, IEnumerable<string> problems)
    {
        string? Percent(string name) => field(name) is { } number ? $"{number.TrimEnd('%')} %" : null;
        string? Reveal(string name) => field(name) is not "at" ? field(name) : field($"{name}-at") ?? "no time";
        Add("Title", "title", field("title"));
        Add("Course", "course", field("course"));
        Add("Instructions", "instructions", field("instructions")?.ReplaceLineEndings("\n"));
        Add("Paper", "paper", field("paper"));
        Add("Decimal mark", "decimal", field("decimal"));
        Add("Deadline", "due", field("due"));
        Add("Time zone", "time-zone", field("time-zone"));
        lines.Add((Problems, $"problems: [{string.Join(", ", problems.Select(Quoted))}]"));
        lines.Add(("", "submissions:"));
        Add("Attempt that counts", "  keep", field("keep"));
        Add("Late work", "  late-penalty", Percent("late-penalty"));
        Add("Late work", "  late-penalty-per-day", Percent("late-penalty-per-day"));
        lines.Add(("", "hand-in:"));
        Add("Server's address", "  server", field("server"));
        Add("Attempts", "  attempts", field("attempts"));
        Add("Marks show", "  show-marks", Reveal("show-marks"));
        Add("Solutions show", "  show-solutions", Reveal("show-solutions"));
    }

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

    private void Add(string label, string key, string? value)
    {
        if (value is not null)
        {
            lines.Add((label, $"{key}: {Quoted(value)}"));
        }
    }
}
