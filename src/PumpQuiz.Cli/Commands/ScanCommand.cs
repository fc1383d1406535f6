using System.CommandLine;
using PumpQuiz.Cli.Output;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Returns;

namespace PumpQuiz.Cli.Commands;

internal static class ScanCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = CommonOptions.Folder();
        var asJson = CommonOptions.Json();
        Argument<string[]> files =
            new("FILE") { Description = "PDFs, photos as JPEG or PNG, or a folder or zip of them", Arity = ArgumentArity.OneOrMore };
        CommandWithExamples command = new("scan", "Read handwritten sheets; keep what is right, and leave the rest for review",
            "scan homework-1 copier.pdf", "scan homework-1 photos/ submissions.zip --json")
        {
            folder, files, asJson,
        };
        command.SetAction(call =>
        {
            var target = new ClassFolder(call.GetRequiredValue(folder));
            var issued = IssuedClass.Open(target.Read());
            var paths = call.GetRequiredValue(files);
            var scanned = new ReturnJob(issued, new FolderPageStore(target))
                .Run([.. paths.Select(path => (path, path))], terminal.Diagnostics, terminal.Watch());
            if (scanned.Pages.All(page => page.Status == PageStatus.Unreadable))
            {
                throw new BadInputException(new Place(paths[0]), "no page could be read");
            }

            if (call.GetValue(asJson))
            {
                ScanOutput.WriteJson(terminal, issued, scanned);
            }
            else
            {
                ScanOutput.Summarise(terminal, target, issued, scanned);
            }
        });
        return command;
    }
}
