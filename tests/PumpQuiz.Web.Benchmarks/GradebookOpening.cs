using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Web.Benchmarks;

/// <summary>
/// The class gets twelve assignments, with everyone's answers in and a fifth of them wrong. Then its gradebook is opened.
/// </summary>
internal static class GradebookOpening
{
    private const int Assignments = 12;
    private const double TargetSeconds = 2;
    private const string Password = "a password for the benchmark";

    public static async Task<bool> RunAsync(ServedTool server, CancellationToken stop)
    {
        var cookies = new CookieContainer();
        var course = await RunTermAsync(server, cookies, stop);

        async Task<double> OpenAsync(string when, string query = "")
        {
            using var browser = server.NewBrowser(cookies);
            var clock = Stopwatch.StartNew();
            var before = server.ProcessorTime;
            var page = await browser.GetStringAsync($"{course}/gradebook{query}", stop);
            var seconds = clock.Elapsed.TotalSeconds;
            Console.WriteLine(FormattableString.Invariant(
                $"The gradebook opens, {when}: {seconds:F2} s; server CPU {(server.ProcessorTime - before).TotalSeconds:F2} s"));
            var isWhole = page.Contains($"of {ServedTool.Students}<", StringComparison.Ordinal)
                && Regex.Count(page, "out of [0-9]") == Assignments;
            return isWhole ? seconds : throw new InvalidOperationException("The gradebook is not whole.");
        }

        await OpenAsync("straight after the last upload");
        await server.RestartAsync(stop);
        var cold = await OpenAsync("on a server that has just started");
        return Math.Max(cold, await OpenAsync("again, sorted by total", "?sort=total")) < TargetSeconds;
    }

    /// <returns>The course's address.</returns>
    private static async Task<string> RunTermAsync(ServedTool server, CookieContainer cookies, CancellationToken stop)
    {
        using var browser = server.NewBrowser(cookies);
        async Task<string> PostAsync(string form, string to, IEnumerable<(string Name, string Value)> fields, string answers = null)
        {
            using var content = new MultipartFormDataContent();
            foreach (var (name, value) in fields.Append(
                ("form-token", Markup.ValueOf(await browser.GetByteArrayAsync(form, stop), "form-token"))))
            {
                content.Add(new StringContent(value), name);
            }

            content.Add(new StringContent(answers ?? ""), "answers", "answers.csv");
            using var reply = await browser.PostAsync(to, content, stop);
            return await reply.EnsureSuccessStatusCode().Content.ReadAsStringAsync(stop);
        }

        var courses = await PostAsync(server.SetUpLink, server.SetUpLink, [("password", Password), ("again", Password)]);
        var course = Regex.Match(courses, @"/admin/courses/(\w+)");
        var random = new Random(1);
        for (var number = 1; number <= Assignments; number++)
        {
            var page = number == 1 ? courses : await PostAsync("/admin/password", $"/admin/new/{course.Groups[1]}",
                [("title", $"Homework {number}"), .. ServedTool.Problems.Select(problem => ("problems", problem))]);
            var homework = Regex.Match(page, @"/admin/classes/\w+").Value;
            var key = await browser.GetStringAsync($"{homework}/files/key.csv", stop);
            await PostAsync("/admin/password", $"{homework}/marks?handler=Upload", [], WithMistakes(key, random));
        }

        return course.Value;
    }

    private static string WithMistakes(string key, Random random)
    {
        var lines = key.Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
        var answers = new StringBuilder(lines[0]).AppendLine(",Timestamp");
        foreach (var cells in lines.Skip(1).Select(line => line.Split(',')))
        {
            answers.AppendJoin(',', cells.Select((cell, column) => column > 1 && random.Next(5) == 0 ? $"{random.Next(10, 900)}" : cell))
                .AppendLine(",2027-02-12 11:00 +00:00");
        }

        return answers.ToString();
    }
}
