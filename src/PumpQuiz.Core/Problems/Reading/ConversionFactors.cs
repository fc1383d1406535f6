using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Decides whether the bare numbers of a formula are the whole factor that its units would need.</summary>
internal static class ConversionFactors
{
    // Printed factors are rounded: 3960 stands for 3956. One that is further off only gets a warning.
    public const double Rounded = 0.003, Roughly = 0.01, Exact = 1e-9;

    private const int MostNumbers = 10, MostTogether = 6;

    // Handbooks fold a law's own constant into the factor: 0.408 is 4/π × 0.321, and 22.5 is 5/384 × 1728.
    private static readonly (double Value, string Text)[] FoldedConstants =
    [
        (2, "* 2"), (1.0 / 2, "/ 2"), (Math.Sqrt(2), "* sqrt(2)"), (1.0 / 8, "/ 8"), (1.0 / 48, "/ 48"), (5.0 / 384, "* 5 / 384"),
        (Math.PI / 4, "* pi / 4"), (4 / Math.PI, "* 4 / pi"), (16 / Math.PI, "* 16 / pi"), (32 / Math.PI, "* 32 / pi"),
    ];

    // With a minute or g in it too: 63025 is 396000/2π, and 254 is 2 × 127.
    private static readonly (double Value, string Text)[] FoldedWithConstants =
        [(2, "* 2"), (1.0 / 2, "/ 2"), (1 / Math.PI, "/ pi"), (1 / Math.Tau, "/ (2 * pi)")];

    /// <summary>Numbers that make up all of the factor between two values that meet.</summary>
    /// <param name="ratio">One of the values over the other.</param>
    public static Conversion? OfAllUnits(PlainArithmetic ratio)
    {
        var needed = ratio.Scale;
        if (ratio.Numbers.IsEmpty || !IsFarFromOne(needed))
        {
            return null;
        }

        var numbers = Largest(ratio.Numbers);
        if (SmallestGroup(numbers, [needed], _ => true) is { } found)
        {
            return new Conversion([.. found]) { IsDoubt = found.TrueForAll(number => MayBeChance(number, ratio)) };
        }

        var literals = numbers.FindAll(number => number.Piece is Literal);
        var rough = literals.Find(number => number.Earlier is null && IsNear(number.Factor, needed, Roughly));
        return literals.Select(number => Folded(number, needed, ratio.Units.Length)).FirstOrDefault(conversion => conversion is not null)
            ?? (rough is null ? null : new Conversion(rough) { IsDoubt = true });
    }

    /// <summary>
    /// A handbook's number that holds g or the weight of water as well as the units, as the 3960 of QH/3960 hp does, in a formula that
    /// has those by name too. The 60 s of N[rpm] / 60 s is such a constant.
    /// </summary>
    public static Conversion? OfUnitsAndConstants(PlainArithmetic ratio)
    {
        var numbers = Largest(ratio.Numbers.Where(number => number is { IsTelling: true } and not { DividesPower: true, IsUsual: true })
            .Select(number => number with { DividesPower = false }));
        static bool IsSuspect(BareNumber number) => !number.IsPowerOfTen && (number.HasThreeFigures || number.Written > 10);
        var scales = ratio.ScalesWithConstants().ToList();
        if (SmallestGroup(numbers, scales.FindAll(IsFarFromOne), group => group.Exists(IsSuspect)) is { } whole)
        {
            return new Conversion([.. whole]);
        }

        var folded =
            from needed in scales
            from own in numbers.Where(number => number is { HasThreeFigures: true, Written: > 15 })
                .Select(number => number.InOwnStep(needed))
            from constant in FoldedWithConstants
            where own.Number.IsRoundingOf(constant.Value * own.Factor)
            select new Conversion(own.Number) { Folded = constant };
        return folded.FirstOrDefault();
    }

