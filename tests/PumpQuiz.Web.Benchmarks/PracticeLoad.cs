using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Web.Benchmarks;

/// <summary>
/// Checks practice answers at a fixed rate. A request is timed from the moment that it was due, so a stall counts against every request
/// that it delays. Every answer is wrong, which is the dearest case: each is searched for a slip.
/// </summary>
internal static class PracticeLoad
{
    private const int Rate = 500;
    private const int Students = 500;
    private const int WarmUpSeconds = 10;
    private const int Seconds = 30;
    private const double TargetMilliseconds = 50;

    public static async Task<bool> RunAsync(ServedTool server, CancellationToken stop)
    {
        var random = new Random(1);
        List<(HttpClient Browser, string Address, Dictionary<string, string> Fields)> students = [];
        for (var number = 0; number < Students; number++)
        {
            var (browser, address) = (server.NewBrowser(), $"/practice/{ServedTool.Problems[number % ServedTool.Problems.Length]}");
            var page = await browser.GetByteArrayAsync(address, stop);
            var fields =
                Regex.Matches(Encoding.UTF8.GetString(page), "name=\"(answer-[a-z]+)\"").Select(found => found.Groups[1].Value).Distinct()
                .ToDictionary(name => name, _ => $"{random.Next(1000, 9000)}");
            fields["v"] = Markup.ValueOf(page, "v");
            browser.DefaultRequestHeaders.Add("X-Pieces", "1");
            students.Add((browser, $"{address}?handler=Check", fields));
        }

        async Task<double> CheckAsync(int number, long due)
        {
            var (browser, address, fields) = students[number % Students];
            using var reply = await browser.PostAsync(address, new FormUrlEncodedContent(fields), stop);
            var isMarked = (await reply.Content.ReadAsByteArrayAsync(stop)).AsSpan().IndexOf("class=\"verdict"u8) >= 0;
            return isMarked ? Stopwatch.GetElapsedTime(due).TotalMilliseconds : throw new HttpRequestException($"{reply.StatusCode}");
        }

        await LoadAsync("warming up", WarmUpSeconds, CheckAsync, server, stop);
        var passes = await LoadAsync("measured", Seconds, CheckAsync, server, stop);
        students.ForEach(student => student.Browser.Dispose());
        return passes;
    }

    private static async Task<bool> LoadAsync(
        string stage, int seconds, Func<int, long, Task<double>> check, ServedTool server, CancellationToken stop)
    {
        var (start, before, checks) = (Stopwatch.GetTimestamp(), server.ProcessorTime, new Task<double>[Rate * seconds]);
        await Task.Factory.StartNew(() =>
        {
            for (var number = 0; number < checks.Length; number++)
            {
                var due = start + (number * Stopwatch.Frequency / Rate);
                while (Stopwatch.GetTimestamp() < due)
                {
                    Thread.Sleep(1);
                }

                checks[number] = check(number, due);
            }
        }, stop, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        await ((Task)Task.WhenAll(checks)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        var times = checks.Select(done => done.IsCompletedSuccessfully ? done.Result : double.PositiveInfinity).Order().ToList();
        var (errors, p99, cpu) =
            (times.Count(double.IsInfinity), times[times.Count * 99 / 100], (server.ProcessorTime - before) / times.Count);
        Console.WriteLine(FormattableString.Invariant(
            $"{Rate} checks a second for {seconds} s, {stage}: median {times[times.Count / 2]:F1} ms, 99th percentile {p99:F1} ms, ")
            + FormattableString.Invariant($"worst {times[^1]:F0} ms, {errors} errors; server CPU {cpu.TotalMilliseconds:F2} ms a check"));
        return errors == 0 && p99 < TargetMilliseconds;
    }
}
