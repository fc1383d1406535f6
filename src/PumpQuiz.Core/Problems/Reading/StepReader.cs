using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>
/// Turns the author's equations into a method. An equation with one new name is rearranged for it. Where that cannot be done, or
/// an equation has two new names, the name with bounds is assumed, and a later equation with no new name settles it.
/// </summary>
internal sealed class StepReader
{
    public const int MostSteps = 400;
    public const int MostAssumed = 2;
    internal static readonly string[] Options = ["note", "unit", "also"];

    private readonly ProblemScope scope;
    private readonly Dictionary<string, Entry> bounds;
    private readonly HashSet<string> boundsRead = [];
    private readonly List<Step> steps = [];
    private readonly List<Assumption> open = [];
    private readonly List<(Step Step, SourceText Text)> otherForms = [];
    private bool failed;

    private StepReader(IReadOnlyList<Entry> bounds, ProblemScope scope)
    {
        this.scope = scope;
        this.bounds = bounds.ToDictionary(entry => entry.Key.Value);
    }

    public static StepGraph Read(IReadOnlyList<Node> nodes, IReadOnlyList<Entry> bounds, ProblemScope scope)
    {
        var reader = new StepReader(bounds, scope);
        foreach (var node in nodes)
        {
            if (reader.steps.Count + reader.open.Sum(assumption => assumption.Steps.Count) > MostSteps)
            {
                scope.Diagnostics.Error(node.Place,
                    $"the problem has more than the limit of {MostSteps} steps, counting each row of a table");
                break;
            }

            reader.Read(node);
        }

        reader.ReportLeftovers();
        var method = new StepGraph([.. reader.steps], scope.Vocabulary.Variables.Count);
        method.Alternatives = AlternativeReader.Read(reader.otherForms, method, scope);
        return method;
    }

    private void Read(Node node)
    {
        var entries = node is MapNode map ? map.Entries : [];
        var main = entries.FirstOrDefault(entry => !Options.Contains(entry.Key.Value));
        var options = node is MapNode whole
            ? new Fields(whole with { Entries = [.. entries.Where(entry => entry != main)] }, "a step", scope.Diagnostics, Options)
            : null;
        if ((main?.Value ?? node).AsText("a step's equation", scope.Diagnostics) is not { } text)
        {
            failed = true;
            return;
        }

        var step = FormulaFault.Report(text, scope.Diagnostics,
            () => Add(new WrittenStep(FormulaParser.ParseEquation(text, scope.Vocabulary), text, main?.Key, options?.Text("note"))));
        if (step is null)
        {
            failed = true;
            foreach (var name in Placeholders.Words(text.Value).Where(name => scope.Vocabulary.Defined(name) is null))
            {
                scope.Vocabulary[name].IsFaulty = true;
            }

            return;
        }

        otherForms.AddRange(options?.Texts("also").Select(also => (step, also)) ?? []);
        if (options?.Text("unit") is { } unit)
        {
            StatedUnit.Apply(step.Target, unit, scope.Diagnostics);
        }
    }

    private Step? Add(WrittenStep written)
    {
        var equation = written.Equation;
        var unknowns = equation.Variables().Where(variable => !variable.IsDefined).Distinct().ToList();
        if (!scope.CheckNames([equation.Left, equation.Right], unknowns))
        {
            return null;
        }

        if (unknowns.Count(unknown => !bounds.ContainsKey(unknown.Name)) > 1)
        {
            throw TooManyUnknowns(equation, unknowns);
        }

        // The name without bounds, if there is one, is what the step is rearranged for.
        var target = unknowns.Find(unknown => !bounds.ContainsKey(unknown.Name)) ?? unknowns.FirstOrDefault();
        unknowns.Where(unknown => unknown != target).ToList().ForEach(unknown => Assume(unknown, written));
        if (target is null)
        {
            return Settle(written);
        }

        if (bounds.ContainsKey(target.Name))
        {
            Assume(target, written);
            return Settle(written);
        }

        return Rearrangement.For(equation, target) is { } solved ? Define(new FormulaStep(target, written, solved))
            : throw new FormulaFault(SpotOf(target, equation),
                $"the equation cannot be rearranged for {target}, so it needs bounds to be solved within",
                $"Add them, as in 'bounds: {{ {target}: 0.1 to 2 m }}'.");
    }

