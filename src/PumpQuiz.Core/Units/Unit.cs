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

    /// <summary>The size of one of this unit in SI, with angles in radians.</summary>
    public double Scale { get; }

    public Dimension Dimension { get; }

    /// <summary>As printed: "m³/s", "N·m", or "" for a plain number.</summary>
    public string Symbol => field ??= Write("·", (symbol, power) => symbol + PowerText(power));

    /// <summary>As TeX for maths mode, or "" for a plain number.</summary>
    public string Tex => field ??= Symbol switch
    {
        "" => "",
        "°" => @"{}^{\circ}",
        _ => $@"\mathrm{{{Write(@"\,", (symbol, power) => TexOf(symbol) + (power == 1 ? "" : $"^{{{Digits.Fraction(power)}}}"))}}}",
    };

    internal Factor[] Factors { get; }

    /// <summary>Reads a unit as an author writes it: exact letter case, one reading.</summary>
    public static Unit? Parse(string text) => text.Length > UnitParser.LongestText ? null : Parsed[text];

    public override string ToString() => Symbol;

    internal static Unit Of(string text) => Parse(text) ?? throw new ArgumentException($"'{text}' is not a unit.", nameof(text));

    internal Unit Times(Unit other) => new([.. Factors, .. other.Factors], Scale * other.Scale, Dimension.Times(other.Dimension));

    internal Unit Power(double power) => power == 1 ? this
        : new([.. Factors.Select(factor => factor with { Power = factor.Power * power })], Math.Pow(Scale, power), Dimension.Power(power));

    internal bool HasSizeOf(Unit other) => Math.Abs((Scale / other.Scale) - 1) < 1e-12;

    private static string PowerText(double power) => power == 1 ? ""
        : double.IsInteger(power) && power is > 0 and < 10 ? Superscripts[(int)power].ToString()
        : $"^({Digits.Fraction(power)})";

    private static string TexOf(string symbol) => symbol
        .Replace("%", @"\%").Replace("µ", @"\mu ").Replace("Ω", @"\Omega ").Replace("°", "deg").Replace("H2O", "H_2O");

    private string Write(string times, Func<string, double, string> factor)
    {
        var above = string.Join(times, Factors.Where(f => f.Power > 0).Select(f => factor(f.Symbol, f.Power)));
        var below = Factors.Where(f => f.Power < 0).Select(f => factor(f.Symbol, -f.Power)).ToList();
        return below.Count == 0 ? above : $"{(above == "" ? "1" : above)}/{(below.Count == 1 ? below[0] : $"({string.Join(times, below)})")}";
    }

    internal sealed record Factor(string Symbol, double Power);
}
