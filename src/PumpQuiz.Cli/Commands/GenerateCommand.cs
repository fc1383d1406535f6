using System.CommandLine;
using PumpQuiz.Cli.Output;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Issuing;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Cli.Commands;

internal static class GenerateCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> assignment = new("ASSIGNMENT") { Description = "The assignment's YAML file" };
        Option<string> roster = new("--roster") { Description = "The class list, as CSV, TSV or xlsx", HelpName = "FILE", Required = true };
        Option<string> output =
            new("--out") { Description = "The class's folder; run again on it to add late joiners", HelpName = "DIR", Required = true };
        Option<string> seed =
            new("--seed") { Description = "Makes the draws repeatable; whoever knows it can draw them too", HelpName = "N" };
        CommandWithExamples command = new(
            "generate",
            "Issue a sheet, a solution and a key for each student",
            "generate homework-1.yaml --roster roster.csv --out homework-1")
        {
            assignment, roster, output, seed,
        };
        var table = new TableFileOptions(command);
        command.SetAction(call =>
        {
            var diagnostics = terminal.Diagnostics;
            AssignmentFile? file = null;
            ImmutableArray<Student> students = [];
            diagnostics.Gather(() => file = AssignmentFile.Read(call.GetRequiredValue(assignment), diagnostics));
            diagnostics.Gather(() =>
                students = RosterFile.Read(InputFile.FromPath(call.GetRequiredValue(roster)), diagnostics, table.Read(call)));
            diagnostics.ThrowIfErrors();

            var folder = new ClassFolder(call.GetRequiredValue(output));
            Summarise(terminal, folder, GenerateJob.Run(folder, file!, students, call.GetValue(seed), diagnostics, terminal.Watch()));
        });
        return command;
    }

    private static void Summarise(Terminal terminal, ClassFolder folder, Issue issue)
    {
        var issued = issue.Class;
        var joined = issue.Joined.Length;
        var title = issued.Assignment.Title;
        var earlier = issued.Students.Count - joined;
        var questions = issued.Record.Questions;
        var size = $"{Plural.Of(questions.Count, "problem")}, {Plural.Of(questions.Sum(each => each.Choices[0].Marks.Sum()), "mark")}";
        terminal.Say(earlier == 0
            ? $"Issued {title} to {Plural.Of(joined, "student")}: {size}."
            : $"Added {Plural.Of(joined, "student")} to {title}. The {Plural.Of(earlier, "student")} issued earlier kept their numbers.");

        var toPrint = earlier > 0 && joined > 0 ? ClassFolder.LateSheets : ClassFolder.AllSheets;
        (string Name, string Use)[] files =
        [
            (toPrint, toPrint == ClassFolder.AllSheets ? "every sheet, to print double-sided" : "the new sheets, to print double-sided"),
            (ClassFolder.Sheets, "a sheet for each student"),
            .. issued.Assignment.Server is null
                ? Array.Empty<(string, string)>()
                : [(ClassFolder.Links, "personal links, for a mail merge")],
            (ClassFolder.Solutions, "a worked solution for each student"),
            (ClassFolder.Key, "everyone's answers"),
            (ClassFolder.AnswerWorkbook, $"empty, to fill in; or use {ClassFolder.Answers}"),
            (ClassFolder.Record, "what was issued: keep it safe, and away from students"),
        ];
        terminal.Say(files.Select(file => (string[])[folder.PathTo(file.Name), file.Use]));
        terminal.Say($"Next: open {folder.PathTo(toPrint)}");
        if (earlier > 0 && issue.Joined.FirstOrDefault(student => issued.DeadlineOf(student) < TimeProvider.System.GetUtcNow()) is { } late)
        {
            terminal.Say($"The deadline has passed. To give more time: pumpquiz extend {TextTable.Quoted(folder.Path)} {TextTable.Quoted(late.Id)} DUE");
        }

        var answers = TextTable.Quoted(folder.PathTo(ClassFolder.AnswerWorkbook));
        terminal.Say(issued.Assignment.Server is null
            ? $"When the answers are in: pumpquiz grade {TextTable.Quoted(folder.Path)} {answers}"
            : $"To take answers in the browser: pumpquiz serve {TextTable.Quoted(folder.Path)}");
    }
}
