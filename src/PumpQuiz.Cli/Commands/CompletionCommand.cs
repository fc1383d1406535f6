using System.CommandLine;

namespace PumpQuiz.Cli.Commands;

internal static class CompletionCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> shell = new("SHELL") { Description = "The shell to complete for" };
        shell.AcceptOnlyFromAmong("bash", "zsh", "fish", "powershell");
        CommandWithExamples command = new("completion", "Print a script that makes Tab complete commands, options and problem ids",
            "completion bash >> ~/.bashrc", "completion zsh >> ~/.zshrc", "completion fish > ~/.config/fish/completions/pumpquiz.fish",
            "completion powershell >> $PROFILE") { shell };
        command.SetAction(call =>
        {
            using var script =
                new StreamReader(typeof(CompletionCommand).Assembly.GetManifestResourceStream($"{call.GetRequiredValue(shell)}.txt")!);
            terminal.Out.Write(script.ReadToEnd());
        });
        return command;
    }
}
