using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Simulation.Measures;

/// <summary>
/// Counts a problem's variants by finding them: draws that would be issued, and differ in a given that some answer depends on.
/// </summary>
internal static class VariantCount
{
    // So many draws in a row with nothing new end the search.
    private const int Patience = 50_000;

    public static int UpTo(int enough, Problem problem, string seed)
    {
        var dice = new Dice(seed, "", problem.Id);
        var slots = problem.Givens.Select(given => given.Variable).Where(problem.Needed.Contains).Select(given => given.Slot).ToList();
        var (seen, found) = (new HashSet<string>(), 0);
        for (int attempt = 0, last = 0; found < enough && attempt - last < Patience; attempt++)
        {
            var candidate = new CandidateDraw(problem, dice, attempt);
            if (seen.Add(string.Join(' ', slots.Select(slot => BitConverter.DoubleToInt64Bits(candidate.Values[slot]))))
                && candidate.Judge(problem.Fairness).Count == 0)
            {
                (found, last) = (found + 1, attempt);
            }
        }

        return found;
    }
}
