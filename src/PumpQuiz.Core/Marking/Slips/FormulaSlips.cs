using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The usual slips, tried on each piece of a formula.</summary>
internal static class FormulaSlips
{
    public const string Radians = "had the calculator set to radians";

    private const double DegreesPerRadian = 180 / Math.PI;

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
                    from slip in innerProducts.Contains(piece) ? In(piece) : In(piece).Concat(InFraction(piece))
                    select slip with { Formula = OverCells(whole.Replace(piece, slip.Formula)) };
        return slips.Take(MostSlips);
    }

    /// <summary>The formula with every sine and arctangent in it taken in radians, on angles in degrees.</summary>
    public static Expression InRadians(Expression formula) =>
        formula.Rewrite(piece => piece is Call call && (call.IsTrigonometric || call.GivesAngle)
        ? TakenInRadians(call with { Arguments = [.. call.Arguments.Select(InRadians)] }) : null);

    private static Expression TakenInRadians(Call call) =>
        call.GivesAngle ? ScaleSlips.Times(call, 1 / DegreesPerRadian)
            : call with { Arguments = [ScaleSlips.Times(call.Arguments[0], DegreesPerRadian)] };

    // A slip inside sum(P * t) is made in every row, so it is tried on the columns and then spread again.
    private static Expression OverColumns(Expression formula) =>
        formula.Rewrite(piece => piece is Call { Columns: { } columns } call
            ? call with { Arguments = [.. columns.Select(OverColumns)] } : null);

    private static Expression OverCells(Expression formula) =>
        formula.Rewrite(piece => piece is Call { Columns: not null } call
            ? ColumnExpansion.Spread(call with { Arguments = [.. call.Arguments.Select(OverCells)] }) : null);

    private static IEnumerable<FormulaSlip> In(Expression piece) => piece switch
    {
        Binary { Operator: Operator.Add } sum =>
            [new(CauseKind.Sign, $"subtracted {Term(sum.Right)} instead of adding it", 1, sum with { Operator = Operator.Subtract })],
        Binary { Operator: Operator.Subtract } sum =>
        [
            new(CauseKind.Sign, $"added {Term(sum.Right)} instead of subtracting it", 1, sum with { Operator = Operator.Add }),
            new(CauseKind.Sign, "subtracted the wrong way round", 0.6, new Negation(sum)),
        ],
        Negation negation => [new(CauseKind.Sign, "lost a minus sign", 1, negation.Inner)],
        Binary { Operator: Operator.Divide } ratio =>
            [new(CauseKind.RatioUpsideDown, "had a ratio upside down", 0.7, ratio with { Left = ratio.Right, Right = ratio.Left })],
        Binary { Operator: Operator.Power, Right: Literal { Quantity.Number: 2 } } square =>
            [new(CauseKind.LostPower, $"left out the square of {Term(square.Left)}", 1, square.Left)],
        Binary { Operator: Operator.Power } power => [new(CauseKind.LostPower, $"left out the power of {Term(power.Left)}", 1, power.Left)],
        Literal { Quantity: { Number: not (0 or 1), Unit.Dimension.Angle: 0 } constant } =>
            [new(CauseKind.LostConstant, $"left out the {Digits.Text(constant.Number)}", 1, new Literal(1))],
        Name { Variable.Name: "g" or "rho" or "pi" } name => [new(CauseKind.LostConstant, $"left out {name.Variable}", 1, new Literal(1))],
        InUnit { Inner: Name name } stated when stated.Unit.Scale != 1 =>
            [new(CauseKind.UnitNotConverted, $"did not have {Term(name)} in {stated.Unit}", 0.5, stated.Inner)],
        Call call => In(call),
        _ => [],
    };

    private static IEnumerable<FormulaSlip> In(Call call)
    {
        Function[] confusable = call.Function switch
        {
            Function.Sin => [Function.Cos],
            Function.Cos => [Function.Sin],
            Function.Tan => [Function.Cot],
            Function.Cot => [Function.Tan],
            Function.Sec => [Function.Cosec],
            Function.Cosec => [Function.Sec],
            Function.Asin => [Function.Acos],
            Function.Acos => [Function.Asin],
            Function.Ceil => [Function.Floor],
            Function.Floor => [Function.Ceil],
            Function.Round => [Function.Floor, Function.Ceil],
            _ => [],
        };
        foreach (var other in confusable)
        {
            yield return call.GivesWholeNumber
                ? new(CauseKind.CountRounding, $"rounded {(other == Function.Floor ? "down" : "up")}", 2, call with { Function = other })
                : new(CauseKind.SineForCosine, $"used {other} for {call.Function}".ToLowerInvariant(), 1, call with { Function = other });
        }

        if (call.IsTrigonometric || call.GivesAngle)
        {
            yield return new(CauseKind.RadiansForDegrees, Radians, 1, TakenInRadians(call));
        }
        else if (call.Function is Function.Sqrt or Function.Cbrt)
        {
            yield return new(CauseKind.LostPower, $"left out the {(call.Function == Function.Sqrt ? "square" : "cube")} root", 1,
                call.Arguments[0]);
        }
    }

    // Q1 * N2 / N1 holds the ratio N2/N1, though no piece of its tree is that ratio; and an efficiency is a ratio by itself.
    private static IEnumerable<FormulaSlip> InFraction(Expression piece)
    {
        if (piece is not Binary { IsProduct: true })
        {
            yield break;
        }

        var product = Product.Of(piece);
        Expression Flipped(List<Expression> above, List<Expression> below) =>
            above.Concat(below).Aggregate(product, (rest, factor) => rest.Without(factor)).Times(new Product(below, above)).ToExpression();
        foreach (var above in product.Above)
        {
            foreach (var below in product.Below.Where(below => product.Above.Count + product.Below.Count > 2 && AreAlike(above, below)))
            {
                yield return new(CauseKind.RatioUpsideDown, $"had the ratio of {Term(Base(above))} to {Term(Base(below))} upside down",
                    1, Flipped([above], [below]));
            }
        }

        foreach (var factor in product.Above.Concat(product.Below).Where(factor => factor is Name { Variable.Unit.Symbol: "%" }))
        {
            yield return product.Above.Exists(above => ReferenceEquals(above, factor))
                ? new(CauseKind.RatioUpsideDown, $"divided by {Term(factor)} instead of multiplying", 1, Flipped([factor], []))
                : new(CauseKind.RatioUpsideDown, $"multiplied by {Term(factor)} instead of dividing", 1, Flipped([], [factor]));
        }
    }

    private static Expression Base(Expression factor) => factor switch
    {
        Binary { Operator: Operator.Power } power => Base(power.Left),
        Call { Function: Function.Sqrt } root => Base(root.Arguments[0]),
        InUnit stated => stated.Inner,
        _ => factor,
    };

    private static bool AreAlike(Expression above, Expression below) =>
        Base(above) is Name { Variable: var upper } && Base(below) is Name { Variable: var lower }
        && upper != lower && upper.Dimension == lower.Dimension && upper.Dimension != Dimension.None;

    private static string Term(Expression piece) => piece is Name name ? (name.Variable.Column ?? name.Variable).Name : "a term";
}
