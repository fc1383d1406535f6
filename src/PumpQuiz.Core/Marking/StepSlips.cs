using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking;

/// <summary>The usual slips, tried on each piece of one step's formula.</summary>
internal static class StepSlips
{
    private const double DegreesPerRadian = 180 / Math.PI;

    public static IEnumerable<(CauseKind Kind, string Slip, double Weight, Step Step)> Of(Step step, Problem problem, Func<Variable, Unit> printedUnit)
    {
        List<Expression> pieces = step is RootStep root ? [.. root.Balance.Left.Pieces(), .. root.Balance.Right.Pieces()] : ((FormulaStep)step).Solved.Right.Pieces();
        var powers = pieces.OfType<Binary>().Where(piece => piece.Operator == Operator.Power).SelectMany(power => power.Right.Pieces()).ToHashSet(ReferenceEqualityComparer.Instance);
        foreach (var piece in pieces.Where(piece => !powers.Contains(piece)))
        {
            foreach (var (kind, slip, weight, replacement) in Changes(piece))
            {
                yield return (kind, slip, weight, step.Map(formula => formula.Replace(piece, replacement)));
            }
        }

        Step Using(Variable variable, Expression instead) => step.Map(formula => formula.Rewrite(piece => piece is Name name && name.Variable == variable ? instead : null));
        foreach (var variable in pieces.OfType<Name>().Select(name => name.Variable).Distinct().Where(variable => variable != step.Target))
        {
            var isGiven = problem.Method.StepOf(variable) is null;
            var misreadings = isGiven && problem.Method.Steps.Count(other => other.Inputs.Contains(variable)) == 1 ? []
                : Misreadings.Of(variable.Column ?? variable, isGiven ? printedUnit(variable) : variable.Unit, isGiven: false);
            foreach (var (kind, factor, slip, weight) in misreadings)
            {
                yield return (kind, slip, weight / 2, Using(variable, Misreadings.Times(new Name(variable), factor)));
            }

            if (Twin(variable, problem) is { } twin && twin != step.Target)
            {
                yield return (CauseKind.InletForOutlet, $"you used {twin} in place of {variable}", 1, Using(variable, new Name(twin)));
            }
        }

        if (step is FormulaStep { Solved.Right: not Call { GivesWholeNumber: true } } && problem.Method.Steps.Any(later => later.Inputs.Contains(step.Target)))
        {
            yield return (CauseKind.EarlyRounding, $"you rounded {step.Target.Column ?? step.Target} to two figures before going on", 0.5,
                step.Map(formula => new Rounded(formula, step is FormulaStep { Solved.Left: InUnit } ? 1 : step.Target.WorkingUnit.Scale)));
        }
    }

    private static IEnumerable<(CauseKind Kind, string Slip, double Weight, Expression Replacement)> Changes(Expression piece) => piece switch
    {
        Binary { Operator: Operator.Add } sum => [(CauseKind.Sign, "you subtracted where you should add", 1, sum with { Operator = Operator.Subtract })],
        Binary { Operator: Operator.Subtract } sum =>
        [
            (CauseKind.Sign, "you added where you should subtract", 1, sum with { Operator = Operator.Add }),
            (CauseKind.Sign, "you subtracted the wrong way round", 0.5, new Negation(sum)),
        ],
        Negation negation => [(CauseKind.Sign, "you lost a minus sign", 1, negation.Inner)],
        Binary { Operator: Operator.Divide } ratio => [(CauseKind.RatioUpsideDown, "you had a ratio upside down", 0.7, ratio with { Left = ratio.Right, Right = ratio.Left })],
        Binary { Operator: Operator.Power } power =>
            [(CauseKind.LostPower, power.Right is Literal { Quantity.Number: 2 } ? "you left out a square" : "you left out a power", 1, power.Left)],
        Literal { Quantity: { Number: not (0 or 1), Unit.Dimension.Angle: 0 } constant } =>
            [(CauseKind.LostConstant, $"you left out the {Digits.Text(constant.Number)}", 1, new Literal(1))],
        Name { Variable.Name: "g" or "rho" or "pi" } name => [(CauseKind.LostConstant, $"you left out {name.Variable}", 1, new Literal(1))],
        InUnit { Inner: Name name } stated when stated.Unit.Scale != 1 =>
            [(CauseKind.UnitNotConverted, $"you did not have {name.Variable} in {stated.Unit}", 0.5, stated.Inner)],
        Call call => Changes(call),
        _ => [],
    };

    private static IEnumerable<(CauseKind, string, double, Expression)> Changes(Call call)
    {
        const string Radians = "your calculator was set to radians";
        var (argument, name) = (call.Arguments[0], call.Function.ToString().ToLowerInvariant());
        Function[] confusable = call.Function switch
        {
            Function.Sin => [Function.Cos],
            Function.Cos => [Function.Sin],
            Function.Tan => [Function.Cot],
            Function.Cot => [Function.Tan],
            Function.Sec => [Function.Cosec],
            Function.Cosec => [Function.Sec],
            Function.Asin => [Function.Acos],
            Function.Acos => [Function.Asin],
            Function.Ceil => [Function.Floor],
            Function.Floor => [Function.Ceil],
            Function.Round => [Function.Floor, Function.Ceil],
            _ => [],
        };
        foreach (var other in confusable)
        {
            yield return call.GivesWholeNumber ? (CauseKind.CountRounding, $"you rounded {(other == Function.Floor ? "down" : "up")}", 2, call with { Function = other })
                : (CauseKind.SineForCosine, $"you used {other.ToString().ToLowerInvariant()} for {name}", 1, call with { Function = other });
        }

        if (call.IsTrigonometric)
        {
            yield return (CauseKind.RadiansForDegrees, Radians, 1, call with { Arguments = [Misreadings.Times(argument, DegreesPerRadian)] });
        }
        else if (call.GivesAngle)
        {
            yield return (CauseKind.RadiansForDegrees, Radians, 1, Misreadings.Times(call, 1 / DegreesPerRadian));
        }
        else if (call.Function is Function.Sqrt or Function.Cbrt)
        {
            yield return (CauseKind.LostPower, "you left out a root", 1, argument);
        }
    }

    /// <summary>The same quantity at the other end: u1 for u2, and theta for phi.</summary>
    private static Variable? Twin(Variable variable, Problem problem)
    {
        var name = variable.Name switch
        {
            "theta" => "phi",
            "phi" => "theta",
            [.. var stem, '1'] when variable.Column is null => stem + "2",
            [.. var stem, '2'] when variable.Column is null => stem + "1",
            _ => null,
        };
        return problem.Variables.FirstOrDefault(other => other.Name == name && other.Dimension == variable.Dimension && other.Cells.IsEmpty);
    }

    /// <summary>A value cut to two figures in the unit that it is written down in.</summary>
    private sealed record Rounded(Expression Inner, double Scale) : Expression
    {
        public override ImmutableArray<Expression> Children => [Inner];

        public override double Evaluate(double[] values) => Digits.Round(Inner.Evaluate(values) / Scale, 2) * Scale;
    }
}
