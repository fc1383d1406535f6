using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Slips;

/// <summary>The slips with a function: another in its place, a root left out, or the calculator in the wrong mode.</summary>
internal static class FunctionSlips
{
    private const double DegreesPerRadian = 180 / Math.PI;

    private static readonly (Function One, Function Other, double Weight)[] Confusable =
    [
        (Function.Sin, Function.Cos, 1), (Function.Tan, Function.Cot, 1), (Function.Sec, Function.Cosec, 1),
        (Function.Asin, Function.Acos, 1),
        (Function.Tan, Function.Sin, 0.6), (Function.Tan, Function.Cos, 0.2), (Function.Cot, Function.Cosec, 0.6),
        (Function.Atan, Function.Asin, 0.5), (Function.Atan, Function.Acos, 0.2), (Function.Ln, Function.Log10, 1.5),
        (Function.Sqrt, Function.Cbrt, 0.1),
    ];

    public static SlipWords Radians { get; } = new("slip.radians");

    public static IEnumerable<FormulaSlip> Of(Call call)
    {
        foreach (var (one, other, weight) in Confusable.Where(pair => pair.One == call.Function || pair.Other == call.Function))
        {
            var wrong = call with { Function = one == call.Function ? other : one };
            var kind = one == Function.Ln ? CauseKind.WrongLogarithm : one == Function.Sqrt ? CauseKind.LostPower : CauseKind.SineForCosine;
            yield return new(kind, new("slip.function", ("wrong", NameOf(wrong)), ("right", NameOf(call))), weight, wrong);
        }

        if (call.GivesWholeNumber && call.Function != Function.Floor)
        {
            yield return new(CauseKind.CountRounding, new("slip.rounded_down"), 2, call with { Function = Function.Floor });
        }

        if (call.GivesWholeNumber && call.Function != Function.Ceil)
        {
            yield return new(CauseKind.CountRounding, new("slip.rounded_up"), 2, call with { Function = Function.Ceil });
        }

        if (call.Function is Function.Cos && call.Arguments[0] is Name angle)
        {
            var supplement = new Binary(Operator.Subtract, new Literal(new Quantity(180, Unit.Of("deg"))), angle);
            yield return new(CauseKind.Sign, SlipWords.InPlaceOf(supplement, angle), 0.7, call with { Arguments = [supplement] });
        }

        if (call.IsTrigonometric || call.GivesAngle)
        {
            yield return new(CauseKind.RadiansForDegrees, Radians, 0.7, TakenInRadians(call));
        }

        if (call.Function is Function.Sqrt or Function.Cbrt)
        {
            yield return new(CauseKind.LostPower, new(call.Function == Function.Sqrt ? "slip.square_root" : "slip.cube_root"), 1,
                call.Arguments[0]);
        }
    }

    /// <summary>The formula with every sine and arctangent in it taken in radians, on angles in degrees.</summary>
    public static Expression InRadians(Expression formula) => formula.Rewrite(piece =>
        piece is Call call && (call.IsTrigonometric || call.GivesAngle)
            ? TakenInRadians(call with { Arguments = [.. call.Arguments.Select(InRadians)] })
            : null);

    private static Expression TakenInRadians(Call call) => call.GivesAngle
        ? ValueSlips.Times(call, 1 / DegreesPerRadian)
        : call with { Arguments = [ValueSlips.Times(call.Arguments[0], DegreesPerRadian)] };

    private static string NameOf(Call call) => call.Function switch
    {
        Function.Sqrt => "√",
        Function.Cbrt => "³√",
        Function.Log10 => "log₁₀",
        _ when call.GivesAngle => call.Function.ToString()[1..] + "⁻¹",
        _ => call.Function.ToString().ToLowerInvariant(),
    };
}
