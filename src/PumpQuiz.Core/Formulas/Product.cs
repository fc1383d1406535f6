namespace PumpQuiz.Core.Formulas;

/// <summary>A chain of multiplications and divisions seen as one fraction.</summary>
internal sealed record Product(List<Expression> Above, List<Expression> Below)
{
    public static Product Of(Expression formula)
    {
        if (formula is not Binary { IsProduct: true } binary)
        {
            return new Product([formula], []);
        }

        var left = Of(binary.Left);
        var right = Of(binary.Right);
        return binary.Operator == Operator.Multiply ? left.Times(right) : left.Times(right.Inverse);
    }

    /// <summary>A fraction with any fraction inside it multiplied out, so that it prints with one line.</summary>
    public static Binary AsOneFraction(Binary ratio) =>
        Of(ratio.Left).Below.Count + Of(ratio.Right).Below.Count > 0
            && Of(ratio).ToExpression() is Binary { Operator: Operator.Divide } flat
            ? flat
            : ratio;

    /// <summary>An equation's right side over its left, which makes its subject one more factor.</summary>
    public static Product Of(Equation equation) => Of(equation.Right).Times(Of(equation.Left).Inverse);

    /// <summary>The equation as one product, and then those inside it.</summary>
    public static IEnumerable<Product> AllIn(Equation equation) => Inside(equation).Prepend(Of(equation));

    /// <summary>Each whole product in the equation, outermost first; not the shorter chains that it is built from.</summary>
    public static IEnumerable<Product> Inside(Equation equation) => equation.Pieces()
        .Where(piece => piece is not Binary { IsProduct: true }).SelectMany(piece => piece.Children)
        .Prepend(equation.Right).Prepend(equation.Left).Where(piece => piece is Binary { IsProduct: true }).Select(Of);

    public IEnumerable<Expression> Factors => Above.Concat(Below);

    public Product Inverse => new(Below, Above);

    public Product Times(Product other) => new([.. Above, .. other.Above], [.. Below, .. other.Below]);

    public Product Without(Expression factor) =>
        new(Above.FindAll(f => !ReferenceEquals(f, factor)), Below.FindAll(f => !ReferenceEquals(f, factor)));

    /// <summary>One fraction, with numbers and constants first and functions last on each side of the line.</summary>
    public Expression ToExpression() => Below.TrueForAll(IsOne) ? Join(Above) : new Binary(Operator.Divide, Join(Above), Join(Below));

    private static bool IsOne(Expression factor) => factor is Literal { Quantity: { Number: 1, Unit.Symbol: "" } };

    private static Expression Join(List<Expression> factors) => factors.Where(factor => !IsOne(factor))
        .OrderBy(factor => factor switch
        {
            Literal => 0,
            Name { Variable.Name: "pi" or "rho" } => 1,
            Name { Variable.Name: "g" } => 2,
            Call or Binary { Operator: Operator.Power, Left: Call } => 4,
            _ => 3,
        })
        .DefaultIfEmpty(new Literal(1))
        .Aggregate((left, right) => new Binary(Operator.Multiply, left, right));
}
