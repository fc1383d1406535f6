using PumpQuiz.Files.Banks;
using PumpQuiz.Simulation;
using PumpQuiz.Simulation.Scripts;
using PumpQuiz.Simulation.Students;

var subjects = Subject.In(Environment.GetEnvironmentVariable("BANK") is { } folder ? Bank.At(folder) : Bank.BuiltIn);
if (args is ["scripts", var path, .. var lists] && File.Exists(path) && lists.All(list => list is "misses" or "causes"))
{
    var study = new ScriptStudy(Script.In(path, subjects.ToDictionary(each => each.Problem.Id, each => each.Problem)), Console.Out);
    study.PrintTotals();
    foreach (var list in lists)
    {
        Action print = list == "misses" ? study.PrintMisses : study.PrintCauses;
        print();
    }

    return 0;
}

var measures = new Study(subjects, args.FirstOrDefault() ?? "", Console.Out).Measures;
if (args.Length == 0 || !args.Skip(1).All(measures.ContainsKey))
{
    Console.Error.WriteLine($"Usage: [BANK=FOLDER] PumpQuiz.Simulation SEED [{string.Join(" | ", measures.Keys)}]...");
    Console.Error.WriteLine("       [BANK=FOLDER] PumpQuiz.Simulation scripts FILE [misses | causes]...");
    return 2;
}

Console.WriteLine(FormattableString.Invariant($"Seed '{args[0]}', {subjects.Count} numeric problems"));
foreach (var name in args.Length > 1 ? args.Skip(1) : measures.Keys)
{
    measures[name]();
}

return 0;
