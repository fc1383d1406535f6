using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>The functions of a formula. An author writes each in lower case.</summary>
internal enum Function
{
    Sqrt,
    Cbrt,
    Abs,
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Cosec,
    Asin,
    Acos,
    Atan,
    Exp,
    Ln,
    Log10,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Ceil,
    Floor,
    Round,
    Atan2,
    If,

    /// <summary>A lookup table, which an author calls by its own name.</summary>
    Lookup,
    Min,
    Max,
    Sum,
    Mean,
    Interp,
    Best,
}

/// <param name="Arguments">
/// Table columns are spread into their cells: interp(x, xs, ys) holds x and then the pairs, and best(xs, scores) holds the pairs.
/// </param>
internal sealed record Call(Function Function, ImmutableArray<Expression> Arguments) : Expression
{
    public Call(Function function, Expression argument)
        : this(function, [argument])
    {
    }

    /// <summary>The arguments as the author wrote them, where they were columns.</summary>
    public ImmutableArray<Expression>? Columns { get; init; }

    public LookupTable? Table { get; init; }

    /// <summary>For interp under <see cref="ProblemRules.Released"/>: where the table has two answers, the first is taken.</summary>
    public bool TakesFirstAnswer { get; init; }

    public bool IsTrigonometric => Function is >= Function.Sin and <= Function.Cosec;

    public bool GivesAngle => Function is Function.Asin or Function.Acos or Function.Atan or Function.Atan2;

    public bool GivesWholeNumber => Function is Function.Ceil or Function.Floor or Function.Round;

    /// <summary>For interp and best, a cell of the column that the result comes from.</summary>
    public Expression? ResultCell => Function switch { Function.Interp => Arguments[2], Function.Best => Arguments[0], _ => null };

    public override ImmutableArray<Expression> Children => Arguments;

    public override Expression With(ImmutableArray<Expression> children) => this with { Arguments = children };

    public override double Evaluate(double[] values)
    {
        var x = Arguments[0].Evaluate(values);
        return Function switch
        {
            < Function.Atan2 => Apply(x),
            Function.Atan2 => Math.Atan2(x, Arguments[1].Evaluate(values)),
            Function.If => double.IsNaN(x) ? x : Arguments[x != 0 ? 1 : 2].Evaluate(values),
            Function.Lookup => Table!.At(x, Arguments.Length > 1 ? Arguments[1].Evaluate(values) : 0),
            Function.Interp when !TakesFirstAnswer && HasTwoAnswers(values) => double.NaN,
            Function.Interp => Interpolation(values)?.Evaluate(values) ?? double.NaN,
            Function.Best => BestRow(values) is { } row ? Arguments[2 * row].Evaluate(values) : double.NaN,
            _ => Gather(x, values),
        };
    }

    /// <summary>The value of a function of one argument.</summary>
    public double Apply(double x) => Function switch
    {
        Function.Sqrt => Math.Sqrt(x),
        Function.Cbrt => Math.Cbrt(x),
        Function.Abs => Math.Abs(x),
        Function.Sin => Sine(x),
        Function.Cos => Cosine(x),
        Function.Tan => Sine(x) / Cosine(x),
        Function.Cot => Cosine(x) / Sine(x),
        Function.Sec => 1 / Cosine(x),
        Function.Cosec => 1 / Sine(x),
        Function.Asin => Math.Asin(x),
        Function.Acos => Math.Acos(x),
        Function.Atan => Math.Atan(x),
        Function.Exp => Math.Exp(x),
        Function.Ln => Math.Log(x),
        Function.Log10 => Math.Log10(x),
        Function.Sinh => Math.Sinh(x),
        Function.Cosh => Math.Cosh(x),
        Function.Tanh => Math.Tanh(x),
        Function.Asinh => Math.Asinh(x),
        Function.Acosh => Math.Acosh(x),
        Function.Atanh => Math.Atanh(x),
        Function.Ceil => Math.Ceiling(Digits.Clean(x)),
        Function.Floor => Math.Floor(Digits.Clean(x)),
        _ => Math.Round(Digits.Clean(x), MidpointRounding.AwayFromZero),
    };

    /// <summary>For interp: the straight line between the two rows on either side of x. Null outside the table.</summary>
    public Expression? Interpolation(double[] values) => NextRowAround(1, values) is { } row ? LineFrom(row) : null;

    /// <summary>For interp: whether the table reaches x in two places, as a humped curve does.</summary>
    public bool HasTwoAnswers(double[] values)
    {
        if (Function != Function.Interp || NextRowAround(1, values) is not { } first)
        {
            return false;
        }

        for (var other = NextRowAround(first + 2, values); other is { } row; other = NextRowAround(row + 2, values))
        {
            if (Digits.Round(LineFrom(row).Evaluate(values), 9) != Digits.Round(LineFrom(first).Evaluate(values), 9))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>For best: the row with the highest score. Null where two rows share it, since the answer would be ambiguous.</summary>
    public int? BestRow(double[] values)
    {
        var best = 0;
        var highest = double.NegativeInfinity;
        var tied = true;
        for (var row = 0; 2 * row < Arguments.Length; row++)
        {
            var score = Digits.Clean(Arguments[(2 * row) + 1].Evaluate(values));
            (best, highest, tied) = score > highest ? (row, score, false) : (best, highest, tied || score == highest);
        }

        return tied ? null : best;
    }

    // cos 90° is 0, not 6e-17.
    private static double Sine(double x) => WithoutNoise(Math.Sin(x), x);

    private static double Cosine(double x) => WithoutNoise(Math.Cos(x), x);

    private static double WithoutNoise(double ratio, double angle) => Math.Abs(ratio) < 1e-15 * Math.Abs(angle) ? 0 : ratio;

    /// <summary>The index in the arguments of the next row that has x between it and the row after.</summary>
    private int? NextRowAround(int start, double[] values)
    {
        var x = Arguments[0].Evaluate(values);
        for (var i = start; i + 3 < Arguments.Length; i += 2)
        {
            var from = Arguments[i].Evaluate(values);
            var to = Arguments[i + 2].Evaluate(values);
            if ((x - from) / (to - from) is >= -1e-12 and <= 1 + 1e-12 || (x == from && x == to && !TakesFirstAnswer))
            {
                return i;
            }
        }

        return null;
    }

    private Binary LineFrom(int row)
    {
        var (x1, y1, x2, y2) = (Arguments[row], Arguments[row + 1], Arguments[row + 2], Arguments[row + 3]);
        var share = new Binary(Operator.Divide, new Binary(Operator.Subtract, Arguments[0], x1), new Binary(Operator.Subtract, x2, x1));
        return new Binary(Operator.Add, y1, new Binary(Operator.Multiply, share, new Binary(Operator.Subtract, y2, y1)));
    }

    private double Gather(double first, double[] values)
    {
        var result = first;
        for (var i = 1; i < Arguments.Length; i++)
        {
            var next = Arguments[i].Evaluate(values);
            result = Function == Function.Min ? Math.Min(result, next) : Function == Function.Max ? Math.Max(result, next) : result + next;
        }

        return Function == Function.Mean ? result / Arguments.Length : result;
    }
}
