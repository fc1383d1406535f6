using System.Diagnostics;
using System.Text.RegularExpressions;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Tests;

namespace PumpQuiz.Web.Benchmarks;

/// <summary>The real tool in a process of its own, serving a class that it has just generated.</summary>
internal sealed class ServedTool(Process process, Uri address, IssuedClass issued) : IDisposable
{
    public const int Students = 2000;

    public static readonly string[] Problems = ["pelton-power", "pump-min-speed", "pumps-in-series", "pump-discharge", "pump-impeller-size"];

    public IssuedClass Class => issued;

    public TimeSpan ProcessorTime => process.TotalProcessorTime;

    public static async Task<ServedTool> StartAsync(ScratchFolder scratch, string[] options, CancellationToken stop)
    {
        Process Start(params string[] arguments) => Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "pumpquiz.dll"), .. arguments])
            {
                WorkingDirectory = scratch.Root,
                RedirectStandardOutput = true,
                Environment = { ["PUMPQUIZ_DATABASE"] = "" },
            });

        scratch.Write(
            "homework.yaml", $"title: Benchmark\nproblems: [{string.Join(", ", Problems)}]\ndue: 2099-01-01 12:00\ntime-zone: UTC\n");
        scratch.Write("roster.csv",
            "id,name\n" + string.Concat(Enumerable.Range(1, Students).Select(number => $"s{number},Sample Student {number}\n")));
        using (var generate = Start("generate", "homework.yaml", "--roster", "roster.csv", "--out", "class", "--seed", "1"))
        {
            await generate.StandardOutput.ReadToEndAsync(stop);
        }

        var issued = IssuedClass.Open(new ClassFolder(scratch.PathTo("class")).Read());
        var server = Start(["serve", "class", "--urls", "http://127.0.0.1:0", .. options]);
        var address = Regex.Match(await server.StandardOutput.ReadLineAsync(stop) ?? "", @"http://127\.0\.0\.1:\d+");
        return new ServedTool(server, address.Success ? new Uri(address.Value)
            : throw new InvalidOperationException("The server did not start."), issued);
    }

    /// <summary>Each has its own cookies and connections, as each browser has.</summary>
    public HttpClient NewBrowser() =>
        new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address, Timeout = TimeSpan.FromSeconds(60) };

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
