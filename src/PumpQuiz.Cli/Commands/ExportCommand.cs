using System.CommandLine;
using PumpQuiz.Courses.Exporting;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Cli.Commands;

internal static class ExportCommand
{
    private static readonly OrderedDictionary<string, (ExportFormat Format, string Next)> Targets = new()
    {
        ["moodle"] = (ExportFormat.Moodle, "In Moodle, import it under Grades as a CSV file."),
        ["canvas"] = (ExportFormat.Canvas, "In Canvas, import it under Grades."),
        ["blackboard"] = (ExportFormat.Blackboard, "In Blackboard's Grade Center, upload it under Work Offline."),
        ["brightspace"] = (ExportFormat.Brightspace, "In Brightspace, import it under Grades, Enter Grades."),
        ["moodle-xml"] = (ExportFormat.MoodleXml, "In Moodle, import it into the question bank as Moodle XML."),
        ["canvas-qti"] = (ExportFormat.CanvasQti, "In Canvas, import it as course content, of the type QTI .zip file."),
    };

    public static Command Create(Terminal terminal)
    {
        var folder = CommonOptions.Folder();
        Option<string> to = new("--to") { Description = "A platform's gradebook, or its quiz format", Required = true };
        Option<string> output = new("--out") { Description = "The file to write", HelpName = "FILE", Required = true };
        Option<string> into = new("--into") { Description = "A gradebook downloaded from the platform, to fill in", HelpName = "FILE" };
        Option<string> column = new("--column") { Description = "Its column, if not the assignment's title", HelpName = "COLUMN" };
        Option<string> outOf =
            new("--out-of") { Description = "What the platform's column is out of; totals are scaled to it", HelpName = "N" };
        Option<int?> variants = new("--variants")
        {
            Description = $"How many variants of each question a quiz gets; {Export.DefaultVariants} if not given",
            HelpName = "N",
        };
        to.AcceptOnlyFromAmong([.. Targets.Keys]);
        CommandWithExamples command = new(
            "export",
            "Write the marks as a platform's gradebook, or the assignment as its quiz",
            "export homework-1 --to moodle --out-of 100 --out grades.csv",
            "export homework-1 --to blackboard --into download.xls --out upload.xls",
            "export homework-1 --to moodle-xml --variants 50 --out quiz.xml")
        {
            folder, to, output, into, column, outOf, variants,
        };
        command.Validators.Add(call =>
        {
            string? Given(Option option) => call.GetResult(option)?.Tokens is [.., var last] ? last.Value : null;
            if (!Targets.TryGetValue(Given(to) ?? "", out var target))
            {
                return;
            }

            var isQuiz = new Export(target.Format).IsQuiz;
            if ((Clash(isQuiz, Given(into), Given(column), Given(variants)) ?? FaultOfOutOf(isQuiz, Given(outOf))) is { } clash)
            {
                call.AddError(clash);
            }
        });
        command.SetAction(call =>
        {
            var target = Targets[call.GetRequiredValue(to)];
            var path = call.GetRequiredValue(output);
            var export = new Export(target.Format)
            {
                Into = call.GetValue(into) is { } download ? InputFile.FromPath(download) : null,
                Column = call.GetValue(column),
                OutOf = GradeColumn.ParseMarks(call.GetValue(outOf) ?? ""),
                Variants = call.GetValue(variants) ?? Export.DefaultVariants,
            };
            export.Save(new ClassFolder(call.GetRequiredValue(folder)), path, terminal.Diagnostics);
            terminal.Say($"Wrote {path}. {target.Next}");
        });
        return command;
    }

    private static string? FaultOfOutOf(bool isQuiz, string? outOf) => outOf switch
    {
        null => null,
        _ when isQuiz => "--out-of scales a gradebook, and does not go with a quiz",
        _ when GradeColumn.ParseMarks(outOf) is > 0 and <= Export.LargestOutOf => null,
        _ => $"--out-of takes a number above 0, and at most {Export.LargestOutOf}",
    };

    private static string? Clash(bool isQuiz, string? into, string? column, string? variants) => (isQuiz, into, column, variants) switch
    {
        (true, not null, _, _) => "--into fills in a gradebook, and does not go with a quiz",
        (_, null, not null, _) => "--column names a column of the file that --into gives",
        (false, _, _, not null) => "--variants goes with moodle-xml and canvas-qti only",
        _ when int.TryParse(variants, CultureInfo.InvariantCulture, out var count) && count is < 1 or > Export.MaxVariants =>
            $"--variants takes a number from 1 to {Export.MaxVariants}",
        _ => null,
    };
}
