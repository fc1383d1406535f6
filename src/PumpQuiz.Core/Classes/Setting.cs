using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Classes;

/// <summary>
/// One problem as a class was set it: everyone's keys, and how well they fit a student's answers. A small class says little about
/// how common a key is, so stand-in variants make up the numbers.
/// </summary>
internal sealed class Setting
{
    private const int LeastCrowd = 2000;
    private const int MostAttempts = 40 * LeastCrowd;

    private readonly Problem problem;
    private readonly Precision precision;
    private readonly int[] students;

    /// <param name="holders">Each student who has the problem, by their place in the class and in that order.</param>
    public Setting(IReadOnlyList<(int Student, Solution Solution)> holders)
    {
        (problem, precision, Holders) = (holders[0].Solution.Problem, holders[0].Solution.Variant.Precision, holders);
        students = [.. holders.Select(holder => holder.Student)];
        Classmates = new KeyIndex(problem, precision, [.. holders.Select(holder => holder.Solution.Si)]);
    }

    public IReadOnlyList<(int Student, Solution Solution)> Holders { get; }

    /// <summary>The holders' keys, in their order.</summary>
    public KeyIndex Classmates { get; }

    /// <summary>The most keys that there can be, with the stand-ins. Knowing it costs no draw.</summary>
    public int MostKeys => Math.Max(LeastCrowd, Holders.Count);

    public KeyIndex StandIns => field ??= new KeyIndex(problem, precision, DrawStandIns());

    /// <summary>How often the student has had this problem already, for an assignment that sets one twice.</summary>
    public static int TurnOf(MarkedStudent student, int place) =>
        student.Problems.Take(place).Count(earlier => earlier.Solution.Problem.Id == student.Problems[place].Solution.Problem.Id);

    /// <summary>The student's place among the holders; negative where a pool gave them another problem.</summary>
    public int PlaceOf(int student) => Array.BinarySearch(students, student);

    private List<double[]> DrawStandIns()
    {
        var (fairness, dice) = (problem.Fairness with { Precision = precision }, new Dice(2));
        return
        [
            .. Enumerable.Range(0, MostAttempts).Select(attempt => new Candidate(problem, dice, attempt))
                .Where(candidate => candidate.Judge(fairness).Count == 0).Take(MostKeys - Holders.Count).Select(candidate => candidate.Values),
        ];
    }
}
