using PumpQuiz.Benchmarks;
using PumpQuiz.Tests;

if (args is not [var toolPath])
{
    Console.Error.WriteLine("Usage: PumpQuiz.Benchmarks INSTALLED-PUMPQUIZ (needs pdflatex and GNU time)");
    return 2;
}

using var scratch = new ScratchFolder();
var (tool, folder) = (Path.GetFullPath(toolPath), scratch.Root);
static void Say(FormattableString line) => Console.WriteLine(FormattableString.Invariant(line));

File.Copy(Path.Combine(AppContext.BaseDirectory, "sheet.tex"), scratch.PathTo("sheet.tex"));
var latex = Cost.Median(11, () => Cost.Of(folder, "pdflatex", "-interaction=batchmode", "sheet.tex"));
Say($"pdflatex, one pass: {latex.CpuSeconds * 1000:F0} ms of CPU");

var solve = Cost.Median(11, () => Cost.Of(folder, tool, "solve", "pelton-power", "--seed", "7"));
var mark = Cost.Median(11, () => Cost.Of(folder, tool, "mark", "pelton-power", "--seed", "7", "--answer", "P=187 kW"));
Say($"solve: {solve.Seconds:F2} s; mark, with a wrong answer to diagnose: {mark.Seconds:F2} s");

var (small, large) = (new SampleClass(tool, folder, 1000), new SampleClass(tool, folder, 10_000));
var issued = Cost.Median(3, small.Generate);
Say($"generate, 1,000 students: {issued.CpuSeconds:F1} ms of CPU a student, {2000 * latex.CpuSeconds / issued.CpuSeconds:F1} times less than two pdflatex passes");
foreach (var (command, few, many) in new[] { ("generate", issued, large.Generate()), ("grade", Cost.Median(3, small.Grade), large.Grade()) })
{
    Say($"{command}: 1,000 in {few.Seconds:F1} s and {few.Megabytes:F0} MB; 10,000 in {many.Seconds:F1} s ({many.Seconds / few.Seconds:F1} times) and {many.Megabytes:F0} MB");
}

return 0;
