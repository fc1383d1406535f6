using System.CommandLine;
using PumpQuiz.Cli.Output;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;

namespace PumpQuiz.Cli.Commands;

internal static class MarkCommand
{
    public static Command Create(Terminal terminal)
    {
        CommandWithExamples command = new("mark", "Mark answers to one variant of a problem",
            "mark pelton-power --seed 7 --answer 'V1=48.2 m/s' --answer 'P=187 kW'");
        var variant = new VariantOptions(command);
        var asJson = CommonOptions.Json();
        Option<string[]> answers =
            new("--answer") { Description = "An answer, as in 'P=187 kW'; may be repeated", HelpName = "PART=TEXT", Required = true };
        command.Add(answers);
        command.Add(asJson);
        command.SetAction(call =>
        {
            var solution = variant.Solve(call, terminal.Diagnostics);
            var marks =
                Marker.Mark(solution, Typed(solution.Problem, call.GetRequiredValue(answers), terminal.Diagnostics), MarkingRules.Default);
            foreach (var doubtful in marks.Where(mark => mark.OtherConventionIsRight))
            {
                terminal.Diagnostics.Warning(new Place(answers.Name), $"'{doubtful.Typed}' would be right with a decimal comma");
            }

            if (call.GetValue(asJson))
            {
                WriteJson(terminal, marks);
                return;
            }

            static string Score(double earned, double outOf) => $"{TextTable.Number(earned)} of {TextTable.Number(outOf)}";
            terminal.Say(marks.Select(mark => (string[])
                [mark.Part.Name, JsonShapes.Word(mark.Verdict), Score(mark.Marks, mark.Part.Marks), mark.Feedback]), "");
            terminal.Say($"\nTotal: {Score(marks.Sum(mark => mark.Marks), solution.Problem.Marks)}");
        });
        return command;
    }

    private static string?[] Typed(Problem problem, string[] answers, Diagnostics diagnostics)
    {
        var typed = new string?[problem.Parts.Length];
        var place = new Place("--answer");
        var names = problem.Parts.Select(part => part.Name).ToList();
        foreach (var answer in answers)
        {
            if (answer.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var text])
            {
                diagnostics.Error(place, $"'{answer}' does not name its part", $"Write it as in '{names[0]}={answer}'.");
            }
            else if (names.IndexOf(name) is not (>= 0 and var index))
            {
                diagnostics.Error(
                    place,
                    $"{problem.Id} does not ask for '{name}'",
                    Spelling.Suggest(name, names) ?? $"It asks for {string.Join(", ", names)}.");
            }
            else if (typed[index] is not null)
            {
                diagnostics.Error(place, $"'{name}' is answered twice");
            }
            else
            {
                typed[index] = text;
            }
        }

        diagnostics.ThrowIfErrors();
        return typed;
    }

    private static void WriteJson(Terminal terminal, ImmutableArray<PartMark> marks) => terminal.Json(json => json.Object(null, () =>
    {
        json.WriteNumber("marks", marks.Sum(mark => mark.Marks));
        json.WriteNumber("outOf", marks.Sum(mark => mark.Part.Marks));
        json.Object("parts", () =>
        {
            foreach (var mark in marks)
            {
                json.Object(mark.Part.Name, () => json.Part(mark, mark.Marks, mark.Part.Marks));
            }
        });
        json.Warnings(terminal.Diagnostics);
    }));
}
