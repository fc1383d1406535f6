using System.CommandLine;
using System.CommandLine.Parsing;
using PumpQuiz.Cli.Output;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Cli.Commands;

/// <summary>What the commands that correct a class have in common: a folder, an undo, and a record to change.</summary>
internal sealed class CorrectionCommand
{
    private readonly Argument<string> folder = CommonOptions.Folder();
    private readonly Option<bool> undo = new("--undo") { Description = "Take the correction back" };

    /// <param name="arguments">Those after the folder.</param>
    /// <param name="needed">What must be given, unless the call is an undo.</param>
    public CorrectionCommand(Command command, Argument[] arguments, params Symbol[] needed)
    {
        command.Add(folder);
        Array.ForEach(arguments, command.Add);
        command.Add(undo);
        command.Validators.Add(call =>
        {
            bool IsGiven(Symbol symbol) => call.Children.Any(given => given switch
            {
                OptionResult option => option.Option == symbol && !option.Implicit,
                ArgumentResult argument => argument.Argument == symbol && argument.Tokens.Count > 0,
                _ => false,
            });
            foreach (var missing in needed.Where(symbol => !IsGiven(symbol) && !IsGiven(undo)))
            {
                call.AddError($"{missing.Name} is required, unless you --undo");
            }
        });
    }

    public bool IsUndo(ParseResult call) => call.GetValue(undo);

    /// <param name="describe">Says what was done, from the new record.</param>
    public void Apply(ParseResult call, Terminal terminal, Func<IssuedClass, IssueRecord> correct, Func<IssueRecord, string> describe)
    {
        var target = new ClassFolder(call.GetRequiredValue(folder));
        using var change = target.Lock();
        var record = correct(IssuedClass.Open(target.Read()));
        change.Save(record);
        terminal.Say(describe(record));
        terminal.Say($"Next, to bring marks and feedback up to date: pumpquiz grade {TextTable.Quoted(target.Path)} ANSWERS");
    }
}
