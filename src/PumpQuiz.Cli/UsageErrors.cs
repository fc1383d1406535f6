using System.CommandLine;
using System.CommandLine.Parsing;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Cli;

/// <summary>Says what is wrong with a call, briefly, and what was probably meant.</summary>
internal static class UsageErrors
{
    /// <summary>Null for a call that can run.</summary>
    public static string? Explain(ParseResult call)
    {
        var command = call.CommandResult.Command;
        var isHelp = call.Errors.Count == 0 && call.Action != command.Action;

        // The parser takes an unknown option for a file's name wherever an argument is still wanted.
        var options = call.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .Where(token => token.Value.StartsWith("--", StringComparison.Ordinal));
        var stray = call.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).Intersect(options)
            .Select(token => token.Value).Concat(call.UnmatchedTokens).FirstOrDefault();
        var hasEmpty = call.Tokens.Any(token => token.Value == "");
        if (isHelp || (stray is null && call.Errors.Count == 0 && !hasEmpty))
        {
            return null;
        }

        var name = command is RootCommand ? "pumpquiz" : $"pumpquiz {command.Name}";
        var known = command.Options.Select(option => option.Name).Concat(command.Subcommands.Select(verb => verb.Name));
        var faults = stray switch
        {
            null when hasEmpty => ["an argument is empty"],
            null => call.Errors.Select(error => error.Message),
            ['-', ..] => [$"there is no option '{stray}'. {Spelling.Suggest(stray, known)}"],
            _ when command is RootCommand => [$"there is no command '{stray}'. {Spelling.Suggest(stray, known)}"],
            _ => [$"'{stray}' is one argument too many. A value that has a space in it needs quotes."],
        };
        var example = command is CommandWithExamples { Examples: [var first, ..] } ? $"\n  For example: pumpquiz {first}" : "";
        return string.Join('\n', faults.Select(fault => $"{name}: {fault.Trim()}")) + $"{example}\n  See '{name} --help'.";
    }
}
