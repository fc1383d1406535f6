using System.Diagnostics;

namespace PumpQuiz.Benchmarks;

/// <summary>What one whole process took, start-up included, as GNU time reports it.</summary>
internal sealed record Cost(double Seconds, double CpuSeconds, double Megabytes)
{
    public static Cost Of(string folder, string program, params string[] arguments)
    {
        var report = Path.Combine(folder, "time.txt");
        var start = new ProcessStartInfo("/usr/bin/time", ["-f", "%U %S %M", "-o", report, program, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed:\n{output}\n{errors.Result}");
        }

        var figures = File.ReadAllText(report).Split(' ').Select(figure => double.Parse(figure, CultureInfo.InvariantCulture)).ToList();
        return new Cost(clock.Elapsed.TotalSeconds, figures[0] + figures[1], figures[2] / 1024);
    }

    /// <summary>The middle run by CPU time, after one that warms the disk's cache.</summary>
    public static Cost Median(int runs, Func<Cost> run) =>
        Enumerable.Range(0, runs + 1).Select(_ => run()).ToList().Skip(1).OrderBy(cost => cost.CpuSeconds).ElementAt(runs / 2);
}
