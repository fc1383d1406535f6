using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>Which of a problem's values a student may use for which.</summary>
internal sealed class Confusions(Problem problem)
{
    // A big problem has dozens of values of one kind.
    private const int MostOthers = 4;

    private static readonly (string Inlet, string Outlet)[] Ends = [("1", "2"), ("_in", "_out"), ("i", "o"), ("s", "d")];
    private static readonly (string Inlet, string Outlet)[] Angles = [("theta", "phi"), ("alpha", "beta")];

    // Givens that only steer the draw are never seen.
    private readonly List<Variable> known =
    [
        .. problem.Variables.Where(variable => variable is { Cells.IsEmpty: true, Column: null, IsWord: false, Name: not ("pi" or "g") })
            .Where(variable => problem.Needed.Contains(variable) || problem.Printed.Contains(variable)),
    ];

    /// <summary>The efficiencies and coefficients that the student is given.</summary>
    public IEnumerable<Variable> Coefficients =>
        known.Where(given => problem.Method.StepOf(given) is null && ProductSlips.IsCoefficient(given));

    /// <summary>The same quantity at the other end: u1 for u2, theta for phi, hs for hd.</summary>
    public Variable? Twin(Variable variable)
    {
        var name = variable.Name;
        var names = Angles.Select(pair => name == pair.Inlet ? pair.Outlet : name == pair.Outlet ? pair.Inlet : null)
            .Concat(Ends.Select(pair => Swapped(name, pair.Inlet, pair.Outlet) ?? Swapped(name, pair.Outlet, pair.Inlet))).ToList();
        return Alike(variable).FirstOrDefault(other => names.Contains(other.Name));
    }

    /// <summary>Other values of its kind, with how common each confusion is.</summary>
    public IEnumerable<(Variable Other, double Weight)> Others(Variable variable) => Alike(variable).Where(other => other != Twin(variable))
        .Select(other => (Other: other, Weight: Likelihood(variable, other)))
        .Where(each => each.Weight > 0).OrderByDescending(each => each.Weight).Take(MostOthers);

    private static string? Swapped(string name, string end, string other) =>
        name.Length > end.Length && name.EndsWith(end, StringComparison.Ordinal) ? name[..^end.Length] + other : null;

    private IEnumerable<Variable> Alike(Variable variable) =>
        known.Contains(variable) ? known.Where(other => other != variable && other.Dimension == variable.Dimension) : [];

    // A head and a diameter are both lengths, and nobody confuses them. Their letters tell them apart, as they do plain numbers.
    private double Likelihood(Variable variable, Variable other)
    {
        var sharesLetter = char.ToUpperInvariant(variable.Name[0]) == char.ToUpperInvariant(other.Name[0]);
        var isBroadKind = variable.Dimension == Dimension.None || variable.Dimension == new Dimension(length: 1);
        return isBroadKind && !sharesLetter ? 0 : AreOneStepApart(variable, other) ? 0.6 : 0.2;
    }

    private bool AreOneStepApart(Variable one, Variable other) =>
        problem.Method.StepOf(one)?.Inputs.Contains(other) == true || problem.Method.StepOf(other)?.Inputs.Contains(one) == true;
}
