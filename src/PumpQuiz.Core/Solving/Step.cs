using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Solving;

/// <summary>An equation as the author set it down, with what they said about it.</summary>
internal sealed record WrittenStep(Equation Equation, SourceText Text, SourceText? Label, SourceText? Note);

/// <summary>Finds one variable from those before it.</summary>
internal abstract record Step(Variable Target, WrittenStep Written)
{
    /// <summary>The variables that it needs to have values already.</summary>
    public abstract IEnumerable<Variable> Inputs { get; }

    /// <summary>Its label, or else its unknown, for messages.</summary>
    public string Title => Written.Label?.Value ?? (Target.Column ?? Target).Name;

    /// <summary>Finds the key's value and stores it. Returns null, or why there is no one value.</summary>
    public abstract string? Solve(double[] values);

    /// <summary>Its value where the inputs differ from the key's, as a student's do; NaN where there is none.</summary>
    public abstract double Rework(double[] values);

    /// <summary>A copy with each of its formulas changed.</summary>
    public abstract Step Map(Func<Expression, Expression> change);
}

/// <param name="Solved">The written equation, with the unknown made its subject.</param>
internal sealed record FormulaStep(Variable Target, WrittenStep Written, Equation Solved) : Step(Target, Written)
{
    private readonly int terms = Solved.Right.Pieces().Count;

    /// <summary>For one row of a step over a table, the step as it is written over whole columns.</summary>
    public FormulaStep? OverColumns { get; init; }

    public bool IsRearranged =>
        !ReferenceEquals(Solved.Left, Written.Equation.Left) && !ReferenceEquals(Solved.Left, Written.Equation.Right);

    public override IEnumerable<Variable> Inputs => Solved.Right.Variables().Distinct();

    public override double Rework(double[] values)
    {
        EvaluationBudget.Spend(terms);
        var number = Solved.Right.Evaluate(values);
        return Solved.Left is InUnit stated ? stated.Unit.ToSi(number) : number;
    }

    public override Step Map(Func<Expression, Expression> change) => this with { Solved = Solved with { Right = change(Solved.Right) } };

    public override string? Solve(double[] values)
    {
        values[Target.Slot] = Rework(values);
        if (double.IsFinite(values[Target.Slot]))
        {
            return IsRearranged && !Satisfies(Written.Equation, values) ? $"no {Target} satisfies the equation" : null;
        }

        return HasTwoAnswers(values)
            ? $"{Target} has more than one value: the table reaches the value that is looked up more than once"
            : $"{Target} has no value: a root of a negative number, a division by zero, or a value outside a table";
    }

    public bool HasTwoAnswers(double[] values) => Solved.Right.Pieces().Exists(piece => piece is Call call && call.HasTwoAnswers(values));

    // Squaring both sides of √x = −2 gives an x that does not satisfy it.
    private static bool Satisfies(Equation equation, double[] values) =>
        Math.Abs(equation.Imbalance(values)) <= 1e-7 * (Size(equation.Left, values) + Size(equation.Right, values));

    private static double Size(Expression side, double[] values) => side switch
    {
        Binary { IsSum: true } sum => Size(sum.Left, values) + Size(sum.Right, values),
        Binary { Operator: Operator.Multiply } product => Size(product.Left, values) * Size(product.Right, values),
        Call { IsTrigonometric: true } => 1 + Math.Abs(side.Evaluate(values)),
        _ => Math.Abs(side.Evaluate(values)),
    };
}

/// <summary>Searches for the value that balances an equation.</summary>
/// <param name="Coupled">The steps that lie between the unknown and the balance. They also follow this step in the problem's list.</param>
internal sealed record RootStep(Variable Target, WrittenStep Written, Equation Balance, Bounds Bounds,
    ImmutableArray<Step> Coupled) : Step(Target, Written)
{
    public int Terms { get; } = Balance.Left.Pieces().Count + Balance.Right.Pieces().Count;

    /// <summary>
    /// One of three or more unknowns that depend on each other. It is found together with the searches in its coupled steps.
    /// </summary>
    public bool IsSimultaneous { get; init; }

    public override IEnumerable<Variable> Inputs =>
        Balance.Variables().Concat(Coupled.SelectMany(step => step.Inputs)).Except(Coupled.Select(step => step.Target)).Except([Target]);

    public override double Rework(double[] values)
    {
        if (IsSimultaneous)
        {
            return new EquationSystem(this).SolveNear(values)?[Target.Slot] ?? double.NaN;
        }

        var trial = (double[])values.Clone();
        return Roots.Near(x => Imbalance(x, trial, values), values[Target.Slot]);
    }

    public override Step Map(Func<Expression, Expression> change) => this with { Balance = Balance.Map(change) };

    public override string? Solve(double[] values)
    {
        if (IsSimultaneous)
        {
            return new EquationSystem(this).Solve(values);
        }

        var trial = (double[])values.Clone();
        var low = Bounds.Low.Evaluate(values);
        var high = Bounds.High.Evaluate(values);
        var roots = low < high && double.IsFinite(high - low) ? Roots.Between(x => Imbalance(x, trial, null), low, high) : [];
        values[Target.Slot] = roots.Count == 1 ? roots[0] : double.NaN;
        return roots.Count == 1 ? null
            : roots.Count == 0 ? $"the equation has no root for {Target} within its bounds, {Bounds.Text}"
            : $"the equation has more than one root for {Target} within its bounds, {Bounds.Text}";
    }

    /// <param name="near">Values close to the solution, where they are known.</param>
    private double Imbalance(double x, double[] trial, double[]? near)
    {
        EvaluationBudget.Spend(Terms);
        trial[Target.Slot] = x;
        foreach (var step in Coupled)
        {
            if (near is null && step is RootStep)
            {
                step.Solve(trial);
                continue;
            }

            trial[step.Target.Slot] = near?[step.Target.Slot] ?? 0;
            trial[step.Target.Slot] = step.Rework(trial);
        }

        return Balance.Imbalance(trial);
    }
}

/// <summary>Where the author says that an unknown lies.</summary>
internal sealed record Bounds(Expression Low, Expression High, SourceText Text)
{
    public double Width(double[] values) => High.Evaluate(values) - Low.Evaluate(values);

    public Unit? Unit => (High as Literal ?? Low as Literal)?.Quantity.Unit is { Symbol: not "" } unit ? unit : null;
}
