using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;
using static PumpQuiz.Core.Problems.Reading.ConversionFactors;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Finds the numbers that convert by hand, and yet are not the whole factor that a formula's units need.</summary>
internal static class PartialConversions
{
    // A smaller number than this is a conversion only where it is all that the units need.
    private const double LeastPartFactor = 20;

    // With more units than this in one product, any number would be some mixture of them.
    private const int MostMixtures = 200;

    // The only large numbers that laws often have are these, and round ones.
    private static readonly double[] LargeInLaws = [125, 128, 185, 192, 256, 365, 384, 768];

    /// <summary>Numbers that take some of the units to a coherent system, as in 144 × p[psi] and φ[deg] × π/180.</summary>
    /// <param name="isFraction">The result is a plain number, which a 100 may make into per cent.</param>
    public static Diagnostic? OfSomeUnits(PlainArithmetic product, bool isFraction, SourceText text)
    {
        var own = product.Numbers.Where(number => number.Earlier is null).ToList();
        if (!own.Exists(number => number.IsTelling))
        {
            return null;
        }

        var ofOne = product.Units.Where(each => !each.IsEarlier).SelectMany(WholeConversions).ToList();
        var ofSome = Mixtures(product);
        var large = own.FindAll(number => number.Size >= LeastPartFactor);
        bool IsOfOne(BareNumber number) =>
            ofOne.Exists(conversion => IsNear(number.Factor, conversion, number.IsUsual ? Exact : Rounded));
        bool IsOfSome(BareNumber number) =>
            product.Units.Length > 2 && !(isFraction && number.Factor == 100) && ofSome.Any(number.IsRoundingOf);
        if (large.Find(number => IsOfOne(number) || IsOfSome(number)) is { } alone)
        {
            return Fault((Literal)alone.Piece, text);
        }

        var withPi =
            from number in large
            from pi in own.Where(other => other.Piece is Name)
            where ofOne.Exists(conversion => IsNear(number.Factor * pi.Factor, conversion, Exact))
            select Fault((Literal)number.Piece, text, pi.Piece);
        var folded =
            from number in large
            where number.HasThreeFigures && !number.IsUsual
            from conversion in ofOne.Where(conversion => !IsPowerOfTen(conversion))
            select Folded(number, conversion, text);
        var small = own.Find(number =>
            number is { IsTelling: true, DividesPower: false } && !IsNear(product.Scale, 1, Exact) && IsOfSome(number));
        return withPi.Concat(folded).FirstOrDefault(fault => fault is not null) ?? OfOneValue(product, own, ofOne, text)
            ?? (small is null ? null : Doubt((Literal)small.Piece, text));
    }

    /// <summary>A value and its own factor, however small, as one piece of a longer formula: the (d / 12) of w × (d / 12)².</summary>
    public static Diagnostic? OfBrackets(Equation equation, SourceText text) => (
        from outer in equation.Pieces().OfType<Binary>()
        from inner in outer.Operator == Operator.Power ? [outer.Left] : outer.IsProduct ? [outer.Right] : Array.Empty<Expression>()
        where inner is Binary { IsProduct: true }
        let pair = PlainArithmetic.Of(Product.Of(inner))
        where pair is { Units.Length: 1, Numbers: [{ IsTelling: true }] }
        where WholeConversions(pair.Units[0]).Any(pair.Numbers[0].IsRoundingOf)
        select Fault((Literal)pair.Numbers[0].Piece, text)).FirstOrDefault();

    /// <summary>A step that only scales one value to a unit that its result is not in, as q / 12000 does from Btu/h to tons.</summary>
    /// <param name="size">Of the unit that plain numbers would give the formula in, without its number.</param>
    public static Diagnostic? OfAnotherUnit(Product formula, double size, SourceText text)
    {
        if (formula.Factors.OrderBy(factor => factor is Literal).ToList() is not [Name { Variable.Unit: var unit }, Literal number]
            || number is not { IsMeant: false, Quantity: { Unit.Symbol: "", Number: > 1000 and var written } } || IsPowerOfTen(written))
        {
            return null;
        }

        var scale = formula.Below.Contains(number) ? size * written : size / written;
        return UnitTable.Units.FirstOrDefault(other => other.Dimension == unit.Dimension && IsNear(other.Scale, scale, Rounded))
            is { } meant
            ? Fault(number, text) with { Mend = $"Leave out the {number.Quantity}, and ask for it in {meant}. {IfMeant(number)}" }
            : null;
    }

    /// <summary>A large number of three figures or more is nearly always a handbook's, with units folded into it.</summary>
    public static Diagnostic? OfHandbook(PlainArithmetic product, SourceText text)
    {
        var suspect = product.Numbers.FirstOrDefault(number =>
            number is { Earlier: null, Written: > 100, HasThreeFigures: true } && !LargeInLaws.Contains(number.Written));
        return suspect is null || product.Units.Length <= 2 || product.Units.All(each => each.Scale == 1)
            ? null
            : Doubt((Literal)suspect.Piece, text);
    }

    // The 88/60 or 1.467 of a step that does nothing else.
    private static Diagnostic? OfOneValue(PlainArithmetic product, List<BareNumber> numbers, List<double> conversions, SourceText text)
    {
        var isTelling = numbers is [var only] ? only.HasThreeFigures : numbers.Count == 2;
        var factor = numbers.Aggregate(1.0, (all, number) => all * number.Factor);
        return product.Units.Length <= 2 && isTelling && numbers.TrueForAll(number => number.IsTelling)
            && conversions.Exists(conversion => !IsPowerOfTen(conversion) && IsNear(factor, conversion, Rounded))
            ? Fault((Literal)numbers[0].Piece, text, numbers.Skip(1).Select(number => number.Piece))
            : null;
    }

    private static IEnumerable<double> WholeConversions(UnitInPlay each) =>
        from system in SystemsOf([each])
        from power in new[] { each.Power, Math.Sign(each.Power) }
        select Math.Pow(each.Unit.Scale / system.UnitOf(each.Unit.Dimension).Scale, power);

    /// <summary>The factor for each choice of units to convert. Those of earlier steps are converted all together or not at all.</summary>
    private static HashSet<double> Mixtures(PlainArithmetic product)
    {
        HashSet<double> all = [];
        foreach (var system in SystemsOf(product.Units))
        {
            var earlier = product.Units.Where(each => each.IsEarlier).SelectMany(each => each.StepsTo(system))
                .Aggregate(1.0, (a, b) => a * b);
            var steps = product.Units.Where(each => !each.IsEarlier).SelectMany(each => each.StepsTo(system)).Append(earlier);
            HashSet<double> mixtures = [1];
            foreach (var step in steps.TakeWhile(_ => mixtures.Count <= MostMixtures / 2))
            {
                mixtures.UnionWith([.. mixtures.Select(mixture => Digits.Round(mixture * step, 12))]);
            }

            all.UnionWith(mixtures);
        }

        return all;
    }

    // A metric unit is a power of ten of the SI unit, once minutes, hours or days are taken out.
    private static UnitSystem[] SystemsOf(IEnumerable<UnitInPlay> units) =>
        units.All(each => Array.Exists([1, 60, 3600, 86400],
            time => IsPowerOfTen(each.Unit.Scale * time) || IsPowerOfTen(each.Unit.Scale / time)))
            ? [UnitSystem.SI]
            : [UnitSystem.SI, UnitSystem.US];
}
