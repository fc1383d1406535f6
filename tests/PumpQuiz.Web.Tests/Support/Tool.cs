using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Web.Tests.Support;

/// <summary>The pumpquiz tool, as a process that the test starts and ends.</summary>
internal sealed partial class Tool : IDisposable
{
    private readonly Process process;

    private Tool(string folder, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "pumpquiz.dll"), .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        start.Environment.Remove("PUMPQUIZ_DATABASE");
        process = Process.Start(start);
        Errors = process.StandardError.ReadToEndAsync();
    }

    /// <summary>What it printed on starting.</summary>
    public string Greeting { get; private set; } = "";

    public string Address => Addresses().Match(Greeting).Value;

    private Task<string> Errors { get; }

    /// <summary>Runs a command that must succeed, and gives what it printed.</summary>
    public static async Task<string> RunAsync(string folder, params string[] arguments)
    {
        using var tool = new Tool(folder, arguments);
        var output = await tool.process.StandardOutput.ReadToEndAsync();
        await tool.process.WaitForExitAsync();
        Assert.True(tool.process.ExitCode == 0, await tool.Errors);
        return output;
    }

    public static async Task<Tool> ServeAsync(string folder, params string[] arguments)
    {
        var tool = new Tool(folder, ["serve", .. arguments, "--urls", "http://127.0.0.1:0"]);
        while (!tool.Greeting.Contains("Ctrl-C", StringComparison.Ordinal))
        {
            tool.Greeting += (await tool.process.StandardOutput.ReadLineAsync()
                ?? throw new InvalidOperationException(await tool.Errors)) + "\n";
        }

        return tool;
    }

    /// <summary>Sends SIGTERM, as a service manager does, and gives the exit code.</summary>
    public async Task<int> TerminateAsync()
    {
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        await process.WaitForExitAsync();
        return process.ExitCode;
    }

    /// <summary>With SIGKILL, so that it has no chance to tidy up.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:\d+")]
    private static partial Regex Addresses();
}
