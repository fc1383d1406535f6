using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Solving;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>
/// Finds the conversion factors that textbooks write into formulas, as in P = Tω/550 hp. They have no dimension, so that check
/// passes them; but the engine converts too, and the key would be out by the factor. The suspects come from the units in play:
/// wherever two values meet, plain numbers in their units would need a certain factor, and the formula must not hold it.
/// </summary>
internal sealed class HandConversions
{
    // Printed factors are rounded: 3960 stands for 3956. One that is further off only gets a warning.
    private const double Rounded = 0.003, Roughly = 0.01, Exact = 1e-9;

    // A smaller number than this is a conversion only where it is all that the units need.
    private const double LeastPartFactor = 20;
    private const int MostNumbers = 10, MostTogether = 4;

    // Handbooks fold these into the factor: 64.4 is 2 × 32.2, and 0.408 is 4/π × 0.321.
    private static readonly (double Value, string Text)[] FoldedConstants =
        [(2, "* 2"), (0.5, "/ 2"), (4 / Math.PI, "* 4 / pi"), (Math.PI / 4, "* pi / 4")];

    private readonly Dictionary<Variable, PlainArithmetic> results = [];

    /// <param name="others">The numbers that make up the factor with it.</param>
    public static Diagnostic Fault(Literal number, SourceText text, params IEnumerable<Expression> others)
    {
        var rest = string.Concat(others.Select(other => other is Literal literal ? $" and the {literal.Quantity}" : " and pi"));
        return number.Fault(text, $"the {number.Quantity} converts a unit by hand, so the key would be converted twice",
            $"Leave out the {number.Quantity}{rest}: values carry their units, and are converted for you. {IfMeant(number)}");
    }

    /// <summary>Call it for each equation in the order of working, since a result with no stated unit hands its numbers on.</summary>
    public Diagnostic? Fault(Equation equation, Step? step, SourceText text)
    {
        var hasNoUnit = step is FormulaStep { Target.HasStatedUnit: false } && !results.ContainsKey(step.Target);
        if (hasNoUnit)
        {
            results[step!.Target] = PlainArithmetic.None;
        }

        var whole = Of(Product.Of(equation));
        var meetings = equation.Pieces().Where(piece => !hasNoUnit || !piece.Variables().Contains(step!.Target)).SelectMany(Meetings);
        var faults = (hasNoUnit ? meetings : meetings.Prepend(whole)).Select(meeting => OfAllUnits(meeting, text))
            .Concat(Product.AllIn(equation).Select(product => OfOneUnit(Of(product), text)));
        var fault = faults.OfType<Diagnostic>().MaxBy(found => found.Severity);
        if (hasNoUnit && fault is null && step is FormulaStep formula)
        {
            results[step.Target] = Of(Product.Of(formula.Solved.Right)).HandedOnBy(formula);
        }

        return fault;
    }

    // 1000 × P[kW] and 144 × p[psi] go to the unit that a coherent system works in.
    private static Diagnostic? OfOneUnit(PlainArithmetic product, SourceText text)
    {
        var conversions =
            from each in product.Units.Where(each => !each.IsEarlier)
            from system in new[] { UnitSystem.SI, UnitSystem.US }
            where system.IsSI || IsCustomary(each.Unit)
            from power in new[] { each.Power, Math.Sign(each.Power) }
            select Math.Pow(each.Unit.Scale / system.UnitOf(each.Unit.Dimension).Scale, power);
        var suspect = product.Numbers.FirstOrDefault(number => number is { Earlier: null, Piece: Literal } && Size(number.Written) >= LeastPartFactor
            && conversions.Any(conversion => IsNear(number.Factor, conversion, 0.002)));
        return suspect is null ? null : Fault((Literal)suspect.Piece, text);
    }

