using System.CommandLine;
using PumpQuiz.Cli.Output;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Starter;

namespace PumpQuiz.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> folder = new("DIR") { Description = "The folder to write it in; no file there is overwritten" };
        CommandWithExamples command = new("init", "Write a starter course to edit", "init my-course") { folder };
        command.SetAction(call => Run(terminal, call.GetRequiredValue(folder)));
        return command;
    }

    private static void Run(Terminal terminal, string folder)
    {
        var files = StarterCourse.Write(folder);
        var kept = files.Where(file => !file.IsNew).Select(file => file.Name).ToList();
        terminal.Say($"Wrote {Plural.Of(files.Length - kept.Count, "file")} of the starter course in {folder}.");
        if (kept.Count > 0)
        {
            terminal.Say(kept.Count == files.Length
                ? "All were there already, and are left as they are."
                : $"Left as they are: {string.Join(", ", kept)}.");
        }

        string Named(string name) => TextTable.Quoted(Path.Combine(folder, name));
        terminal.Say($"Next: open {Named(StarterCourse.FirstHomework)}, put your class in {Named(StarterCourse.Roster)}, and run");
        terminal.Say($"  pumpquiz generate {Named(StarterCourse.FirstHomework)} --roster {Named(StarterCourse.Roster)} "
            + $"--out {Named(Path.GetFileNameWithoutExtension(StarterCourse.FirstHomework))}");
    }
}
