using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>Works out a formula's dimension, and stops at the first piece that cannot be right.</summary>
internal static class DimensionCheck
{
    public static Dimension Of(Expression formula) => formula switch
    {
        Literal literal => literal.Quantity.Unit.Dimension,
        Name name => name.Variable.Dimension ?? throw new FormulaFault(name.Spot, $"'{name.Variable}' has no value yet"),
        Negation negation => Of(negation.Inner),
        InUnit stated => Of(stated),
        Binary { IsCondition: true } =>
            throw new FormulaFault(formula.Spot, "a condition stands where a value is needed", "Use if(condition, a, b)."),
        Binary binary => Of(binary),
        _ => Of((Call)formula),
    };

    public static void Check(Equation equation) =>
        Alike(equation.Spot, equation.Left, equation.Right, (a, b) => $"cannot set {a} equal to {b}");

    public static void CheckCondition(Expression condition)
    {
        if (condition is not Binary { IsCondition: true } binary)
        {
            throw new FormulaFault(condition.Spot, "a condition must compare values", "Write it as in u < V1, or 0.4 < u / V1 < 0.5.");
        }

        if (binary.IsComparison)
        {
            Alike(binary.Spot, binary.Left, binary.Right, (a, b) => $"cannot compare {a} with {b}");
            return;
        }

        CheckCondition(binary.Left);
        CheckCondition(binary.Right);
    }

    /// <summary>The dimension that the equation demands of a variable that occurs in it once.</summary>
    public static Dimension Infer(Equation equation, Variable unknown)
    {
        var (side, other) = equation.Left.Variables().Contains(unknown) ? (equation.Left, equation.Right) : (equation.Right, equation.Left);
        return Demand(side, Of(other), unknown);
    }

    /// <summary>Radians may be added or dropped, but not to call an angular velocity so many hertz.</summary>
    public static bool CanState(Dimension value, Unit unit) =>
        value.ConvertsTo(unit.Dimension) || (value.Fits(unit.Dimension) && !(value.Angle != 0 && unit.IsHertz));

    /// <summary>Zero is zero in any unit.</summary>
    public static bool IsZero(Expression formula) => formula is Literal { Quantity: { Number: 0, Unit.Symbol: "" } };

    private static Dimension Of(InUnit stated)
    {
        var inner = Of(stated.Inner);
        return CanState(inner, stated.Unit) ? Dimension.None : throw new FormulaFault(stated.Spot,
            $"cannot state {inner} in {stated.Unit}", DimensionHints.Mend(inner, stated.Unit.Dimension, [stated.Inner], stated.Unit));
    }

    private static Dimension Of(Binary binary) => binary.Operator switch
    {
        Operator.Add => Alike(binary.Spot, binary.Left, binary.Right, (a, b) => $"cannot add {b} to {a}"),
        Operator.Subtract => Alike(binary.Spot, binary.Left, binary.Right, (a, b) => $"cannot subtract {b} from {a}"),
        Operator.Multiply => Tidy(Of(binary.Left).Times(Of(binary.Right))),
        Operator.Divide => Tidy(Of(binary.Left).Over(Of(binary.Right))),
        _ => Of(binary.Left).Fits(Dimension.None) ? Plain(binary.Right, "a power") : Tidy(Of(binary.Left).Power(Exponent(binary))),
    };

    private static Dimension Of(Call call)
    {
        var arguments = call.Arguments;
        var name = call.Function.ToString().ToLowerInvariant();
        Dimension Common(IEnumerable<Expression> all) =>
            Of(all.Aggregate((a, b) => Alike(call.Spot, a, b, (x, y) => $"{name} cannot mix {x} and {y}") == Of(a) ? a : b));
        switch (call.Function)
        {
            case Function.Sqrt or Function.Cbrt:
                return Tidy(Of(arguments[0]).Power(call.Function == Function.Sqrt ? 1.0 / 2 : 1.0 / 3));
            case Function.Abs or Function.Min or Function.Max or Function.Sum or Function.Mean:
                return Common(arguments);
            case Function.Atan2:
                Common(arguments);
                return Dimension.PlaneAngle;
            case Function.If:
                CheckCondition(arguments[0]);
                return Common(arguments[1..]);
            case Function.Interp:
                Common(arguments[..2]);
                return Of(arguments[2]);
            case Function.Lookup:
                return Of(call.Table!, arguments);
            case Function.Best:
                Of(arguments[1]);
                return Of(arguments[0]);
            default:
                if (call.IsTrigonometric && Of(arguments[0]) == Dimension.None && !arguments[0].Pieces().Exists(MayMakeRadians))
                {
                    throw new FormulaFault(arguments[0].Spot, "this angle has no unit",
                        "Give it one: 30 deg for a number, or theta[rad] = … in its step.");
                }

                Plain(arguments[0], $"the argument of {name}");
                return call.GivesAngle ? Dimension.PlaneAngle : Dimension.None;
        }
    }