    /// <summary>A number that is the factor times a constant of the law.</summary>
    /// <param name="values">How many values are in play. Beside one value and its result, 120 is more often a ratio than 2 × 60.</param>
    public static Conversion? Folded(BareNumber number, double needed, int values)
    {
        (number, needed) = number.InOwnStep(needed);
        var left = number.Factor / needed;
        var whole = Array.Find(BareNumber.UsualWholeNumbers, each => IsNear(Math.Pow(each, number.Power), left, Exact));
        var isLarge = Size(needed) >= 100 && number.Written > 100;
        if (whole > 0 && (isLarge || (values > 2 && Size(needed) > 10 && number is { IsUsual: false, Written: > 20, Earlier: null })))
        {
            var constant = (Math.Pow(whole, number.Power), $"{(number.Power > 0 ? "*" : "/")} {Digits.Text(whole)}");
            return new Conversion(number) { Folded = constant, IsDoubt = Size(needed) < 20 };
        }

        var index = number.HasThreeFigures ? Array.FindIndex(FoldedConstants, each => number.IsRoundingOf(each.Value * needed))
            : IsWhatItSeems(number) ? -1
            : Array.FindIndex(FoldedConstants, each => IsNear(each.Value, left, Exact));
        return index < 0 ? null : new Conversion(number) { Folded = FoldedConstants[index], IsDoubt = !number.HasThreeFigures };
    }

    /// <summary>How far a factor is from 1: 1000 for both 1000 and 0.001.</summary>
    public static double Size(double factor) => Math.Max(factor, 1 / factor);

    public static bool IsNear(double a, double b, double share) => Math.Abs((a / b) - 1) < share;

    private static List<BareNumber> Largest(IEnumerable<BareNumber> numbers) =>
        [.. numbers.OrderByDescending(number => number.Size).Take(MostNumbers)];

    private static bool Converts(List<BareNumber> group, double needed)
    {
        if (group.Exists(number => number.DividesPower) || !group.Exists(number => number.Piece is Literal))
        {
            return false;
        }

        var factor = group.Aggregate(1.0, (product, number) => product * number.Factor);
        if (group is [{ Earlier: null }] || group.TrueForAll(number => number.IsTelling))
        {
            // The 210 kJ/min of a ton of refrigeration is 211. Two large numbers are that near only by design.
            var areLarge = group.Count > 1 && group.TrueForAll(number => number.Size > 50);
            return IsNear(factor, needed, group is [{ IsUsual: true }] ? Exact : areLarge ? Roughly : Rounded);
        }

        // Small numbers multiply to anything whole, so they count only with π, or as a fraction such as 5/18.
        var isFraction = group.Count == 2 && !IsNear(Size(needed), Math.Round(Size(needed)), Exact);
        return (isFraction || group.Exists(number => number.Piece is Name)) && IsNear(factor, needed, Exact);
    }

    /// <summary>The 3 of a pyramid's Ah/3; or, in an earlier step, a share of 0.01 or a slope of 1 in 1000.</summary>
    private static bool MayBeChance(BareNumber number, PlainArithmetic ratio)
    {
        if (number.Earlier is not { } step)
        {
            return double.IsInteger(number.Written) && number.Written < 10 && ratio is { Units.Length: > 2, Numbers.Length: 1 };
        }

        var isSlope = step.Target.Dimension == new Dimension(length: 1) && Product.Of(step.Solved.Right).Below.Contains(number.Piece);
        return number.IsPowerOfTen && (number.Written < 1 || isSlope);
    }

    // The 1.5 of 1.5 w L² in kip·in is 12/8. A whole number, a half or a hundredth is far more often what it seems.
    private static bool IsWhatItSeems(BareNumber number) => number.Earlier is not null
        || (number.Size < 100 && double.IsInteger(Math.Round(number.Size, 9)));

    /// <summary>The fewest numbers that make up one of the factors. Each bit of a group's index stands for one number.</summary>
    private static List<BareNumber>? SmallestGroup(List<BareNumber> numbers, List<double> factors, Func<List<BareNumber>, bool> counts)
    {
        List<double> products = [1];
        foreach (var factor in numbers.Select(number => number.Factor))
        {
            products.AddRange(products.ConvertAll(product => product * factor));
        }

        var groups =
            from needed in factors
            from index in Enumerable.Range(1, products.Count - 1).Where(index => IsNear(products[index], needed, Roughly))
            where int.PopCount(index) <= MostTogether
            let together = numbers.Where((_, bit) => (index & (1 << bit)) != 0).ToList()
            where counts(together) && Converts(together, needed)
            select together;
        return groups.MinBy(together => together.Count);
    }

    private static bool IsFarFromOne(double factor) => Size(factor) > 1 + (3 * Roughly);
}
