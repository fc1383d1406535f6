using System.Text.Json;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Simulation.Scripts;

/// <summary>One student's answers to one problem, written without sight of the marker, with the verdicts that would be fair.</summary>
/// <param name="Route">How it was worked, in words.</param>
/// <param name="Fair">By part; null where no verdict is given, or lecturers could differ.</param>
internal sealed record Script(Solution Sheet, bool IsHonest, string Route, string[] Answers, Verdict?[] Fair)
{
    /// <summary>By part, the mistake that makes it wrong; or else the start of <see cref="Route"/>, which tells of them all.</summary>
    public required string[] Slips { get; init; }

    /// <summary>Reads a file with one JSON object a line, in the format that docs/fairness.md gives.</summary>
    public static List<Script> In(string path, IReadOnlyDictionary<string, Problem> problems)
    {
        Dictionary<string, Solution> sheets = [];
        return [.. File.ReadLines(path).Where(line => line.Trim() != "").Select(line => Read(JsonElement.Parse(line), problems, sheets))];
    }

    private static Script Read(JsonElement script, IReadOnlyDictionary<string, Problem> problems, Dictionary<string, Solution> sheets)
    {
        var problem = problems[Text(script, "problem")];
        var givens = script.GetProperty("set");
        var variant = problem.Id + givens.GetRawText();
        if (!sheets.TryGetValue(variant, out var sheet))
        {
            var settings = givens.EnumerateObject().Select(given => new SourceText($"{given.Name}={given.Value}", problem.Id));
            sheets[variant] = sheet = Draw.With(problem, "1", settings, new Diagnostics());
        }

        return new Script(sheet, Text(script, "kind") == "honest", Text(script, "route"),
            [.. problem.Parts.Select(part => Text(script.GetProperty("answers"), part.Name))],
            [.. problem.Parts.Select(part => FairVerdict(script, part))])
        {
            Slips = [.. problem.Parts.Select(part =>
                script.TryGetProperty("slips", out var slips) ? Text(slips, part.Name) : Text(script, "route").Split('|')[0].Trim())],
        };
    }

    // A note that starts with a part's name is about that part, and any other is about the whole script.
    private static Verdict? FairVerdict(JsonElement script, Part part)
    {
        var note = Text(script, "debatable");
        var isAboutOnePart = script.GetProperty("expect").TryGetProperty(note.Split(':')[0], out _);
        var isDebatable = isAboutOnePart ? note.Contains($"{part.Name}:", StringComparison.Ordinal) : note != "";
        return !isDebatable
            && Enum.TryParse<Verdict>(Text(script.GetProperty("expect"), part.Name), true, out var verdict) ? verdict : null;
    }

    private static string Text(JsonElement holder, string name) => holder.TryGetProperty(name, out var value) ? value.ToString() : "";
}
