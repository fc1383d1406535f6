using System.CommandLine;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Correcting;
using PumpQuiz.Files.Assignments;

namespace PumpQuiz.Cli.Commands;

internal static class ExtendCommand
{
    public static Command Create(Terminal terminal)
    {
        var student = CommonOptions.Student();
        Argument<string> due =
            new("DUE") { Description = "Their own deadline, in the assignment's time zone", Arity = ArgumentArity.ZeroOrOne };
        CommandWithExamples command = new(
            "extend", "Give one student a later deadline", "extend homework-1 1004 '2027-02-19 17:00'", "extend homework-1 1004 --undo");
        var correction = new CorrectionCommand(command, [student, due], due);
        command.SetAction(call =>
        {
            var id = call.GetRequiredValue(student);
            var isUndo = correction.IsUndo(call);
            correction.Apply(call, terminal,
                issued => Corrections.Extend(issued, id, isUndo ? null : Read(call.GetRequiredValue(due), issued, terminal.Diagnostics)),
                record => isUndo ? $"{id} has the class's deadline."
                    : $"{id} has until {Deadlines.Spell(record.Extensions[^1].Due, record.Assignment.TimeZone)}.");
        });
        return command;
    }

    private static DateTimeOffset? Read(string due, IssuedClass issued, Diagnostics diagnostics)
    {
        var zone = issued.Assignment.TimeZone ?? issued.Assignment.Due?.ToString("zzz", CultureInfo.InvariantCulture) ?? "UTC";
        var moment = Deadlines.Read(new SourceText(due, "pumpquiz extend"), zone, diagnostics);
        diagnostics.ThrowIfErrors();
        return moment;
    }
}
