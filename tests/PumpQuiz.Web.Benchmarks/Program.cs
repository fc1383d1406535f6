using PumpQuiz.Tests;
using PumpQuiz.Web.Benchmarks;

// Usage: dotnet run -c Release --project tests/PumpQuiz.Web.Benchmarks [-- --database CONNECTION]
// It starts a server of its own on 127.0.0.1, sends it a fixed number of requests, and stops it.
using var scratch = new ScratchFolder();
using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(5));
Console.WriteLine(
    $"{Environment.ProcessorCount} cores, shared by the server and the load; {(args.Length == 0 ? "SQLite" : "the database given")}");
using var server = await ServedTool.StartAsync(scratch, args, limit.Token);
var handInsPass = await HandInRush.RunAsync(server, limit.Token);
var practicePasses = await PracticeLoad.RunAsync(server, limit.Token);
return handInsPass && practicePasses ? 0 : 1;
