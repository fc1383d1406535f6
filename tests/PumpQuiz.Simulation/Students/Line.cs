using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Simulation.Students;

/// <summary>One line of a student's working: a formula for its unknown, or else an equation that they solve for it.</summary>
/// <param name="Scale">The size of the unit that its result is written down in.</param>
/// <param name="Left">Null where the right side gives the unknown directly.</param>
internal sealed record Line(Variable Target, string Title, double Scale, Term? Left, Term Right)
{
    /// <summary>The lines that have to be worked again for each trial value of the unknown.</summary>
    public ImmutableArray<Variable> Inner { get; init; } = [];

    /// <summary>For a line that was rearranged, the law as the textbook has it.</summary>
    public Line? Law { get; init; }

    /// <summary>Set where the student keeps fewer figures here than they should.</summary>
    public int? Figures { get; init; }

    public IEnumerable<Term> Pieces => Right.Pieces().Concat(Left?.Pieces() ?? []);

    public bool IsWhole => Left is null && Right.Op is "Ceil" or "Floor" or "Round";

    public static Line Of(Step step)
    {
        if (step is RootStep root)
        {
            return Solving(step, root.Balance) with { Inner = [.. root.Coupled.Select(inner => inner.Target)] };
        }

        var formula = (FormulaStep)step;
        var stated = (formula.Solved.Left as InUnit)?.Unit;
        var right = Term.Of(formula.Solved.Right);
        var inSi = stated is null ? right : right.Times(stated.Scale).Plus(stated.Offset);
        return new Line(step.Target, step.Title, (stated ?? step.Target.WorkingUnit).Scale, null, inSi)
        {
            Law = formula.IsRearranged ? Solving(step, step.Written.Equation) : null,
        };
    }

    public Line Map(Func<Term, Term> change) => this with { Left = Left?.Map(change), Right = Right.Map(change) };

    public IEnumerable<Line> Variations(Func<Term, IEnumerable<Term>> changes) =>
        Right.Variations(changes).Select(right => this with { Right = right })
        .Concat(Left?.Variations(changes).Select(left => this with { Left = left }) ?? []);

    private static Line Solving(Step step, Equation equation) =>
        new(step.Target, step.Title, step.Target.WorkingUnit.Scale, Term.Of(equation.Left), Term.Of(equation.Right));
}
