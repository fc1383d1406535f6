using System.CommandLine;
using PumpQuiz.Cli.Output;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;

namespace PumpQuiz.Cli.Commands;

internal static class RekeyCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = CommonOptions.Folder();
        Option<string> bank =
            new("--bank") { Description = "The corrected problems, if they are not where they were issued from", HelpName = "PATH" };
        CommandWithExamples command =
            new("rekey", "Apply corrected formulas to the givens that were issued", "rekey homework-1", "rekey homework-1 --bank corrected")
        {
            folder, bank,
        };
        command.SetAction(call => Run(terminal, new ClassFolder(call.GetRequiredValue(folder)), call.GetValue(bank)));
        return command;
    }

    private static void Run(Terminal terminal, ClassFolder folder, string? bank)
    {
        var rekeyed = RekeyJob.Run(folder, bank, terminal.Diagnostics, terminal.Watch());
        if (rekeyed.Edited.IsEmpty)
        {
            terminal.Say("No problem differs from the one that was issued, so no key has changed.");
            terminal.Say("If you corrected a copy of a built-in problem, name the copy's folder with --bank.");
            return;
        }

        var students = Plural.Of(rekeyed.Changes.DistinctBy(change => change.StudentId).Count(), "student");
        terminal.Say($"Rekeyed {string.Join(", ", rekeyed.Edited)}: {Plural.Of(rekeyed.Changes.Length, "key")} changed, for {students}.");
        terminal.Say(rekeyed.Changes.GroupBy(change => (change.Label, change.Problem, change.Part)).Select(same => (string[])
        [
            same.Key.Label, $"{same.Key.Part} of {same.Key.Problem}", Plural.Of(same.Count(), "student"),
            $"{same.First().StudentId}: {same.First().Was} → {same.First().Now}",
        ]));
        terminal.Say(rekeyed.Notes.Select(note => (string[])[$"Note: {note}."]), "");
        terminal.Say($"{ClassFolder.Key} and the solutions are rewritten. Each change is in {folder.PathTo(ClassFolder.KeyChanges)}");
        terminal.Say($"Next, to see whose marks change: pumpquiz grade {TextTable.Quoted(folder.Path)} ANSWERS");
    }
}
