using PumpQuiz.Core.Formulas;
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

    /// <summary>Numbers that take some of the units to a coherent system, as in 144 × p[psi] and φ[deg] × π/180.</summary>
    /// <param name="isFraction">The result is a plain number, which a 100 may make into per cent.</param>
    public static Conversion? OfSomeUnits(PlainArithmetic product, bool isFraction)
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
            // A coefficient is as often 0.01 or 0.001.
            return new Conversion(alone) { IsDoubt = alone is { IsPowerOfTen: true, Written: < 1 } };
        }

        var withPi =
            from number in large
            from pi in own.Where(other => other.Piece is Name)
            where ofOne.Exists(conversion => IsNear(number.Factor * pi.Factor, conversion, Exact))
            select new Conversion([number, pi]);
        var folded =
            from number in large
            where number is { HasThreeFigures: true, IsUsual: false }
            from conversion in ofOne.Where(conversion => !Digits.IsPowerOfTen(conversion))
            let found = Folded(number, conversion, product.Units.Length)

            // Small coefficients are many, and would meet one of the rarer constants by chance.
            where number.Written > 1 || found?.Folded?.Value is 2 or 0.5
            select found;
        var small = own.Find(number =>
            number is { IsTelling: true, DividesPower: false } && !IsNear(product.Scale, 1, Exact) && IsOfSome(number));
        return withPi.Concat(folded).FirstOrDefault(found => found is not null) ?? OfOneValue(product, own, ofOne)
            ?? (small is null ? null : new Conversion(small) { IsDoubt = true });
    }

    /// <summary>The 9.81 of 9.81 Q H, left in beside the g that it stood for.</summary>
    public static Conversion? OfGravity(PlainArithmetic product) => product.Numbers
        .Where(number => number.Earlier is null && DimensionHints.IsGravity(number.Written))
        .Where(number => product.Units.Any(each => each is { IsGravity: true, IsEarlier: false } && each.Power == number.Power))
        .Select(number => new Conversion(number)).FirstOrDefault();

    /// <summary>The products that are one piece of a longer formula, as d / 12 is of w × (d / 12)².</summary>
    public static IEnumerable<Product> Bracketed(Equation equation) =>
        from outer in equation.Pieces().OfType<Binary>()
        from inner in outer.Operator == Operator.Power ? [outer.Left] : outer.IsProduct ? [outer.Right] : Array.Empty<Expression>()
        where inner is Binary { IsProduct: true }
        select Product.Of(inner);

    /// <summary>One value and its own factor, however small.</summary>
    public static Conversion? OfOwnUnit(PlainArithmetic pair) =>
        pair is { Units: [var unit], Numbers: [{ IsTelling: true } number] } && WholeConversions(unit).Any(number.IsRoundingOf)
            ? new Conversion(number)
            : null;

    /// <summary>A step that only scales one value to a unit that its result is not in, as q / 12000 does from Btu/h to tons.</summary>
    /// <param name="size">Of the unit that plain numbers would give the formula in, without its number.</param>
    public static Conversion? OfAnotherUnit(Product formula, double size)
    {
        if (formula.Factors.OrderBy(factor => factor is Literal).ToList() is not [Name { Variable.Unit: var unit }, Literal number]
            || number is not { IsMeant: false, Quantity: { Unit.Symbol: "", Number: > 1000 and var written } }
            || Digits.IsPowerOfTen(written))
        {
            return null;
        }

        var scale = formula.Below.Contains(number) ? size * written : size / written;
        return UnitTable.Units.FirstOrDefault(other => other.Dimension == unit.Dimension && IsNear(other.Scale, scale, Rounded))
            is { } meant
            ? Conversion.Of(number) with { Mend = $"Leave out the {number.Quantity}, and ask for it in {meant}." }
            : null;
    }

    // The 88/60 or 1.467 of a step that does nothing else.
    private static Conversion? OfOneValue(PlainArithmetic product, List<BareNumber> numbers, List<double> conversions)
    {
        var isTelling = numbers is [var only] ? only.HasThreeFigures : numbers.Count == 2;
        var factor = numbers.Aggregate(1.0, (all, number) => all * number.Factor);
        return product.Units.Length <= 2 && isTelling && numbers.TrueForAll(number => number.IsTelling)
            && conversions.Exists(conversion => !Digits.IsPowerOfTen(conversion) && IsNear(factor, conversion, Rounded))
            ? new Conversion([.. numbers])
            : null;
    }

    /// <summary>The factors that take the unit to each coherent system.</summary>
    public static IEnumerable<double> WholeConversions(UnitInPlay each) =>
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

    /// <summary>SI, and then US if a unit is not metric: not a power of ten of the SI unit, once any time is taken out.</summary>
    public static UnitSystem[] SystemsOf(IEnumerable<UnitInPlay> units) =>
        units.All(each => each.Unit.Dimension is { Length: 0, Mass: 0 } || Array.Exists([1, 60, 3600, 86400],
            time => Digits.IsPowerOfTen(each.Unit.Scale * time) || Digits.IsPowerOfTen(each.Unit.Scale / time)))
            ? [UnitSystem.SI]
            : [UnitSystem.SI, UnitSystem.US];
}
