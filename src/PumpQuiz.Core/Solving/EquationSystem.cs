using MathNet.Numerics.LinearAlgebra;

namespace PumpQuiz.Core.Solving;

/// <summary>
/// Finds three or more unknowns together, by Newton's method. Searching for one inside another, as two are found, would take
/// eighty times as long for each unknown more.
/// </summary>
internal sealed class EquationSystem
{
    private const int Starts = 12, MostIterations = 60, MostHalvings = 14;

    // Shares of an unknown's size: the change that measures a slope, a last step, and one solution from another.
    private const double Nudge = 1e-7, Settled = 1e-7, Distinct = 1e-5;

    private readonly Step[] steps;
    private readonly RootStep[] roots;
    private readonly int terms;

    public EquationSystem(RootStep outermost)
    {
        steps = [outermost, .. outermost.Coupled];
        roots = [.. steps.OfType<RootStep>()];
        terms = roots.Sum(root => root.Terms + roots.Length);
    }

    /// <summary>Finds the one solution inside the bounds and stores it. Returns null, or why there is no one solution.</summary>
    public string? Solve(double[] values)
    {
        // An inner unknown's turn comes after the outermost has stored them all.
        var stored = roots.All(root => double.IsFinite(values[root.Target.Slot])) ? SolveNear(values) : null;
        List<double[]> solutions = stored is not null && IsSame(stored, values) ? [stored] : SolutionsInBounds(values);
        foreach (var step in steps)
        {
            values[step.Target.Slot] = solutions is [var only] ? only[step.Target.Slot] : double.NaN;
        }

        return solutions.Count == 1 ? null : $"the equations have {(solutions.Count == 0 ? "no" : "more than one")} solution for "
            + $"{string.Join(", ", roots.Select(root => root.Target))} within their bounds";
    }

    /// <summary>
    /// A copy of the values in which the equations hold, found from the unknowns' present values; null where there is none.
    /// </summary>
    public double[]? SolveNear(double[] values)
    {
        var trial = (double[])values.Clone();
        return Converge(trial, keepInBounds: false) ? trial : null;
    }

    private List<double[]> SolutionsInBounds(double[] values)
    {
        List<double[]> solutions = [];
        for (var start = 0; start < Starts && solutions.Count < 2; start++)
        {
            var trial = (double[])values.Clone();
            PlaceAtStart(trial, start);
            if (Converge(trial, keepInBounds: true) && !solutions.Exists(known => IsSame(known, trial)))
            {
                solutions.Add(trial);
            }
        }

        return solutions;
    }

    // Multiples of irrational numbers scatter the starts evenly through the bounds, alike on every machine.
    private void PlaceAtStart(double[] trial, int start)
    {
        foreach (var (index, step) in steps.Index())
        {
            var share = (0.45 + (start * Math.Sqrt(index + 1.7)) + (0.013 * index)) % 1;
            trial[step.Target.Slot] = step is RootStep { Bounds: var bounds }
                ? double.Lerp(bounds.Low.Evaluate(trial), bounds.High.Evaluate(trial), 0.01 + (0.98 * share * share))
                : step.Rework(trial);
        }
    }

    private bool Converge(double[] trial, bool keepInBounds)
    {
        var at = Unknowns(trial);
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var imbalances = Imbalances(at, trial, keepInBounds);
            at = Unknowns(trial);
            var sizes = Sizes(trial);
            var slopes = Slopes(at, imbalances, sizes, trial).LU();
            var correction = slopes.Solve(imbalances);
            var length = correction.PointwiseDivide(sizes).L2Norm();
            if (!double.IsFinite(length))
            {
                return false;
            }

            // What is left after a step is about its square.
            if (length < Settled)
            {
                return Imbalances(at - correction, trial, keepInBounds).All(double.IsFinite);
            }

            // The step is halved until the correction that would follow it is the smaller. That test is free of the equations' units.
            var share = 1.0;
            while (!(slopes.Solve(Imbalances(at - (share * correction), trial, keepInBounds)).PointwiseDivide(sizes).L2Norm() < length))
            {
                share /= 2;
                if (share < Math.Pow(2, -MostHalvings))
                {
                    return false;
                }
            }

            at = Unknowns(trial);
        }

        return false;
    }

    private Matrix<double> Slopes(Vector<double> at, Vector<double> imbalances, Vector<double> sizes, double[] trial)
    {
        var slopes = Matrix<double>.Build.Dense(roots.Length, roots.Length);
        for (var i = 0; i < roots.Length; i++)
        {
            var moved = at.Clone();
            moved[i] += Nudge * sizes[i];
            slopes.SetColumn(i, (Imbalances(moved, trial, keepInBounds: false) - imbalances) / (Nudge * sizes[i]));
        }

        return slopes;
    }

    /// <summary>Puts the unknowns into the trial, works the steps between them, and says how far each equation is from holding.</summary>
    private Vector<double> Imbalances(Vector<double> unknowns, double[] trial, bool keepInBounds)
    {
        EvaluationBudget.Spend(terms);
        var next = 0;
        foreach (var step in steps)
        {
            var value = step is RootStep ? unknowns[next++] : step.Rework(trial);
            trial[step.Target.Slot] = keepInBounds && step is RootStep root ? KeptInBounds(value, root, trial) : value;
        }

        return Vector<double>.Build.Dense(roots.Length, i => roots[i].Balance.Imbalance(trial));
    }

    // Halfway to a bound and not onto it, since equations often have a pole or no slope there.
    private static double KeptInBounds(double value, RootStep root, double[] trial)
    {
        var low = root.Bounds.Low.Evaluate(trial);
        var high = root.Bounds.High.Evaluate(trial);
        var before = Math.Min(Math.Max(trial[root.Target.Slot], low), high);
        return value < low ? (before + low) / 2 : value > high ? (before + high) / 2 : value;
    }

    private Vector<double> Unknowns(double[] values) => Vector<double>.Build.Dense(roots.Length, i => values[roots[i].Target.Slot]);

    // An unknown that is near zero is measured against its bounds.
    private Vector<double> Sizes(double[] values) => Vector<double>.Build.Dense(roots.Length, i =>
        Math.Abs(values[roots[i].Target.Slot]) + (1e-3 * Math.Abs(roots[i].Bounds.Width(values))));

    private bool IsSame(double[] one, double[] other) => (Unknowns(one) - Unknowns(other)).PointwiseDivide(Sizes(one)).L2Norm() < Distinct;
}
