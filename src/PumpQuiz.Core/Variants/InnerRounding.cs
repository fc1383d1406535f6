using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>
/// Works a variant as students do who also round inside a step: each term of a sum, each power, root, function and divisor, and
/// 4/3 as 1.33. Some take a step in another form that the author lists. Their arithmetic differs, so each value
/// is moved at random by up to half of its last figure, unless it is exact.
/// </summary>
internal sealed class InnerRounding
{
    private readonly Problem problem;
    private readonly int figures;
    private readonly List<Written> written = [];
    private readonly List<List<(Step Step, Written? Root)>> routes;
    private readonly List<(Variable Given, Written Converted)> givens = [];

    public InnerRounding(Problem problem, int figures)
    {
        this.problem = problem;
        this.figures = figures;
        foreach (var given in problem.Givens.Select(given => given.Variable).Where(problem.Needed.Contains))
        {
            if (!HandValues.IsCopied(given))
            {
                givens.Add((given, Mark(new Name(given), given.WorkingUnit)));
            }
        }

        var method = problem.Method;
        var asked = problem.Parts.SelectMany(part => part.Inputs).ToList();
        routes = [ByHand(method.Steps.Where(step => problem.Needed.Contains(step.Target))),
            .. method.Alternatives.Select(other => ByHand(method.By(other, asked)))];
    }

    // The values array has a slot for each written value's error, and one more that says whether exponents are cut.
    private int CutSlot => problem.Variables.Length;

    /// <summary>Every variable's value, for each of several students.</summary>
    public IEnumerable<double[]> Students(double[] key, int count, ulong seed)
    {
        var plain = written.ConvertAll(value => value.LastFigure(key, figures, multipliedOut: false));
        var multipliedOut = written.ConvertAll(value => value.LastFigure(key, figures, multipliedOut: true));
        var state = Dice.Mix(seed);
        double Next() => (state = Dice.Mix(state)) / (double)ulong.MaxValue;
        for (var student = 0; student < count; student++)
        {
            var values = new double[CutSlot + 1 + written.Count];
            key.CopyTo(values, 0);
            values[CutSlot] = Next() < 0.5 ? 1 : 0;
            var sizes = Next() < 0.5 ? plain : multipliedOut;
            for (var i = 0; i < written.Count; i++)
            {
                values[written[i].Slot] = sizes[i] * (Next() - 0.5);
            }

            foreach (var constant in problem.Variables.Where(variable => variable.Name is "pi" or "g" && Next() < 0.5))
            {
                values[constant.Slot] = HandValues.Shortened(constant, key[constant.Slot], figures);
            }

            Work(routes[Next() < 0.5 ? 0 : (int)(Next() * routes.Count) % routes.Count], values);
            yield return values;
        }
    }

    private static Unit UnitOfResult(Step step) => step is FormulaStep { Solved.Left: InUnit } ? Unit.One : HandValues.UnitOf(step.Target);

    private List<(Step Step, Written? Root)> ByHand(IEnumerable<Step> route)
    {
        // A coupled step is rounded alike inside its search and after it.
        Dictionary<Variable, Step> rewritten = [];
        Step Rounded(Step step) => rewritten.GetValueOrDefault(step.Target) ?? (rewritten[step.Target] = step is RootStep root
            ? (RootStep)root.Map(Inside) with { Coupled = [.. root.Coupled.Select(Rounded)] }
            : step.Map(formula => Mark(Inside(formula), UnitOfResult(step), formula)));
        return [.. route.Select(step =>
            (Rounded(step), step is RootStep ? Mark(new Name(step.Target), HandValues.UnitOf(step.Target)) : null))];
    }

    private void Work(List<(Step Step, Written? Root)> route, double[] values)
    {
        foreach (var (given, converted) in givens)
        {
            values[given.Slot] = converted.Evaluate(values);
        }

        foreach (var (step, root) in route)
        {
            values[step.Target.Slot] = step.Rework(values);
            values[step.Target.Slot] = root?.Evaluate(values) ?? values[step.Target.Slot];
        }
    }