    private static Dimension Of(LookupTable table, ImmutableArray<Expression> arguments)
    {
        foreach (var (argument, axis) in arguments.Zip(table.Axes))
        {
            var found = Of(argument);
            var lacksDegrees = axis.Unit.Dimension == Dimension.PlaneAngle && IsBareNumber(argument);
            if (!CanState(found, axis.Unit) || lacksDegrees)
            {
                throw new FormulaFault(argument.Spot,
                    $"{table.Name} takes {UnitSystem.Describe(axis.Unit.Dimension)} here, not {UnitSystem.Describe(found)}",
                    $"Give it a value with a unit, as in {Quantity.FromSi(axis.Points[^1], axis.Unit)}.");
            }
        }

        return table.Unit.Dimension;
    }

    // An arc over a radius, a rate times a time and a multiple of π are in radians by nature.
    private static bool MayMakeRadians(Expression piece) =>
        piece is Name { Variable.Name: "pi" } || (piece is Name or Literal && Of(piece) != Dimension.None);

    private static Dimension Plain(Expression formula, string what) => Of(formula).Fits(Dimension.None) ? Dimension.None
        : throw new FormulaFault(formula.Spot, $"{what} must be a plain number, not {Of(formula)}",
            "For its number in a stated unit, write it as in H[m].");

    private static double Exponent(Binary power)
    {
        Plain(power.Right, "a power");
        var exponent = power.Right.Variables().Any() ? double.NaN : power.Right.Evaluate([]);
        return Math.Abs(exponent) is > 0 and <= 100 ? exponent : throw new FormulaFault(power.Spot,
            "the power of a quantity with a unit must be a fixed number",
            "Raise a ratio instead, as in (V1 / V2)^k, or state a unit: V[m3]^k.");
    }

    private static Dimension Alike(FormulaSpan? spot, Expression left, Expression right, Func<Dimension, Dimension, string> complaint)
    {
        var a = Of(left);
        var b = Of(right);
        if (IsZero(left) || IsZero(right))
        {
            return IsZero(left) ? b : a;
        }

        // Radians may be dropped, but "180 - phi" would take 180 radians.
        if ((a == Dimension.PlaneAngle && IsBareNumber(right)) || (b == Dimension.PlaneAngle && IsBareNumber(left)))
        {
            throw new FormulaFault(spot, complaint(a, b).Replace(" rad", " an angle"), "Give the number its unit, as in 180 deg.");
        }

        return a.Fits(b) ? (a.Angle != 0 ? a : b)
            : throw new FormulaFault(spot, complaint(a, b), DimensionHints.Mend(a, b, [left, right])) { IsMismatch = true };
    }

    private static bool IsBareNumber(Expression formula) => !formula.Variables().Any() && Of(formula) == Dimension.None;

    // Radians last only in an angle or an angular velocity: ωr is a plain velocity.
    private static Dimension Tidy(Dimension dimension) =>
        dimension == Dimension.PlaneAngle || dimension == new Dimension(time: -1, angle: 1) ? dimension : dimension.WithoutAngle;

    private static Dimension Demand(Expression piece, Dimension wanted, Variable unknown)
    {
        if (piece is not Binary binary)
        {
            return piece switch
            {
                InUnit stated => Demand(stated.Inner, stated.Unit.Dimension, unknown),
                Negation negation => Demand(negation.Inner, wanted, unknown),
                Call call => Demand(call.Arguments[0], call.Function switch
                {
                    Function.Sqrt => wanted.Power(2),
                    Function.Cbrt => wanted.Power(3),
                    _ => call.IsTrigonometric ? Dimension.PlaneAngle : Dimension.None,
                }, unknown),
                _ => Tidy(wanted),
            };
        }

        var onLeft = binary.Left.Variables().Contains(unknown);
        var (inner, other) = onLeft ? (binary.Left, binary.Right) : (binary.Right, binary.Left);
        return Demand(inner, binary.Operator switch
        {
            Operator.Multiply => wanted.Over(Of(other)),
            Operator.Divide => onLeft ? wanted.Times(Of(other)) : Of(other).Over(wanted),
            Operator.Power => onLeft && !wanted.Fits(Dimension.None) ? wanted.Power(1 / Exponent(binary)) : Dimension.None,
            _ => IsZero(other) || (wanted.Angle != 0 && wanted.Fits(Of(other))) ? wanted : Of(other),
        }, unknown);
    }
}
