using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The usual slips, tried on each piece of a formula.</summary>
internal static class FormulaSlips
{
    // Far more than any law has. It bounds the work on a huge formula.
    private const int MostSlips = 150;

    /// <summary>Each slip, with the whole formula as it then stands.</summary>
    public static IEnumerable<FormulaSlip> Of(Expression formula)
    {
        var whole = OverColumns(formula);
        var pieces = whole.Pieces();
        var exponents = pieces.OfType<Binary>().Where(piece => piece.Operator == Operator.Power).SelectMany(power => power.Right.Pieces());
        var innerProducts = pieces.OfType<Binary>().Where(piece => piece.IsProduct)
            .SelectMany(product => product.Children).ToHashSet(ReferenceEqualityComparer.Instance);
        var slips = from piece in pieces.Except<Expression>(exponents, ReferenceEqualityComparer.Instance)
                    let isWholeProduct = piece is Binary { IsProduct: true } && !innerProducts.Contains(piece)
                    from slip in isWholeProduct ? In(piece).Concat(new ProductSlips(piece).All()) : In(piece)
                    select slip with { Formula = OverCells(whole.Replace(piece, slip.Formula)), Habit = HabitOf(slip, piece, pieces) };
        return slips.Take(MostSlips);
    }

    // A number or a name has no form of its own, so it goes by the product that it stands in.
    private static string HabitOf(FormulaSlip slip, Expression piece, List<Expression> pieces)
    {
        var setting = !piece.Children.IsEmpty ? piece : pieces.Find(outer => outer is Binary { IsProduct: true }
            && Product.Of(outer).Factors.Any(factor => ReferenceEquals(factor, piece))) ?? piece;
        return $"{slip.Words.Entry} {FormOf(setting)} {FormOf(piece)} {FormOf(slip.Formula)}";
    }

    private static string FormOf(Expression formula) => formula switch
    {
        Name name => $"[{name.Variable.Dimension}]",
        Literal literal => literal.Quantity.ToText(),
        _ => $"{(formula as Binary)?.Operator}{(formula as Call)?.Function}({string.Join(',', formula.Children.Select(FormOf))})",
    };

    // A slip inside sum(P * t) is made in every row, so it is tried on the columns and then spread again.
    private static Expression OverColumns(Expression formula) =>
        formula.Rewrite(piece => piece is Call { Columns: { } columns } call
            ? call with { Arguments = [.. columns.Select(OverColumns)] } : null);

    private static Expression OverCells(Expression formula) =>
        formula.Rewrite(piece => piece is Call { Columns: not null } call
            ? ColumnExpansion.Spread(call with { Arguments = [.. call.Arguments.Select(OverCells)] }) : null);

    private static IEnumerable<FormulaSlip> In(Expression piece) => piece switch
    {
        Binary { IsSum: true } sum => InSum(sum),
        Binary { Operator: Operator.Power } power => InPower(power),
        Binary { Operator: Operator.Divide } ratio =>
            [new(CauseKind.RatioUpsideDown, new("slip.upside_down"), 0.7, ratio with { Left = ratio.Right, Right = ratio.Left })],
        Negation negation => [new(CauseKind.Sign, new("slip.lost_minus"), 1, negation.Inner)],
        Literal { Quantity: { Number: not (0 or 1), Unit.Dimension.Angle: 0 } constant } =>
            [new(CauseKind.LostConstant, new("slip.left_out_number", ("number", constant.Number)), 1, new Literal(1))],
        Name { Variable.Name: "g" or "rho" or "pi" } => [new(CauseKind.LostConstant, SlipWords.LeftOut(piece), 1, new Literal(1))],
        InUnit { Inner: Name name } stated when !stated.Unit.HasSizeOf(Unit.One) => InAnotherUnit(stated, name),
        Call call => FunctionSlips.Of(call),
        _ => [],
    };

