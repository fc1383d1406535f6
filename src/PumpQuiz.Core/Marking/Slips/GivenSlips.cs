using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips in taking a given from the sheet. It then goes wrong into every step that uses it.</summary>
/// <param name="printedUnit">The unit that the sheet gives each given in.</param>
internal sealed class GivenSlips(Problem problem, Func<Variable, Unit> printedUnit)
{
    // Each given with its cells, or with itself where it is no column.
    private readonly List<IGrouping<Variable, Variable>> givens =
    [
        .. problem.Givens.Select(given => given.Variable).Where(given => !given.IsWord && problem.Needed.Contains(given))
            .GroupBy(given => given.Column ?? given),
    ];

    public IEnumerable<Slip> All() => Singly().Concat(Together()).Concat(Exchanged());

    private IEnumerable<Slip> Singly() =>
        from cells in givens
        let printed = printedUnit(cells.First())
        from slip in ScaleSlips.Of(cells.Key, printed).Concat(ScaleSlips.Prefixes(cells.Key, printed))
        select Scaled(slip.Kind, slip.Words, slip.Weight, cells, _ => slip.Factor);

    // Whoever leaves one length in mm may leave them all.
    private IEnumerable<Slip> Together() =>
        from cells in givens
        let printed = printedUnit(cells.First())
        where !printed.HasSizeOf(cells.Key.WorkingUnit)
        group cells by printed.Symbol into alike
        where alike.Count() > 1
        select Scaled(CauseKind.UnitNotConverted, $"left {string.Join(" and ", alike.Select(cells => cells.Key))} in {alike.Key}", 2,
            alike.SelectMany(cells => cells), given => given.WorkingUnit.Scale / printedUnit(given).Scale);

    private IEnumerable<Slip> Exchanged()
    {
        foreach (var given in givens.Select(cells => cells.Key))
        {
            if (ScaleSlips.Twin(given, problem) is { } twin && twin.Slot > given.Slot && givens.Exists(cells => cells.Key == twin))
            {
                Expression? Other(Expression piece) => piece is Name name && (name.Variable == given || name.Variable == twin)
                    ? new Name(name.Variable == given ? twin : given) : null;
                var users = problem.Method.Steps.Where(step => StepSlips.NamesIn(step).Intersect([given, twin]).Any()).ToList();
                yield return new Slip(CauseKind.InletForOutlet, $"exchanged {given} and {twin}", 1)
                {
                    Step = users.FirstOrDefault()?.Title,
                    Route = problem.Method.With(users.ToDictionary(step => step.Target, step => step.Map(formula => formula.Rewrite(Other)))),
                };
            }
        }
    }

    private Slip Scaled(CauseKind kind, string words, double weight, IEnumerable<Variable> variables, Func<Variable, double> factor)
    {
        var changed = variables.ToDictionary(variable => variable, Step (variable) =>
        {
            var equation = new Equation(new Name(variable), ScaleSlips.Times(new Name(variable), factor(variable)), null);
            return new FormulaStep(variable, new WrittenStep(equation, problem.Text, null, null), equation);
        });
        var first = StepSlips.Worked(problem)
            .FirstOrDefault(step => StepSlips.NamesIn(step).Intersect(changed.Keys.Select(given => given.Column ?? given)).Any());
        return new Slip(kind, words, weight) { Step = first?.Title, Route = problem.Method.With(changed) };
    }
}
