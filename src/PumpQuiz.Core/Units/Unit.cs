namespace PumpQuiz.Core.Units;

/// <summary>A unit of measure: a product of powers of named units.</summary>
public sealed class Unit
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private static readonly BoundedCache<string, Unit?> Parsed = new(4096, UnitParser.Exact);

    internal Unit(string symbol, double scale, Dimension dimension)
        : this([new Factor(symbol, 1)], scale, dimension)
    {
    }

    private Unit(Factor[] factors, double scale, Dimension dimension)
    {
        Factors = factors;
        Scale = scale;
        Dimension = dimension;
    }

    /// <summary>The unit of a plain number.</summary>
    public static Unit One { get; } = new([], 1, Dimension.None);

    internal static Unit Joule { get; } = new("J", 1, new Dimension(1, 2, -2));

    internal static Unit JoulePerKilogram { get; } = Joule.Times(new Unit("kg", 1, new Dimension(mass: 1)).Power(-1));

    /// <summary>The size of one of this unit in SI, with angles in radians.</summary>
    public double Scale { get; }

    public Dimension Dimension { get; }

    /// <summary>The SI value of this unit's zero: 273.15 for a reading in °C. Products and powers of units have none.</summary>
    internal double Offset { get; private init; }

    internal Datum Datum { get; private init; }

    /// <summary>The sign or code of the money in it, if any.</summary>
    internal string? Currency => Array.Find(Factors, factor => UnitTable.Currencies.Contains(factor.Symbol))?.Symbol;

    /// <summary>Hz counts cycles, where 1/s may count anything.</summary>
    internal bool IsHertz => Symbol.EndsWith("Hz", StringComparison.Ordinal);

    /// <summary>For a temperature, the unit of a rise or fall. Any other unit is itself.</summary>
    internal Unit AsDifference =>
        field ??= Dimension == Dimension.OfTemperature && Datum != Datum.Difference ? From(Datum.Difference) : this;

    /// <summary>As printed: "m³/s", "N·m", or "" for a plain number.</summary>
    public string Symbol => field ??= Write("·", (symbol, power) => symbol + PowerText(power)) + Suffix;

    /// <summary>As TeX for maths mode, or "" for a plain number.</summary>
    public string Tex => field ??= Symbol switch
    {
        "" => "",
        "°" => @"{}^{\circ}",
        _ => $@"\mathrm{{{Write(@"\,", TexOf)}{Suffix.Replace(" ", @"\ ")}}}",
    };

    internal Factor[] Factors { get; }

    /// <summary>What follows the symbol to say its datum: the g of psig, or " abs".</summary>
    private string Suffix { get; init; } = "";

    /// <summary>Reads a unit as an author writes it: exact letter case, one reading.</summary>
    public static Unit? Parse(string text) => text.Length > UnitParser.LongestText ? null : Parsed[text];

    public override string ToString() => Symbol;

    internal static Unit Of(string text) => Parse(text) ?? throw new ArgumentException($"'{text}' is not a unit.", nameof(text));

    internal double ToSi(double number) => (number * Scale) + Offset;

    // What is left when the offset cancels is binary noise: 273.15 K is 0 °C.
    internal double FromSi(double si) => Offset == 0 ? si / Scale : Math.Round((si - Offset) / Scale, 11);

    /// <summary>A unit of the same size that is measured from the datum.</summary>
    internal Unit From(Datum datum, string suffix = "", double offset = 0) =>
        new(Factors, Scale, Dimension) { Datum = datum, Suffix = suffix, Offset = offset };

    /// <summary>The same symbol with another meaning, as rad/s has where cycles are counted.</summary>
    internal Unit Meaning(double scale, Dimension dimension) => new(Factors, scale, dimension) { Datum = Datum, Suffix = Suffix };

    /// <summary>Whether a value in this unit answers a question in the other: gauge is not absolute, and dollars are not euros.</summary>
    internal bool CanStandFor(Unit asked) => Dimension.ConvertsTo(asked.Dimension)
        && (Datum, asked.Datum) is not ((Datum.Gauge, Datum.Absolute) or (Datum.Absolute, Datum.Gauge))
        && (Dimension.Money == 0 || UnitTable.IsSameMoney(Currency, asked.Currency) || asked.Currency is null);

    internal Unit Times(Unit other) => Factors.Length == 0 && Scale == 1 ? other
        : new([.. Factors, .. other.Factors], Scale * other.Scale, Dimension.Times(other.Dimension));

    internal Unit Power(double power) => power == 1 ? this
        : new([.. Factors.Select(factor => factor with { Power = factor.Power * power })], Math.Pow(Scale, power), Dimension.Power(power));

    internal bool HasSizeOf(Unit other) => Math.Abs((Scale / other.Scale) - 1) < 1e-12 && Offset == other.Offset;

    private static string PowerText(double power) => power == 1 ? ""
        : double.IsInteger(power) && power is > 0 and < 10 ? Superscripts[(int)power].ToString()
        : $"^({Digits.Fraction(power)})";

    private static string TexOf(string symbol, double power) => TexOf(symbol) + (power == 1 ? "" : $"^{{{Digits.Fraction(power)}}}");

    private static string TexOf(string symbol) => symbol switch
    {
        "°" => "deg",
        "%" or "$" => @"\" + symbol,
        "€" or "£" or "¥" or "₹" or "¤" => $@"\text{{{symbol}}}",
        _ => symbol.Replace("µ", @"\mu ").Replace("Ω", @"\Omega ").Replace("°", @"{}^{\circ}").Replace("H2O", "H_2O"),
    };

    private string Write(string times, Func<string, double, string> factor)
    {
        var above = string.Join(times, Factors.Where(f => f.Power > 0).Select(f => factor(f.Symbol, f.Power)));
        var below = Factors.Where(f => f.Power < 0).Select(f => factor(f.Symbol, -f.Power)).ToList();
        return below.Count == 0
            ? above
            : $"{(above == "" ? "1" : above)}/{(below.Count == 1 ? below[0] : $"({string.Join(times, below)})")}";
    }

    internal sealed record Factor(string Symbol, double Power);
}
