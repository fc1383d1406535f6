using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;
using static PumpQuiz.Core.Working.LineWriter;

namespace PumpQuiz.Core.Working;

/// <summary>Writes how an unknown with bounds is found: as a linear or quadratic equation where it is one, and otherwise by trials.</summary>
internal sealed class SearchWriter(RootStep root, Solution solution, LineWriter writer)
{
    private const int MostFigures = 10;

    private readonly Variable unknown = root.Target;
    private readonly List<Variable> unknowns = [root.Target, .. root.Coupled.Select(step => step.Target)];
    private readonly Dictionary<Variable, Polynomial?> forms = new() { [root.Target] = Polynomial.Unknown(root.Target.WorkingUnit) };

    private Unit Unit => unknown.WorkingUnit;

    /// <summary>A coupled step with the unknown still a symbol. Call it for each in order: it notes their polynomials.</summary>
    public List<WorkedLine> InTermsOfUnknown(Step step)
    {
        if (step is not FormulaStep formula)
        {
            forms[step.Target] = null;
            return Balance((RootStep)step, out _);
        }

        var equation = formula.Solved;
        var form = Polynomial.Of(equation.Right, forms, solution.Si)?.From((equation.Left as InUnit)?.Unit ?? Unit.One);
        forms[step.Target] = form;
        if (formula.OverColumns is { } general)
        {
            return step.Target == general.Target.Cells[0] ? [writer.Law(general.Solved)] : [];
        }

        var line = WithKnownValues(equation, step);
        var inNumbers = line.Used.Count + line.LookUps.Count > 0 ? writer.InNumbers(line.Right) : null;
        return
        [
            .. writer.Conversions(line), .. writer.LookUps(line),
            .. formula.IsRearranged ? [writer.Law(step.Written.Equation)] : Array.Empty<WorkedLine>(),
            Line(LineKind.Law, writer.InSymbols(equation.Left), writer.InSymbols(equation.Right), inNumbers,
                Tex(form?.In(line.ResultUnit))),
        ];
    }

    /// <summary>The equation that settles the unknown, and its solving.</summary>
    public List<WorkedLine> Solved()
    {
        var lines = Balance(root, out var balance);
        var isInUnit = Unit.Symbol != "";
        (string, string)[] names = [("unknown", Maths(unknown.Symbol)), ("unit", Maths(Unit.Tex))];
        if (!root.Coupled.IsEmpty && (Form(root.Balance.Left), Form(root.Balance.Right)) is ({ } left, { } right))
        {
            lines.Add(writer.Remark(isInUnit ? "working.alone-in-unit" : "working.alone", names));
            lines.Add(Line(LineKind.Law, Tex(left.In(balance.ResultUnit)), Tex(right.In(balance.ResultUnit))));
            isInUnit = false;
        }

        var collected = Collected();
        string? formula = null;
        if (collected?.Degree == 1)
        {
            lines.Add(writer.Remark("working.solving", names));
        }
        else if (collected?.Degree == 2)
        {
            var quadratic = collected.Rounded(FiguresFor(collected));
            var other = new Quantity(Digits.Round(collected[0] / Unit.FromSi(solution.Si[unknown.Slot]), Solution.ShownFigures), Unit);
            lines.Add(writer.Remark(isInUnit ? "working.collecting-in-unit" : "working.collecting", names));
            lines.Add(Line(LineKind.Law, quadratic.ToTex(unknown.Symbol, writer.Mark), "0"));
            lines.Add(writer.Remark("working.quadratic", [.. Ends(), ("other", Maths(other.ToTex(writer.Mark)))]));
            formula = writer.InNumbers(RootOf(quadratic));
        }
        else
        {
            lines.AddRange(new TrialWriter(root, solution, writer).Lines(balance.ResultUnit));
            lines.Add(writer.Remark("working.closing-in", Ends()));
        }

        return [.. lines, Line(LineKind.Calculation, [unknown.Symbol, formula, .. writer.Result(unknown, Unit)])];
    }

    private Substitution WithKnownValues(Equation equation, Step step)
    {
        var kept = writer.Shown.Kept[step];
        var keepsAnUnknown = kept.All || unknowns.Exists(kept.Units.ContainsKey);
        return new Substitution(equation, writer.Shown, unknowns, keepsAnUnknown ? KeptUnits.None : kept);
    }

    private List<WorkedLine> Balance(RootStep step, out Substitution line)
    {
        line = WithKnownValues(step.Balance, step);
        List<WorkedLine> lines = [.. writer.Conversions(line), .. writer.LookUps(line), writer.Law(step.Balance)];
        var hasNumbers = line.Used.Count + line.LookUps.Count > 0;
        return hasNumbers ? [.. lines, Line(LineKind.Law, writer.InNumbers(line.Left), writer.InNumbers(line.Right))] : lines;
    }

    private Polynomial? Form(Expression side) => Polynomial.Of(solution.Problem.Selectors.Resolved(side, solution.Si), forms, solution.Si);

    private string? Tex(Polynomial? form) => form?.Rounded(Polynomial.Figures).ToTex(unknown.Symbol, writer.Mark);

    /// <summary>The balance, cross-multiplied and brought to one side; null where that is no polynomial.</summary>
    private Polynomial? Collected()
    {
        var left = Product.Of(root.Balance.Left);
        var right = Product.Of(root.Balance.Right);
        return Form(new Binary(Operator.Subtract, new Product([.. left.Above, .. right.Below], []).ToExpression(),
            new Product([.. right.Above, .. left.Below], []).ToExpression()))?.Normalised();
    }

    // The formula for a root can subtract numbers that are nearly equal, and must still multiply out to the printed result.
    private int FiguresFor(Polynomial quadratic)
    {
        var printed = writer.Shown.In(unknown, Unit);
        var lastPlace = Math.Pow(10, Digits.Magnitude(printed.Number) + 1 - (printed.Figures ?? Solution.ShownFigures));
        return Enumerable.Range(Polynomial.Figures, MostFigures).FirstOrDefault(
            figures => Math.Abs(RootOf(quadratic.Rounded(figures)).Evaluate([]) - printed.Number) < lastPlace, MostFigures);
    }

    /// <summary>The quadratic formula for x² + bx + c, with the sign that gives the key.</summary>
    private Expression RootOf(Polynomial quadratic)
    {
        var b = quadratic[1];
        var c = quadratic[0];
        var isUpper = Unit.FromSi(solution.Si[unknown.Slot]) >= -b / 2;
        if (b == 0)
        {
            var size = new Call(Function.Sqrt, new Literal(-c));
            return isUpper ? size : new Negation(size);
        }

        var square = new Binary(Operator.Power, new Literal(Math.Abs(b)), new Literal(2));
        var fourC = new Binary(Operator.Multiply, new Literal(4), new Literal(Math.Abs(c)));
        var spread = new Call(Function.Sqrt, new Binary(c < 0 ? Operator.Add : Operator.Subtract, square, fourC));
        return new Binary(Operator.Divide, new Binary(isUpper ? Operator.Add : Operator.Subtract, new Literal(-b), spread), new Literal(2));
    }

    private (string, string)[] Ends()
    {
        string End(Expression end) =>
            Maths(new Quantity(Digits.Round(unknown.Unit.FromSi(end.Evaluate(solution.Si)), 3), unknown.Unit).ToTex(writer.Mark));
        return [("low", End(root.Bounds.Low)), ("high", End(root.Bounds.High))];
    }
}
