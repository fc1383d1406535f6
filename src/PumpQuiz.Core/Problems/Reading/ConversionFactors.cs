using System.Text.RegularExpressions;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Decides whether the bare numbers of a formula are the factor that its units would need, and words the mend.</summary>
internal static partial class ConversionFactors
{
    // Printed factors are rounded: 3960 stands for 3956. One that is further off only gets a warning.
    public const double Rounded = 0.003, Roughly = 0.01, Exact = 1e-9;

    private const int MostNumbers = 10, MostTogether = 4;

    // Handbooks fold a law's own constant into the factor: 0.408 is 4/π × 0.321, and 22.5 is 5/384 × 1728.
    private static readonly (double Value, string Text)[] FoldedConstants =
    [
        (2, "* 2"), (1.0 / 2, "/ 2"), (1.0 / 8, "/ 8"), (1.0 / 48, "/ 48"), (5.0 / 384, "* 5 / 384"),
        (Math.PI / 4, "* pi / 4"), (4 / Math.PI, "* 4 / pi"), (16 / Math.PI, "* 16 / pi"), (32 / Math.PI, "* 32 / pi"),
    ];

    // With a minute or g in it too: 63025 is 396000/2π, and 254 is 2 × 127.
    private static readonly (double Value, string Text)[] FoldedWithConstants =
        [(2, "* 2"), (1.0 / 2, "/ 2"), (1 / Math.PI, "/ pi"), (1 / Math.Tau, "/ (2 * pi)")];

    /// <param name="others">The numbers that make up the factor with it.</param>
    public static Diagnostic Fault(Literal number, SourceText text, params IEnumerable<Expression> others)
    {
        var rest = string.Concat(others.Select(other => other is Literal literal ? $" and the {literal.Quantity}" : " and pi"));
        return number.Fault(text, $"the {AsWritten(number, text)} converts a unit by hand, so the key would be converted twice",
            $"Leave out the {AsWritten(number, text)}{rest}: values carry their units, and are converted for you. {IfMeant(number)}");
    }

    /// <summary>Numbers that make up all of the factor between two values that meet.</summary>
    /// <param name="ratio">One of the values over the other.</param>
    public static Diagnostic? OfAllUnits(PlainArithmetic ratio, SourceText text)
    {
        var needed = ratio.Scale;
        if (ratio.Numbers.IsEmpty || !(Size(needed) > 1 + (3 * Roughly)))
        {
            return null;
        }

        var numbers = ratio.Numbers.OrderByDescending(number => number.Size).Take(MostNumbers).ToList();
        if (Groups(numbers, MostTogether).Where(group => Converts(group, needed)).MinBy(group => group.Count) is { } found)
        {
            var pieces = found.ConvertAll(number => number.Piece);
            var first = pieces.OfType<Literal>().First();
            pieces.Remove(first);
            return found.TrueForAll(number => MayBeChance(number, ratio)) ? Doubt(first, text) : Fault(first, text, pieces);
        }

        var literals = numbers.FindAll(number => number.Piece is Literal);
        var rough = literals.Find(number => number.Earlier is null && IsNear(number.Factor, needed, Roughly));
        return literals.Select(number => Folded(number, needed, text)).FirstOrDefault(fault => fault is not null)
            ?? (rough is null ? null : Doubt((Literal)rough.Piece, text));
    }

    /// <summary>
    /// A handbook's number that holds g or the weight of water as well as the units, as the 3960 of QH/3960 hp does, in a formula that
    /// has those by name too. The 60 s of N[rpm] / 60 s is such a constant.
    /// </summary>
    public static Diagnostic? OfUnitsAndConstants(PlainArithmetic ratio, SourceText text) => (
        from number in ratio.Numbers
        where number is { IsTelling: true, IsPowerOfTen: false, DividesPower: false } && (number.HasThreeFigures || number.Earlier is null)
        from needed in ratio.ScalesWithConstants()
        let isWhole = (number.HasThreeFigures || number.Written > 10) && IsNear(number.Factor, needed, Rounded)
        select isWhole ? Fault((Literal)number.Piece, text)
            : number is { HasThreeFigures: true, Written: > 100 } ? Folded(number, needed, text, FoldedWithConstants)
            : null)
        .FirstOrDefault(fault => fault is not null);