    private FormulaStep Define(FormulaStep step)
    {
        var target = step.Target;
        var equation = step.Written.Equation;
        var dimension = DimensionCheck.Infer(equation, target);
        if (dimension.Turns != 0 && dimension != Dimension.RotationalSpeed && dimension != new Dimension(turns: 1))
        {
            throw new FormulaFault(equation.Spot, $"{target} would come out as {dimension}: the revolutions do not cancel",
                DimensionCheck.RevolutionsMend);
        }

        target.Dimension = dimension;
        target.IsFaulty = true;
        DimensionCheck.Check(equation);
        target.IsFaulty = false;
        if (ColumnExpansion.RowCount(equation.Left, equation.Right) is > 0 and var rows)
        {
            scope.Vocabulary.MakeColumn(target, rows);
        }

        var isEnergy = dimension == Unit.Joule.Dimension && scope.Units == UnitSystem.SI
            && step.Inputs.Any(input => input.Dimension == new Dimension(time: 1) || input.WorkingUnit == Unit.Joule);
        scope.Define(target, dimension, (step.Solved.Left as InUnit)?.Unit ?? (isEnergy ? Unit.Joule : null));
        foreach (var (row, cell) in target.Cells.Index())
        {
            var inRow = equation.Map(side => ColumnExpansion.InRow(side, row));
            Append(new FormulaStep(cell, step.Written with { Equation = inRow }, Rearrangement.For(inRow, cell)!) { OverColumns = step });
        }

        if (target.Cells.IsEmpty)
        {
            Append(step);
        }

        return step;
    }

    private void Assume(Variable unknown, WrittenStep written)
    {
        boundsRead.Add(unknown.Name);
        if (open.Count == MostAssumed)
        {
            throw new FormulaFault(SpotOf(unknown, written.Equation),
                $"more than the limit of {MostAssumed} unknowns would be searched for together", "Combine two of the equations.");
        }

        var read = BoundsReader.Read(bounds[unknown.Name], scope)
            ?? throw new FormulaFault(SpotOf(unknown, written.Equation), $"{unknown} cannot be found until its bounds are mended");
        scope.Define(unknown, DimensionCheck.Of(DimensionCheck.IsZero(read.High) ? read.Low : read.High), read.Unit);
        open.Add(new Assumption(unknown, read, written, []));
    }

    private RootStep Settle(WrittenStep written)
    {
        var equation = written.Equation;
        if (open.Count == 0)
        {
            throw new FormulaFault(equation.Spot, "this step has no new name to solve for",
                "Give its result a name of its own. A condition belongs under 'require'.");
        }

        var assumption = open[^1];
        open.RemoveAt(open.Count - 1);
        DimensionCheck.Check(equation);
        if (ColumnExpansion.RowCount(equation.Left, equation.Right) > 0 || !equation.Variables().Any(assumption.Reaches))
        {
            throw new FormulaFault(equation.Spot, $"this equation cannot settle {assumption.Unknown}",
                $"It must depend on {assumption.Unknown}, and not on whole columns.");
        }

        var root = new RootStep(assumption.Unknown, written, equation, assumption.Bounds, [.. assumption.Steps]);
        Append(root);
        assumption.Steps.ForEach(Append);
        return root;
    }

    // A step goes inside the innermost search that it depends on; any other is worked once, before the search.
    private void Append(Step step) => (open.FindLast(assumption => step.Inputs.Any(assumption.Reaches))?.Steps ?? steps).Add(step);

    private FormulaFault TooManyUnknowns(Equation equation, List<Variable> unknowns)
    {
        var suspects = unknowns.Where(unknown => equation.Left is not Name name || name.Variable != unknown).ToList();
        var misspelt = suspects.Find(unknown => Spelling.Nearest(unknown.Name, scope.Vocabulary.DefinedNames) is not null);
        return new FormulaFault(SpotOf(misspelt ?? suspects[0], equation),
            $"this step has more than one new name: {string.Join(", ", unknowns)}",
            misspelt is not null ? $"Did you mean '{Spelling.Nearest(misspelt.Name, scope.Vocabulary.DefinedNames)}' for '{misspelt}'?"
            : "Define the others first, as givens or steps. If the steps depend on each other, give one name bounds.");
    }

    private void ReportLeftovers()
    {
        foreach (var (unknown, _, written, inner) in open)
        {
            inner.ForEach(step => step.Target.IsFaulty = true);
            unknown.IsFaulty = true;
            if (!failed)
            {
                scope.Diagnostics.Error(written.Text.Place, $"no later equation settles {unknown}",
                    "Add the remaining equation, which has no new name.");
            }
        }

        foreach (var (name, _) in bounds.Values.Where(entry => !failed && !boundsRead.Contains(entry.Key.Value)))
        {
            scope.Diagnostics.Error(name.Place, $"'{name}' is not an unknown of any step",
                Spelling.Suggest(name.Value, steps.Select(step => step.Target.Name)));
        }
    }

    private static FormulaSpan? SpotOf(Variable variable, Equation equation) =>
        equation.Pieces().OfType<Name>().Where(name => name.Variable == variable)
            .Select(name => name.Spot).MinBy(spot => spot?.Offset);

    private sealed record Assumption(Variable Unknown, Bounds Bounds, WrittenStep Written, List<Step> Steps)
    {
        public bool Reaches(Variable variable) => variable == Unknown || Steps.Exists(step => step.Target == variable);
    }
}
