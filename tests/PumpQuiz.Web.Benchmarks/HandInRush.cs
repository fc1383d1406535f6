using System.Diagnostics;

namespace PumpQuiz.Web.Benchmarks;

/// <summary>
/// The whole class opens its pages at once on a server that has just started, then hands in at once and fetches its receipts.
/// </summary>
internal static class HandInRush
{
    private const double SecondsToOpen = 4;
    private const double SecondsToHandIn = 10;

    public static async Task<bool> RunAsync(ServedTool server, CancellationToken stop)
    {
        var students =
            server.Class.Students.Select(student => (Browser: server.NewBrowser(), Link: $"/s/{student.Token}", Fields: server.Class
            .QuestionsOf(student).SelectMany(question => question.Solution.Problem.Parts, (question, part) =>
                ($"answer-{question.Labels[part.Index]}", question.Solution.KeyText(part))).Append(("attempt", "1")).ToDictionary()))
                    .ToList();

        var opening = await TimeAsync("open their pages", students.ConvertAll(student => (Func<Task<bool>>)(async () =>
            Markup.ValueOf(await student.Browser.GetByteArrayAsync(student.Link, stop), "attempt") == "1")));
        var handingIn = await TimeAsync("hand in and get receipts", students.ConvertAll(student => (Func<Task<bool>>)(async () =>
        {
            using var reply =
                await student.Browser.PostAsync($"{student.Link}?handler=HandIn", new FormUrlEncodedContent(student.Fields), stop);
            return (await reply.Content.ReadAsByteArrayAsync(stop)).AsSpan().IndexOf("Your answers are handed in"u8) >= 0;
        })));

        students.ForEach(student => student.Browser.Dispose());
        return opening.Errors + handingIn.Errors == 0 && opening.Seconds < SecondsToOpen && handingIn.Seconds < SecondsToHandIn;

        async Task<(double Seconds, int Errors)> TimeAsync(string what, List<Func<Task<bool>>> jobs)
        {
            var (clock, before) = (Stopwatch.StartNew(), server.ProcessorTime);
            var running = jobs.ConvertAll(job => job());
            await ((Task)Task.WhenAll(running)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            var (seconds, errors) =
                (clock.Elapsed.TotalSeconds, running.Count(job => job is not { IsCompletedSuccessfully: true, Result: true }));
            Console.WriteLine(FormattableString.Invariant(
                $"{jobs.Count} students {what}: {seconds:F1} s, {errors} errors; server CPU {(server.ProcessorTime - before).TotalSeconds:F1} s"));
            return (seconds, errors);
        }
    }
}
