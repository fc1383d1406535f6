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
    internal static readonly string[] Options = ["note", "unit", "also"];

    private readonly ProblemScope scope;
    private readonly Dictionary<string, Entry> bounds;
    private readonly HashSet<string> boundsRead = [];
    private readonly Dictionary<string, Unit?> askedUnits;
    private readonly OpenSearches searches;
    private readonly List<(Step Step, SourceText Text)> otherForms = [];
    private bool failed;

    private StepReader(IReadOnlyList<Entry> bounds, Dictionary<string, Unit?> askedUnits, ProblemScope scope)
    {
        this.askedUnits = askedUnits;
        this.scope = scope;
        this.bounds = bounds.ToDictionary(entry => entry.Key.Value);
        var isNetwork = bounds.Count > 2 && scope.Vocabulary.Rules != ProblemRules.Released;
        searches = new(isNetwork ? [.. askedUnits.Keys] : []);
    }

    public static StepGraph Read(IReadOnlyList<Node> nodes, IReadOnlyList<Entry> bounds, Dictionary<string, Unit?> askedUnits,
        ProblemScope scope)
    {
        var reader = new StepReader(bounds, askedUnits, scope);
        foreach (var node in nodes)
        {
            if (reader.searches.StepCount > MostSteps)
            {
                scope.Diagnostics.Error(node.Place,
                    $"the problem has more than the limit of {MostSteps} steps, counting each row of a table");
                break;
            }

            reader.Read(node);
        }

        reader.ReportLeftovers();
        var method = new StepGraph([.. reader.searches.Done], scope.Vocabulary.Variables.Count);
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

        var unit = options?.Text("unit");
        var step = FormulaFault.Report(text, scope.Diagnostics,
            () => Add(new WrittenStep(FormulaParser.ParseEquation(text, scope.Vocabulary), text, main?.Key, options?.Text("note")), unit));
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
        if (unit is not null)
        {
            StatedUnit.Apply(step, unit, scope);
        }
    }

    private Step? Add(WrittenStep written, SourceText? unit)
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

        var solved = Rearrangement.For(equation, target) ?? throw new FormulaFault(SpotOf(target, equation),
            $"the equation cannot be rearranged for {target}, so it needs bounds to be solved within",
            BoundsReader.MendFor(target, equation, scope));
        var step = new FormulaStep(target, written, solved);
        var stated = unit is null ? askedUnits.GetValueOrDefault(target.Name) : Unit.Parse(unit.Value);
        try
        {
            StepResult.Define(step, stated, scope);
        }
        catch (FormulaFault fault) when (fault.IsMismatch)
        {
            throw fault.WithHandbookMend(HandbookFormula.Mends(step, stated, scope));
        }

        scope.StepsSoFar.Add(step);
        StepResult.Rows(step).ForEach(searches.Append);
        return step;
    }

    private void Assume(Variable unknown, WrittenStep written)
    {
        boundsRead.Add(unknown.Name);
        if (searches.Open.Count == OpenSearches.MostUnknowns)
        {
            throw new FormulaFault(SpotOf(unknown, written.Equation),
                $"more than the limit of {OpenSearches.MostUnknowns} unknowns would be searched for together",
                "Combine two of the equations.");
        }

        var read = BoundsReader.Read(bounds[unknown.Name], scope)
            ?? throw new FormulaFault(SpotOf(unknown, written.Equation), $"{unknown} cannot be found until its bounds are mended");
        StepResult.Define(unknown, read, scope);
        searches.Assume(unknown, read, written);
    }

    private RootStep Settle(WrittenStep written)
    {
        var equation = written.Equation;
        var builtIn = scope.Givens.Find(given => given.IsImplied && equation.Left is Name name && name.Variable == given.Variable);
        if (searches.Open.Count == 0 && builtIn is not null)
        {
            throw new FormulaFault(equation.Left.Spot, $"{builtIn.Variable} is built in, as {builtIn.Pick(0, [])}, so no step can find it",
                $"Give this result another name, such as {builtIn.Variable}1.");
        }

        if (searches.Open.Count == 0)
        {
            throw new FormulaFault(equation.Spot, "this step has no new name to solve for",
                "Give its result a name of its own. A condition belongs under 'require'.");
        }

        var unknown = searches.Open[^1].Unknown;
        DimensionCheck.Check(equation);
        var root = ColumnExpansion.RowCount(equation.Left, equation.Right) == 0 ? searches.Settle(written) : null;
        return root ?? throw new FormulaFault(equation.Spot, $"this equation cannot settle {unknown}",
            $"It must depend on {unknown}, and not on whole columns.");
    }

    private FormulaFault TooManyUnknowns(Equation equation, List<Variable> unknowns)
    {
        var suspects = unknowns.Where(unknown => equation.Left is not Name name || name.Variable != unknown).ToList();
        var misspelt = suspects.Find(unknown => Spelling.Nearest(unknown.Name, scope.Vocabulary.DefinedNames) is not null);
        return new FormulaFault(SpotOf(misspelt ?? suspects[0], equation),
            $"this step has more than one new name: {string.Join(", ", unknowns)}",
            misspelt is not null ? $"Did you mean '{Spelling.Nearest(misspelt.Name, scope.Vocabulary.DefinedNames)}' for '{misspelt}'?"
            : "Define the others first, as givens or steps. If the steps depend on each other, give all but one of them bounds.");
    }

    private void ReportLeftovers()
    {
        foreach (var open in searches.Open)
        {
            open.Steps.ForEach(step => step.Target.IsFaulty = true);
            open.Unknown.IsFaulty = true;
            if (!failed)
            {
                scope.Diagnostics.Error(open.Written.Text.Place, $"no later equation settles {open.Unknown}",
                    "Add the remaining equation, which has no new name.");
            }
        }

        foreach (var (name, _) in bounds.Values.Where(entry => !failed && !boundsRead.Contains(entry.Key.Value)))
        {
            scope.Diagnostics.Error(name.Place, $"'{name}' is not an unknown of any step",
                Spelling.Suggest(name.Value, searches.Done.Select(step => step.Target.Name)));
        }
    }

    private static FormulaSpan? SpotOf(Variable variable, Equation equation) =>
        equation.Pieces().OfType<Name>().Where(name => name.Variable == variable)
            .Select(name => name.Spot).MinBy(spot => spot?.Offset);
}
