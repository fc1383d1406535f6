using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Working;

/// <summary>Writes out one solution step by step, remembering which values already stand in which units.</summary>
internal sealed class WorkedSolutionWriter(Solution solution, DecimalMark mark, Language language)
{
    private readonly DisplayPrecision shown = new(solution);
    private readonly TexWriter symbols = new(solution.Problem.Units, mark, numbers: false);
    private readonly TexWriter numbers = new(solution.Problem.Units, mark, numbers: true);
    private readonly HashSet<(Variable Variable, string Unit)> written = [];
    private readonly HashSet<Variable> introduced = [];
    private readonly List<WorkedStep> steps = [];

    public ImmutableArray<WorkedStep> Write()
    {
        var method = solution.Problem.Method;

        // After a search, only the coupled values that something else needs are worked out again as numbers.
        var coupled = method.Steps.OfType<RootStep>().SelectMany(root => root.Coupled).Select(step => step.Target).ToHashSet();
        var wanted = method.Sources(method.Steps.Where(step => !coupled.Contains(step.Target)).Select(step => step.Target)
            .Concat(solution.Problem.Parts.SelectMany(part => part.Inputs)));
        foreach (var rows in method.Steps.Where(step => wanted.Contains(step.Target)).GroupBy(step => step.Target.Column ?? step.Target))
        {
            if (rows.First() is RootStep root)
            {
                Search(root);
            }
            else
            {
                Add(rows.First(), [.. rows.Cast<FormulaStep>().SelectMany((row, index) => Calculation(row, index == 0))], answers: true);
            }
        }

        return [.. steps];
    }

    private static WorkedLine Line(LineKind kind, params IEnumerable<string?> sides) => new(kind, [.. sides.OfType<string>().Distinct()]);

    private void Add(Step step, List<WorkedLine> lines, bool answers) => steps.Add(new WorkedStep(
        step.Written.Label, introduced.Add(step.Target) ? step.Written.Note : null,
            [.. lines.OrderBy(line => line.Kind != LineKind.Conversion)],
        answers ? solution.Problem.Parts.FirstOrDefault(part => part.Variable == step.Target) : null));

    private List<WorkedLine> Calculation(FormulaStep step, bool isFirstRow)
    {
        var line = new Substitution(step.Solved, shown, [step.Target]);
        var general = step.OverColumns ?? step;
        List<WorkedLine> lines = [.. Conversions(line)];
        if (isFirstRow && general.IsRearranged && !introduced.Contains(step.Target))
        {
            lines.Add(Law(general.Written.Equation));
        }

        if (isFirstRow && step.OverColumns is not null)
        {
            lines.Add(Law(general.Solved));
        }

        // What is rounded to a count is shown before it is rounded.
        var unrounded = line.Right is Call { GivesWholeNumber: true, Arguments: [not Literal] } call
            ? numbers.Write(call with
            {
                Arguments = [new Literal(
                Unrounded(call, ((Call)step.Solved.Right).Arguments[0].Evaluate(solution.Si)))]
            }) : null;
        lines.Add(Line(LineKind.Calculation,
        [
            step.Target.Symbol, step.OverColumns is null ? symbols.Write(step.Solved.Right) : null,
            line.Right is Literal ? null : numbers.Write(line.Right), unrounded, .. Result(step.Target, line.ResultUnit),
        ]));
        return [.. lines, .. isFirstRow ? StatedUnits(general.Solved) : []];
    }

    private static double Unrounded(Call call, double value) =>
        Enumerable.Range(Solution.ShownFigures, Digits.Trusted).Select(figures => Digits.Round(value, figures))
            .FirstOrDefault(cut => call.Apply(cut) == call.Apply(value), value);

    private void Search(RootStep root)
    {
        var target = root.Target;
        var unit = root.Target.WorkingUnit;
        Dictionary<Variable, Polynomial?> forms = new() { [target] = Polynomial.Unknown(unit) };
        List<Variable> unknowns = [target, .. root.Coupled.Select(step => step.Target)];
        foreach (var step in root.Coupled)
        {
            InTermsOf(target, step, forms, unknowns);
        }

        var balance = new Substitution(root.Balance, shown, unknowns);
        List<WorkedLine> lines = [.. Conversions(balance), Law(root.Balance)];
        if (balance.Used.Count > 0)
        {
            lines.Add(Line(LineKind.Law, numbers.Write(balance.Left), numbers.Write(balance.Right)));
        }

        Polynomial? Form(Expression side) => Polynomial.Of(side, forms, solution.Si);
        string Tex(Polynomial form) => form.ToTex(target.Symbol, mark);
        var left = Product.Of(root.Balance.Left);
        var right = Product.Of(root.Balance.Right);
        var crossMultiplied = new Binary(Operator.Subtract, new Product([.. left.Above, .. right.Below], []).ToExpression(),
            new Product([.. right.Above, .. left.Below], []).ToExpression());
        var collected = Form(crossMultiplied)?.Normalised();
        var inUnit = unit.Symbol == "" ? "" : $", with ${target.Symbol}$ in ${unit.Tex}$";
        if (!root.Coupled.IsEmpty && (Form(root.Balance.Left), Form(root.Balance.Right)) is ({ } a, { } b))
        {
            lines.Add(Line(LineKind.Remark, $"In terms of ${target.Symbol}$ alone{inUnit}:"));
            lines.Add(Line(LineKind.Law, Tex(a.Times(1 / balance.ResultUnit.Scale)), Tex(b.Times(1 / balance.ResultUnit.Scale))));
            inUnit = "";
        }

        if (collected?.Degree > 1)
        {
            lines.Add(Line(LineKind.Remark, $"Collecting terms{inUnit}:"));
            lines.Add(Line(LineKind.Law, Tex(collected), "0"));
        }

        string End(Expression end) => new Quantity(Digits.Round(end.Evaluate(solution.Si) / target.Unit.Scale, 3), target.Unit).ToTex(mark);
        lines.Add(Line(LineKind.Remark, collected?.Degree == 1 ? language.Say("working.solving", ("unknown", $"${target.Symbol}$"))
            : $"{(collected is null ? "By trial, the" : "The")} one root between ${End(root.Bounds.Low)}$ and ${End(root.Bounds.High)}$ is"));
        lines.Add(Line(LineKind.Calculation, [target.Symbol, .. Result(target, unit)]));
        Add(root, lines, answers: true);
    }

