using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips that put a variable into a formula at the wrong size, or put its counterpart there.</summary>
internal static class ScaleSlips
{
    private static readonly Dimension Length = new(length: 1);

    // Lengths that begin as a diameter or a radius does, and are neither.
    private static readonly string[] OtherLengths =
        ["dz", "dh", "dH", "dx", "dy", "depth", "drop", "draw", "drawdown", "distance", "rise", "rain", "rainfall", "runoff", "range"];

    private static readonly (string Inlet, string Outlet)[] Ends = [("1", "2"), ("_in", "_out"), ("i", "o"), ("s", "d")];
    private static readonly (string Inlet, string Outlet)[] Angles = [("theta", "phi"), ("alpha", "beta")];

    public static Expression Times(Expression formula, double factor) => new Binary(Operator.Multiply, formula, new Literal(factor));

    /// <param name="printed">The unit that the student has the value in.</param>
    public static IEnumerable<ScaleSlip> Of(Variable variable, Unit printed)
    {
        var working = variable.WorkingUnit;
        if (!printed.HasSizeOf(working))
        {
            var words = printed.Symbol == "%" ? $"used {variable} as a percentage instead of a fraction"
                : $"used {variable} in {printed} instead of {working}";
            yield return new ScaleSlip(CauseKind.UnitNotConverted, working.Scale / printed.Scale, words, 2);
        }

        if (variable.Dimension == Length && variable.Name[0] is 'D' or 'd' or 'R' or 'r' && !OtherLengths.Contains(variable.Name))
        {
            var (doubled, halved) = variable.Name[0] is 'D' or 'd'
                ? ($"took the diameter {variable} for a radius", $"used the radius for the diameter {variable}")
                : ($"used the diameter for the radius {variable}", $"took the radius {variable} for a diameter");
            yield return new ScaleSlip(CauseKind.DiameterForRadius, 2, doubled, 1.5);
            yield return new ScaleSlip(CauseKind.DiameterForRadius, 0.5, halved, 1.5);
        }
    }

    /// <summary>Converting a given with another prefix than its own: cm for mm, kW for MW, or cm² as if it were cm.</summary>
    public static IEnumerable<ScaleSlip> Prefixes(Variable given, Unit printed)
    {
        var power = Math.Round(Math.Log10(printed.Scale / given.WorkingUnit.Scale), 9);
        if (!double.IsInteger(power) || power == 0 || printed.Symbol == "%")
        {
            return [];
        }

        double[] wrong = Math.Abs(power) < 4 ? [1, -1] : [1, -1, -2 * Math.Sign(power), -3 * Math.Sign(power)];
        return wrong.Select(by => new ScaleSlip(CauseKind.WrongPrefix, Math.Pow(10, by),
            $"were out by a factor of {Digits.Text(Math.Pow(10, Math.Abs(by)))} in converting {given} from {printed}", 0.7));
    }

    /// <summary>The same quantity at the other end: u1 for u2, theta for phi, hs for hd.</summary>
    public static Variable? Twin(Variable variable, Problem problem)
    {
        var name = variable.Name;
        var names = Angles.Select(pair => name == pair.Inlet ? pair.Outlet : name == pair.Outlet ? pair.Inlet : null)
            .Concat(Ends.Select(pair => Swapped(name, pair.Inlet, pair.Outlet) ?? Swapped(name, pair.Outlet, pair.Inlet))).OfType<string>()
            .ToList();
        return variable.Column is not null || !variable.Cells.IsEmpty ? null : problem.Variables.FirstOrDefault(other =>
            names.Contains(other.Name) && other.Dimension == variable.Dimension
                && other is { Cells.IsEmpty: true, Column: null, IsWord: false });
    }

    private static string? Swapped(string name, string end, string other) =>
        name.Length > end.Length && name.EndsWith(end, StringComparison.Ordinal) ? name[..^end.Length] + other : null;
}
