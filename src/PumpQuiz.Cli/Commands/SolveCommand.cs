using System.CommandLine;
using System.Text.Json;
using PumpQuiz.Cli.Output;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Variants;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Documents;

namespace PumpQuiz.Cli.Commands;

internal static class SolveCommand
{
    public static Command Create(Terminal terminal)
    {
        CommandWithExamples command = new("solve", "Work one variant of a problem, step by step",
            "solve pelton-power --seed 7", "solve pump-min-speed --set 'D1=30 cm' --set 'D2=60 cm' --set 'Hm=30 m' --pdf solution.pdf");
        var variant = new VariantOptions(command);
        var asJson = CommonOptions.Json();
        Option<string> pdf = new("--pdf") { Description = "Also write the solution as a PDF", HelpName = "FILE" };
        command.Add(pdf);
        command.Add(asJson);
        command.SetAction(call =>
        {
            var solution = variant.Solve(call, terminal.Diagnostics);
            if (call.GetValue(pdf) is { } path)
            {
                WritePdf(solution, path, terminal);
            }
            else if (!call.GetValue(asJson) && SolutionText.HasTemplateCode(solution.Problem.Text.Value))
            {
                CheckTexts(solution, terminal);
            }

            if (call.GetValue(asJson))
            {
                terminal.Json(json => json.Object(null, () => Write(json, solution, terminal.Diagnostics)));
            }
            else
            {
                new SolutionText(terminal, solution).Print();
            }
        });
        return command;
    }

    // A method of its own, so that the typesetter is loaded only when it is wanted.
    private static void WritePdf(Solution solution, string path, Terminal terminal)
    {
        var printout = new Press().Solution(new Handout(solution.Problem.Title, [new Exercise(solution)]));
        terminal.Diagnostics.AddRange(printout.Warnings);
        OutputFile.Write(path, printout.WritePdf);
        terminal.Remark($"Wrote {path}");
    }

    private static void CheckTexts(Solution solution, Terminal terminal)
    {
        new Press().Check(solution, terminal.Diagnostics);
        terminal.Diagnostics.ThrowIfErrors();
    }

    private static void Write(Utf8JsonWriter json, Solution solution, Diagnostics diagnostics)
    {
        void Values(IEnumerable<Value> values, Func<Value, bool>? isAsked = null)
        {
            foreach (var value in values)
            {
                json.Object(value.Name, () =>
                {
                    json.Value(value.Quantity?.Si, value.ToText());
                    if (isAsked is not null)
                    {
                        json.WriteBoolean("asked", isAsked(value));
                    }
                });
            }
        }

        var parts = solution.Problem.Parts;
        var choices = parts.Where(part => part.Symbol is null).Select(part => new Value(part.Name, "", null, solution.KeyText(part)));
        json.WriteString("problem", solution.Problem.Id);
        json.Object("given", () => Values(solution.Variant.Givens));
        json.Object("constants", () => Values(solution.Variant.Constants.Intersect(solution.Variant.Unstated)));
        json.Object("values", () => Values(solution.Values.Concat(choices), value => parts.Any(part => part.Name == value.Name)));
        json.Warnings(diagnostics);
    }
}