    private static bool Converts(List<BareNumber> group, double needed)
    {
        if (group.Exists(number => number.DividesPower) || !group.Exists(number => number.Piece is Literal))
        {
            return false;
        }

        var factor = group.Aggregate(1.0, (product, number) => product * number.Factor);
        if (group is [{ Earlier: null }] || group.TrueForAll(number => number.IsTelling))
        {
            return IsNear(factor, needed, group.Exists(number => number.IsUsual) ? Exact : Rounded);
        }

        // Small numbers multiply to anything whole, so they count only with π, or as a fraction such as 5/18.
        var isFraction = group.Count == 2 && !IsNear(Size(needed), Math.Round(Size(needed)), Exact);
        return (isFraction || group.Exists(number => number.Piece is Name)) && IsNear(factor, needed, Exact);
    }

    public static Diagnostic? Folded(BareNumber number, double needed, SourceText text, (double Value, string Text)[]? constants = null)
    {
        constants ??= FoldedConstants;
        var sign = number.Power > 0 ? "*" : "/";
        var left = number.Factor / needed;
        var whole = Array.Find(BareNumber.UsualWholeNumbers,
            each => Size(needed) >= 100 && IsNear(Math.Pow(each, number.Power), left, Exact));
        var constant = whole > 0 && number.Written > 100 ? $"{sign} {Digits.Text(whole)}"
            : number.HasThreeFigures ? Array.Find(constants, each => number.IsRoundingOf(each.Value * needed)).Text
            : IsWhatItSeems(number) ? null
            : Array.Find(constants, each => IsNear(each.Value, left, Exact)).Text;
        var literal = (Literal)number.Piece;
        var mayBeMeant = !number.HasThreeFigures && !(whole > 0 && number.Written > 100);
        return constant is null ? null : (mayBeMeant ? Doubt(literal, text) : Fault(literal, text)) with
        {
            Mend = $"Replace '{sign} {literal.Quantity}' with '{constant}': the rest of it is converted for you. {IfMeant(literal)}",
        };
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

    public static Diagnostic Doubt(Literal number, SourceText text) => Fault(number, text) with
    {
        Severity = Severity.Warning,
        Message = $"the {number.Quantity} may convert a unit by hand, and the key would then be converted twice",
    };

    // The 1.5 of 1.5 w L² in kip·in is 12/8. A whole number, a half or a hundredth is far more often what it seems.
    private static bool IsWhatItSeems(BareNumber number) => number.Earlier is not null
        || (number.Size < 100 && double.IsInteger(Math.Round(number.Size, 9)));

    // The 10 of 10^6 is not the factor.
    private static string AsWritten(Literal number, SourceText text) =>
        number.Quantity.Number == 10 && PowerOfTen().Match(text.Value) is { Success: true } power ? power.Value : $"{number.Quantity}";

    public static string IfMeant(Literal number) => $"If it is part of the law, write exactly({number.Quantity}).";

    private static IEnumerable<List<BareNumber>> Groups(List<BareNumber> numbers, int most) => most == 0 ? [] :
        from index in Enumerable.Range(0, numbers.Count)
        from rest in Groups(numbers[(index + 1)..], most - 1).Prepend([])
        select (List<BareNumber>)[numbers[index], .. rest];

    public static bool IsPowerOfTen(double number) => double.IsInteger(Math.Round(Math.Log10(number), 9));

    private static double Size(double factor) => Math.Max(factor, 1 / factor);

    public static bool IsNear(double a, double b, double share) => Math.Abs((a / b) - 1) < share;

    [GeneratedRegex(@"\b10 *\^ *(-?\d+|\(-?\d+\))")]
    private static partial Regex PowerOfTen();
}
