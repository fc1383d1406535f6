using System.Collections.Concurrent;

namespace PumpQuiz.Core.Units;

/// <summary>A coherent set of units: numbers in them go into any law with no conversion factor. Solutions are worked in one.</summary>
internal sealed class UnitSystem
{
    private const string AnyCurrency = "¤";

    private static readonly Unit Degree = Unit.Of("deg");
    private static readonly Unit Rpm = Unit.Of("rpm");

    private static readonly Lazy<(Dimension Dimension, string Name)[]> Names =
        new(() => Array.ConvertAll<(string Unit, string Name), (Dimension, string)>(
    [
        ("m", "a length"), ("m2", "an area"), ("m3", "a volume"), ("s", "a time"), ("kg", "a mass"), ("m/s", "a velocity"),
        ("m/s2", "an acceleration"), ("m3/s", "a volume flow"), ("kg/s", "a mass flow"), ("kg/m3", "a density"), ("N", "a force"),
        ("Pa", "a pressure"), ("J", "a torque or energy"), ("W", "a power"), ("rad", "an angle"), ("rad/s", "a rotational speed"),
        ("K", "a temperature"), ("Hz", "a frequency"), ("mol", "an amount of substance"), ("$", "a sum of money"), ("", "a plain number"),
    ], entry => (Unit.Of(entry.Unit).Dimension, entry.Name)));

    private readonly Unit mass;
    private readonly Unit length;
    private readonly Unit degree;
    private readonly Unit money;
    private readonly string[] named;
    private readonly ConcurrentDictionary<Dimension, Unit> known;

    private UnitSystem(Unit mass, Unit length, Unit degree, string currency, params string[] named)
    {
        this.mass = mass;
        this.length = length;
        this.degree = degree;
        this.named = named;
        money = new Unit(currency, 1, new Dimension(money: 1));
        known = new(named.Select(Unit.Of).ToDictionary(unit => unit.Dimension));
    }

    public static UnitSystem SI { get; } =
        new(Unit.Of("kg"), Unit.Of("m"), Unit.Of("K"), AnyCurrency,
            "N", "Pa", "W", "N m", "N/m", "N/m3", "Pa s", "V", "ohm", "H", "farad",
            "W/m2", "W/K", "J/(kg K)", "J/(mol K)", "W/(m2 K)", "W/(m K)");

    public static UnitSystem US => field ??= new(Unit.Of("slug"), Unit.Of("ft"), Unit.Of("K"), AnyCurrency,
        "lbf", "lbf/ft2", "ft lbf/s", "ft lbf", "lbf/ft", "lbf/ft3");

    public bool IsSI => mass.Scale == 1;

    /// <summary>"a force", or the SI unit where the dimension has no everyday name.</summary>
    public static string Describe(Dimension dimension) =>
        Array.Find(Names.Value, entry => entry.Dimension.ConvertsTo(dimension)).Name ?? $"a quantity in {dimension}";

    /// <summary>The dimensions that have everyday names.</summary>
    public static IEnumerable<Dimension> Everyday => Names.Value.Select(entry => entry.Dimension);

    /// <summary>The system for a problem that has a given in this unit: it takes its currency, and in US units its degree.</summary>
    public UnitSystem Adopting(Unit unit)
    {
        if (unit.Currency is { } currency && money.Symbol == AnyCurrency)
        {
            return new UnitSystem(mass, length, degree, currency, named);
        }

        var needsRankine = !IsSI && degree.Scale == 1 && Array.Exists(unit.Factors, factor => factor.Symbol is "°F" or "°R");
        return needsRankine ? new UnitSystem(mass, length, Unit.Of("°R"), money.Symbol, named) : this;
    }

    public Unit UnitOf(Dimension dimension) =>
        known.TryGetValue(dimension, out var unit) ? unit : known[dimension] = FromBaseUnits(dimension);

    /// <summary>The unit that a person writes the value down in: the coherent one, but degrees for angles and rpm for shafts.</summary>
    public Unit WorkingUnitOf(Dimension dimension) =>
        dimension == Dimension.PlaneAngle ? Degree : dimension == Dimension.RotationalSpeed ? Rpm : UnitOf(dimension);

    private Unit FromBaseUnits(Dimension dimension)
    {
        (Unit Unit, double Power)[] factors =
        [
            (money, dimension.Money), (Unit.Of("rev"), dimension.Turns), (Unit.Of("rad"), dimension.Angle), (mass, dimension.Mass),
            (length, dimension.Length), (Unit.Of("mol"), dimension.Amount), (Unit.Of("s"), dimension.Time), (degree, dimension.Temperature),
            (Unit.Of("A"), dimension.Current),
        ];
        return factors.Where(factor => factor.Power != 0)
            .Aggregate(Unit.One, (product, factor) => product.Times(factor.Unit.Power(factor.Power)));
    }
}
