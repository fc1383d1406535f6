using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Working;

/// <summary>
/// Puts a student's numbers into one equation, each in the unit that makes the arithmetic come out with no hidden factor:
/// the problem's coherent units, with degrees inside a sine and rpm for a shaft.
/// </summary>
internal sealed class Substitution
{
    private readonly DisplayPrecision shown;
    private readonly IReadOnlyCollection<Variable> unknowns;
    private readonly bool countsTurns;
    private readonly bool keepsOwnUnits;
    private readonly double resultScale;

    /// <param name="unknowns">The variables that stay symbols.</param>
    public Substitution(Equation equation, DisplayPrecision shown, IReadOnlyCollection<Variable> unknowns)
    {
        this.shown = shown;
        this.unknowns = unknowns;
        keepsOwnUnits = equation.Left is Name { Variable: var subject } && unknowns.Count == 1 && unknowns.Contains(subject)
            && shown.NeedsNoConversion(subject);

        // rpm is coherent with the other units only where every revolution in the equation is part of a speed.
        countsTurns = equation.Pieces()
            .Any(piece => piece is Name or Literal && DimensionCheck.Of(piece) is { Turns: not 0 } dimension
                && dimension != Dimension.RotationalSpeed);
        var dimension = DimensionCheck.Of(equation.Left);
        var inDegrees = IsSumOfAngles(equation.Left) && IsSumOfAngles(equation.Right);
        ResultUnit = equation.Left switch
        {
            InUnit stated => stated.Unit,
            Name name => UnitFor(name.Variable, inDegrees),
            _ => UnitFor(dimension, inDegrees)
        };
        resultScale = inDegrees ? ResultUnit.Scale : 1;
        Left = Put(equation.Left, inDegrees);
        Right = Put(equation.Right, inDegrees);
    }

    public Expression Left { get; }

    public Expression Right { get; }

    /// <summary>The unit that the numbers multiply out in.</summary>
    public Unit ResultUnit { get; }

    /// <summary>What the right side's printed numbers come to, in the result's unit.</summary>
    public double Result => Right.Evaluate(shown.Values) / resultScale;

    /// <summary>Each value that was put in, with its unit.</summary>
    public List<(Variable Variable, Unit Unit)> Used { get; } = [];

    // Only then can degrees be used throughout: ωt and an arc over a radius come out in radians.
    private static bool IsSumOfAngles(Expression formula) => formula switch
    {
        Name or Literal => DimensionCheck.Of(formula) == Dimension.PlaneAngle || DimensionCheck.IsZero(formula),
        Binary { Operator: Operator.Multiply } product when DimensionCheck.Of(product.Left) == Dimension.None => IsSumOfAngles(product.Right),
        Binary { IsProduct: true } product => IsSumOfAngles(product.Left) && DimensionCheck.Of(product.Right) == Dimension.None,
        Call { GivesAngle: true } => true,
        Call { Function: Function.If } choice => choice.Arguments[1..].All(IsSumOfAngles),
        Call { Function: Function.Interp or Function.Best } lookUp =>
            IsSumOfAngles(lookUp.Arguments[lookUp.Function == Function.Best ? 0 : 2]),
        Negation or Binary { IsSum: true } or Call { Function: Function.Abs or >= Function.Min } => formula.Children.All(IsSumOfAngles),
        _ => false,
    };

    private static Literal Number(Quantity value, bool asAngle) => new(asAngle ? value : value with { Unit = Unit.One });

    private Unit UnitFor(Variable variable, bool inDegrees) => keepsOwnUnits ? shown.OwnUnitOf(variable)
        : UnitFor(variable.Dimension!.Value, inDegrees) is var unit && unit.HasSizeOf(variable.WorkingUnit) ? variable.WorkingUnit : unit;

    private Unit UnitFor(Dimension dimension, bool inDegrees) =>
        (dimension == Dimension.PlaneAngle && !inDegrees) || (dimension.Turns != 0 && countsTurns)
            ? shown.Units.UnitOf(dimension)
            : shown.Units.WorkingUnitOf(dimension);

    private Expression Put(Expression formula, bool inDegrees) => formula.Rewrite(piece => piece switch
    {
        Name { Variable.Name: "pi" } => piece,
        Name name => Put(name.Variable, UnitFor(name.Variable, inDegrees), inDegrees),
        InUnit { Inner: Name name } stated => Put(name.Variable, stated.Unit, false),
        InUnit stated when UnitFor(DimensionCheck.Of(stated.Inner), false) is var unit =>
            unit.HasSizeOf(stated.Unit) ? Put(stated.Inner, false)
            : new Binary(Operator.Multiply, new Literal(Digits.Round(unit.Scale / stated.Unit.Scale, 7)), Put(stated.Inner, false)),
        Literal literal when keepsOwnUnits => Number(literal.Quantity, asAngle: false),
        Literal { Quantity: { Unit.Symbol: not "" } value } when UnitFor(value.Unit.Dimension, inDegrees) is var unit =>
            Number(new Quantity(Digits.Round(value.Si / unit.Scale, 8), unit), unit.Symbol == "°"),
        Call call => Put(call, inDegrees),

        // Tidied while the factors are still symbols, so that the numbers stand in the formula's order.
        Binary { Operator: Operator.Divide } ratio when Product.AsOneFraction(ratio) is var flat =>
            flat with { Left = Put(flat.Left, inDegrees), Right = Put(flat.Right, inDegrees) },
        _ => null,
    });

    private Expression Put(Variable variable, Unit unit, bool inDegrees)
    {
        if (unknowns.Contains(variable))
        {
            return new Name(variable);
        }

        Used.Add((variable, unit));
        return Number(shown.In(variable, unit), inDegrees && unit.Symbol == "°");
    }

    // Where the values are known, a look-up or a condition is shown as the one case that applies.
    private Expression Put(Call call, bool inDegrees)
    {
        var isKnown = !call.Variables().Any(unknowns.Contains);
        Expression Total() => call.Arguments.Skip(1).Aggregate(call.Arguments[0], (left, right) => new Binary(Operator.Add, left, right));
        return call.Function switch
        {
            Function.If when isKnown => Put(call.Arguments[call.Arguments[0].Evaluate(shown.Values) != 0 ? 1 : 2], inDegrees),
            Function.Best when isKnown && call.BestRow(shown.Values) is { } row => Put(call.Arguments[2 * row], inDegrees),
            Function.Interp when call.Interpolation(shown.Values) is { } line => Put(line, inDegrees),
            Function.Sum => Put(Total(), inDegrees),
            Function.Mean => Put(new Binary(Operator.Divide, Total(), new Literal(call.Arguments.Length)), inDegrees),
            _ => call with
            {
                Columns = null,
                Arguments = [.. call.Arguments.Select(argument =>
                    Put(argument, call.IsTrigonometric ? IsSumOfAngles(argument) : inDegrees && !call.GivesAngle))],
            },
        };
    }
}
