using System.CommandLine;
using PumpQuiz.Courses.Correcting;

namespace PumpQuiz.Cli.Commands;

internal static class VoidCommand
{
    public static Command Create(Terminal terminal)
    {
        var label = CommonOptions.Label();
        var reason = CommonOptions.Reason();
        Option<string> problem = new("--problem") { Description = "Which problem, where the question is a pool", HelpName = "ID" };
        Option<bool> fullMarks = new("--full-marks") { Description = "Give its marks to all who hand in, and keep the total" };
        CommandWithExamples command = new(
            "void",
            "Take a part out of everyone's total",
            "void homework-1 2a --reason 'The head was misprinted.'",
            "void homework-1 2a --undo")
        {
            reason, problem, fullMarks,
        };
        var correction = new CorrectionCommand(command, [label], reason);
        command.SetAction(call =>
        {
            var part = call.GetRequiredValue(label);
            var id = call.GetValue(problem);
            var isUndo = correction.IsUndo(call);
            correction.Apply(call, terminal,
                issued => isUndo ? Corrections.Unvoid(issued, part, id)
                    : Corrections.Void(issued, part, id, call.GetRequiredValue(reason), call.GetValue(fullMarks)),
                record => isUndo ? $"{part} counts again."
                    : record.Voids[^1].FullMarks ? $"{part} of {record.Voids[^1].Problem} is void: all who have it and hand in get its marks."
                    : $"{part} is void, and leaves everyone's total.");
        });
        return command;
    }
}
