using PumpQuiz.Tests;
using PumpQuiz.Web.Benchmarks;

// Usage: dotnet run -c Release --project tests/PumpQuiz.Web.Benchmarks [-- [hand-in] [practice] [gradebook] [--database CONNECTION]]
// It starts a server of its own on 127.0.0.1, sends it a fixed number of requests, and stops it.
(string Name, Func<ServedTool, CancellationToken, Task<bool>> RunAsync)[] stages =
    [("hand-in", HandInRush.RunAsync), ("practice", PracticeLoad.RunAsync), ("gradebook", GradebookOpening.RunAsync)];
string[] options = [.. args.Where(argument => stages.All(stage => stage.Name != argument))];
using var scratch = new ScratchFolder();
using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(15));
Console.WriteLine(
    $"{Environment.ProcessorCount} cores, shared by the server and the load; {(options.Length == 0 ? "SQLite" : "the database given")}");
using var server = await ServedTool.StartAsync(scratch, options, limit.Token);
var passes = true;
foreach (var stage in stages.Where(stage => options.Length == args.Length || args.Contains(stage.Name)))
{
    passes &= await stage.RunAsync(server, limit.Token);
}

return passes ? 0 : 1;
