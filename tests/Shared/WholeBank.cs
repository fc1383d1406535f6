using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Tests;

internal static class WholeBank
{
    /// <summary>Every problem that loads, in order. The faults of the others are reported.</summary>
    public static ImmutableArray<LoadedProblem> LoadAll(this Bank bank, Conventions conventions, Diagnostics diagnostics) =>
        [.. bank.Entries.Select(entry => entry.Load(conventions, diagnostics)).OfType<LoadedProblem>()];
}
