using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Working;

/// <summary>
/// Finds the steps that need no conversion, because the units cancel by name: MW × h is MWh, and mm over mm is a plain number.
/// Units that only happen to agree in size, as kPa × L/s does with W, are still converted.
/// </summary>
internal static class CancellingUnits
{
    /// <summary>The unit that a value is written in. Angles and percentages go into formulas in their working units anyway.</summary>
    public static Unit Of(Variable variable, Unit written) => written.Dimension.Fits(Dimension.None) ? variable.WorkingUnit : written;

    public static bool Suffice(Expression formula, Unit result, Func<Variable, Unit> unitOf) =>
        Alike(Powers(formula, unitOf), Powers(result));

    /// <summary>The variables that stand only in ratios of like units, as D and d do in (D / d)², and so need no conversion.</summary>
    public static IEnumerable<Variable> InRatios(Equation equation, Func<Variable, Unit> unitOf)
    {
        var pieces = equation.Pieces().ToList();
        var inner = pieces.OfType<Binary>().Where(binary => binary.IsProduct).SelectMany(product => product.Children).ToList();
        List<Variable> uses = [];
        foreach (var product in pieces.Where(piece =>
            piece is Binary { IsProduct: true } && !inner.Exists(each => ReferenceEquals(each, piece))))
        {
            var (above, below) = Product.Of(product);
            foreach (var factor in above.Where(factor => !HasLiteralUnit(factor) && Powers(factor, unitOf) is { Count: > 0 }))
            {
                var match = below.FindIndex(other => !HasLiteralUnit(other) && Alike(Powers(factor, unitOf), Powers(other, unitOf)));
                if (match >= 0
                    && factor.Variables().Concat(below[match].Variables()).Any(each => !unitOf(each).HasSizeOf(each.WorkingUnit)))
                {
                    uses.AddRange(factor.Variables().Concat(below[match].Variables()).Where(each => each.Dimension != Dimension.None));
                    below.RemoveAt(match);
                }
            }
        }

        // One value in two units in one line would be harder to follow than a conversion.
        var isOnlyThere = uses.TrueForAll(variable =>
            uses.Count(each => each == variable) == equation.Variables().Count(each => each == variable));
        return isOnlyThere && uses.TrueForAll(variable => unitOf(variable).Offset == 0) ? uses.Distinct() : [];
    }

    private static bool HasLiteralUnit(Expression formula) =>
        formula.Pieces().Exists(piece => piece is Literal { Quantity.Unit.Symbol: not "" });

    private static bool Alike(Dictionary<string, double>? a, Dictionary<string, double>? b) =>
        a is not null && b is not null && Times(a, b, -1)!.Count == 0;

    private static Dictionary<string, double> Powers(Unit unit) => Merged(unit.Factors.SelectMany(factor =>
        factor.Symbol is [.. var power, 'W', 'h']
            ? [factor with { Symbol = power + "W" }, factor with { Symbol = "h" }] : new[] { factor }));

    /// <summary>Null where the formula needs coherent units.</summary>
    private static Dictionary<string, double>? Powers(Expression formula, Func<Variable, Unit> unitOf)
    {
        Dictionary<string, double>? Inner(Expression piece) => Powers(piece, unitOf);
        return formula switch
        {
            Literal literal => literal.Quantity.Unit is { Symbol: not "" } unit
                && unit.Dimension.Fits(Dimension.None) ? null : Powers(literal.Quantity.Unit),
            Name name => name.Variable.Dimension!.Value.Angle != 0 ? null : Powers(unitOf(name.Variable)),
            Binary { IsProduct: true } product =>
                Times(Inner(product.Left), Inner(product.Right), product.Operator == Operator.Divide ? -1 : 1),
            Binary { Operator: Operator.Power } power when !power.Right.Variables().Any() =>
                Times([], Inner(power.Left), power.Right.Evaluate([])),
            Call { Function: Function.Sqrt or Function.Cbrt } root =>
                Times([], Inner(root.Arguments[0]), root.Function == Function.Sqrt ? 1.0 / 2 : 1.0 / 3),
            Call { Function: Function.Best } best => Inner(best.Arguments[0]),
            Call { Function: Function.Interp } line =>
                Alike(Inner(line.Arguments[0]), Inner(line.Arguments[1])) ? Inner(line.Arguments[2]) : null,
            Call { GivesWholeNumber: true } count => Alike(Inner(count.Arguments[0]), []) ? [] : null,
            Negation or Binary { IsSum: true } => Common(formula.Children, unitOf),
            Call { Function: Function.Abs or Function.Min or Function.Max or Function.Sum or Function.Mean } =>
                Common(formula.Children, unitOf),
            _ => null,
        };
    }

    private static Dictionary<string, double>? Common(ImmutableArray<Expression> pieces, Func<Variable, Unit> unitOf)
    {
        var first = Powers(pieces[0], unitOf);
        return pieces.Skip(1).All(piece => Alike(first, Powers(piece, unitOf))) ? first : null;
    }

    private static Dictionary<string, double>? Times(Dictionary<string, double>? left, Dictionary<string, double>? right, double power) =>
        left is null || right is null ? null
        : Merged(Factors(left, 1).Concat(Factors(right, power)));

    private static IEnumerable<Unit.Factor> Factors(Dictionary<string, double> powers, double power) =>
        powers.Keys.Select(symbol => new Unit.Factor(symbol, powers[symbol] * power));

    private static Dictionary<string, double> Merged(IEnumerable<Unit.Factor> factors)
    {
        Dictionary<string, double> powers = [];
        foreach (var (symbol, power) in factors)
        {
            powers[symbol] = power + powers.GetValueOrDefault(symbol);
            if (Math.Abs(powers[symbol]) < 1e-9)
            {
                powers.Remove(symbol);
            }
        }

        return powers;
    }
}
