using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <param name="Piece">A number with no unit, or π.</param>
internal sealed record BareNumber(Expression Piece, double Power)
{
    /// <summary>Those that laws have of their own, as the 48 of a beam's deflection.</summary>
    public static readonly int[] UsualWholeNumbers = [2, 3, 4, 6, 8, 12, 16, 32, 48, 64, 128, 192, 384];

    public double Written => (Piece as Literal)?.Quantity.Number ?? Math.PI;

    /// <summary>What it multiplies the formula by.</summary>
    public double Factor => Math.Pow(Written, Power);

    public double Size => ConversionFactors.Size(Written);

    public bool DividesPower { get; init; }

    /// <summary>The earlier step that it stands in, if it is not in this one.</summary>
    public FormulaStep? Earlier { get; init; }

    /// <summary>1 where it multiplies in its own step, and −1 where it divides, whatever is done with that result.</summary>
    public int Sign { get; init; } = 1;

    public bool HasThreeFigures => Digits.Round(Written, 2) != Written;

    public bool IsUsual => Array.Exists(UsualWholeNumbers, usual => usual == Written);

    public bool IsPowerOfTen => Digits.IsPowerOfTen(Written);

    /// <summary>Not one of the small whole numbers and halves that laws are full of.</summary>
    public bool IsTelling => Piece is Literal && (Size >= 10 || HasThreeFigures || (Size > 1.5 && !double.IsInteger(2 * Written)));

    /// <summary>The number and the factor as its own step has them, before any power is taken of either.</summary>
    public (BareNumber Number, double Factor) InOwnStep(double factor) => (this with { Power = Sign }, Math.Pow(factor, Sign / Power));

    /// <summary>Whether it is the factor, to its last written figure. A number of one or two figures must be so exactly.</summary>
    public bool IsRoundingOf(double factor)
    {
        var figures = Enumerable.Range(1, Digits.Trusted).FirstOrDefault(count => Digits.Round(Written, count) == Written, Digits.Trusted);
        var lastPlace = Math.Pow(10, Digits.Magnitude(Written) + 1 - figures);
        var share = !HasThreeFigures || IsUsual ? ConversionFactors.Exact
            : Math.Clamp(lastPlace / Written, ConversionFactors.Rounded / 10, ConversionFactors.Rounded);
        return ConversionFactors.IsNear(Written, Math.Pow(factor, 1 / Power), share);
    }
}
