using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Variants;

/// <summary>How a student writes a value down.</summary>
internal static class HandValues
{
    /// <summary>The unit that it is rounded in. A thermometer's reading stays on its own scale.</summary>
    public static Unit UnitOf(Variable variable) => variable.Unit.Offset != 0 ? variable.Unit : variable.WorkingUnit;

    /// <summary>Whether a given goes into formulas with its digits unchanged.</summary>
    public static bool IsCopied(Variable given) => double.IsInteger(Math.Round(Math.Log10(given.Unit.Scale / UnitOf(given).Scale), 9));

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
}
