using System.CommandLine;
using PumpQuiz.Cli.Output;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Cli.Commands;

internal static class TotalsCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> folders = new("DIR") { Description = "The folders of graded classes", Arity = ArgumentArity.OneOrMore };
        Option<string> output = new("--out") { Description = "A CSV or xlsx file to write", HelpName = "FILE" };
        Option<uint> lowest = new("--drop-lowest") { Description = "How many of each student's results do not count", HelpName = "N" };
        var asJson = CommonOptions.Json();
        CommandWithExamples command = new("totals", "Add up a term's marks",
            "totals homework-1 homework-2 homework-3", "totals homework-1 homework-2 homework-3 --drop-lowest 1 --out term.xlsx")
        {
            folders, output, lowest, asJson,
        };
        command.SetAction(call =>
        {
            List<ClassFolder> classes = [.. call.GetRequiredValue(folders).Select(path => new ClassFolder(path))];
            var totals = TotalsJob.Run(classes, int.CreateSaturating(call.GetValue(lowest)), terminal.Diagnostics);
            var path = call.GetValue(output);
            if (path is not null)
            {
                OutputFile.Write(path, stream => TableWriter.Write(stream, path, "Totals", [.. totals.Rows()]));
            }

            if (call.GetValue(asJson))
            {
                WriteJson(terminal, totals);
            }
            else if (path is not null)
            {
                terminal.Say($"Wrote the totals of {Plural.Of(totals.Students.Count, "student")} to {path}.");
            }
            else
            {
                terminal.Say(totals.Rows().Select(row => Array.ConvertAll(row, cell => cell.ToString())));
            }
        });
        return command;
    }

    private static void WriteJson(Terminal terminal, TotalsJob totals) => terminal.Json(json => json.Object(null, () =>
    {
        json.Strings("assignments", totals.Titles);
        json.Objects("students", totals.Students, own =>
        {
            json.WriteString("id", own.Student.Id);
            json.WriteString("name", own.Student.Name);
            json.WriteNumber("marks", own.Total.Marks);
            json.WriteNumber("outOf", own.Total.OutOf);
            json.WriteBoolean("waiting", own.IsWaiting);
            json.Objects("results", own.Results.Index(), result =>
            {
                json.Number("marks", result.Item?.DecidedTotal);
                json.Number("outOf", result.Item?.OutOf);
                json.WriteBoolean("dropped", own.Total.DroppedIndexes.Contains(result.Index));
            });
        });
        json.Warnings(terminal.Diagnostics);
    }));
}
