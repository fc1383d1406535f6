using System.CommandLine;
using PumpQuiz.Cli.Output;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Starter;

namespace PumpQuiz.Cli.Commands;

internal static class DemoCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> folder = new("DIR") { Description = "The folder to work in", DefaultValueFactory = _ => "pumpquiz-demo" };
        CommandWithExamples command = new("demo", "Issue a homework to a sample class, and grade made-up answers", "demo", "demo trial") { folder };
        command.SetAction(call => Run(terminal, call.GetRequiredValue(folder)));
        return command;
    }

    private static int Run(Terminal terminal, string course)
    {
        int Step(params string[] arguments)
        {
            terminal.Say($"$ pumpquiz {string.Join(' ', arguments.Select(TextTable.Quoted))}");
            var status = CommandLine.Run(arguments, terminal);
            terminal.Say();
            return status;
        }

        // Not the folder that 'init' suggests, where a real class's marks may be.
        var folder = new ClassFolder(Path.Combine(course, "sample-class"));
        var homework = Path.Combine(course, StarterCourse.FirstHomework);
        var roster = Path.Combine(course, StarterCourse.Roster);
        var status = Step("init", course) is not CommandLine.Success and var failed ? failed
            : Step("generate", homework, "--roster", roster, "--out", folder.Path, "--seed", "1");
        if (status != CommandLine.Success)
        {
            return status;
        }

        var answers = folder.PathTo("sample-answers.csv");
        OutputFile.Write(answers, output => SampleAnswers.Write(output, IssuedClass.Open(folder.Read())));
        terminal.Say($"Made up answers, with slips and one copied sheet, in {answers}\n");
        return Step("grade", folder.Path, answers);
    }
}
