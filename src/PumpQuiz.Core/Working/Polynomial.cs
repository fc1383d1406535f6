using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Working;

/// <summary>
/// A sum of whole powers, positive or negative, of one unknown. It lets a solution show the quadratic that a student would reach.
/// </summary>
internal sealed class Polynomial
{
    public const int Figures = 5;
    private const int HighestPower = 8;

    private readonly SortedDictionary<int, double> terms = [];

    private Polynomial(IEnumerable<(int Power, double Coefficient)> addends)
    {
        foreach (var alike in addends.GroupBy(addend => addend.Power, addend => addend.Coefficient))
        {
            if (Math.Abs(alike.Sum()) > 1e-12 * alike.Max(Math.Abs))
            {
                terms[alike.Key] = alike.Sum();
            }
        }
    }

    /// <summary>The unknown, counted in the given unit.</summary>
    public static Polynomial Unknown(Unit unit) => new([(1, unit.Scale), (0, unit.Offset)]);

    /// <summary>The formula in SI, or null where it is no polynomial.</summary>
    /// <param name="unknowns">The unknown and what depends on it; null for those that are no polynomial.</param>
    public static Polynomial? Of(Expression formula, IReadOnlyDictionary<Variable, Polynomial?> unknowns, double[] values)
    {
        Polynomial? Inner(Expression piece) => Of(piece, unknowns, values);
        var found = formula switch
        {
            _ when !formula.Variables().Any(unknowns.ContainsKey) => new([(0, formula.Evaluate(values))]),
            Name name => unknowns[name.Variable],
            InUnit stated => Inner(stated.Inner)?.In(stated.Unit),
            Negation negation => Inner(negation.Inner)?.Negated(),
            Call { Function: Function.Interp } call when call.Interpolation(values) is { } line => Inner(line),
            Binary binary when (Inner(binary.Left), Inner(binary.Right)) is ({ } left, { } right) => Combine(binary.Operator, left, right),
            _ => null,
        };
        return found?.terms.Keys.All(power => Math.Abs(power) <= HighestPower) == true ? found : null;
    }

    public int Degree => terms.Keys.LastOrDefault();

    public double this[int power] => terms.GetValueOrDefault(power);

    /// <summary>From SI to numbers in the unit.</summary>
    public Polynomial In(Unit unit) =>
        new(terms.Select(term => (term.Key, term.Value / unit.Scale)).Append((0, -unit.Offset / unit.Scale)));

    /// <summary>From numbers in the unit to SI.</summary>
    public Polynomial From(Unit unit) => new(terms.Select(term => (term.Key, term.Value * unit.Scale)).Append((0, unit.Offset)));

    public Polynomial Rounded(int figures) => new(terms.Select(term => (term.Key, Digits.Round(term.Value, figures))));

    /// <summary>The same roots, but for zero, with no negative power and a leading coefficient of 1.</summary>
    public Polynomial? Normalised() =>
        terms.Count < 2 ? null : new(terms.Select(term => (term.Key - terms.Keys.First(), term.Value / terms.Values.Last())));

    /// <summary>Highest power first, unless that would start with a minus.</summary>
    public string ToTex(string symbol, DecimalMark mark)
    {
        var ordered = this[Degree] < 0 ? terms : terms.Reverse();
        var tex = ordered.Select((term, place) =>
            (term.Value < 0 ? " - " : place > 0 ? " + " : "") + TexOf(term.Key, term.Value, symbol, mark));
        return terms.Count == 0 ? "0" : string.Concat(tex).Trim();
    }

    private static string TexOf(int power, double coefficient, string symbol, DecimalMark mark)
    {
        var size = Digits.Tex(Math.Abs(coefficient), null, mark);
        var raised = Math.Abs(power) == 1
            ? symbol : $"{(symbol.Contains('^') ? $"({symbol})" : symbol)}^{{{Digits.Text(Math.Abs(power))}}}";
        return power == 0 ? size : power < 0 ? $@"\frac{{{size}}}{{{raised}}}" : size == "1" ? raised : $@"{size}\,{raised}";
    }

    private Polynomial Negated() => new(terms.Select(term => (term.Key, -term.Value)));

    private static Polynomial? Combine(Operator by, Polynomial left, Polynomial right) => by switch
    {
        Operator.Add => new(left.terms.Concat(right.terms).Select(term => (term.Key, term.Value))),
        Operator.Subtract => Combine(Operator.Add, left, right.Negated()),
        Operator.Multiply => new(left.terms.SelectMany(a => right.terms.Select(b => (a.Key + b.Key, a.Value * b.Value)))),
        Operator.Divide when right.terms.ToList() is [var only] => Combine(Operator.Multiply, left, new([(-only.Key, 1 / only.Value)])),
        Operator.Power when right.terms.ToList() is [{ Key: 0, Value: >= 1 and <= HighestPower and var power }]
            && double.IsInteger(power) =>
            Enumerable.Repeat(left, (int)power).Aggregate((product, factor) => Combine(Operator.Multiply, product, factor)!),
        _ => null,
    };
}
