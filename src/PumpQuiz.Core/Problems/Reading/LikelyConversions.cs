using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Numbers that the formula's own units do not explain, and that are seldom a law's. They get a warning.</summary>
internal static class LikelyConversions
{
    // The only large numbers that laws often have are these, the usual ones and round ones.
    private static readonly double[] LargeInLaws = [125, 185, 256, 365, 768];

    /// <summary>A large number of three figures or more is nearly always a handbook's, with units folded into it. L/325 is not.</summary>
    public static Conversion? OfHandbook(PlainArithmetic product, WrittenStep written, Variable? result)
    {
        var suspect = product.Numbers.FirstOrDefault(number =>
            number is { Earlier: null, Written: > 100, HasThreeFigures: true, IsUsual: false } && !LargeInLaws.Contains(number.Written));
        var isShare = product.Units.DistinctBy(each => each.Unit.Dimension).Count() < 2;
        return suspect is null || isShare || product.Units.All(each => each.Scale == 1) ? null : new Conversion(suspect)
        {
            IsDoubt = true,
            Mend = result is null ? null
                : product.Units.Any(each => each.Constant is not null)
                    ? "A handbook's number may hold g or rho already. "
                        + "Write the formula as your source has it, and state its units, as in H[ft]."
                : HandbookFormula.Mend(written, result, stated: null, leastNumber: suspect.Written),
        };
    }

    /// <summary>The 1000 of a step that has no unit of its own, in a problem that asks for kW further on.</summary>
    public static Conversion? OfOtherUnits(PlainArithmetic product, IReadOnlyList<Unit> units)
    {
        var factors = units.SelectMany(unit => PartialConversions.WholeConversions(new UnitInPlay(unit, 1)));
        bool IsFactor(BareNumber number) => factors.Select(ConversionFactors.Size).Any(factor =>
            ConversionFactors.IsNear(number.Size, factor, ConversionFactors.Exact)
            || (number.Size == 1000 && Math.Round(factor) is 1e6 or 1e9));
        var suspect = product.Numbers.FirstOrDefault(number => number is { Earlier: null, Size: > 100 } && IsFactor(number));
        return suspect is null || product.Units.Count(each => each.Unit.Dimension != Dimension.None) < 3 ? null
            : new Conversion(suspect) { IsDoubt = true };
    }
}
