using System.CommandLine;
using System.Text.Json;
using PumpQuiz.Cli.Output;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = CommonOptions.BankPath("A folder of your own problems");
        var tags = CommonOptions.Tags();
        var asJson = CommonOptions.Json();
        CommandWithExamples command = new("list", "List the problems of a bank", "list --tag pelton", "list problems --json") { path, tags, asJson };
        command.SetAction(call =>
        {
            var problems = Browsing.Find(call.GetValue(path), call.GetValue(tags) ?? [], terminal.Diagnostics);
            if (call.GetValue(asJson))
            {
                terminal.Json(json => json.Objects(null, problems, loaded => Write(json, loaded)));
                return;
            }

            terminal.Say(problems.GroupBy(loaded => loaded.Topic, loaded => loaded.Problem).SelectMany(topic => topic
                .Select(problem => (string[])[$"  {problem.Id}", $"{problem.Title} [{string.Join(", ", problem.Tags)}]"])
                .Prepend([Browsing.NameOf(topic.Key)]).Append([""])), "");
            var numeric = problems.Count(loaded => loaded.Problem.IsNumeric);
            terminal.Remark($"{Plural.Of(numeric, "numeric problem")} and {Plural.Of(problems.Length - numeric, "concept question")}. "
                + "To read one: pumpquiz solve ID. To print them all: pumpquiz catalogue");
        });
        return command;
    }

    private static void Write(Utf8JsonWriter json, LoadedProblem loaded)
    {
        json.WriteString("id", loaded.Problem.Id);
        json.WriteString("title", loaded.Problem.Title);
        json.Strings("tags", loaded.Problem.Tags);
        json.WriteBoolean("numeric", loaded.Problem.IsNumeric);
        json.WriteString("topic", loaded.Topic);
        json.Number("level", loaded.Problem.Level);
        json.WriteNumber("marks", loaded.Problem.Marks);
    }
}
