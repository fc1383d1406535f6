using System.CommandLine;
using PumpQuiz.Courses.Correcting;

namespace PumpQuiz.Cli.Commands;

internal static class DropCommand
{
    public static Command Create(Terminal terminal)
    {
        var student = CommonOptions.Student();
        CommandWithExamples command =
            new("drop", "Take a student out of the lists and statistics", "drop homework-1 1004", "drop homework-1 1004 --undo");
        var correction = new CorrectionCommand(command, [student]);
        command.SetAction(call =>
        {
            var id = call.GetRequiredValue(student);
            var isUndo = correction.IsUndo(call);
            correction.Apply(call, terminal,
                issued => Corrections.Drop(issued, id, dropped: !isUndo),
                _ => isUndo ? $"{id} is back in the class, with the same sheet." : $"{id} is dropped. Their sheet and work are kept.");
        });
        return command;
    }
}