    private Expression Inside(Expression formula) => formula switch
    {
        Binary { IsCondition: true } or Call { GivesWholeNumber: true } or Call { Function: Function.Lookup } => formula,
        Binary { Operator: Operator.Divide, Left: Binary { IsSum: true } sum } ratio =>
            ratio with { Left = Terms(sum, ratio.Right), Right = Piece(ratio.Right) },
        Binary { Operator: Operator.Divide } ratio => ratio with { Left = Factor(ratio.Left), Right = Piece(ratio.Right) },
        Binary { IsSum: true } sum => Terms(sum, null),
        Binary { Operator: Operator.Power } power => power with { Left = Piece(power.Left), Right = Exponent(power.Right) },
        _ => formula.With([.. formula.Children.Select(Factor)]),
    };

    // (pa − pv) / ρg is as often worked as pa / ρg − pv / ρg.
    private Expression Terms(Expression sum, Expression? divisor) => sum switch
    {
        Binary { IsSum: true } both => both with { Left = Terms(both.Left, divisor), Right = Terms(both.Right, divisor) },
        _ when divisor is null || DimensionCheck.IsZero(sum) => Piece(sum),
        _ => Mark(Inside(sum), WorkingUnitOf(sum), sum is Name or Literal ? null : sum, new Binary(Operator.Divide, sum, divisor)),
    };

    // A chain of factors stays in the calculator.
    private Expression Factor(Expression piece) => piece is Binary { IsProduct: true } ? Inside(piece) : Piece(piece);

    private Expression Piece(Expression piece) =>
        piece is Name or Literal or InUnit or Negation or Binary { IsCondition: true }
            ? Inside(piece)
            : Mark(Inside(piece), WorkingUnitOf(piece), piece);

    private Expression Exponent(Expression power) =>
        HandValues.CutExponent(power, figures) is { } cut ? new Cut(power, cut, CutSlot) : power;

    private Unit WorkingUnitOf(Expression piece)
    {
        try
        {
            return problem.Units.WorkingUnitOf(DimensionCheck.Of(piece));
        }
        catch (FormulaFault)
        {
            // Rearranging can make what no author may write, such as the sine of a plain number. It is rounded in SI.
            return Unit.One;
        }
    }

    private Written Mark(Name name, Unit unit) => Mark(name, unit, name);

    private Written Mark(Expression inner, Unit unit, Expression? exact, Expression? quotient = null)
    {
        (Expression?, Unit)? multipliedOut = quotient is null ? null : (quotient, WorkingUnitOf(quotient));
        written.Add(new Written(inner, CutSlot + 1 + written.Count, (exact, unit), multipliedOut));
        return written[^1];
    }

    /// <summary>A value that a student writes down. Its slot holds its error, as a share.</summary>
    /// <param name="Plain">What is written, in the key's terms; nothing for a name, which is rounded already.</param>
    /// <param name="MultipliedOut">What is written instead where a sum is divided term by term.</param>
    private sealed record Written(Expression Inner, int Slot, (Expression? Formula, Unit Unit) Plain,
        (Expression? Formula, Unit Unit)? MultipliedOut)
        : Expression
    {
        public override ImmutableArray<Expression> Children => [Inner];

        public override double Evaluate(double[] values) => Inner.Evaluate(values) * (1 + values[Slot]);

        /// <summary>One in its last figure, as a share of its value; zero where no figure is lost.</summary>
        public double LastFigure(double[] key, int figures, bool multipliedOut)
        {
            var (formula, unit) = multipliedOut ? MultipliedOut ?? Plain : Plain;
            var si = formula?.Evaluate(key) ?? 0;
            var number = unit.FromSi(si);
            var isExact = !double.IsNormal(si) || Digits.Round(number, figures) == Digits.Clean(number);
            return isExact ? 0 : Math.Pow(10, Digits.Magnitude(number) + 1 - figures) * unit.Scale / Math.Abs(si);
        }
    }

    private sealed record Cut(Expression Exact, double Shortened, int Slot) : Expression
    {
        public override double Evaluate(double[] values) => values[Slot] == 1 ? Shortened : Exact.Evaluate(values);
    }
}
