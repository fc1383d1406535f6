using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;
using static PumpQuiz.Core.Problems.Reading.GaugeCheck;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Knows the laws of gases by their form, to refuse a gauge pressure in one.</summary>
internal static class GasLaws
{
    // In Pa. No gas in a problem is at such a pressure, and no liquid or solid is so soft.
    private const double LeastModulus = 2e8;

    public static Diagnostic? GaugeFault(WrittenStep written, Variable? result, StepGraph method)
    {
        var equation = WithRatiosWrittenOut(written.Equation, method, result);
        var expands = equation.Pieces().Any(piece => RaisedAsInGas(piece) is not null || IsIndexLessOne(piece));
        return Product.AllIn(equation).Select(product => InGasLaw(product, expands, result, written.Text))
            .FirstOrDefault(fault => fault is not null);
    }

    // p2 = p1 r is a gas law where an earlier step found r = V1 / V2.
    private static Equation WithRatiosWrittenOut(Equation equation, StepGraph method, Variable? result) =>
        equation.Map(side => side.Rewrite(piece =>
            piece is Name { Variable: var ratio } && ratio != result && ratio.Dimension == Dimension.None
                && method.StepOf(ratio) is FormulaStep { Solved: { Left: Name, Right: Binary { IsSum: false } formula } }
                && !formula.Pieces().Exists(inner => DatumOf(inner) == Datum.Gauge)
                ? formula
                : null));

    /// <param name="expands">The equation has the logarithm or the index of a gas that changes volume.</param>
    private static Diagnostic? InGasLaw(Product written, bool expands, Variable? result, SourceText text)
    {
        var product = new Product(Unwrapped(written.Above), Unwrapped(written.Below));
        var inner = product.Factors.Select(RaisedAsInGas).OfType<Expression>().ToList();
        var factors = product.Factors.Concat(inner.SelectMany(raised => Product.Of(raised).Factors)).ToList();
        var gauges = factors.OfType<Name>().Where(name => DatumOf(name) == Datum.Gauge);
        if (gauges.OrderBy(name => name.Variable == result).FirstOrDefault() is not { } gauge)
        {
            return null;
        }

        // A ratio of gauge pressures is sound for a liquid, as in its similarity laws, and so is one over a bulk modulus.
        var isRatio = factors.Count(factor => factor.OwnDimension == Dimension.Pressure && TypicalValues.Of(factor) < LeastModulus) > 1;
        var volumes = factors.Count(factor => factor.OwnDimension == new Dimension(length: 3));
        var isOverAbsolute = gauge.Variable != result
            && factors.Exists(factor => (factor as Name)?.Variable != result && IsAbsolute(factor));
        var isChangeOfState = (isRatio && (volumes > 1 || inner.Count > 0 || isOverAbsolute)) || (expands && volumes > 0);
        var mend = gauge.Variable == result ? SubtractMend : AddMend;
        if (Temperatures.IsGasLaw(product) || HasHeatRatio(product, gauge) || isChangeOfState)
        {
            return gauge.Fault(text, gauge.Variable == result
                ? $"{result} is stated as a gauge pressure, and a gas law gives an absolute one"
                : "this is a gauge pressure, and a gas law needs an absolute one", mend);
        }

        var isRatioAlone = isRatio && factors.Count == 3 && result?.Dimension == Dimension.None;
        return !isRatioAlone ? null : Diagnostic.Warning(gauge.Spot?.Place ?? text.Place,
            "this is a gauge pressure, and the pressure ratio of a gas is between absolute ones",
            $"{mend} For a liquid, give the pressures in a plain unit.");
    }

    // A plain 101.3 kPa or 14.7 psi is the atmosphere. A plain 1 bar may be any pressure.
    private static bool IsAbsolute(Expression factor) => DatumOf(factor) == Datum.Absolute
        || (factor.OwnDimension == Dimension.Pressure && DatumOf(factor) == Datum.Unstated
            && TypicalValues.Of(factor) is > 100.5e3 and < 102e3);

    // The k p / ρ of the speed of sound. A jet's 2 p / ρ takes a gauge pressure by right.
    private static bool HasHeatRatio(Product product, Name gauge)
    {
        var side = product.Above.Contains(gauge) ? product : product.Inverse;
        return side.Above.Exists(IsHeatRatio) && side.Below.Exists(factor => factor.OwnDimension == new Dimension(mass: 1, length: -3))
            && !product.Factors.Any(factor => factor is Name { Variable.Name: "g" });
    }

    // The logarithm of an isothermal change, and the powers of an adiabatic one, such as k or 0.286; not hydraulics' squares and roots.
    private static Expression? RaisedAsInGas(Expression factor) => factor switch
    {
        Call { Function: Function.Ln } log => log.Arguments[0],
        Binary { Operator: Operator.Power } power when power.Right.Variables().Any() => power.Left,
        Binary { Operator: Operator.Power } power when Digits.Denominator(TypicalValues.Of(power.Right)) is 0 or > 4 => power.Left,
        _ => null,
    };

    // The n − 1 under the work of a polytropic change.
    private static bool IsIndexLessOne(Expression piece) =>
        piece is Binary { Operator: Operator.Subtract, Right: Literal { Quantity.Number: 1 } } less && IsHeatRatio(less.Left);

    private static bool IsHeatRatio(Expression factor) => TypicalValues.Of(factor) is > 1.05 and < 1.7
        && factor is Literal { IsMeant: false, Quantity: { Number: 1.3 or 1.4 or 1.66 or 1.67, Unit.Symbol: "" } }
            or Name { Variable.Name: "k" or "n" or "gamma" or "kappa" or "γ" or "κ" };

    // p[psia] stands for p, and √(RT) for R and T.
    private static List<Expression> Unwrapped(List<Expression> factors) => [.. factors.SelectMany(factor => factor switch
    {
        InUnit stated => [stated.Inner],
        Call { Function: Function.Sqrt } root when root.Pieces().Exists(piece => piece.OwnDimension == Dimension.OfTemperature) =>
            Product.Of(root.Arguments[0]).Factors,
        _ => [factor],
    })];
}
