using System.CommandLine;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Problems;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Documents;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Cli.Commands;

internal static class CopyCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = CommonOptions.Problem("NAME", "A built-in problem's id, a template such as sheet.sbn, or a language such as en.yaml");
        Argument<string> folder = new("DIR") { Description = "The folder to copy it to" };
        CommandWithExamples command =
            new("copy", "Copy a built-in problem, template or language, to edit it",
                "copy pelton-power problems", "copy sheet.sbn templates", "copy en.yaml languages")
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
        var languages = LanguageFile.BuiltInCodes.Select(code => code + ".yaml").ToList();
        var (file, text, use) = name switch
        {
            _ when problem is not null => (problem.File, problem.Yaml, Replaces("banks")),
            _ when Press.TemplateNames.Contains(name) => (name, Press.BuiltInTemplate(name), Replaces("templates")),
            _ when languages.Contains(name) => (name, LanguageFile.BuiltInText(Path.GetFileNameWithoutExtension(name)),
                "Rename and translate it, test it with 'pumpquiz check', and name it under 'language' in an assignment."),
            _ => throw new BadInputException(new Place("pumpquiz copy"), $"there is no built-in problem or template '{name}'",
                Spelling.Suggest(name, [.. Bank.BuiltIn.Entries.Select(entry => entry.Id), .. Press.TemplateNames, .. languages])
                ?? $"'pumpquiz list' shows the problems. The other files are {string.Join(", ", [.. Press.TemplateNames, .. languages])}."),
        };
        var path = Path.Combine(folder, file);
        if (!OutputFile.Add(path, text))
        {
            throw new BadInputException(new Place(path), "this file exists already, and is left as it is");
        }

        terminal.Say($"Wrote {path}. {use}");
    }

    private static string Replaces(string key) => $"It replaces the built-in one in an assignment that names its folder under '{key}'.";
}
