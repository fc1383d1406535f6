using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using static PumpQuiz.Core.Working.LineWriter;

namespace PumpQuiz.Core.Working;

/// <summary>Writes out one solution step by step. After a search, the steps that it settled are worked again in numbers.</summary>
internal sealed class WorkedSolutionWriter(Solution solution, DecimalMark mark, Language language)
{
    private readonly LineWriter writer = new(solution, mark, language);
    private readonly HashSet<Variable> introduced = [];
    private readonly List<WorkedStep> steps = [];

    public ImmutableArray<WorkedStep> Write()
    {
        HashSet<Variable> settled = [];
        foreach (var rows in solution.Problem.Method.Steps.GroupBy(step => step.Target.Column ?? step.Target))
        {
            if (rows.First() is not RootStep root)
            {
                Add(rows.First(), [.. rows.Cast<FormulaStep>().SelectMany((row, index) => Calculation(row, index == 0))], answers: true);
            }
            else if (settled.Contains(root.Target))
            {
                Add(root, [Line(LineKind.Calculation, [root.Target.Symbol, .. writer.Result(root.Target, root.Target.WorkingUnit)])],
                    answers: true);

                // A label such as "Node A" names an equation, and not the unknown that it happens to settle.
                steps[^1] = root.Balance.Left.Variables().SequenceEqual([root.Target]) ? steps[^1] : steps[^1] with { Label = null };
            }
            else
            {
                Search(root);
                settled.UnionWith(root.Coupled.Select(step => step.Target));
            }
        }

        return [.. steps];
    }

    private static double Unrounded(Call call, double value) =>
        Enumerable.Range(Solution.ShownFigures, Digits.Trusted).Select(figures => Digits.Round(value, figures))
            .FirstOrDefault(cut => call.Apply(cut) == call.Apply(value), value);

    private void Add(Step step, List<WorkedLine> lines, bool answers)
    {
        var note = introduced.Add(step.Target) ? step.Written.Note : null;
        var part = answers ? solution.Problem.Parts.FirstOrDefault(part => part.Variable == step.Target) : null;
        steps.Add(new WorkedStep(step.Written.Label, note, [.. lines.OrderBy(line => line.Kind != LineKind.Conversion)], part));
    }

    private void Search(RootStep root)
    {
        var search = new SearchWriter(root, solution, writer);
        foreach (var step in root.Coupled)
        {
            if (search.InTermsOfUnknown(step) is [_, ..] lines)
            {
                Add(step, lines, answers: false);
            }
        }

        Add(root, search.Solved(), answers: true);
    }

    private List<WorkedLine> Calculation(FormulaStep step, bool isFirstRow)
    {
        var line = writer.Shown.LineOf(step);
        var general = step.OverColumns ?? step;
        var isLookUp = step.Solved.Right is Call { Function: Function.Lookup };
        List<WorkedLine> lines = [.. writer.Conversions(line), .. isLookUp ? [] : writer.LookUps(line)];
        if (isFirstRow && general.IsRearranged && !introduced.Contains(step.Target))
        {
            lines.Add(writer.Law(general.Written.Equation));
        }

        if (isFirstRow && step.OverColumns is not null)
        {
            lines.Add(writer.Law(general.Solved));
        }

        var inSymbols = step.OverColumns is null ? writer.InSymbols(step.Solved.Right) : null;
        var withValues = isLookUp ? line.LookUps[^1].WithValues : line.Right;
        var inNumbers = withValues is Literal ? null : writer.InNumbers(withValues);
        lines.Add(Line(LineKind.Calculation,
            [step.Target.Symbol, inSymbols, inNumbers, BeforeRounding(step, line), .. writer.Result(step.Target, line.ResultUnit)]));
        return [.. lines, .. isFirstRow ? StatedUnits(general.Solved) : []];
    }

    // What is rounded to a count is shown before it is rounded.
    private string? BeforeRounding(FormulaStep step, Substitution line)
    {
        if (step.Solved.Right is not Call { GivesWholeNumber: true } call || line.Right is not Call { Arguments: [not Literal] })
        {
            return null;
        }

        return writer.InNumbers(call with { Arguments = [new Literal(Unrounded(call, call.Arguments[0].Evaluate(solution.Si)))] });
    }

    // The 60 in πDN/60 says "rpm" to any student; only formulas that state other units as well need the remark.
    private IEnumerable<WorkedLine> StatedUnits(Equation equation)
    {
        var stated = equation.Pieces().OfType<InUnit>().Where(piece => piece.Unit.Symbol != "").ToList();
        var phrases = stated.Select(piece => writer.InUnit(writer.InSymbols(piece.Inner), piece.Unit)).Distinct();
        return stated.Exists(piece => piece.Unit.Dimension.Turns == 0 && piece.Unit.Dimension.Angle == 0)
            ? [writer.Remark("working.holds-with", ("units", writer.And(phrases)))]
            : [];
    }
}
