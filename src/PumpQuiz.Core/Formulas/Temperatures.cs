using System.Text.RegularExpressions;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>
/// Tells a thermometer's reading from a difference of temperature. The test is to move the zero of the scale: a reading moves
/// with it, a difference stays, and anything else holds only for temperatures from absolute zero.
/// </summary>
internal static partial class Temperatures
{
    public const string DifferenceMend = "For a rise or fall, give it in K or Δ°C, or name it as in dT.";

    /// <summary>The words for a difference of temperature, as a pattern.</summary>
    public const string DifferenceWords =
        "rise|drop|fall|difference|change|increase|decrease|excess|range|approach|superheat|subcool(?:ing)?|depression";

    // Few readings in kelvin are below this, and few differences above it.
    private const double LowReading = 150;

    public static bool IsDifferenceName(string name) => DifferenceName().IsMatch(name);

    /// <summary>T2, t_in or Twb; not θ, which is usually an excess.</summary>
    public static bool IsReadingName(string name) =>
        name is ['T' or 't', ..] && !name.StartsWith("theta", StringComparison.OrdinalIgnoreCase) && !IsDifferenceName(name);

    /// <summary>What a given or a pair of bounds is measured from. In kelvin, only its name and size can tell.</summary>
    public static Datum OfGiven(string name, Unit unit, double si) =>
        unit.Datum == Datum.Difference || IsDifferenceName(name) ? Datum.Difference
        : unit.Offset != 0 || IsReadingName(name) || si >= LowReading ? Datum.Absolute
        : Datum.Difference;

    /// <summary>What a formula that gives a temperature is measured from. Null where it is neither, as a sum of two readings is.</summary>
    public static Datum? Of(Expression formula)
    {
        var free = WithoutSettledUses(formula);
        if (!free.Pieces().Exists(IsReading))
        {
            return free.Pieces().Exists(IsDifference) ? Datum.Difference : Datum.Unstated;
        }

        foreach (var response in Responses(free))
        {
            if (response == 0 || Math.Abs(response - 1) < 1e-6)
            {
                return response == 0 ? Datum.Difference : Datum.Absolute;
            }
        }

        return null;
    }

    /// <summary>Whether the formula's value is the same wherever the zero of the scale lies.</summary>
    public static bool IsFreeOfZero(Expression formula) =>
        Responses(WithoutSettledUses(formula)).Any(response => response is 0 or double.NaN);

    /// <summary>The first reading in °C or °F that the formula uses without saying how.</summary>
    public static Expression? FirstThermometer(Expression formula) => WithoutSettledUses(formula).Pieces().FindLast(IsOnThermometer);

    public static bool IsOnThermometer(Expression piece) =>
        piece is Name { Variable.Thermometer: not null } or Literal { Quantity.Unit.Offset: not 0 };

    /// <summary>
    /// Whether the equation has the form of a law in absolute temperature: a gas law, a ratio of temperatures or a power of one.
    /// </summary>
    public static bool NeedsAbsolute(Equation equation)
    {
        var whole = Product.Of(equation);
        return equation.Pieces().Any(IsAbsoluteByItself) || Product.AllIn(equation).Any(IsGasLaw) || Product.Inside(equation).Any(IsRatio)
            || (IsRatio(whole) && whole.Factors.Any(IsRatioOfState));
    }

    /// <summary>A temperature with a gas constant, or with a pressure and nothing else that is counted by the degree.</summary>
    public static bool IsGasLaw(Product product)
    {
        var factors = product.Factors.ToList();
        var byDegree = factors.FindAll(IsByDegree);
        var hasPressure = factors.Exists(factor => factor.OwnDimension == Dimension.Pressure);
        var hasGasConstant = byDegree.Exists(factor => factor is Name { Variable.Name: ['R', ..] });
        return factors.Exists(MayBeReading) && byDegree.TrueForAll(MayBeGasConstant) && (hasPressure || hasGasConstant);
    }

    private static bool IsAbsoluteByItself(Expression piece) => piece switch
    {
        { IsMeant: true } => MayBeReading(piece),

        // Quarters and thirds are the powers of a difference in natural convection.
        Binary { Operator: Operator.Power } power =>
            MayBeReading(power.Left) && Digits.Denominator(TypicalValues.Of(power.Right)) is not (3 or 4),
        Call { Function: Function.Sqrt } root => Product.Of(root.Arguments[0]).Factors.Any(MayBeReading),
        _ => false,
    };

    private static bool IsRatio(Product product) => product.Factors.Any(MayBeReading) && !product.Factors.Any(IsByDegree)
        && product.Above.Exists(IsTemperature) && product.Below.Exists(IsTemperature);

    // The V2/V1 or r^(k−1) that one temperature is multiplied by to give another.
    private static bool IsRatioOfState(Expression factor) => !IsTemperature(factor) && factor.Pieces()
        .Exists(piece => piece is Binary { Operator: Operator.Power } || (piece is Name && piece.OwnDimension != Dimension.None));

    private static bool MayBeGasConstant(Expression factor) =>
        factor.OwnDimension is { Length: 2, Time: -2 } && factor is not Name { Variable.Name: ['c' or 'C' or 's' or 'S', ..] };

    private static bool IsByDegree(Expression factor) => factor.OwnDimension?.Temperature < 0;

    private static bool IsTemperature(Expression factor) =>
        factor is Binary { IsSum: true } sum ? IsTemperature(sum.Left) : factor.OwnDimension == Dimension.OfTemperature;

    private static bool MayBeReading(Expression piece) => piece.OwnDimension == Dimension.OfTemperature && !IsDifference(piece);

    private static bool IsReading(Expression piece) => piece.OwnDimension == Dimension.OfTemperature && piece switch
    {
        Literal { Quantity: var value } => OfGiven("", value.Unit, value.Si) == Datum.Absolute,
        _ => piece is Name { Variable.IsTemperatureReading: true },
    };

    private static bool IsDifference(Expression piece) => piece is Name { Variable.Datum: Datum.Difference }
        || (piece is Literal && piece.OwnDimension == Dimension.OfTemperature && !IsReading(piece));

    // Every reading is moved, and then only those in °C and °F: a value in kelvin may be a difference after all.
    private static IEnumerable<double> Responses(Expression formula) =>
        new Func<Expression, bool>[] { IsReading, IsOnThermometer }.Where(moves => formula.Pieces().Any(moves))
            .Select(moves => TypicalValues.Response(formula, moves, by: 3)).DefaultIfEmpty(0);

    // T[K] and absolute(T) say how they are meant. A look-up or a choice stands for one of its possible results.
    private static Expression WithoutSettledUses(Expression formula) => formula.Rewrite(piece => piece switch
    {
        InUnit or { IsMeant: true } => new Literal(TypicalValues.Of(piece)),
        Call { Table: { } table } => new Literal(Quantity.FromSi(table.Values[^1], table.Unit.Offset == 0 ? table.Unit : Unit.Of("K"))),
        Call { ResultCell: { } cell } => WithoutSettledUses(cell),
        Call { Function: Function.If } choice => WithoutSettledUses(choice.Arguments[1]),
        _ => null,
    });

    [GeneratedRegex(@"^(?:[dDΔ]|[dD]elta)_?[Tt](?![a-z]{5})|(?:^T?|_)(?i:" + DifferenceWords + @"|diff|lmtd)(?!\p{L})")]
    private static partial Regex DifferenceName();
}
