using System.Diagnostics;
using System.Text.RegularExpressions;

namespace PumpQuiz.Web.Tests;

internal sealed class SystemdFactAttribute : FactAttribute
{
    public const string Analyser = "/usr/bin/systemd-analyze";

    public SystemdFactAttribute() => Skip = File.Exists(Analyser) ? null : $"Needs {Analyser}.";
}

public sealed class ServeCommandTests
{
    private const string Installed = "/opt/pumpquiz/pumpquiz";

    private static readonly string Unit =
        Regex.Match(File.ReadAllText(Repository.PathTo("docs", "hosting.md")), "```ini\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;

    [SystemdFact]
    public async Task The_manuals_service_file_is_valid_and_its_command_serves_until_SIGTERM()
    {
        await using var campus = new Campus();
        var file = campus.Scratch.Write("pumpquiz.service", Unit.Replace(Installed, Path.Combine(AppContext.BaseDirectory, "pumpquiz")));
        using var verify =
            Process.Start(new ProcessStartInfo(SystemdFactAttribute.Analyser, ["verify", file]) { RedirectStandardError = true });
        var complaints = await verify.StandardError.ReadToEndAsync();
        await verify.WaitForExitAsync();
        Assert.DoesNotContain("pumpquiz.service", complaints);
        Assert.Equal(0, verify.ExitCode);

        // The test adds a free port of its own.
        var command = Regex.Match(Unit, $@"ExecStart={Installed} serve (.*)--urls \S+(.*)");
        Assert.True(command.Success);
        using var tool = await Tool.ServeAsync(
            campus.Scratch.Root, $"{command.Groups[1]} {command.Groups[2]}".Split(' ', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal("ok\n", (await campus.Visit(tool.Address).GetAsync("/healthz")).Source);
        Assert.Contains("/admin/set-up/", tool.Greeting);

        Assert.Equal(0, await tool.TerminateAsync());
        Assert.Equal(["pumpquiz.db"], Directory.GetFiles(campus.Scratch.PathTo("pumpquiz-data")).Select(Path.GetFileName));
    }

    [Fact]
    public async Task Serve_takes_the_language_and_decimal_mark_of_practice()
    {
        await using var campus = new Campus();
        using var tool = await Tool.ServeAsync(campus.Scratch.Root, "--language", "es", "--decimal", "comma");

        var page = await campus.Visit(tool.Address).GetAsync("/practice/pelton-power");

        Assert.Equal("es", page.Page.DocumentElement.GetAttribute("lang"));
        Assert.Contains("9,81", page.Source);
    }
}
