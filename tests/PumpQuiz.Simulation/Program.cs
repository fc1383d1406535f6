using PumpQuiz.Files.Banks;
using PumpQuiz.Simulation;
using PumpQuiz.Simulation.Students;

var subjects = Subject.In(Environment.GetEnvironmentVariable("BANK") is { } folder ? Bank.At(folder) : Bank.BuiltIn);
var measures = new Study(subjects, args.FirstOrDefault() ?? "", Console.Out).Measures;
if (args.Length == 0 || !args.Skip(1).All(measures.ContainsKey))
{
    Console.Error.WriteLine($"Usage: [BANK=FOLDER] PumpQuiz.Simulation SEED [{string.Join(" | ", measures.Keys)}]...");
    return 2;
}

Console.WriteLine(FormattableString.Invariant($"Seed '{args[0]}', {subjects.Count} numeric problems"));
foreach (var name in args.Length > 1 ? args.Skip(1) : measures.Keys)
{
    measures[name]();
}

return 0;
