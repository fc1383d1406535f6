using PumpQuiz.Benchmarks;
using PumpQuiz.Tests;

if (args is not [var toolPath])
{
    Console.Error.WriteLine("Usage: PumpQuiz.Benchmarks INSTALLED-PUMPQUIZ (needs pdflatex and GNU time)");
    return 2;
}

using var scratch = new ScratchFolder();
var tool = Path.GetFullPath(toolPath);
var folder = scratch.Root;
static void Say(FormattableString line) => Console.WriteLine(FormattableString.Invariant(line));

// A machine's speed drifts, so each run of generate is compared with the runs of pdflatex just before it.
File.Copy(Path.Combine(AppContext.BaseDirectory, "page.tex"), scratch.PathTo("page.tex"));
var small = new SampleClass(tool, folder, 1000);
var rounds = Enumerable.Range(0, 5).Select(_ =>
{
    var passMilliseconds = 1000 * Cost.Median(5, () => Cost.Of(folder, "pdflatex", "-interaction=batchmode", "page.tex")).CpuSeconds;
    var generate = small.Generate();

    // The seconds for 1,000 students are the milliseconds for one.
    return (Pass: passMilliseconds, Generate: generate, Ratio: 2 * passMilliseconds / generate.CpuSeconds);
}).OrderBy(round => round.Ratio).ToList();
var (pass, issued, ratio) = rounds[rounds.Count / 2];
Say($"generate, 1,000 students: {issued.CpuSeconds:F1} ms of CPU a student; pdflatex: {pass:F0} ms a pass");
Say($"  {ratio:F1} times less than two passes; in {rounds.Count} rounds, from {rounds[0].Ratio:F1} to {rounds[^1].Ratio:F1}");

var solve = Cost.Median(11, () => Cost.Of(folder, tool, "solve", "pelton-power", "--seed", "7"));
var mark = Cost.Median(11, () => Cost.Of(folder, tool, "mark", "pelton-power", "--seed", "7", "--answer", "P=187 kW"));
Say($"solve: {solve.Seconds:F2} s; mark, with a wrong answer to diagnose: {mark.Seconds:F2} s");

var large = new SampleClass(tool, folder, 10_000);
foreach (var (command, few, many) in
    new[] { ("generate", issued, large.Generate()), ("grade", Cost.Median(3, small.Grade), large.Grade()) })
{
    Say($"{command}: 1,000 in {few.Seconds:F1} s and {few.Megabytes:F0} MB");
    Say($"  10,000 in {many.Seconds:F1} s ({many.Seconds / few.Seconds:F1} times) and {many.Megabytes:F0} MB");
}

return 0;
