namespace PumpQuiz.Core.Formulas;

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
    And,
    Or,
}

internal sealed record Binary(Operator Operator, Expression Left, Expression Right) : Expression
{
    public bool IsSum => Operator is Operator.Add or Operator.Subtract;

    public bool IsProduct => Operator is Operator.Multiply or Operator.Divide;

    public bool IsComparison => Operator is >= Operator.Less and <= Operator.Unequal;

    public bool IsCondition => Operator >= Operator.Less;

    public override ImmutableArray<Expression> Children => [Left, Right];

    public override double Evaluate(double[] values) => Apply(Left.Evaluate(values), Right.Evaluate(values));

    public override Expression With(ImmutableArray<Expression> children) => this with { Left = children[0], Right = children[1] };

    public double Apply(double left, double right) => Operator switch
    {
        Operator.Add => Difference(left, -right),
        Operator.Subtract => Difference(left, right),
        Operator.Multiply => left * right,
        Operator.Divide => right == 0 ? double.NaN : left / right,
        Operator.Power => right == 2 ? left * left : Math.Pow(left, right),
        _ => double.IsNaN(left) || double.IsNaN(right) ? double.NaN : Holds(left, right) ? 1 : 0,
    };

    // What is left when equal values cancel is binary noise; it must not decide a sign or pass for a key.
    private static double Difference(double left, double right) => Math.Abs(left - right) < 2e-15 * Math.Abs(left) ? 0 : left - right;

    private bool Holds(double left, double right) => Operator switch
    {
        Operator.Less => Difference(left, right) < 0,
        Operator.AtMost => Difference(left, right) <= 0,
        Operator.Greater => Difference(left, right) > 0,
        Operator.AtLeast => Difference(left, right) >= 0,
        Operator.Equal => Difference(left, right) == 0,
        Operator.Unequal => Difference(left, right) != 0,
        Operator.And => left != 0 && right != 0,
        _ => left != 0 || right != 0,
    };
}
