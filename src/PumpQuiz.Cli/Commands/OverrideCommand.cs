using System.CommandLine;
using System.CommandLine.Parsing;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Correcting;

namespace PumpQuiz.Cli.Commands;

internal static class OverrideCommand
{
    public static Command Create(Terminal terminal)
    {
        var student = CommonOptions.Student();
        var label = CommonOptions.Label();
        var reason = CommonOptions.Reason();
        Argument<double> marks = new("MARKS") { Description = "The marks to give", Arity = ArgumentArity.ZeroOrOne, CustomParser = Parse };
        Option<string> answer =
            new("--answer") { Description = "The answer that you judged, as typed; another is then marked as usual", HelpName = "TEXT" };
        CommandWithExamples command = new("override", "Set one student's mark for a part",
            "override homework-1 1004 2a 2.5 --reason 'Right method on paper.'", "override homework-1 1004 2a --undo") { reason, answer };
        var correction = new CorrectionCommand(command, [student, label, marks], marks, reason);
        command.SetAction(call =>
        {
            var id = call.GetRequiredValue(student);
            var part = call.GetRequiredValue(label);
            var isUndo = correction.IsUndo(call);
            correction.Apply(call, terminal,
                issued => isUndo ? Corrections.RemoveOverride(issued, id, part)
                    : Corrections.Override(issued, id, part, call.GetValue(marks), call.GetRequiredValue(reason), call.GetValue(answer)),
                _ => isUndo
                    ? $"{part} of {id} is marked as usual again."
                    : $"{id} gets {Plural.Of(call.GetValue(marks), "mark")} for {part}.");
        });
        return command;
    }

    // Marks are never large enough to group their digits, so a comma is a decimal mark.
    private static double Parse(ArgumentResult given)
    {
        if (!double.TryParse(given.Tokens[0].Value.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var marks))
        {
            given.AddError($"'{given.Tokens[0].Value}' is not a number of marks");
        }

        return marks;
    }
}
