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
    Ceil,
    Floor,
    Round,
    Atan2,
    If,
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

    public bool IsTrigonometric => Function is >= Function.Sin and <= Function.Cosec;

    public bool GivesAngle => Function is Function.Asin or Function.Acos or Function.Atan or Function.Atan2;

    public bool GivesWholeNumber => Function is Function.Ceil or Function.Floor or Function.Round;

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
        Function.Ceil => Math.Ceiling(Digits.Clean(x)),
        Function.Floor => Math.Floor(Digits.Clean(x)),
        _ => Math.Round(Digits.Clean(x), MidpointRounding.AwayFromZero),
    };

    /// <summary>For interp: the straight line between the two rows on either side of x. Null outside the table.</summary>
    public Expression? Interpolation(double[] values)
    {
        var x = Arguments[0];
        var at = x.Evaluate(values);
        for (var i = 1; i + 3 < Arguments.Length; i += 2)
        {
            var x1 = Arguments[i];
            var y1 = Arguments[i + 1];
            var x2 = Arguments[i + 2];
            var y2 = Arguments[i + 3];
            var from = x1.Evaluate(values);
            var to = x2.Evaluate(values);
            if ((at - from) / (to - from) is >= -1e-12 and <= 1 + 1e-12)
            {
                var share = new Binary(Operator.Divide, new Binary(Operator.Subtract, x, x1), new Binary(Operator.Subtract, x2, x1));
                return new Binary(Operator.Add, y1, new Binary(Operator.Multiply, share, new Binary(Operator.Subtract, y2, y1)));
            }
        }

        return null;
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
    private static double Sine(double x) => Math.Sin(x) is var sine && Math.Abs(sine) < 1e-15 * Math.Abs(x) ? 0 : sine;

    private static double Cosine(double x) => Math.Cos(x) is var cosine && Math.Abs(cosine) < 1e-15 * Math.Abs(x) ? 0 : cosine;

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
