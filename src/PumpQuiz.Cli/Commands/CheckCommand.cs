using System.CommandLine;
using System.Text.Json;
using PumpQuiz.Cli.Output;
using PumpQuiz.Core.Checking;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Checking;

namespace PumpQuiz.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = CommonOptions.BankPath("A problem, an assignment, a language file, or a folder of them");
        var asJson = CommonOptions.Json();
        CommandWithExamples command = new(
            "check", "Test problems on their examples and 1,000 variants each", "check problems/sump-pump.yaml", "check homework-1.yaml")
        {
            path, asJson,
        };
        command.SetAction(call => Run(terminal, call.GetValue(path), call.GetValue(asJson)));
        return command;
    }

    private static int Run(Terminal terminal, string? path, bool asJson)
    {
        var results = BankCheck.Run(path, terminal.Watch());
        var failed = results.Count(result => !result.Passed);
        foreach (var result in results)
        {
            if (!asJson)
            {
                Print(terminal, result);
            }

            terminal.Diagnostics.AddRange(result.Diagnostics);
        }

        if (asJson)
        {
            terminal.Json(json => json.Object(null, () =>
            {
                json.WriteBoolean("passed", failed == 0);
                json.Objects("problems", results.Where(result => !result.IsAssignment && !result.IsLanguage), result => Write(json, result));
                json.Objects("assignments", results.Where(result => result.IsAssignment), result => Write(json, result));
                json.Objects("languages", results.Where(result => result.IsLanguage), result => Write(json, result));
            }));
        }
        else
        {
            var warnings = terminal.Diagnostics.Count(found => found.Severity == Severity.Warning);
            terminal.Say(
                $"\nChecked {results.Length}: {results.Length - failed} passed, {failed} failed, {Plural.Of(warnings, "warning")}.");
        }

        return failed == 0 ? CommandLine.Success : CommandLine.Failure;
    }

    private static void Print(Terminal terminal, Checked result)
    {
        terminal.Say($"{(result.Passed ? "ok  " : "FAIL")}  {result.Name}");
        if (result.Report is not { Problem.IsNumeric: true, Variants: > 0 } report)
        {
            return;
        }

        const string Indent = "      ";
        terminal.Say($"{Indent}{Plural.Of(report.Examples, "example")}; {Plural.Of(report.Variants, "variant")} "
            + $"from {Plural.Of(report.Draws, "draw")}; at least {Plural.Of(report.Distinct, "distinct variant")}");
        terminal.Say($"{Indent}{Percent(report.Accepted)} of draws accepted; redrawn: {Percent(report.RedrawnForRounding)} for rounding, "
            + $"{Percent(report.RedrawnForMistakes)} for a hidden mistake");
        terminal.Say(report.Answers.Select(answer => (string[])
            [answer.Part.Name, $"{answer.Least} to {answer.Most}", answer.Tolerance is { } tolerance ? $"± {tolerance}" : "exact"]), Indent);
        foreach (var options in report.Options.GroupBy(share => share.Part.Name))
        {
            terminal.Say($"{Indent}{options.Key} is {string.Join(", ", options.Select(share => $"'{share.Option.Text}' in {Percent(share.Share)}"))}");
        }

        if (!report.UnusedGivens.IsEmpty)
        {
            terminal.Say($"{Indent}unused givens: {string.Join(", ", report.UnusedGivens)}");
        }
    }

    private static string Percent(double share) => (100 * share).ToString("0.#", CultureInfo.InvariantCulture) + " %";

    private static void Write(Utf8JsonWriter json, Checked result)
    {
        json.WriteString(result.IsAssignment || result.IsLanguage ? "file" : "id", result.Name);
        json.WriteBoolean("passed", result.Passed);
        if (result.Report is { } report)
        {
            Write(json, report);
        }

        json.Objects("diagnostics", result.Diagnostics.Select(Terminal.WithFlags), found =>
        {
            json.WriteString("severity", JsonShapes.Word(found.Severity));
            json.WriteString("file", found.Place.File);
            json.Number("line", found.Place.Line > 0 ? found.Place.Line : null);
            json.Number("column", found.Place.Column > 0 ? found.Place.Column : null);
            json.WriteString("message", found.Message);
            json.WriteString("mend", found.Mend);
        });
    }

    private static void Write(Utf8JsonWriter json, CheckReport report)
    {
        json.WriteNumber("examples", report.Examples);
        json.WriteNumber("variants", report.Variants);
        json.WriteNumber("draws", report.Draws);
        json.WriteNumber("distinct", report.Distinct);
        json.Number("accepted", report.Accepted);
        json.Number("unsolvable", report.Unsolvable);
        json.Number("redrawnForRounding", report.RedrawnForRounding);
        json.Number("redrawnForMistakes", report.RedrawnForMistakes);
        json.Strings("unusedGivens", report.UnusedGivens);
        json.Objects("options", report.Options, share =>
        {
            json.WriteString("part", share.Part.Name);
            json.WriteString("text", share.Option.Text.Value);
            json.Number("right", share.Share);
        });
        json.Objects("answers", report.Answers, answer =>
        {
            json.WriteString("part", answer.Part.Name);
            json.Object("least", () => json.Value(answer.Least.Si, answer.Least.ToText()));
            json.Object("most", () => json.Value(answer.Most.Si, answer.Most.ToText()));
            json.WriteString("tolerance", answer.Tolerance?.ToText());
            json.Number("sharedBy", answer.SharedBy);
        });
    }
}