    /// <summary>Writes a coupled step with the unknown still a symbol, and notes its form as a polynomial, if it is one.</summary>
    private void InTermsOf(Variable unknown, Step step, Dictionary<Variable, Polynomial?> forms, List<Variable> unknowns)
    {
        var formula = step as FormulaStep;
        var equation = formula?.Solved ?? ((RootStep)step).Balance;
        var form = formula is null
            ? null
            : Polynomial.Of(equation.Right, forms, solution.Si)?.Times((equation.Left as InUnit)?.Unit.Scale ?? 1);
        forms[step.Target] = form;
        if (formula?.OverColumns is { } general)
        {
            if (step.Target == general.Target.Cells[0])
            {
                Add(step, [Law(general.Solved)], answers: false);
            }

            return;
        }

        var line = new Substitution(equation, shown, unknowns);
        List<WorkedLine> lines = [.. Conversions(line)];
        if (formula?.IsRearranged == true)
        {
            lines.Add(Law(step.Written.Equation));
        }

        lines.Add(Line(LineKind.Law, symbols.Write(equation.Left), symbols.Write(equation.Right),
            line.Used.Count > 0 ? numbers.Write(line.Right) : null,
            form?.Times(1 / line.ResultUnit.Scale).ToTex(unknown.Symbol, mark)));
        Add(step, lines, answers: false);
    }

    private WorkedLine Law(Equation equation) => new(LineKind.Law, [symbols.Write(equation.Left), symbols.Write(equation.Right)]);

    /// <summary>The result in the unit that it was worked in, and then as it is asked or reported, where that looks different.</summary>
    private string[] Result(Variable variable, Unit worked)
    {
        var reported = solution.ValueOf(variable).Quantity!.Value;
        written.UnionWith([(variable, worked.Symbol), (variable, reported.Unit.Symbol)]);
        var isAsked = solution.Problem.Parts.Any(part => part.Variable == variable);
        var first = shown.In(variable, worked.HasSizeOf(reported.Unit) ? reported.Unit : worked);
        return worked.HasSizeOf(reported.Unit) ? [(isAsked && first.Figures is null ? reported : first).ToTex(mark)]
            : [first.ToTex(mark), (isAsked && !shown.IsUsedUnconverted(variable) ? reported : shown.In(variable, reported.Unit)).ToTex(mark)];
    }

    private IEnumerable<WorkedLine> Conversions(Substitution line)
    {
        foreach (var (variable, unit) in line.Used)
        {
            var cells = variable.Column?.Cells ?? [variable];
            var known = solution.ValueOf(variable).Quantity!.Value.Unit;
            if (!known.HasSizeOf(unit) && written.Add((variable, unit.Symbol)))
            {
                written.UnionWith(cells.Select(cell => (cell, unit.Symbol)));
                string Run(Unit each) => string.Join(mark == DecimalMark.Comma ? @";\ " : @",\ ",
                    cells.Select(cell => shown.In(cell, each))
                        .Select((value, row) => (row == cells.Length - 1 ? value : value with { Unit = Unit.One }).ToTex(mark)));
                yield return Line(LineKind.Conversion, (variable.Column ?? variable).Symbol, Run(known), Run(unit));
            }
        }
    }

    // The 60 in πDN/60 says "rpm" to any student; only formulas that state other units as well need the remark.
    private IEnumerable<WorkedLine> StatedUnits(Equation equation)
    {
        var stated = equation.Pieces().OfType<InUnit>().Where(piece => piece.Unit.Symbol != "").ToList();
        var phrases = stated.Select(piece => $"${symbols.Write(piece.Inner)}$ in ${piece.Unit.Tex}$").Distinct();
        return stated.Exists(piece => piece.Unit.Dimension.Turns == 0 && piece.Unit.Dimension.Angle == 0)
            ? [Line(LineKind.Remark, $"This formula holds with {string.Join(", ", phrases)}.")]
            : [];
    }
}
