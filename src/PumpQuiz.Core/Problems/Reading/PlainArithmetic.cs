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
    public double Scale => Units.Aggregate(1.0, (scale, each) => scale * each.Scale) / Converted;

    private double Converted { get; init; } = 1;

    public static PlainArithmetic Of(Unit unit) => new([new UnitInPlay(unit, 1)], []);

    public static PlainArithmetic Of(Product product) => Of(product, ImmutableDictionary<Variable, PlainArithmetic>.Empty);

    /// <param name="results">The results that have no stated unit, each with the arithmetic that it came from.</param>
    public static PlainArithmetic Of(Expression formula, IReadOnlyDictionary<Variable, PlainArithmetic> results)
    {
        PlainArithmetic Inner(Expression piece) => Of(piece, results);
        return formula switch
        {
            Literal { Quantity.Unit.Symbol: not "" } literal => new([UnitInPlay.Of(literal, literal.Quantity.Unit)], []),
            Literal or Name { Variable.Name: "pi" } => formula.IsMeant ? None : new([], [new BareNumber(formula, 1)]),
            Name name => results.GetValueOrDefault(name.Variable) ?? new([UnitInPlay.Of(name, name.Variable.Unit)], []),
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
        // Integration leaves a small whole number under a power, as in bh³/12. It leaves one: the 12 of wL²/(8 × 12) is another.
        IEnumerable<PlainArithmetic> Side(List<Expression> factors, bool dividesPower) => factors.Select(factor =>
            dividesPower && IsSmallWhole(factor, below: factors.Count(IsNumber) > 1 ? 10 : 20)
                ? new([], [new BareNumber(factor, 1) { DividesPower = true }])
                : Of(factor, results));
        var above = Side(product.Above, HasPower(product.Below));
        var below = Side(product.Below, HasPower(product.Above));
        return above.Concat(below.Zip(product.Below, Divisor)).Aggregate(None, (all, next) => all.Times(next));
    }

    public PlainArithmetic Times(PlainArithmetic other) =>
        Units.Length + other.Units.Length + Numbers.Length + other.Numbers.Length > MostFactors
            ? Of(Unit.One.Meaning(Scale * other.Scale, Dimension.None))
            : new([.. Units, .. other.Units], [.. Numbers, .. other.Numbers]) { Converted = Converted * other.Converted };

    public PlainArithmetic Power(double power) => new(
        [.. Units.Select(unit => unit with { Power = unit.Power * power })],
        [.. Numbers.Select(number => number with { Power = number.Power * power })])
    {
        Converted = Math.Pow(Converted, power),
    };

    /// <summary>For each choice of the constants in it, the size of its unit if they were folded into its numbers.</summary>
    public IEnumerable<double> ScalesWithConstants() => Units.Where(each => each.Constant is not null).GroupBy(each => each.Constant)
        .Select(uses => uses.Aggregate(1.0, (all, each) => all * Math.Pow(each.Constant!.Value, each.Power) / each.Scale))
        .Aggregate<double, List<double>>([Scale], (scales, constant) => [.. scales, .. scales.Select(scale => scale * constant)]).Skip(1);

    /// <summary>Itself, and where it has percentages, as it is for someone who puts them in as fractions.</summary>
    public IEnumerable<PlainArithmetic> WithFractions()
    {
        var others = Units.RemoveAll(each => each.Unit.Symbol == "%");
        return others.Length < Units.Length ? [this, this with { Units = others }] : [this];
    }

    /// <summary>Without the numbers that are known to convert, and with its unit changed as they change it.</summary>
    /// <param name="found">Each with the part of it that converts.</param>
    public PlainArithmetic After(IReadOnlyDictionary<Expression, double> found) => this with
    {
        Numbers =
        [
            .. Numbers.Where(number => !found.ContainsKey(number.Piece)).GroupBy(number => number.Piece, ReferenceEqualityComparer.Instance)
                .Select(uses => uses.First() with { Power = uses.Sum(use => use.Power) }).Where(number => number.Power != 0),
        ],
        Converted = Numbers.Aggregate(Converted, (all, number) => all * Math.Pow(found.GetValueOrDefault(number.Piece, 1), number.Power)),
    };

    /// <summary>As later steps see the result of this one.</summary>
    public PlainArithmetic HandedOnBy(FormulaStep step) => new(
        [.. Units.Select(unit => unit with { IsEarlier = true })],
        [.. Numbers.Select(number => number with { Earlier = number.Earlier ?? step })]);

    private static PlainArithmetic Divisor(PlainArithmetic factor, Expression written) =>
        (written is Literal ? factor with { Numbers = [.. factor.Numbers.Select(number => number with { Sign = -1 })] } : factor).Power(-1);

    private static bool IsNumber(Expression factor) => factor is Literal { IsMeant: false, Quantity: { Unit.Symbol: "", Number: > 1 } };

    private static bool IsSmallWhole(Expression factor, int below) =>
        IsNumber(factor) && factor is Literal { Quantity.Number: var number } && number < below && double.IsInteger(number);

    private static bool HasPower(List<Expression> factors) =>
        factors.Exists(factor => factor is Binary { Operator: Operator.Power, Left: not (Literal or Binary { IsProduct: true }) })
        || factors.OfType<Name>().CountBy(name => name.Variable).Any(uses => uses.Value > 1);
}
