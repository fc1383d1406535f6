using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips that are made in several steps at once.</summary>
internal sealed class RepeatedSlips(Problem problem, StepSlips steps)
{
    private IEnumerable<Step> Needed => StepSlips.Worked(problem);

    // A calculator stays in the mode that it is in, and a habit of rounding shows in every step.
    public IEnumerable<Slip> Throughout()
    {
        static int Angles(Step step) =>
            (step is RootStep root ? [root.Balance.Left, root.Balance.Right] : new[] { ((FormulaStep)step).Solved.Right })
            .SelectMany(formula => formula.Pieces()).Count(piece => piece is Call { IsTrigonometric: true } or Call { GivesAngle: true });
        if (Needed.Sum(Angles) > 1)
        {
            var changed = Needed.Where(step => Angles(step) > 0).ToDictionary(step => step.Target, step =>
                step.Map(FunctionSlips.InRadians));
            yield return new Slip(CauseKind.RadiansForDegrees, FunctionSlips.Radians, 2) { Route = problem.Method.With(changed) };
        }

        var rounded = Needed.Where(steps.IsIntermediate).ToDictionary(step => step.Target, Step (step) => new RoundedStep(step));
        if (rounded.Keys.DistinctBy(target => target.Column ?? target).Count() > 1)
        {
            yield return new Slip(CauseKind.EarlyRounding, new("slip.rounded_throughout"), 0.5) { Route = problem.Method.With(rounded) };
        }
    }

    // Whoever misremembers a law does so wherever it is used.
    public IEnumerable<Slip> Habits() =>
        from slip in Needed.SelectMany(steps.InEquation)
        where slip.Habit is not null
        group slip by slip.Habit into alike
        let places = alike.DistinctBy(each => each.Step.Target).ToList()
        where places.DistinctBy(each => each.Step.Target.Column ?? each.Step.Target).Count() > 1
        select new Slip(places[0].Kind, places[0].Words, places[0].Weight / 2)
        {
            IsHabit = true,
            Place = places[0].Step,
            Route = problem.Method.With(places.ToDictionary(each => each.Step.Target, each => each.Step)),
        };

    // Whoever takes the wrong row of a table for the best reads every value from that row.
    public IEnumerable<Slip> OtherRows()
    {
        var formulas = Needed.OfType<FormulaStep>().ToList();
        var best = formulas.SelectMany(step => step.Solved.Right.Pieces()).OfType<Call>()
            .FirstOrDefault(call => call.Function == Function.Best);
        for (var row = 0; row < best?.Arguments.Length / 2; row++)
        {
            var merit = best!.Arguments[(2 * row) + 1].Variables().ToList();
            bool Ranks(Expression cell) => cell.Variables().SequenceEqual(merit);
            Expression? InRow(Expression piece) => piece switch
            {
                Call { Function: Function.Best } call when call.Arguments.Any(Ranks) => call.Arguments[2 * row],
                Call { Function: Function.Max, Columns: not null } call => call.Arguments.FirstOrDefault(Ranks),
                _ => null,
            };
            var changed = formulas.Where(step => step.Solved.Right.Pieces().Exists(piece => InRow(piece) is not null))
                .ToDictionary(step => step.Target, step => step.Map(formula => formula.Rewrite(InRow)));
            yield return new Slip(CauseKind.WrongValue, new("slip.other_row", ("row", row + 1)), 2) { Route = problem.Method.With(changed) };
        }
    }
}
