using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Classes;

/// <summary>
/// One problem as a class was set it: everyone's keys, and how well they fit a student's answers. A small class says little about
/// how common a key is, so stand-in variants make up the numbers.
/// </summary>
internal sealed class ClassKeys
{
    private const int LeastCrowd = 2000;
    private const int MostAttempts = 40 * LeastCrowd;
    private const int FairnessSample = 50;

    private readonly Problem problem;
    private readonly Precision precision;
    private readonly int[] students;
    private (KeyIndex, int)? standIns;

    /// <param name="holders">Each student who has the problem, by their place in the class and in that order.</param>
    public ClassKeys(IReadOnlyList<(int Student, Solution Solution)> holders)
    {
        problem = holders[0].Solution.Problem;
        precision = holders[0].Solution.Variant.Precision;
        Holders = holders;
        students = [.. holders.Select(holder => holder.Student)];
        Classmates = new KeyIndex(problem, precision, [.. holders.Select(holder => holder.Solution.Si)]);
    }

    public IReadOnlyList<(int Student, Solution Solution)> Holders { get; }

    /// <summary>The holders' keys, in their order.</summary>
    public KeyIndex Classmates { get; }

    /// <summary>The most keys that there can be, with the stand-ins. Knowing it costs no draw.</summary>
    public int MostKeys => Math.Max(LeastCrowd, Holders.Count);

    /// <summary>The stand-ins' keys, and how many issued variants they are worth.</summary>
    public (KeyIndex Keys, int Worth) StandIns => standIns ??= DrawStandIns();

    /// <summary>How often the student has had this problem already, for an assignment that sets one twice.</summary>
    public static int TurnOf(MarkedStudent student, int place) =>
        student.Problems.Take(place).Count(earlier => earlier.Solution.Problem.Id == student.Problems[place].Solution.Problem.Id);

    /// <summary>The student's place among the holders; negative where a pool gave them another problem.</summary>
    public int PlaceOf(int student) => Array.BinarySearch(students, student);

    // Testing each stand-in for fairness would cost seconds. A sample gives the share that would be issued, and the others are left
    // out of the total though they still count as fitting, which can only make a fit seem commoner than it is.
    private (KeyIndex, int) DrawStandIns()
    {
        var dice = new Dice(2);
        var wanted = MostKeys - Holders.Count;
        var draws = Enumerable.Range(0, wanted == 0 ? 0 : MostAttempts).Select(attempt => new CandidateDraw(problem, dice, attempt))
            .Where(candidate => candidate.Solve().Count == 0).Select(candidate => candidate.Values);
        var fairShare = (double)draws.Take(FairnessSample).Count(IsFair) / FairnessSample;
        List<double[]> keys = fairShare == 0 ? [] : [.. draws.Take((int)(wanted / fairShare))];
        return (new KeyIndex(problem, precision, keys), (int)(keys.Count * fairShare));
    }

    private bool IsFair(double[] key) => (problem.Fairness with { Precision = precision }).Judge(key) is null;
}
