using System.CommandLine;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Documents;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Cli.Commands;

internal static class CopyCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = CommonOptions.Problem("NAME", "A built-in problem's id, or a template such as sheet.sbn");
        Argument<string> folder = new("DIR") { Description = "The folder to copy it to" };
        CommandWithExamples command =
            new("copy", "Copy a built-in problem or template, to edit it", "copy pelton-power problems", "copy sheet.sbn templates")
        {
            name, folder,
        };
        command.SetAction(call => Run(terminal, call.GetRequiredValue(name), call.GetRequiredValue(folder)));
        return command;
    }

    private static void Run(Terminal terminal, string name, string folder)
    {
        var problem =
            Bank.BuiltIn.Entries.FirstOrDefault(entry => entry.Id == name)?.Load(Conventions.Default, terminal.Diagnostics)?.Source;
        if (problem is null && !Press.TemplateNames.Contains(name))
        {
            throw new BadInputException(new Place("pumpquiz copy"), $"there is no built-in problem or template '{name}'",
                Spelling.Suggest(name, Bank.BuiltIn.Entries.Select(entry => entry.Id).Concat(Press.TemplateNames))
                ?? $"'pumpquiz list' shows the problems, and the templates are {string.Join(", ", Press.TemplateNames)}.");
        }

        var path = Path.Combine(folder, problem?.File ?? name);
        if (!OutputFile.Add(path, problem?.Yaml ?? Press.BuiltInTemplate(name)))
        {
            throw new BadInputException(new Place(path), "this file exists already, and is left as it is");
        }

        var key = problem is null ? "templates" : "banks";
        terminal.Say($"Wrote {path}. It replaces the built-in one in an assignment that names its folder under '{key}'.");
    }
}
