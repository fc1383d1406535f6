using System.Security.Cryptography;
using System.Text;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;
using PumpQuiz.Files.Banks;

namespace PumpQuiz.Simulation.Students;

/// <summary>A numeric problem with the ways in which simulated students work it.</summary>
internal sealed class Subject
{
    // How an ordinary student fares on one problem. The rest of the time they work it honestly.
    private const double SlipShare = 0.2, StrayShare = 0.1, BlankShare = 0.03;

    private Subject(Problem problem) => (Problem, Right) = (problem, Approach.Right(problem));

    public Problem Problem { get; }

    public Approach Right { get; }

    public List<Blunder> Blunders => field ??= new Blunders(Right).All();

    /// <exception cref="BadInputException">A problem does not load.</exception>
    public static List<Subject> In(Bank bank)
    {
        var diagnostics = new Diagnostics();
        var problems = bank.Entries.Select(entry => entry.Load(Conventions.Default, diagnostics)).OfType<LoadedProblem>().ToList();
        diagnostics.ThrowIfErrors();
        return [.. problems.Where(loaded => loaded.Problem.IsNumeric).Select(loaded => new Subject(loaded.Problem))];
    }

    /// <summary>A generator of its own for each purpose, so that one measure or problem never moves another's figures.</summary>
    public static Random Chance(string purpose) => new(BitConverter.ToInt32(SHA256.HashData(Encoding.UTF8.GetBytes(purpose))));

    public static double LogUniform(Random random, double factor) => Math.Pow(factor, (2 * random.NextDouble()) - 1);

    public static ImmutableArray<PartMark> Mark(Solution sheet, string[] answers) => Marker.Mark(sheet, answers, MarkingRules.Default);

    /// <summary>The variants that a class would be issued.</summary>
    public List<Solution> Issue(string seed, int students)
    {
        var draw = new ClassDraw(Problem, seed);
        return [.. Enumerable.Range(0, students).Select(student => draw.Next(student.ToString(CultureInfo.InvariantCulture)))];
    }

    /// <summary>The parts that have a number for an answer, in the order in which a student reaches them.</summary>
    public List<Part> InWorkingOrder() => [.. Right.Lines.SelectMany(line => Problem.Parts.Where(part => part.Variable == line.Target))];

    /// <summary>A slip of a kind that is taken at random, made in a place that is taken at random.</summary>
    public Blunder AnyBlunder(Random random)
    {
        var kinds = Blunders.Select(blunder => blunder.Kind).Distinct().ToList();
        var kind = kinds[random.Next(kinds.Count)];
        var places = Blunders.FindAll(blunder => blunder.Kind == kind);
        return places[random.Next(places.Count)];
    }

    /// <summary>
    /// What an ordinary student hands in: mostly honest work, sometimes a slip, a stray error that is carried on, or nothing.
    /// </summary>
    public string[] Ordinary(Solution sheet, Random random) => random.NextDouble() switch
    {
        < SlipShare => AnyBlunder(random).Approach.Answers(sheet, random),
        < SlipShare + StrayShare => Stray(random).Answers(sheet, random),
        < SlipShare + StrayShare + BlankShare => [],
        _ => Right.Answers(sheet, random),
    };

    private Approach Stray(Random random)
    {
        var line = Right.Lines[random.Next(Right.Lines.Length)];
        return Right.With([line with { Right = line.Right.Times(LogUniform(random, 2)) }]);
    }
}
