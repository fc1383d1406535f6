using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>Makes a variable that occurs once the subject of its equation, by undoing what is done to it, outermost first.</summary>
internal static class Rearrangement
{
    /// <summary>
    /// The equation with the variable, or the variable in a stated unit, alone on the left; null where that cannot be done.
    /// Roots are positive and angles are principal values.
    /// </summary>
    public static Equation? For(Equation equation, Variable unknown)
    {
        bool Holds(Expression piece) => piece.Variables().Contains(unknown);
        if (equation.Variables().Count(variable => variable == unknown) != 1)
        {
            return null;
        }

        var (side, rest) = Holds(equation.Left) ? (equation.Left, equation.Right) : (equation.Right, equation.Left);
        while (side is not (Name or InUnit { Inner: Name }))
        {
            if (Undo(side, rest, Holds) is not { } next)
            {
                return null;
            }

            (side, rest) = next;
        }

        return equation with { Left = side, Right = rest };
    }

    private static (Expression Side, Expression Other)? Undo(Expression side, Expression rest, Func<Expression, bool> holds) => side switch
    {
        Negation negation => (negation.Inner, Negative(rest)),
        Binary { Operator: Operator.Add } sum => holds(sum.Left) ? (sum.Left, Minus(rest, sum.Right)) : (sum.Right, Minus(rest, sum.Left)),
        Binary { Operator: Operator.Subtract } sum =>
            holds(sum.Left) ? (sum.Left, Plus(rest, sum.Right)) : (sum.Right, Minus(sum.Left, rest)),
        Binary { IsProduct: true } => UndoProduct(Product.Of(side), Product.Of(rest), holds),
        Binary { Operator: Operator.Power } power => holds(power.Left) ? (power.Left, Root(rest, power.Right))
            : (power.Right, new Binary(Operator.Divide, new Call(Function.Ln, rest), new Call(Function.Ln, power.Left))),
        Call call when Inverse(call.Function, rest) is { } inverse => (call.Arguments[0], inverse),
        _ => null,
    };

    private static (Expression, Expression) UndoProduct(Product side, Product rest, Func<Expression, bool> holds) =>
        side.Above.Find(holds.Invoke) is { } above
        ? (above, rest.Times(side.Without(above).Inverse).ToExpression())
        : UndoProduct(side.Inverse, rest.Inverse, holds);

    private static Expression? Inverse(Function function, Expression value) => function switch
    {
        Function.Sqrt => new Binary(Operator.Power, value, new Literal(2)),
        Function.Cbrt => new Binary(Operator.Power, value, new Literal(3)),
        Function.Sin => new Call(Function.Asin, value),
        Function.Cos => new Call(Function.Acos, value),
        Function.Tan => new Call(Function.Atan, value),
        Function.Cot => new Call(Function.Atan, Reciprocal(value)),
        Function.Sec => new Call(Function.Acos, Reciprocal(value)),
        Function.Cosec => new Call(Function.Asin, Reciprocal(value)),
        Function.Asin => new Call(Function.Sin, value),
        Function.Acos => new Call(Function.Cos, value),
        Function.Atan => new Call(Function.Tan, value),
        Function.Exp => new Call(Function.Ln, value),
        Function.Ln => new Call(Function.Exp, value),
        Function.Log10 => new Binary(Operator.Power, new Literal(10), value),
        Function.Sinh => new Call(Function.Asinh, value),
        Function.Cosh => new Call(Function.Acosh, value),
        Function.Tanh => new Call(Function.Atanh, value),
        Function.Asinh => new Call(Function.Sinh, value),
        Function.Acosh => new Call(Function.Cosh, value),
        Function.Atanh => new Call(Function.Tanh, value),
        _ => null,
    };

    private static Expression Root(Expression value, Expression power)
    {
        var inverse = power.Variables().Any() ? double.NaN : 1 / power.Evaluate([]);
        var below = Digits.Denominator(inverse);
        return (Math.Round(inverse * below), below) switch
        {
            (1, 2) => new Call(Function.Sqrt, value),
            (1, 3) => new Call(Function.Cbrt, value),
            (_, 0) => new Binary(Operator.Power, value, Reciprocal(power)),
            var (above, _) => new Binary(Operator.Power, value, new Product([new Literal(above)], [new Literal(below)]).ToExpression()),
        };
    }

    private static Expression Reciprocal(Expression value) => Product.Of(value).Inverse.ToExpression();

    private static Expression Negative(Expression value) => value is Negation negation ? negation.Inner : new Negation(value);

    private static Expression Plus(Expression left, Expression right) => DimensionCheck.IsZero(left) ? right
        : right is Binary { IsSum: true } sum ? new Binary(sum.Operator, Plus(left, sum.Left), sum.Right)
        : new Binary(Operator.Add, left, right);

    private static Expression Minus(Expression left, Expression right) => DimensionCheck.IsZero(right) ? left
        : DimensionCheck.IsZero(left) ? Negative(right)
        : right is Binary { IsSum: true } sum
        ? new Binary(sum.Operator == Operator.Add ? Operator.Subtract : Operator.Add, Minus(left, sum.Left), sum.Right)
        : new Binary(Operator.Subtract, left, right);
}