    /// <param name="ratio">One of the values that meet, over the other.</param>
    private static Diagnostic? OfAllUnits(PlainArithmetic ratio, SourceText text)
    {
        var needed = ratio.Scale;
        if (ratio.Numbers.IsEmpty || !(Size(needed) > 1 + (3 * Roughly)))
        {
            return null;
        }

        var numbers = ratio.Numbers.OrderByDescending(number => Size(number.Written)).Take(MostNumbers).ToList();
        if (Groups(numbers, MostTogether).OrderBy(group => group.Count).FirstOrDefault(group => Converts(group, needed)) is { } found)
        {
            var first = found.Select(number => number.Piece).OfType<Literal>().First();
            var others = found.Select(number => number.Piece).Where(piece => !ReferenceEquals(piece, first));
            return found.TrueForAll(MayBeShare) ? Doubt(found[0], text) : Fault(first, text, others);
        }

        foreach (var number in numbers.Where(number => number.Piece is Literal && HasThreeFigures(number)))
        {
            if (Array.Find(FoldedConstants, folded => IsNear(number.Factor, needed * folded.Value, Rounded)) is { Text: { } constant })
            {
                var literal = (Literal)number.Piece;
                var sign = number.Power > 0 ? "*" : "/";
                return Fault(literal, text) with
                {
                    Mend = $"Replace '{sign} {literal.Quantity}' with '{constant}': the rest of it is converted for you. {IfMeant(literal)}",
                };
            }
        }

        var rough = numbers.Find(number => number is { Earlier: null, Piece: Literal } && IsNear(number.Factor, needed, Roughly));
        return rough is null ? null : Doubt(rough, text);
    }

    private static bool Converts(List<BareNumber> group, double needed)
    {
        var factor = group.Aggregate(1.0, (product, number) => product * number.Factor);
        if (group.Exists(number => number.DividesPower) || !group.Exists(number => number.Piece is Literal))
        {
            return false;
        }

        if (group is [var single] && (single.Earlier is null || IsTelling(single)))
        {
            return IsNear(factor, needed, Rounded);
        }

        // Small numbers multiply to anything whole, so they count only with π, or as a fraction such as 5/18.
        var isFraction = group.Count == 2 && !IsNear(Size(needed), Math.Round(Size(needed)), Exact);
        return group.TrueForAll(IsTelling) ? IsNear(factor, needed, Rounded)
            : (isFraction || group.Exists(number => number.Piece is Name)) && IsNear(factor, needed, Exact);
    }

    // A share of a value, or a slope of 1 in 1000, in an earlier step: that the units later need as much may be chance.
    private static bool MayBeShare(BareNumber number) => number.Earlier is { } step && double.IsInteger(Math.Round(Math.Log10(number.Written), 9))
        && (number.Written < 1 || (step.Target.Dimension == new Dimension(length: 1) && Product.Of(step.Solved.Right).Below.Contains(number.Piece)));

    private static Diagnostic Doubt(BareNumber number, SourceText text) =>
        Fault((Literal)number.Piece, text) with
        {
            Severity = Severity.Warning,
            Message = $"the {Digits.Text(number.Written)} may convert a unit by hand, and the key would then be converted twice",
        };

    private static bool IsTelling(BareNumber number) =>
        number.Piece is Literal && (Size(number.Written) >= 10 || (Size(number.Written) > 1.5 && !double.IsInteger(2 * number.Written)) || HasThreeFigures(number));

    private static bool HasThreeFigures(BareNumber number) => Digits.Round(number.Written, 2) != number.Written;

    private static string IfMeant(Literal number) => $"If it is part of the law, write exactly({number.Quantity}).";

    private static IEnumerable<List<BareNumber>> Groups(List<BareNumber> numbers, int most) => most == 0 ? [] :
        numbers.SelectMany((first, index) => Groups(numbers[(index + 1)..], most - 1).Prepend([]).Select(rest => (List<BareNumber>)[first, .. rest]));

    // Metric units are a power of ten of the SI unit, once hours and minutes are taken out.
    private static bool IsCustomary(Unit unit) =>
        !new[] { 1, 60, 3600, 86400 }.Any(time => double.IsInteger(Math.Round(Math.Log10(unit.Scale * time), 9)));

    private static double Size(double factor) => Math.Max(factor, 1 / factor);

    private static bool IsNear(double a, double b, double share) => Math.Abs((a / b) - 1) < share;

    /// <summary>Values meet in a sum or a comparison. The argument of a function such as ln or round meets a plain number.</summary>
    private IEnumerable<PlainArithmetic> Meetings(Expression piece)
    {
        var terms = piece is Binary { IsComparison: true } or Call { Function: Function.Atan2 } ? piece.Children : PlainArithmetic.Terms(piece);
        return piece switch
        {
            InUnit stated => [Of(Product.Of(stated.Inner)).Times(PlainArithmetic.Of(stated.Unit).Power(-1))],
            Call { Function: > Function.Abs and < Function.Atan2 } call => [Of(Product.Of(call.Arguments[0]))],
            _ when terms.Length == 2 && Array.TrueForAll([terms[0], terms[1]], term => term is not Literal) =>
                [Of(Product.Of(terms[0])).Times(Of(Product.Of(terms[1])).Power(-1))],
            _ => [],
        };
    }

    private PlainArithmetic Of(Product product) => PlainArithmetic.Of(product, results);
}
