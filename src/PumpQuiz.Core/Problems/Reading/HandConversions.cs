using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>
/// Finds the conversion factors that textbooks write into formulas, as in P = ρgQH/1000 kW. They have no dimension, so that check
/// passes them; but the engine converts too, and the key would be out by the factor.
/// </summary>
internal static class HandConversions
{
    // Smaller factors are common in laws and rare in conversions.
    private const double LeastFactor = 20;
    private const string Mend = "Leave it out: values carry their units, and are converted for you. "
        + "If it is part of the law, make it a given, or state the units as in d[mm].";

    private static readonly double[] AngleFactors = [180, 360, 180 / Math.PI];
    private static readonly double[] SpeedFactors = [60, 120, Math.Tau, Math.Tau / 60, 60 / Math.Tau];

    /// <summary>Call it once the parts are read, since they set the units of the results.</summary>
    public static void Check(IEnumerable<Requirement> requirements, IEnumerable<Part> parts, ProblemScope scope)
    {
        foreach (var step in scope.Method.Steps.Concat(scope.Method.Alternatives))
        {
            var equation = step.Written.Equation;
            Check(new Binary(Operator.Divide, equation.Right, equation.Left), step.Written.Text, scope);
        }

        foreach (var given in scope.Givens.OfType<ComputedGiven>())
        {
            Check(new Binary(Operator.Divide, given.Formula, new Name(given.Variable)), given.Key, scope);
        }

        var options = parts.SelectMany(part => part.Options).Where(option => option.When is not null);
        foreach (var (condition, text) in requirements.Concat(options.Select(option => new Requirement(option.When!, option.Text))))
        {
            Check(condition, text, scope);
        }
    }

    /// <param name="formula">An equation comes as its right side over its left, which makes its subject one more factor.</param>
    private static void Check(Expression formula, SourceText text, ProblemScope scope)
    {
        foreach (var piece in formula.Pieces().OfType<Binary>())
        {
            var fault = piece.IsProduct ? InProduct(Product.Of(piece)) ?? InProduct(Product.Of(piece).Inverse)
                : piece.IsSum || piece.IsComparison ? BesidePercentage(piece.Left, piece.Right) ?? BesidePercentage(piece.Right, piece.Left)
                : null;
            if (fault is not null)
            {
                scope.Diagnostics.Add(fault with { Place = fault.Place.Line > 0 ? fault.Place : text.Place });
                return;
            }
        }
    }

    private static Diagnostic? InProduct(Product product)
    {
        var all = product.Above.Concat(product.Below).ToList();
        var hasAngle = all.Exists(factor => factor is Call { GivesAngle: true } || UnitOf(factor)?.Dimension == Dimension.PlaneAngle);

        // Only an equation between two rates can turn one kind of rotation into another.
        var rates = all.OfType<Name>().Select(name => name.Variable.Dimension!.Value).Where(IsRate).ToList();
        var hasPi = all.Exists(factor => factor is Name { Variable.Name: "pi" });
        if (hasPi && rates.Count > 1 && rates.Exists(rate => rate.Turns != 0 || rate.Angle != 0) && rates.Distinct().Count() == 1
            && !all.Exists(IsMeasure))
        {
            return Revolutions(all.Find(factor => factor is Name { Variable.Name: "pi" })!);
        }

        foreach (var literal in product.Above.OfType<Literal>().Where(literal => literal.Quantity.Unit.Symbol == ""))
        {
            var number = literal.Quantity.Number;
            if (rates.Count > 0 && SpeedFactors.Any(factor => IsNear(number, factor)))
            {
                return Revolutions(literal);
            }

            // 1000 × P[kW] and d[mm] / 1000 both go to SI; a subject stands below the line, so the same test serves for it.
            bool Undoes(Expression factor, double scale) => UnitOf(factor) is { } unit && IsNear(unit.Scale, scale);
            var converts = Math.Max(number, 1 / number) >= LeastFactor
                && (product.Above.Exists(factor => Undoes(factor, number)) || product.Below.Exists(factor => Undoes(factor, 1 / number)));
            if (converts || (hasAngle && AngleFactors.Any(factor => IsNear(number, factor))))
            {
                return At(literal, $"the {literal.Quantity} converts a unit by hand, so the key would be converted twice", Mend);
            }
        }

        return null;
    }

    private static Diagnostic? BesidePercentage(Expression side, Expression other) =>
        UnitOf(side)?.Symbol == "%" && other is Literal { Quantity: { Unit.Symbol: "", Number: > 2 } bare }
            ? At(other, $"beside a percentage, {bare} means {Digits.Text(100 * bare.Number)} %", $"Write {bare} %.")
            : null;

    private static Diagnostic Revolutions(Expression factor) =>
        At(factor, "this converts a rotational speed by hand, so the key would be out by 60 or 2π", DimensionCheck.RevolutionsMend);

    private static Diagnostic At(Expression piece, string message, string mend) =>
        Diagnostic.Error(piece.Spot?.Place ?? new Place(""), message, mend);

    private static bool IsRate(Dimension dimension) => dimension == Dimension.RotationalSpeed || dimension.Fits(new Dimension(time: -1));

    private static bool IsMeasure(Expression factor) =>
        factor.Variables().Any(variable => variable.Dimension is { } dimension && !IsRate(dimension) && !dimension.Fits(Dimension.None));

    private static Unit? UnitOf(Expression factor) => (factor as Name)?.Variable.Unit;

    private static bool IsNear(double a, double b) => Math.Abs((a / b) - 1) < 0.002;
}
