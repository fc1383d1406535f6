using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips in taking a given from the sheet. It then goes wrong into every step that uses it.</summary>
/// <param name="printedUnit">The unit that the sheet gives each given in.</param>
internal sealed class GivenSlips(Problem problem, Func<Variable, Unit> printedUnit)
{
    private static readonly Dimension Density = new(mass: 1, length: -3);

    private readonly Confusions confusions = new(problem);

    // Each given with its cells, or with itself where it is no column.
    private readonly List<IGrouping<Variable, Variable>> givens =
    [
        .. problem.Givens.Select(given => given.Variable).Where(given => !given.IsWord && problem.Needed.Contains(given))
            .GroupBy(given => given.Column ?? given),
    ];

    // Nobody knows in what unit a student found a value that the sheet does not print.
    private IEnumerable<IGrouping<Variable, Variable>> OnTheSheet => givens.Where(cells => !problem.Withheld.Contains(cells.Key));

    public IEnumerable<Slip> All() =>
        Singly().Concat(Together()).Concat(Ignored()).Concat(FromMemory()).Concat(FromTheOtherLine()).Concat(Exchanged());

    private IEnumerable<Slip> Singly() =>
        from cells in OnTheSheet
        where !UsersOf(cells).TrueForAll(step => StepSlips.StatesUnitOf(step, cells.Key))
        let printed = printedUnit(cells.First())
        from slip in ValueSlips.Of(cells.Key, printed).Concat(ValueSlips.Prefixes(cells.Key, printed))
        select Changing(cells, slip);

    // Whoever leaves one length in mm may leave them all.
    private IEnumerable<Slip> Together() =>
        from cells in OnTheSheet
        let printed = printedUnit(cells.First())
        where ValueSlips.NeedsConverting(cells.Key, printed)
        group cells by printed.Symbol into alike
        where alike.Count() > 1
        let words = new SlipWords("slip.left_in_unit", ("symbols", alike.Select(cells => cells.Key).ToList()), ("printed", alike.Key))
        select Changing(alike.SelectMany(cells => cells),
            new(CauseKind.UnitNotConverted, words, 2, name => ValueSlips.Unconverted(name, printedUnit(name.Variable))));

    // A coefficient or a term that only one step uses is left out among that step's slips.
    private IEnumerable<Slip> Ignored() =>
        from given in givens.Select(cells => cells.Key).Where(given => given.Cells.IsEmpty)
        let users = UsersOf([given])
        let isTerm = users.TrueForAll(step => step.Written.Equation.Pieces().Any(piece => IsSumWith(piece, given)))
        where users.Count > 1 && (isTerm || confusions.Coefficients.Contains(given))
        let nothing = new Literal(ProductSlips.IsCoefficient(given) ? 1 : 0)
        select Changing([given], new(CauseKind.LeftOut, SlipWords.LeftOut(given), 1.5, _ => nothing));

    private static bool IsSumWith(Expression piece, Variable term) =>
        piece is Binary { IsSum: true } && piece.Children.Any(side => side is Name name && name.Variable == term);

    private IEnumerable<Slip> FromMemory() =>
        from cells in givens
        from usual in UsualValuesOf(cells.Key)
        let value = new Literal(usual)
        select Changing(cells, new(CauseKind.WrongValue, SlipWords.InPlaceOf(usual.ToText(), cells.Key), 1, _ => value));

    // It exchanges the angle's sine and cosine in every step. In one step, that is among the step's slips.
    private IEnumerable<Slip> FromTheOtherLine() =>
        from cells in givens
        where cells.Key.Dimension == Dimension.PlaneAngle && UsersOf(cells).Count > 1
        let rightAngle = new Literal(new Quantity(90, Unit.Of("deg")))
        let words = new SlipWords("slip.sine_and_cosine", ("symbol", cells.Key))
        select Changing(cells, new(CauseKind.WrongValue, words, 1, name => new Binary(Operator.Subtract, rightAngle, name)));

    // What a student knows by heart, and may use without looking at the sheet.
    private static Quantity[] UsualValuesOf(Variable given) => given switch
    {
        { Name: "g", Unit.Symbol: "ft/s²" } => [new(9.81, given.Unit)],
        _ when given.Dimension == Density && given.Typical is > 900 and < 1100 => [new(1000, Unit.Of("kg/m3"))],
        _ when given.Dimension == Dimension.Pressure && given.Datum != Datum.Gauge && given.Typical is > 60e3 and < 110e3 =>
            [new(101.3, Unit.Of("kPa"))],
        _ => [],
    };

    private IEnumerable<Slip> Exchanged()
    {
        foreach (var given in givens.Select(cells => cells.Key))
        {
            if (confusions.Twin(given) is { } twin && twin.Slot > given.Slot && givens.Exists(cells => cells.Key == twin))
            {
                Expression? Other(Expression piece) => piece is Name name && (name.Variable == given || name.Variable == twin)
                    ? new Name(name.Variable == given ? twin : given) : null;
                var users = UsersOf([given, twin]);
                yield return new Slip(CauseKind.InletForOutlet, new("slip.exchanged", ("one", given), ("other", twin)), 0.7)
                {
                    Place = users.FirstOrDefault(),
                    Route =
                        problem.Method.With(users.ToDictionary(step => step.Target, step => step.Map(formula => formula.Rewrite(Other)))),
                };
            }
        }
    }

    private List<Step> UsersOf(IEnumerable<Variable> variables) =>
        [.. StepSlips.Worked(problem).Where(step =>
            StepSlips.NamesIn(step).Intersect(variables.Select(each => each.Column ?? each)).Any())];

    private Slip Changing(IEnumerable<Variable> variables, ValueSlip slip)
    {
        var changed = variables.ToDictionary(variable => variable, Step (variable) =>
        {
            var equation = new Equation(new Name(variable), slip.Instead(new Name(variable)), null);
            return new FormulaStep(variable, new WrittenStep(equation, problem.Text, null, null), equation);
        });
        return new Slip(slip.Kind, slip.Words, slip.Weight)
        {
            Place = UsersOf(changed.Keys).FirstOrDefault(),
            Route = problem.Method.With(changed),
        };
    }
}
