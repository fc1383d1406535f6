using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Tests;

namespace PumpQuiz.Web.Benchmarks;

/// <summary>The real tool in a process of its own, serving a class that it has just generated.</summary>
internal sealed class ServedTool(ScratchFolder scratch, string[] options) : IDisposable
{
    public const int Students = 2000;

    public static readonly string[] Problems =
        ["pelton-power", "pump-min-speed", "pumps-in-series", "pump-discharge", "pump-impeller-size"];

    private Process process;
    private Uri address;

    public IssuedClass Class { get; private set; }

    /// <summary>The path of the link that sets the owner's password.</summary>
    public string SetUpLink { get; private set; }

    public TimeSpan ProcessorTime => process.TotalProcessorTime;

    public static async Task<ServedTool> StartAsync(ScratchFolder scratch, string[] options, CancellationToken stop)
    {
        scratch.Write(
            "homework.yaml", $"title: Benchmark\nproblems: [{string.Join(", ", Problems)}]\ndue: 2099-01-01 12:00\ntime-zone: UTC\n");
        scratch.Write("roster.csv",
            "id,name\n" + string.Concat(Enumerable.Range(1, Students).Select(number => $"s{number},Sample Student {number}\n")));
        var tool = new ServedTool(scratch, options);
        using (var generate = tool.Run("generate", "homework.yaml", "--roster", "roster.csv", "--out", "class", "--seed", "1"))
        {
            await generate.StandardOutput.ReadToEndAsync(stop);
        }

        tool.Class = IssuedClass.Open(new ClassFolder(scratch.PathTo("class")).Read());
        await tool.RestartAsync(stop);
        return tool;
    }

    /// <summary>Finishes as soon as the new process says that it is listening.</summary>
    public async Task RestartAsync(CancellationToken stop)
    {
        Dispose();
        var clock = Stopwatch.StartNew();
        process = Run(["serve", "class", "--urls", "http://127.0.0.1:0", .. options]);
        var greeting = "";
        while (!greeting.Contains("Ctrl-C", StringComparison.Ordinal))
        {
            greeting += (await process.StandardOutput.ReadLineAsync(stop)
                ?? throw new InvalidOperationException("The server did not start.")) + "\n";
        }

        address = new Uri(Regex.Match(greeting, @"http://127\.0\.0\.1:\d+").Value);
        SetUpLink = Regex.Match(greeting, @"/admin/set-up/\S+").Value;
        Console.WriteLine(FormattableString.Invariant(
            $"The server starts: {clock.Elapsed.TotalSeconds:F1} s; server CPU {ProcessorTime.TotalSeconds:F1} s"));
    }

    /// <summary>Each has its own connections, as each browser has.</summary>
    public HttpClient NewBrowser(CookieContainer cookies = null) =>
        new(new SocketsHttpHandler { UseProxy = false, CookieContainer = cookies ?? new() }) { BaseAddress = address, Timeout = TimeSpan.FromMinutes(3) };

    public void Dispose()
    {
        process?.Kill();
        process?.WaitForExit();
        process?.Dispose();
    }

    private Process Run(params string[] arguments) => Process.Start(
        new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "pumpquiz.dll"), .. arguments])
        {
            WorkingDirectory = scratch.Root,
            RedirectStandardOutput = true,
            Environment = { ["PUMPQUIZ_DATABASE"] = "" },
        });
}