    // W for kW, and as far the other way, MW.
    private static IEnumerable<FormulaSlip> InAnotherUnit(InUnit stated, Name name)
    {
        var words = new SlipWords("slip.not_in_unit", ("symbol", name), ("needed", stated.Unit));
        yield return new(CauseKind.UnitNotConverted, words, 0.7, name);
        if (stated.Unit.Scale == 1000)
        {
            yield return new(CauseKind.UnitNotConverted, words, 0.7, ValueSlips.Times(stated, 1.0 / 1000));
        }
    }

    private static IEnumerable<FormulaSlip> InSum(Binary sum)
    {
        var term = ("term", sum.Right);
        yield return new(CauseKind.LeftOut, SlipWords.LeftOut(sum.Right), 2, sum.Left);
        if (sum.Operator == Operator.Subtract)
        {
            yield return new(CauseKind.Sign, new("slip.added", term), 1.5, sum with { Operator = Operator.Add });
            yield return new(CauseKind.Sign, new("slip.subtracted_backwards"), 0.6, new Negation(sum));
            yield return new(CauseKind.WrongValue, SlipWords.InPlaceOf(sum.Right, sum), 0.4, sum.Right);
            if (RootOf(sum.Left) is { } left && RootOf(sum.Right) is { } right)
            {
                var square = new Binary(Operator.Power, sum with { Left = left, Right = right }, new Literal(2));
                yield return new(CauseKind.WrongValue, SlipWords.InPlaceOf(square, sum), 1.5, square);
            }

            yield break;
        }

        yield return new(CauseKind.Sign, new("slip.subtracted", term), 1.2, sum with { Operator = Operator.Subtract });
        yield return new(CauseKind.LeftOut, SlipWords.LeftOut(sum.Left), sum.Left is Binary { IsSum: true } ? 0.2 : 1.2, sum.Right);
        if (sum.Left is not Binary { IsSum: true })
        {
            var reversed = new Binary(Operator.Subtract, sum.Right, sum.Left);
            yield return new(CauseKind.Sign, new("slip.subtracted", ("term", sum.Left)), 0.6, reversed);
        }
    }

    private static Expression? RootOf(Expression square) => square switch
    {
        Binary { Operator: Operator.Power, Right: Literal { Quantity.Number: 2 } } power => power.Left,
        Literal { Quantity: { Number: 1, Unit.Symbol: "" } } => square,
        _ => null,
    };

    private static IEnumerable<FormulaSlip> InPower(Binary power)
    {
        var exponent = power.Right.Variables().Any() ? double.NaN : power.Right.Evaluate([]);
        var term = ("term", power.Left);
        yield return new(CauseKind.LostPower, new(exponent == 2 ? "slip.square" : "slip.power", term), exponent == 2 ? 1 : 0.6, power.Left);
        if (power.Left is Binary { Operator: Operator.Multiply } product)
        {
            var outside = product with { Right = power with { Left = product.Right } };
            yield return new(CauseKind.LostPower, new("slip.power", ("term", product.Left)), 0.8, outside);
        }

        foreach (var (wrong, weight) in PowersMistakenFor(exponent))
        {
            var words = new SlipWords("slip.wrong_power", ("wrong", Digits.Fraction(wrong)), ("right", Digits.Fraction(exponent)), term);
            yield return new(CauseKind.LostPower, words, weight, power with { Right = new Literal(wrong) });
        }
    }

    // The laws of similarity differ in little but their powers, and a fractional power is easily turned over.
    private static (double Power, double Weight)[] PowersMistakenFor(double exponent) => exponent switch
    {
        2 => [(3, 0.15), (0.5, 0.15)],
        3 => [(2, 0.8)],
        4 => [(2, 0.3), (3, 0.3)],
        5 => [(2, 0.3), (3, 0.3), (4, 0.3)],
        0.75 => [(4.0 / 3, 0.4), (1.25, 0.5), (0.5, 0.2)],
        1.25 => [(0.8, 0.3), (0.75, 0.8), (1.5, 0.3)],
        1.5 => [(2.0 / 3, 0.3), (0.5, 0.4), (1.25, 0.2), (2, 0.2), (3, 0.2)],
        > 0 when !double.IsInteger(exponent) && Digits.Denominator(1 / exponent) > 0 => [(1 / exponent, 0.6)],
        _ => [],
    };
}
