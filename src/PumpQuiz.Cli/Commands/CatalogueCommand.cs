using System.CommandLine;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Documents;

namespace PumpQuiz.Cli.Commands;

internal static class CatalogueCommand
{
    public static Command Create(Terminal terminal)
    {
        var path = CommonOptions.BankPath("A folder of your own problems");
        var tags = CommonOptions.Tags();
        Option<string> output =
            new("--out") { Description = "The PDF to write", HelpName = "FILE", DefaultValueFactory = _ => "catalogue.pdf" };
        Option<bool> letter = new("--letter") { Description = "Use Letter paper in place of A4" };
        CommandWithExamples command = new(
            "catalogue", "Print one solved variant of each problem, to choose from", "catalogue", "catalogue --tag pumps --out pumps.pdf")
        {
            path, tags, output, letter,
        };
        command.SetAction(
            call => Run(terminal, call.GetValue(path), call.GetValue(tags) ?? [], call.GetRequiredValue(output), call.GetValue(letter)));
        return command;
    }

    private static void Run(Terminal terminal, string? bank, string[] tags, string file, bool isLetter)
    {
        var problems = Browsing.Find(bank, tags, terminal.Diagnostics);
        if (problems.IsEmpty)
        {
            throw new BadInputException(new Place(bank ?? "pumpquiz catalogue"), "there is no problem to print");
        }

        var catalogue = Browsing.Catalogue(problems, isLetter ? Paper.Letter : Paper.A4, terminal.Watch());
        terminal.Diagnostics.AddRange(catalogue.Warnings);
        OutputFile.Write(file, catalogue.WritePdf);
        terminal.Say($"Printed {Plural.Of(problems.Length, "problem")} on {Plural.Of(catalogue.PageCount, "page")}. Open {file}");
    }
}
