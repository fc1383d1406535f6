using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using static PumpQuiz.Core.Working.LineWriter;

namespace PumpQuiz.Core.Working;

/// <summary>Writes a few trial values that close in on a root, each with what it gives for the two sides of the equation.</summary>
internal sealed class TrialWriter(RootStep root, Solution solution, LineWriter writer)
{
    private const int Trials = 3;
    private const int MostFigures = 10;
    private const int MostValuesInTrial = 6;

    public IEnumerable<WorkedLine> Lines(Unit unitOfSides)
    {
        var inner = root.Coupled.OfType<RootStep>().Select(step => Maths(step.Target.Symbol)).ToList();
        if (inner.Count > 0)
        {
            yield return writer.Remark("working.together", ("unknown", Maths(root.Target.Symbol)), ("others", writer.And(inner)));
        }

        foreach (var trial in TrialValues().Select(value => Trial(value, unitOfSides)).OfType<WorkedLine>().Take(Trials))
        {
            yield return trial;
        }
    }

    // The root to one figure, then to two, and so on, from each side by turns.
    private IEnumerable<Quantity> TrialValues()
    {
        var exact = root.Target.Unit.FromSi(solution.Si[root.Target.Slot]);
        var low = root.Bounds.Low.Evaluate(solution.Si);
        var high = root.Bounds.High.Evaluate(solution.Si);
        var miss = double.PositiveInfinity;
        var side = Digits.Round(exact, 1) < exact ? -1 : 1;
        for (var figures = 1; figures <= Solution.ShownFigures + 1; figures++)
        {
            var place = Math.Pow(10, Digits.Magnitude(exact) + 1 - figures);
            var steps = Digits.Clean(exact / place);
            var trial = new Quantity(Digits.Clean((side < 0 ? Math.Ceiling(steps) - 1 : Math.Floor(steps) + 1) * place), root.Target.Unit);
            if (Math.Abs(trial.Number - exact) < miss && trial.Si > low && trial.Si < high)
            {
                miss = Math.Abs(trial.Number - exact);
                side = -side;
                yield return trial;
            }
        }
    }

    /// <summary>Null where the equations have no value there.</summary>
    private WorkedLine? Trial(Quantity tried, Unit unitOfSides)
    {
        var values = (double[])solution.Si.Clone();
        values[root.Target.Slot] = tried.Si;
        StepGraph.Rework(root.Coupled, values);
        var unit = root.Balance.Left switch
        {
            Name name => name.Variable.Unit,
            InUnit => Unit.One,
            _ => DimensionCheck.IsZero(root.Balance.Left) ? Unit.One : unitOfSides,
        };
        var left = unit.FromSi(root.Balance.Left.Evaluate(values));
        var right = unit.FromSi(root.Balance.Right.Evaluate(values));
        if (!double.IsFinite(left + right))
        {
            return null;
        }

        var figures = Enumerable.Range(Solution.ShownFigures, MostFigures)
            .FirstOrDefault(count => Digits.Round(left, count) != Digits.Round(right, count), Solution.ShownFigures);
        string Side(double side) =>
            Maths(new Quantity(side, unit, Digits.Round(side, figures) == Digits.Clean(side) ? null : figures).ToTex(writer.Mark));
        string Found(Variable variable) =>
            Maths($"{variable.Symbol} = {Quantity.FromSi(values[variable.Slot], variable.Unit, Solution.ShownFigures).ToTex(writer.Mark)}");
        var found = root.Coupled.Where(step => step.Target.Column is null).OrderBy(step => step is not RootStep).Take(MostValuesInTrial)
            .ToList();
        return writer.Remark(found.Count == 0 ? "working.trial" : "working.trial-giving",
            ("trial", Maths($"{root.Target.Symbol} = {tried.ToTex(writer.Mark)}")),
            ("values", writer.And(root.Coupled.Where(found.Contains).Select(step => Found(step.Target)))),
            ("left", Side(left)),
            ("right", Side(right)));
    }
}
