using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking;

/// <summary>One wrong way of working a problem.</summary>
/// <param name="Weight">How common it is, against 1 for an ordinary slip.</param>
/// <param name="Route">The steps to rework over the key's values.</param>
internal sealed record Slip(Cause Cause, double Weight, ImmutableArray<Step> Route);

/// <summary>Lists the wrong ways of working one problem: the author's mistakes, slips with a given, and slips in a step.</summary>
internal static class SlipCatalogue
{
    private const double NamedWeight = 6;
    private const int MostSlips = 2000;

    /// <param name="printedUnit">The unit that the sheet gives each given in.</param>
    public static ImmutableArray<Slip> Of(Problem problem, Func<Variable, Unit> printedUnit)
    {
        var named = problem.Mistakes.Select(mistake =>
            new Slip(new Cause(CauseKind.NamedMistake, mistake.Say.Value, mistake.First.Written.Label?.Value) { Say = mistake.Say }, NamedWeight, mistake.Route));
        return [.. named.Concat(WithGivens(problem, printedUnit)).Concat(InSteps(problem, printedUnit)).Take(MostSlips)];
    }

    public static Cause CauseOf(CauseKind kind, string slip, Step? step) => new(kind,
        $"This is what you would get if {slip}{(step is null ? "" : step.Written.Label is null ? $", in finding {step.Title}" : $", in the step \"{step.Title}\"")}.", step?.Title);

    // A given that is misread is misread in every step; and whoever leaves one length in mm may leave them all.
    private static IEnumerable<Slip> WithGivens(Problem problem, Func<Variable, Unit> printedUnit)
    {
        var givens = problem.Givens.Where(given => !given.Variable.IsWord && problem.Needed.Contains(given.Variable))
            .GroupBy(given => given.Variable.Column ?? given.Variable, given => given.Variable).ToList();
        Slip Scaled(IEnumerable<Variable> variables, Func<Variable, double> factor, CauseKind kind, string slip, double weight)
        {
            var changed = variables.ToDictionary(variable => variable, Step (variable) =>
            {
                var equation = new Equation(new Name(variable), Misreadings.Times(new Name(variable), factor(variable)), null);
                return new FormulaStep(variable, new WrittenStep(equation, problem.Text, null, null), equation);
            });
            return new Slip(CauseOf(kind, slip, problem.Method.Steps.FirstOrDefault(step => step.Inputs.Any(changed.ContainsKey))), weight, problem.Method.With(changed));
        }

        foreach (var cells in givens)
        {
            foreach (var (kind, factor, slip, weight) in Misreadings.Of(cells.Key, printedUnit(cells.First()), isGiven: true))
            {
                yield return Scaled(cells, _ => factor, kind, slip, weight);
            }
        }

        var converted = givens.Where(cells => !printedUnit(cells.First()).HasSizeOf(cells.Key.WorkingUnit)).GroupBy(cells => printedUnit(cells.First()).Symbol);
        foreach (var alike in converted.Where(alike => alike.Count() > 1))
        {
            yield return Scaled(alike.SelectMany(cells => cells), variable => variable.WorkingUnit.Scale / printedUnit(variable).Scale,
                CauseKind.UnitNotConverted, $"you left {string.Join(" and ", alike.Select(cells => cells.Key))} in {alike.Key}", 2);
        }
    }

    // The rows of a table are one step to a student, so they all take the same slip.
    private static IEnumerable<Slip> InSteps(Problem problem, Func<Variable, Unit> printedUnit)
    {
        foreach (var rows in problem.Method.Steps.Where(step => problem.Needed.Contains(step.Target)).GroupBy(step => step.Target.Column ?? step.Target))
        {
            var changes = rows.Select(row => StepSlips.Of(row, problem, printedUnit).ToList()).ToList();
            for (var i = 0; i < changes.Min(row => row.Count); i++)
            {
                var first = changes[0][i];
                yield return new Slip(CauseOf(first.Kind, first.Slip, first.Step), first.Weight,
                    problem.Method.With(changes.Select(row => row[i].Step).ToDictionary(step => step.Target)));
            }
        }
    }
}
