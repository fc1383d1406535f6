using System.Collections.Concurrent;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>
/// The wrong ways of working one problem: the author's mistakes, then slips with a given, in a step, and throughout. Safe on any thread.
/// </summary>
internal sealed class SlipCatalogue
{
    private const double NamedWeight = 8;
    private const int MostSlips = 2000;
    private const int MostUnitSets = 64;

    private readonly Problem problem;
    private readonly ImmutableArray<Slip> slips;
    private readonly PartSlips?[] byPart;
    private readonly ConcurrentDictionary<string, SlipCatalogue> inOtherUnits = [];

    /// <param name="printedUnit">The unit that the sheet gives each given in.</param>
    public SlipCatalogue(Problem problem, Func<Variable, Unit> printedUnit)
    {
        this.problem = problem;
        byPart = new PartSlips?[problem.Parts.Length];
        var named = problem.Mistakes.Select(mistake => new Slip(CauseKind.NamedMistake, new(mistake.Say.Value), NamedWeight)
        {
            Place = mistake.First,
            Say = mistake.Say,
            Route = mistake.Route,
        });
        var steps = new StepSlips(problem, printedUnit);
        slips = [.. named.Concat(new GivenSlips(problem, printedUnit).All()).Concat(Throughout(steps))
            .Concat(InSteps(steps)).Concat(Habits(steps)).Concat(OtherRows()).Take(MostSlips)];
    }

    private IEnumerable<Step> Needed => StepSlips.Worked(problem);

    public static SlipCatalogue Of(Problem problem) => problem.Derived(static own => new SlipCatalogue(own, given => given.Unit));

    public PartSlips Reaching(Part part) => byPart[part.Index] ??= new PartSlips(problem, part, slips);

    /// <summary>The catalogue for a variant that may print a given in another unit than its problem declares.</summary>
    public SlipCatalogue For(Variant variant)
    {
        var isAsDeclared = true;
        for (var i = 0; i < variant.Drawn.Length; i++)
        {
            isAsDeclared &= variant.Drawn[i].Quantity?.Unit.HasSizeOf(problem.Givens[i].Variable.Unit) != false;
        }

        if (isAsDeclared)
        {
            return this;
        }

        SlipCatalogue Make(string _) => new(problem, given => variant.ValueOf(given)?.Quantity?.Unit ?? given.Unit);
        var units = string.Join(' ', variant.Drawn.Select(given => given.Quantity?.Unit.Symbol));
        return inOtherUnits.GetValueOrDefault(units)
            ?? (inOtherUnits.Count < MostUnitSets ? inOtherUnits.GetOrAdd(units, Make) : Make(units));
    }

    // A calculator stays in the mode that it is in, and a habit of rounding shows in every step.
    private IEnumerable<Slip> Throughout(StepSlips steps)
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
    private IEnumerable<Slip> Habits(StepSlips steps) =>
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
    private IEnumerable<Slip> OtherRows()
    {
        var formulas = Needed.OfType<FormulaStep>().ToList();
        var best = formulas.SelectMany(step => step.Solved.Right.Pieces()).OfType<Call>().FirstOrDefault(call => call.Function == Function.Best);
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

    // The rows of a table are one step to a student, so they all take the same slip.
    private IEnumerable<Slip> InSteps(StepSlips steps)
    {
        foreach (var rows in Needed.GroupBy(step => step.Target.Column ?? step.Target))
        {
            var changes = rows.Select(row => steps.Of(row).ToList()).ToList();
            for (var i = 0; i < changes.Min(row => row.Count); i++)
            {
                var (kind, words, weight, step) = changes[0][i];
                var route = problem.Method.With(changes.Select(row => row[i].Step).ToDictionary(changed => changed.Target));
                yield return new Slip(kind, words, weight) { Place = step, Route = route };

                // A step inside a search is worked once more when the search is over, and can go wrong only then.
                if (route[0] is RootStep root && root.Target != step.Target && problem.Parts.Any(part => part.Variable == step.Target))
                {
                    var afterwards = route[1..].RemoveAll(other => other.Target != step.Target && StepSlips.IsInside(other, root));
                    yield return new Slip(kind, words, weight) { Place = step, Route = afterwards };
                }
            }
        }
    }
}
