using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips in a whole product, seen as one fraction: a factor left out, or put on the wrong side of the line.</summary>
internal sealed class ProductSlips(Expression formula)
{
    private readonly Product product = Product.Of(formula);

    private List<Expression> Factors => [.. product.Above, .. product.Below];

    /// <summary>A plain number that scales something: an efficiency, a coefficient, a share or a count.</summary>
    public static bool IsCoefficient(Variable variable) => variable.Dimension == Dimension.None && variable.Name != "pi";

    public IEnumerable<FormulaSlip> All() =>
        RatiosUpsideDown().Concat(WithCoefficients()).Concat(WithoutComponent()).Concat(WithoutQuantity()).Concat(WithTurns())
            .Concat(WithFanningFactor());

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

    // Q1 * N2 / N1 holds the ratio N2/N1, though no piece of its tree is that ratio.
    private IEnumerable<FormulaSlip> RatiosUpsideDown() =>
        from above in product.Above
        from below in product.Below
        where Factors.Count > 2 && AreAlike(above, below)
        let words = new SlipWords("slip.ratio_upside_down", ("above", Base(above)), ("below", Base(below)))
        select new FormulaSlip(CauseKind.RatioUpsideDown, words, 1, Flipped([above, below]));

    // Whoever mistreats one efficiency in a product may mistreat them all.
    private IEnumerable<FormulaSlip> WithCoefficients()
    {
        var coefficients = Factors.OfType<Name>().Where(name => IsCoefficient(name.Variable)).ToList();
        var efficiencies = coefficients.Where(name => name.Variable.Unit.Symbol == "%").GroupBy(IsAbove).Where(side => side.Count() > 1);
        foreach (var names in coefficients.Select(name => new List<Name> { name }).Concat(efficiencies.Select(side => side.ToList())))
        {
            var variables = names.ConvertAll(name => name.Variable);
            var isShare = variables[0].Unit.Symbol == "%";
            var entry = IsAbove(names[0]) ? "slip.divided" : "slip.multiplied";
            yield return new(CauseKind.LeftOut, SlipWords.LeftOut(variables), isShare ? 2 : 1.5, Without(names).ToExpression());
            yield return new(CauseKind.RatioUpsideDown, new(entry, ("term", variables)), isShare ? 1.5 : 0.5, Flipped(names));
        }
    }

    private IEnumerable<FormulaSlip> WithoutComponent() => Factors.Where(factor => factor is Call { IsTrigonometric: true })
        .Select(factor => new FormulaSlip(CauseKind.LeftOut, SlipWords.LeftOut(factor), 0.8, Without([factor]).ToExpression()));

    // Rarer than the others, since the units no longer fit. It also gives the lost square of ṁV, where ṁ holds a V.
    private IEnumerable<FormulaSlip> WithoutQuantity() =>
        from name in Factors.OfType<Name>()
        where name.Variable.Dimension != Dimension.None && name.Variable.Name is not ("g" or "rho")
        select new FormulaSlip(CauseKind.LeftOut, SlipWords.LeftOut(name), 0.25, Without([name]).ToExpression());

    // The 2π N / 60 that turns rpm into rad/s, on either side of the line.
    private IEnumerable<FormulaSlip> WithTurns()
    {
        var two = Factors.Find(factor => factor is Literal { Quantity.Number: 2 });
        var pi = Factors.Find(factor => factor is Name { Variable.Name: "pi" });
        var minute = Factors.Find(factor => factor is Literal { Quantity.Number: 60 });
        if (two is not null && pi is not null && IsAbove(two) == IsAbove(pi))
        {
            var turn = new Binary(Operator.Multiply, two, pi);
            yield return new(CauseKind.LostConstant, SlipWords.LeftOut(turn), 1.5, Without([two, pi]).ToExpression());
            if (minute is not null)
            {
                yield return new(CauseKind.UnitNotConverted, new("slip.rpm_for_radians"), 1.5, Without([two, pi, minute]).ToExpression());
            }
        }
    }

    // Textbooks differ on whether the loss in a pipe is f L / d velocity heads, or four times that.
    private IEnumerable<FormulaSlip> WithFanningFactor() =>
        from factor in product.Above.OfType<Name>()
        where factor.Variable.Name == "f" && IsCoefficient(factor.Variable)
        where !product.Above.Exists(other => other is Literal { Quantity.Number: 4 })
        select new FormulaSlip(CauseKind.ExtraFactor, new("slip.fanning", ("symbol", factor)), 4, ValueSlips.Times(formula, 4));

    private bool IsAbove(Expression factor) => product.Above.Exists(above => ReferenceEquals(above, factor));

    private Product Without(IEnumerable<Expression> factors) => factors.Aggregate(product, (rest, factor) => rest.Without(factor));

    private Expression Flipped(IReadOnlyList<Expression> factors) =>
        Without(factors).Times(new Product([.. factors.Where(factor => !IsAbove(factor))], [.. factors.Where(IsAbove)])).ToExpression();
}
