using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>A formula as an immutable tree. It is evaluated in SI over an array with a slot for each variable.</summary>
internal abstract record Expression
{
    /// <summary>Where the author wrote it. Pieces that the engine builds have no spot of their own.</summary>
    public FormulaSpan? Spot { get; init; }

    /// <summary>Written in exactly(…) or absolute(…): the author means this number, or this temperature from absolute zero.</summary>
    public bool IsMeant { get; init; }

    public virtual ImmutableArray<Expression> Children => [];

    /// <summary>The children that are in this piece's own unit: the sides of a sum, or the values that a function chooses among.</summary>
    public ImmutableArray<Expression> Terms => this switch
    {
        Call { Function: Function.If } choice => choice.Arguments[1..],
        Negation or Binary { IsSum: true } or Call { Function: Function.Abs or (>= Function.Min and <= Function.Mean) } => Children,
        _ => [],
    };

    /// <summary>The dimension of a name or a number. Null for any other piece, and for a name that is not yet defined.</summary>
    public Dimension? OwnDimension => (this as Name)?.Variable.Dimension ?? (this as Literal)?.Quantity.Unit.Dimension;

    /// <summary>NaN where the formula has no value. A condition gives 1 or 0.</summary>
    public abstract double Evaluate(double[] values);

    public virtual Expression With(ImmutableArray<Expression> children) => this;

    /// <summary>This piece and all the pieces inside it, outermost first.</summary>
    public List<Expression> Pieces()
    {
        List<Expression> pieces = [this];
        for (var i = 0; i < pieces.Count; i++)
        {
            pieces.AddRange(pieces[i].Children);
        }

        return pieces;
    }

    /// <summary>Every use of a variable, repeats included.</summary>
    public IEnumerable<Variable> Variables() => Pieces().OfType<Name>().Select(name => name.Variable);

    /// <summary>A copy in which each piece that <paramref name="replace"/> has an answer for is replaced whole.</summary>
    public Expression Rewrite(Func<Expression, Expression?> replace) =>
        replace(this) ?? (Children.IsEmpty ? this : With([.. Children.Select(child => child.Rewrite(replace))]));

    /// <summary>An error at this piece, or at the whole text where the engine built the piece.</summary>
    public Diagnostic Fault(SourceText text, string message, string mend) => Diagnostic.Error(Spot?.Place ?? text.Place, message, mend);

    public Expression Replace(Expression piece, Expression replacement) =>
        Rewrite(found => ReferenceEquals(found, piece) ? replacement : null);
}

internal sealed record FormulaSpan(SourceText Text, int Offset)
{
    public Place Place => Text.At(Offset);
}

internal sealed record Literal(Quantity Quantity) : Expression
{
    private readonly double si = Quantity.Si;

    public Literal(double number)
        : this(new Quantity(number, Unit.One))
    {
    }

    public override double Evaluate(double[] values) => si;
}

internal sealed record Name(Variable Variable) : Expression
{
    private readonly int slot = Variable.Slot;

    public override double Evaluate(double[] values) => values[slot];
}

/// <summary>N[rpm]: the plain number of a quantity in a stated unit.</summary>
internal sealed record InUnit(Expression Inner, Unit Unit) : Expression
{
    public override ImmutableArray<Expression> Children => [Inner];

    public override double Evaluate(double[] values) => Unit.FromSi(Inner.Evaluate(values));

    public override Expression With(ImmutableArray<Expression> children) => this with { Inner = children[0] };
}

internal sealed record Negation(Expression Inner) : Expression
{
    public override ImmutableArray<Expression> Children => [Inner];

    public override double Evaluate(double[] values) => -Inner.Evaluate(values);

    public override Expression With(ImmutableArray<Expression> children) => this with { Inner = children[0] };
}

internal sealed record Equation(Expression Left, Expression Right, FormulaSpan? Spot)
{
    public IEnumerable<Expression> Pieces() => Left.Pieces().Concat(Right.Pieces());

    public IEnumerable<Variable> Variables() => Left.Variables().Concat(Right.Variables());

    /// <summary>The left side less the right.</summary>
    public double Imbalance(double[] values) => Left.Evaluate(values) - Right.Evaluate(values);

    public Equation Map(Func<Expression, Expression> change) => this with { Left = change(Left), Right = change(Right) };
}
