using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>A formula as it looks to someone who works it in plain numbers: the units that go into it, and its bare numbers.</summary>
internal sealed record PlainArithmetic(ImmutableArray<UnitInPlay> Units, ImmutableArray<BareNumber> Numbers)
{
    // A chain of steps can repeat a factor without end, and no conversion is spread over more.
    private const int MostFactors = 60;

    public static PlainArithmetic None { get; } = new([], []);

    /// <summary>The size in SI of the unit that the plain numbers multiply out in.</summary>
    public double Scale => Units.Aggregate(1.0, (scale, each) => scale * Math.Pow(each.Unit.Scale, each.Power));

    public static PlainArithmetic Of(Unit unit) => new([new UnitInPlay(unit, 1)], []);

    /// <param name="results">The results that have no stated unit, each with the arithmetic that it came from.</param>
    public static PlainArithmetic Of(Expression formula, IReadOnlyDictionary<Variable, PlainArithmetic> results)
    {
        PlainArithmetic Inner(Expression piece) => Of(piece, results);
        return formula switch
        {
            Literal { Quantity.Unit.Symbol: not "" } literal => Of(literal.Quantity.Unit),
            Literal or Name { Variable.Name: "pi" } => formula.IsMeant ? None : new([], [new BareNumber(formula, 1)]),
            Name name => results.GetValueOrDefault(name.Variable) ?? Of(name.Variable.Unit),
            Binary { IsProduct: true } => Of(Product.Of(formula), results),
            Binary { Operator: Operator.Power } power when !power.Right.Variables().Any() =>
                Inner(power.Left).Power(power.Right.Evaluate([])),
            Call { Function: Function.Sqrt } root => Inner(root.Arguments[0]).Power(1.0 / 2),
            Call { Function: Function.Cbrt } root => Inner(root.Arguments[0]).Power(1.0 / 3),
            Call { Table: { } table } => Of(table.Unit),
            Call { ResultCell: { } cell } => Inner(cell),

            // The terms of a sum are in one unit, and the one with the fewest numbers shows it best.
            _ => formula.Terms.Select(Inner).MinBy(term => term.Numbers.Length) ?? None,
        };
    }

    public static PlainArithmetic Of(Product product, IReadOnlyDictionary<Variable, PlainArithmetic> results)
    {
        // Integration leaves a small whole number under a power, as in bh³/12.
        IEnumerable<PlainArithmetic> Side(List<Expression> factors, bool dividesPower) => factors.Select(factor =>
            dividesPower && IsSmallWhole(factor) ? new([], [new BareNumber(factor, 1) { DividesPower = true }]) : Of(factor, results));
        var above = Side(product.Above, HasPower(product.Below));
        var below = Side(product.Below, HasPower(product.Above));
        return above.Concat(below.Select(factor => factor.Power(-1))).Aggregate(None, (all, next) => all.Times(next));
    }

    public PlainArithmetic Times(PlainArithmetic other) =>
        Units.Length + other.Units.Length + Numbers.Length + other.Numbers.Length > MostFactors
            ? Of(Unit.One.Meaning(Scale * other.Scale, Dimension.None))
            : new([.. Units, .. other.Units], [.. Numbers, .. other.Numbers]);

    public PlainArithmetic Power(double power) => new(
        [.. Units.Select(unit => unit with { Power = unit.Power * power })],
        [.. Numbers.Select(number => number with { Power = number.Power * power })]);

    /// <summary>As later steps see the result of this one.</summary>
    public PlainArithmetic HandedOnBy(FormulaStep step) => new(
        [.. Units.Select(unit => unit with { IsEarlier = true })],
        [.. Numbers.Select(number => number with { Earlier = number.Earlier ?? step })]);

    private static bool IsSmallWhole(Expression factor) =>
        factor is Literal { IsMeant: false, Quantity: { Unit.Symbol: "", Number: < 20 } value } && double.IsInteger(value.Number);

    private static bool HasPower(List<Expression> factors) =>
        factors.Exists(factor => factor is Binary { Operator: Operator.Power, Left: not (Literal or Binary { IsProduct: true }) })
        || factors.OfType<Name>().CountBy(name => name.Variable).Any(uses => uses.Value > 1);
}

internal sealed record UnitInPlay(Unit Unit, double Power)
{
    /// <summary>It came in through an earlier step.</summary>
    public bool IsEarlier { get; init; }
}

/// <param name="Piece">A number with no unit, or π.</param>
internal sealed record BareNumber(Expression Piece, double Power)
{
    public double Written => (Piece as Literal)?.Quantity.Number ?? Math.PI;

    /// <summary>What it multiplies the formula by.</summary>
    public double Factor => Math.Pow(Written, Power);

    public bool DividesPower { get; init; }

    /// <summary>The earlier step that it stands in, if it is not in this one.</summary>
    public FormulaStep? Earlier { get; init; }
}
