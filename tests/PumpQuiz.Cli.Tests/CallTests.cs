using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Cli.Tests;

public class CallTests
{
    [Theory]
    [InlineData("", "Usage:", 2)]
    [InlineData("genrate", "Did you mean 'generate'?", 2)]
    [InlineData("generate homework.yaml", "--roster", 2)]
    [InlineData("check --jsno", "Did you mean '--json'?", 2)]
    [InlineData("solve", "For example: pumpquiz solve", 2)]
    [InlineData("solve pelton-power --set H=30 m", "needs quotes", 2)]
    [InlineData("grade class answers.csv --column Velocity", "as in 1a=Velocity", 2)]
    [InlineData("solve pelton-powr", "Did you mean 'pelton-power'?", 1)]
    [InlineData("solve pelton-power --set H=30kg", "--set", 1)]
    [InlineData("mark pelton-power --answer eta=90", "does not ask for 'eta'", 1)]
    [InlineData("check nowhere/at-all", "there is no file", 1)]
    public void A_wrong_call_exits_with_2_and_bad_input_with_1_and_neither_prints_a_result(string call, string message, int status) =>
        Assert.Empty(Outcome.Of(call.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Fails(message, status).Out);

    [Fact]
    public void Every_command_has_help_whose_examples_parse_and_a_place_in_the_manual()
    {
        using var terminal = new Terminal(Stream.Null, Stream.Null);
        var root = CommandLine.Root(terminal);
        var manual = File.ReadAllText(Repository.PathTo("docs", "commands.md"));

        Assert.All(root.Subcommands.Cast<CommandWithExamples>(), verb =>
        {
            Assert.Contains($"pumpquiz {verb.Examples[0]}", Outcome.Of(verb.Name, "--help").Succeeds().Out, StringComparison.Ordinal);
            Assert.Contains($"`{verb.Name}`", manual, StringComparison.Ordinal);
            Assert.All(
                verb.Examples,
                example => Assert.Null(UsageErrors.Explain(root.Parse(Regex.Replace(example, " >.*", "").Replace('\'', '"')))));
        });
    }

    [Theory]
    [InlineData("pumpquiz gen", "generate")]
    [InlineData("pumpquiz solve pelton-po", "pelton-power")]
    [InlineData("pumpquiz generate a.yaml --ro", "--roster")]
    public void A_shell_is_offered_commands_ids_and_options(string line, string offer) =>
        Assert.Contains(offer, Outcome.Of($"[suggest:{line.Length}]", line).Succeeds().Out.Split(Environment.NewLine));

    [Theory]
    [InlineData("bash")]
    [InlineData("zsh")]
    [InlineData("fish")]
    [InlineData("powershell")]
    public void Each_shell_has_a_script_that_asks_the_tool_for_its_offers(string shell) =>
        Assert.Contains("pumpquiz \"[suggest:", Outcome.Of("completion", shell).Succeeds().Out, StringComparison.Ordinal);

    [Fact]
    public async Task The_process_writes_utf8_with_a_decimal_point_in_any_locale()
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "pumpquiz.dll"), "solve", "pelton-power"])
        {
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment = { ["LC_ALL"] = "de_DE.ISO-8859-1" },
        };

        using var process = Process.Start(start);
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();

        Assert.Equal(0, process.ExitCode);
        Assert.Contains("g = 9.81 m/s², ρ = 1000 kg/m³", output, StringComparison.Ordinal);
    }
}
