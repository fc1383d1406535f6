using System.CommandLine;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Cli.Commands;

/// <summary>The arguments and options that mean the same in several commands.</summary>
internal static class CommonOptions
{
    public static Argument<string> Folder() => new("DIR") { Description = "The folder that 'generate' wrote" };

    public static Argument<string> Student() => new("STUDENT") { Description = "The student's id" };

    public static Argument<string> Label() => new("PART") { Description = "The part's label, such as 2a" };

    public static Argument<string?> BankPath(string description) =>
        new("PATH") { Description = $"{description}; the built-in bank if none is named", Arity = ArgumentArity.ZeroOrOne };

    public static Option<bool> Json() => new("--json") { Description = "Print the result as JSON" };

    public static Option<string> Reason() => new("--reason") { Description = "Why; students read it in their feedback", HelpName = "TEXT" };

    public static Option<string[]> Tags() =>
        new("--tag") { Description = "Only problems with this tag; repeat it to need several", HelpName = "T" };

    /// <summary>Offers the built-in ids to a shell's completion. Help would list them all, were it not for the help name.</summary>
    public static Argument<string> Problem(string name, string description)
    {
        Argument<string> problem = new(name) { Description = description, HelpName = name };
        problem.CompletionSources.Add(_ => Bank.BuiltIn.Entries.Select(entry => entry.Id));
        return problem;
    }
}
