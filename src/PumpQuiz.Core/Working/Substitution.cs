using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Working;

/// <summary>
/// Puts a student's numbers into one equation, each in the unit that makes the arithmetic come out with no hidden factor:
/// the problem's coherent units, with degrees inside a sine and rpm for a shaft.
/// </summary>
internal sealed class Substitution
{
    private const int LookUpFigures = 6;

    private readonly DisplayPrecision shown;
    private readonly IReadOnlyCollection<Variable> unknowns;
    private readonly bool countsTurns;
    private readonly KeptUnits kept;
    private readonly double resultScale;

    /// <param name="unknowns">The variables that stay symbols.</param>
    public Substitution(Equation equation, DisplayPrecision shown, IReadOnlyCollection<Variable> unknowns, KeptUnits kept)
    {
        this.shown = shown;
        this.unknowns = unknowns;
        this.kept = kept;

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

    /// <summary>Each value that was read from a table: the call as written, the call with its values, and what was read.</summary>
    public List<(Call Written, Call WithValues, Quantity Value)> LookUps { get; } = [];

    // Only then can degrees be used throughout: ωt and an arc over a radius come out in radians.
    private static bool IsSumOfAngles(Expression formula) => formula switch
    {
        Name or Literal => DimensionCheck.Of(formula) == Dimension.PlaneAngle || DimensionCheck.IsZero(formula),
        Binary { Operator: Operator.Multiply } product when DimensionCheck.Of(product.Left) == Dimension.None =>
            IsSumOfAngles(product.Right),
        Binary { IsProduct: true } product => IsSumOfAngles(product.Left) && DimensionCheck.Of(product.Right) == Dimension.None,
        Call { GivesAngle: true } => true,
        Call { Function: Function.If } choice => choice.Arguments[1..].All(IsSumOfAngles),
        Call { Function: Function.Interp or Function.Best } lookUp =>
            IsSumOfAngles(lookUp.Arguments[lookUp.Function == Function.Best ? 0 : 2]),
        Negation or Binary { IsSum: true } or Call { Function: Function.Abs or >= Function.Min } => formula.Children.All(IsSumOfAngles),
        _ => false,
    };

    private static Literal Number(Quantity value, bool asAngle) => new(asAngle ? value : value with { Unit = Unit.One });

    private Unit UnitFor(Variable variable, bool inDegrees)
    {
        if (kept.Units.TryGetValue(variable, out var own))
        {
            return own;
        }

        var unit = UnitFor(variable.Dimension!.Value, inDegrees);
        return unit.HasSizeOf(variable.WorkingUnit) ? variable.WorkingUnit : unit;
    }

    private Unit UnitFor(Dimension dimension, bool inDegrees) =>
        (dimension == Dimension.PlaneAngle && !inDegrees) || (dimension.Turns != 0 && countsTurns)
            ? shown.Units.UnitOf(dimension)
            : shown.Units.WorkingUnitOf(dimension);

    private Expression Put(Expression formula, bool inDegrees) => formula.Rewrite(piece => piece switch
    {
        Name { Variable.Name: "pi" } => piece,
        Name name => Put(name.Variable, UnitFor(name.Variable, inDegrees), inDegrees),
        InUnit { Inner: Name name } stated => Put(name.Variable, stated.Unit, false),
        InUnit stated => Put(stated),
        Literal literal when kept.All => Number(literal.Quantity, asAngle: false),
        Literal { Quantity: { Unit.Symbol: not "" } value } => Put(value, inDegrees),
        Call call => Put(call, inDegrees),

        // Tidied while the factors are still symbols, so that the numbers stand in the formula's order.
        Binary { Operator: Operator.Divide } ratio => Put(Product.AsOneFraction(ratio), inDegrees),
        _ => null,
    });

    private Binary Put(Binary ratio, bool inDegrees) =>
        ratio with { Left = Put(ratio.Left, inDegrees), Right = Put(ratio.Right, inDegrees) };

    private Literal Put(Quantity value, bool inDegrees)
    {
        var unit = value.Unit.Offset != 0 && kept.Thermometer is { } thermometer ? thermometer : UnitFor(value.Unit.Dimension, inDegrees);
        return Number(new Quantity(Digits.Round(unit.FromSi(value.Si), 8), unit), unit.Symbol == "°");
    }

    private Expression Put(InUnit stated)
    {
        var factor = Digits.Round(UnitFor(DimensionCheck.Of(stated.Inner), false).Scale / stated.Unit.Scale, 7);
        var inner = Put(stated.Inner, false);
        var scaled = factor == 1 ? inner : new Binary(Operator.Multiply, new Literal(factor), inner);
        return stated.Unit.Offset == 0 ? scaled : new Binary(Operator.Subtract, scaled, new Literal(-stated.Unit.FromSi(0)));
    }

    // A table is entered with each value in the unit that the student has it in.
    private Literal LookUp(Call call, bool inDegrees)
    {
        Quantity Argument(Expression argument, LookupAxis axis) => argument switch
        {
            Name name => shown.Reported(name.Variable),
            Literal literal => literal.Quantity,
            _ => new Quantity(Digits.Round(axis.Unit.FromSi(argument.Evaluate(shown.Values)), LookUpFigures), axis.Unit),
        };
        var table = call.Table!;
        var unit = table.Unit.Offset != 0 && kept.Thermometer is { } thermometer ? thermometer : UnitFor(table.Unit.Dimension, inDegrees);
        var value = new Quantity(Digits.Round(unit.FromSi(call.Evaluate(shown.Values)), LookUpFigures), unit);
        LookUps.Add((call, call with { Arguments = [.. call.Arguments.Zip(table.Axes, Argument).Select(each => new Literal(each))] },
            value));
        return Number(value, inDegrees && unit.Symbol == "°");
    }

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
            Function.Lookup when isKnown => LookUp(call, inDegrees),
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
