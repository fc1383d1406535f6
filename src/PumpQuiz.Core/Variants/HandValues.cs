using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>How a student writes a value down.</summary>
internal static class HandValues
{
    /// <summary>The unit that it is rounded in. A thermometer's reading stays on its own scale, unless its law is in kelvin.</summary>
    public static Unit UnitOf(Variable variable) =>
        variable.Unit.Offset != 0 && !variable.IsFoundFromAbsoluteZero ? variable.Unit : variable.WorkingUnit;

    /// <summary>Whether a given goes into formulas with its digits unchanged.</summary>
    public static bool IsCopied(Variable given) => Digits.IsPowerOfTen(given.Unit.Scale / UnitOf(given).Scale);

    /// <summary>π as 3.14 and g as 9.8, where three figures are enough. Any other value stays.</summary>
    public static double Shortened(Variable given, double value, int figures) => figures != RoundingAnalysis.UsualFigures ? value
        : given.Name == "pi" ? 3.14
        : given.Name == "g" && value is > 9.79 and < 9.82 ? 9.8
        : value;

    /// <summary>1.33 for an exponent of 4/3; null for one that loses nothing.</summary>
    public static double? CutExponent(Expression exponent, int figures)
    {
        var exact = exponent.Variables().Any() ? 1 : exponent.Evaluate([]);
        return Digits.Round(exact, figures) == Digits.Clean(exact) ? null : Digits.Round(exact, figures);
    }

    public static Expression CutExponents(Expression formula) => formula.Rewrite(piece =>
        piece is Binary { Operator: Operator.Power } power && CutExponent(power.Right, RoundingAnalysis.UsualFigures) is { } cut
            ? power with { Left = CutExponents(power.Left), Right = new Literal(cut) }
            : null);

    /// <summary>Writes the values that a student may take for a given into the results, and returns how many there are.</summary>
    public static int Readings(Variable given, double value, int figures, Span<double> results)
    {
        if (given.Spread > 0)
        {
            return FromTables(given, value, results);
        }

        results[0] = value;
        results[1] = Shortened(given, value, figures);
        if (given.Name == "g" && results[1] == 9.8)
        {
            results[2] = 9.81;
            return value == 9.81 ? 2 : 3;
        }

        if (results[1] != value)
        {
            return 2;
        }

        return IsCopied(given) ? 1 : BothWays(value, given.WorkingUnit, figures, results);
    }

    public static int FromTables(Variable variable, double value, Span<double> results)
    {
        results[0] = value * (1 - variable.Spread);
        results[1] = value * (1 + variable.Spread);
        return 2;
    }

    public static int BothWays(double value, Unit unit, int figures, Span<double> results)
    {
        var number = unit.FromSi(value);
        results[0] = unit.ToSi(Digits.Round(number, figures, MidpointRounding.ToNegativeInfinity));
        results[1] = unit.ToSi(Digits.Round(number, figures, MidpointRounding.ToPositiveInfinity));
        return results[0] == results[1] ? 1 : 2;
    }
}
