using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Working;

/// <summary>
/// How many figures each value is printed with: four, or more where a later line would otherwise not multiply out to its
/// printed result, to within one in the last place.
/// </summary>
internal sealed class DisplayPrecision
{
    private const int MostFigures = 10;

    // A conversion that comes out exactly in this many figures is not rounded.
    private const int ExactFigures = 7;

    private readonly Solution solution;
    private readonly int[] figures;
    private readonly Dictionary<Variable, Substitution> lines = [];

    public DisplayPrecision(Solution solution)
    {
        this.solution = solution;
        Kept = StepUnits.Of(solution);
        figures = [.. Enumerable.Repeat(Solution.ShownFigures, Values.Length)];
        foreach (var part in solution.Problem.Parts.Where(part => part.Variable is not null))
        {
            figures[part.Variable!.Slot] = solution.KeyOf(part).Figures ?? Digits.Trusted;
        }

        // A search is shown with five-figure coefficients, which must follow from the values in them.
        foreach (var input in solution.Problem.Method.Steps.OfType<RootStep>().SelectMany(Kept.InputsOf))
        {
            figures[input.Slot] = Math.Max(figures[input.Slot], Polynomial.Figures);
        }

        // A value that gains a figure changes every line that it stands in, so the lines are gone over until all hold.
        var steps = solution.Problem.Method.Steps.OfType<FormulaStep>().ToList();
        var pending = new Stack<FormulaStep>(steps);
        while (pending.TryPop(out var step))
        {
            if (Bluntest(step) is { } blunt)
            {
                figures[blunt.Slot]++;
                steps.FindAll(other => (other.Target == blunt || Kept.InputsOf(other).Contains(blunt))
                    && !pending.Contains(other, ReferenceEqualityComparer.Instance)).ForEach(pending.Push);
            }
        }
    }

    public double[] Values => solution.Si;

    public UnitSystem Units => solution.Problem.Units;

    public StepUnits Kept { get; }

    /// <summary>The step with its printed numbers put in.</summary>
    public Substitution LineOf(FormulaStep step) => lines[step.Target];

    /// <summary>A given as it is printed, or a step's result as it is reported.</summary>
    public Quantity Reported(Variable variable) => solution.ValueOf(variable).Quantity!.Value;

    public Quantity In(Variable variable, Unit unit)
    {
        var given = solution.Variant.ValueOf(variable)?.Quantity;
        var exact = Digits.Clean(unit.FromSi(Values[variable.Slot]));
        var count = figures[variable.Slot];
        return given?.Unit.HasSizeOf(unit) == true || Digits.Round(exact, given is null ? count : Math.Max(count, ExactFigures)) == exact
            ? new Quantity(exact, unit)
            : new Quantity(Digits.Round(exact, count), unit, count);
    }

    /// <summary>Where the step's line does not multiply out, the value whose rounding does the most harm.</summary>
    private Variable? Bluntest(FormulaStep step)
    {
        var line = lines[step.Target] = new Substitution(step.Solved, this, [step.Target], Kept[step]);
        var result = In(step.Target, line.ResultUnit);
        var lastPlace = Math.Pow(10, Digits.Magnitude(result.Number) + 1 - Math.Min(figures[step.Target.Slot], MostFigures));
        double Harm((Variable Variable, Unit Unit) used)
        {
            var values = (double[])Values.Clone();
            values[used.Variable.Slot] = In(used.Variable, used.Unit).Si;
            var harm = Math.Abs(step.Rework(values) - Values[step.Target.Slot]);
            return double.IsNaN(harm) ? double.MaxValue : harm;
        }

        return Math.Abs(line.Result - result.Number) < lastPlace ? null
            : line.Used.Where(used => In(used.Variable, used.Unit).Figures < MostFigures).OrderByDescending(Harm).FirstOrDefault().Variable;
    }
}
