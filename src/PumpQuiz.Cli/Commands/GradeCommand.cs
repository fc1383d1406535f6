using System.CommandLine;
using PumpQuiz.Cli.Output;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Files.Answers;

namespace PumpQuiz.Cli.Commands;

internal static class GradeCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = CommonOptions.Folder();
        var asJson = CommonOptions.Json();
        Argument<string[]> answers = new("ANSWERS")
        {
            Description = "Spreadsheets of answers, or filled PDFs, or a folder or zip of those. Sheets that 'scan' has read always count",
            Arity = ArgumentArity.ZeroOrMore,
        };
        Option<string[]> columns =
            new("--column") { Description = "The column of a part, as in 1a=Velocity; may be repeated", HelpName = "PART=COLUMN" };
        Option<string> time = new("--time-column") { Description = "The column of submission times", HelpName = "COLUMN" };
        Option<string> order = new("--date-order") { Description = "Whether 03/04 is day first or month first" };
        Option<string> zone =
            new("--time-zone") { Description = "The zone of those times, if it is not the assignment's", HelpName = "ZONE" };
        Option<bool> onTime = new("--on-time") { Description = "Count work whose time is missing or unreadable as on time" };
        Option<bool> accept =
            new("--accept-lower-marks") { Description = "Let marks fall where this version gives less than the one that issued the class" };
        order.AcceptOnlyFromAmong("dmy", "mdy");
        columns.Validators.Add(given =>
        {
            if (given.Tokens.FirstOrDefault(token => token.Value.IndexOf('=') < 1) is { } odd)
            {
                given.AddError($"--column takes a part and its column, as in 1a=Velocity, not '{odd.Value}'");
            }
        });
        CommandWithExamples command = new("grade", "Mark a class's answers; write marks, feedback and a report",
            "grade homework-1 answers.csv", "grade homework-1 form.xlsx late.csv --column 1a=Velocity --date-order dmy")
        {
            folder, answers, asJson, columns, time, order, zone, onTime, accept,
        };
        command.Validators.Add(call =>
        {
            var named = call.GetResult(folder)?.Tokens is [var path] ? path.Value : null;
            if (named is not null && call.GetResult(answers)?.Tokens is null or [] && !Directory.Exists(Path.Combine(named, FolderPageStore.Name)))
            {
                call.AddError("ANSWERS is required, unless sheets have been scanned");
            }
        });
        var table = new TableFileOptions(command);
        command.SetAction(call =>
        {
            var options = new AnswerOptions
            {
                Table = table.Read(call),
                PartColumns = AnswerOptions.ReadPartColumns(call.GetValue(columns) ?? []),
                TimeColumn = call.GetValue(time),
                DateOrder = AnswerOptions.ReadDateOrder(call.GetValue(order)),
                TimeZone = call.GetValue(zone),
                UntimedIsOnTime = call.GetValue(onTime),
            };
            var target = new ClassFolder(call.GetRequiredValue(folder));
            var graded = GradeJob.Run(target, call.GetValue(answers) ?? [], options, call.GetValue(accept), terminal.Diagnostics, terminal.Watch());
            if (call.GetValue(asJson))
            {
                GradeOutput.WriteJson(terminal, graded);
            }
            else
            {
                GradeOutput.Summarise(terminal, target, graded);
            }
        });
        return command;
    }
}
