using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking.Routes;

/// <summary>
/// A problem's values for many sets of givens that have no pattern. What holds in all of them follows from the equations alone.
/// They depend only on the problem, so every student is marked by the same routes.
/// </summary>
internal sealed class SampleValues
{
    private const int Count = 32;
    private const int MostDraws = 2000;

    // Each given is moved by up to this share, so that round numbers and linked givens make no false identity.
    private const double Scatter = 0.03;

    private readonly Problem problem;
    private readonly Dice dice = new(1);

    public SampleValues(Problem problem)
    {
        this.problem = problem;
        Givens = [.. problem.Givens.Select(given => given.Variable).Where(IsMeasured)];
        Sets = Drawn() is { } drawn
            ? [.. Enumerable.Range(0, 4 * Count).Select(set => Scattered(drawn, set)).Where(IsSolved).Take(Count)]
            : [];
    }

    /// <summary>Empty for a problem none of whose draws can be solved.</summary>
    public ImmutableArray<double[]> Sets { get; }

    /// <summary>The givens that vary from set to set.</summary>
    public ImmutableArray<Variable> Givens { get; }

    /// <summary>The values with some givens changed by a factor, and every step worked again.</summary>
    public double[] Scaled(double[] values, IEnumerable<Variable> givens, Func<Variable, double> factor)
    {
        var scaled = (double[])values.Clone();
        foreach (var given in givens)
        {
            scaled[given.Slot] *= factor(given);
        }

        StepGraph.Rework(problem.Method.Steps, scaled);
        return scaled;
    }

    private bool IsMeasured(Variable given) => !given.IsWord && problem.Needed.Contains(given) && !problem.Selectors.Has(given);

    private bool IsSolved(double[] values) => problem.Method.Steps.All(step => double.IsFinite(values[step.Target.Slot]));

    private double[] Scattered(double[] drawn, int set) =>
        Scaled(drawn, Givens, given => 1 + (Scatter * ((dice.Roll(given.Name, set, 2001) / 1000.0) - 1)));

    private double[]? Drawn()
    {
        double[]? solved = null;
        for (var attempt = 0; attempt < MostDraws && !EvaluationBudget.IsNearlySpent; attempt++)
        {
            var candidate = new CandidateDraw(problem, dice, attempt);
            if (candidate.Solve().Count == 0)
            {
                return candidate.Values;
            }

            solved ??= candidate.IsSolved ? candidate.Values : null;
        }

        return solved;
    }
}
