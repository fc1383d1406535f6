using System.CommandLine;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Cli.Commands;

/// <summary>How 'solve' and 'mark' name one variant of one problem. The same words give both the same variant.</summary>
internal sealed class VariantOptions
{
    private readonly Argument<string> problem = CommonOptions.Problem("PROBLEM", "A built-in problem's id, or a YAML file");
    private readonly Option<string> seed =
        new("--seed") { Description = "Which variant to draw", HelpName = "N", DefaultValueFactory = _ => "1" };
    private readonly Option<string[]> settings =
        new("--set") { Description = "Set a given, as in 'H=30 m'; may be repeated", HelpName = "NAME=VALUE" };

    public VariantOptions(Command command)
    {
        command.Add(problem);
        command.Add(seed);
        command.Add(settings);
    }

    public Solution Solve(ParseResult call, Diagnostics diagnostics)
    {
        var named = new SourceText(call.GetRequiredValue(problem), $"pumpquiz {call.CommandResult.Command.Name}");
        var loaded = Bank.BuiltIn.Find(named, "", diagnostics)?.Load(Conventions.Default, diagnostics);
        diagnostics.ThrowIfErrors();
        var set = (call.GetValue(settings) ?? []).Select(setting => new SourceText(setting, settings.Name));
        return Draw.With(loaded!.Problem, call.GetRequiredValue(seed), set, diagnostics);
    }
}
