using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>
/// Puts angles in place of plain numbers of degrees wherever those would be taken for radians: in cos(theta[deg]), and in
/// x[deg] = atan(y). A number that the author has converted, as in theta[deg] * pi / 180, is right already and is left alone.
/// </summary>
internal sealed class DegreeNumbers
{
    private static readonly Unit Degree = Unit.Of("deg");

    /// <summary>The first number of degrees that was restated, if any.</summary>
    public InUnit? Restated { get; private set; }

    public static bool IsUnitOfDegrees(Unit unit) =>
        unit.Dimension.ConvertsTo(Dimension.PlaneAngle) ? unit.Scale != 1 : unit.Factors.Contains(new Unit.Factor("°", 1));

    public Equation Restate(Equation equation)
    {
        var sides = equation.Map(Restate);
        var degrees = DegreesBesideAngle(sides.Left, sides.Right);
        return degrees is null ? sides : sides.Map(side => AsAngle(side, degrees));
    }

    public Expression Restate(Expression formula)
    {
        if (!formula.Pieces().Exists(piece => piece is InUnit stated && IsUnitOfDegrees(stated.Unit)))
        {
            return formula;
        }

        formula = formula.With([.. formula.Children.Select(Restate)]);
        var degrees = formula switch
        {
            Call { IsTrigonometric: true } call => DegreesIn(call.Arguments[0]),
            Binary pair when pair.IsSum || pair.IsComparison => DegreesBesideAngle(pair.Left, pair.Right),
            _ => null,
        };
        return degrees is null ? formula : formula.With([.. formula.Children.Select(child => AsAngle(child, degrees))]);
    }

    private static InUnit? DegreesBesideAngle(Expression left, Expression right) =>
        DegreesIn(left) is { } onLeft && IsAngle(right, onLeft.Unit) ? onLeft
        : DegreesIn(right) is { } onRight && IsAngle(left, onRight.Unit) ? onRight
        : null;

    /// <summary>The stated unit that makes the formula's value a number of degrees.</summary>
    private static InUnit? DegreesIn(Expression formula)
    {
        if (formula is not Binary { IsProduct: true })
        {
            return formula is InUnit stated && IsUnitOfDegrees(stated.Unit) ? stated
                : formula.Terms.Select(DegreesIn).FirstOrDefault(found => found is not null);
        }

        var product = Product.Of(formula);
        var (factor, degrees) = product.Above.Select(above => (above, Unit: DegreesIn(above)))
            .FirstOrDefault(pair => pair.Unit is not null);
        var cancels = product.Below.Exists(below => DegreesIn(below) is not null);
        return degrees is null || cancels || Converts(product.Without(factor), SizeOf(degrees.Unit)) ? null : degrees;
    }

    private static bool IsAngle(Expression formula, Unit degrees)
    {
        if (formula is not Binary { IsProduct: true })
        {
            return IsPlainAngle(formula) || formula.Terms.Any(term => IsAngle(term, degrees));
        }

        var product = Product.Of(formula);
        return product.Above.Find(above => IsAngle(above, degrees)) is { } factor
            && !Converts(product.Without(factor), 1 / SizeOf(degrees));
    }

    private static bool IsPlainAngle(Expression piece) => piece is Call { GivesAngle: true } || piece.OwnDimension == Dimension.PlaneAngle;

    /// <summary>
    /// Whether these factors turn degrees into radians or back: by π, by an angle such as 1 deg, or by a number like 57.3.
    /// </summary>
    private static bool Converts(Product factors, double conversion)
    {
        if (factors.Factors.Any(factor => factor is Name { Variable.Name: "pi" } || IsPlainAngle(factor)))
        {
            return true;
        }

        var singly = factors.Above.Select(TypicalValues.Of).Concat(factors.Below.Select(factor => 1 / TypicalValues.Of(factor)));
        var together = TypicalValues.Of(factors.ToExpression());
        return singly.Concat([together, 2 * together, together / 2]).Any(value => Math.Abs((value / conversion) - 1) < 0.03);
    }

    private static Unit AngleUnitOf(Unit unit) => unit.Dimension.ConvertsTo(Dimension.PlaneAngle) ? unit : Degree;

    private static double SizeOf(Unit unit) => AngleUnitOf(unit).Scale;

    private Expression AsAngle(Expression formula, InUnit degrees)
    {
        Restated ??= degrees;
        var unit = AngleUnitOf(degrees.Unit);
        var terms = formula.Terms;
        var isInDegrees = DegreesIn(formula) is not null;
        return formula switch
        {
            InUnit stated when isInDegrees && stated.Unit.Dimension == Dimension.PlaneAngle => stated.Inner,
            InUnit stated when isInDegrees && stated.Unit.Dimension.Turns != 0 => stated with { Unit = Unit.Of("rad") },
            Literal { Quantity.Unit.Symbol: "" } bare => new Literal(bare.Quantity with { Unit = unit }) { Spot = bare.Spot },
            _ when !terms.IsEmpty => formula.With([.. formula.Children[..^terms.Length], .. terms.Select(term => AsAngle(term, degrees))]),
            Binary { IsProduct: true } when isInDegrees
                && Product.Of(formula).Above.Find(above => DegreesIn(above) is not null) is { } factor =>
                formula.Replace(factor, AsAngle(factor, degrees)),
            _ when !isInDegrees && (IsAngle(formula, unit) || IsInRadians(formula)) => formula,
            _ => new Binary(Operator.Multiply, formula, new Literal(new Quantity(1, unit))) { Spot = formula.Spot },
        };
    }

    // As ωt and 2πft are.
    private static bool IsInRadians(Expression formula) =>
        formula.Variables().Any(variable => variable.Name == "pi" || variable.Dimension?.Angle is not (0 or null));
}
