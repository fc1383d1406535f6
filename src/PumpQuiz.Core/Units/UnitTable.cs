namespace PumpQuiz.Core.Units;

/// <summary>The named units and the ways that each is spelt. Sizes are the exact definitions wherever one exists.</summary>
internal static class UnitTable
{
    public const double Foot = 0.3048;
    public const double Slug = PoundForce / Foot;
    private const double Inch = 0.0254;
    private const double Pound = 0.45359237;
    private const double StandardGravity = 9.80665;
    private const double PoundForce = Pound * StandardGravity;
    private const double Gallon = 231 * Inch * Inch * Inch;

    /// <summary>They share one dimension and have no rate of exchange, so a problem may use only one.</summary>
    public static readonly string[] Currencies = ["$", "€", "£", "¥", "₹", "Rs", "USD", "EUR", "GBP", "INR", "CAD", "AUD", "CHF", "MXN"];

    // A sign stands for each of its codes. The codes are different moneys.
    private static readonly (string Sign, string Codes, string Names)[] Moneys =
        [("$", "USD CAD AUD MXN", "dollar peso"), ("€", "EUR", "euro"), ("£", "GBP", ""), ("₹", "INR Rs", "rupee"), ("¥", "", "yen yuan")];

    private static readonly (string Symbol, string Name, double Scale)[] Prefixes =
    [
        ("T", "tera", 1e12), ("G", "giga", 1e9), ("M", "mega", 1e6), ("k", "kilo", 1e3), ("h", "hecto", 1e2),
        ("d", "deci", 1e-1), ("c", "centi", 1e-2), ("m", "milli", 1e-3), ("µ", "micro", 1e-6), ("n", "nano", 1e-9),
        ("p", "pico", 1e-12),
    ];

    private static readonly Dictionary<string, List<Spelt>> BySpelling = new(StringComparer.OrdinalIgnoreCase);

    static UnitTable()
    {
        Dimension length = new(length: 1), mass = new(mass: 1), time = new(time: 1), volume = new(length: 3),
            flow = new(length: 3, time: -1);
        Dimension force = new(1, 1, -2), pressure = new(1, -1, -2), energy = new(1, 2, -2), power = new(1, 2, -3), speed = new(0, 1, -1);

        Add("m", 1, length, names: "metre meter mtr", prefixes: "kdcmµn");
        Add("in", Inch, length, names: "inch inches");
        Add("ft", Foot, length, names: "foot feet");
        Add("yd", 3 * Foot, length, names: "yard");
        Add("mi", 5280 * Foot, length, names: "mile");
        Add("ha", 1e4, new(length: 2), names: "hectare");
        Add("acre ac", 43560 * Foot * Foot, new(length: 2), names: "acre");
        Add("L l ℓ", 1e-3, volume, names: "litre liter lit ltr lt", prefixes: "GMkdcm");
        Add("cc", 1e-6, volume);
        Add("MCM Mcm", 1e6, volume);
        Add("gal", Gallon, volume, names: "gallon usgal", prefixes: "Mk");
        Add("impgal", 4.54609e-3, volume, names: "ukgal");
        Add("g", 1e-3, mass, names: "gram gramme", prefixes: "Mkm");
        Add("t", 1e3, mass, names: "tonne");
        Add("lb lbm", Pound, mass, names: "pound lbs");
        Add("slug", Slug, mass, names: "slug");
        Add("s", 1, time, names: "second sec", prefixes: "mµ");
        Add("min", 60, time, names: "minute min");
        Add("h", 3600, time, names: "hour hr");
        Add("day d", 86400, time, names: "day");
        Add("week", 7 * 86400, time, names: "week wk");
        Add("yr", 365 * 86400, time, names: "year yr annum");
        Add("K °K degK", 1, Dimension.OfTemperature, names: "kelvin");
        Add("°R degR", 5.0 / 9, Dimension.OfTemperature, names: "rankine");
        AddThermometer("C", "celsius Celsius centigrade ℃", 1, zero: 273.15);
        AddThermometer("F", "fahrenheit Fahrenheit ℉", 5.0 / 9, zero: 459.67 * 5 / 9);
        Add("mol", 1, new(amount: 1), names: "mole", prefixes: "kmµ");
        Add("lbmol", 1000 * Pound, new(amount: 1));
        Add("A", 1, new(current: 1), names: "ampere amp", prefixes: "km");
        Add("V", 1, new(1, 2, -3, current: -1), names: "volt", prefixes: "km");
        Add("Ω Ω ohm", 1, new(1, 2, -3, current: -2), names: "ohm", prefixes: "Mkm");
        Add("H", 1, new(1, 2, -2, current: -2), names: "henry", prefixes: "mµ");
        Add("Wb", 1, new(1, 2, -2, current: -1), names: "weber", prefixes: "m");
        AddElectrical("tesla", "T", new(1, 0, -2, current: -1));
        AddElectrical("farad", "F", new(-1, -2, 4, current: 2));
        AddElectrical("coulomb", "C", new(time: 1, current: 1));
        Add("rad", 1, Dimension.PlaneAngle, names: "radian rad", prefixes: "m");
        Add("° º ˚", Math.PI / 180, Dimension.PlaneAngle, names: "degree deg");
        Add("rev", Math.Tau, new(turns: 1), names: "revolution rev rotation turn");
        Add("rpm", Math.Tau / 60, Dimension.RotationalSpeed, names: "rpm");
        Add("rps", Math.Tau, Dimension.RotationalSpeed);
        Add("Hz", 1, new(time: -1), names: "hertz", prefixes: "Mk");
        Add("%", 0.01, Dimension.None, names: "percent pct");
        Add("mph", 5280 * Foot / 3600, speed);
        Add("kph kmph", 1000.0 / 3600, speed);
        Add("mps", 1, speed);
        Add("fps", Foot, speed);
        Add("cumec", 1, flow, names: "cumec");
        Add("cfs", Foot * Foot * Foot, flow, names: "cusec");
        Add("cfm", Foot * Foot * Foot / 60, flow);
        Add("lps", 1e-3, flow);
        Add("lpm", 1e-3 / 60, flow);
        Add("lph", 1e-3 / 3600, flow);
        Add("MLD", 1e3 / 86400, flow);
        Add("gpm", Gallon / 60, flow, names: "usgpm");
        Add("igpm", 4.54609e-3 / 60, flow);
        Add("mgd", 1e6 * Gallon / 86400, flow);
        Add("N", 1, force, names: "newton", prefixes: "GMkmµ");
        Add("daN", 10, force);
        Add("kgf", StandardGravity, force);
        Add("lbf", PoundForce, force);
        Add("kip", 1000 * PoundForce, force, names: "kip");
        Add("Pa", 1, pressure, names: "pascal", prefixes: "GMkhm");
        Add("bar", 1e5, pressure, names: "bar barg bara", prefixes: "km");
        Add("atm", 101325, pressure, names: "atmosphere");
        Add("psi", PoundForce / (Inch * Inch), pressure, names: "psig psia");
        Add("ksi", 1000 * PoundForce / (Inch * Inch), pressure);
        Add("psf", PoundForce / (Foot * Foot), pressure);
        Add("mmHg", 133.322387415, pressure);
        Add("cmHg", 1333.22387415, pressure);
        Add("inHg", 133.322387415 * 25.4, pressure);
        Add("torr", 101325.0 / 760, pressure);
        Add("J", 1, energy, names: "joule", prefixes: "TGMkm");
        Add("Wh", 3600, energy, names: "watthour", prefixes: "TGMk");
        Add("Btu BTU", 1055.05585262, energy);
        Add("cal", 4.1868, energy, names: "calorie", prefixes: "k");
        Add("W", 1, power, names: "watt", prefixes: "TGMkmµ");
        Add("hp", 550 * Foot * PoundForce, power, names: "horsepower bhp");
        Add("PS", 75 * StandardGravity, power, names: "mhp");
        Add("TR", 12_000 * 1055.05585262 / 3600, power);
        Add("cP", 1e-3, new(1, -1, -1), names: "centipoise");
        Add("poise", 0.1, new(1, -1, -1));
        Add("cSt", 1e-6, new(0, 2, -1), names: "centistoke");
        Add("St", 1e-4, new(0, 2, -1), names: "stoke");
        Array.ForEach(Currencies, currency =>
            Add(currency, 1, new(money: 1), names: Array.Find(Moneys, money => money.Sign == currency).Names ?? ""));

        // Second meanings, which a typed answer gets only where the asked dimension calls for them.
        AddSecond("lb lbs pound pounds", new Unit("lbf", PoundForce, force));
        AddSecond("kg", new Unit("kgf", StandardGravity, force));
        AddSecond("Hz", new Unit("rps", Math.Tau, Dimension.RotationalSpeed));
        AddSecond("r", new Unit("rev", Math.Tau, new(turns: 1)));
        AddSecond("rad", Unit.One);
        AddSecond("R", new Unit("°R", 5.0 / 9, Dimension.OfTemperature));
        AddSecond("pound pounds", new Unit("£", 1, new(money: 1)));
        foreach (var (symbol, height) in new[] { ("m", 1), ("cm", 1e-2), ("mm", 1e-3), ("ft", Foot), ("in", Inch) })
        {
            // A column of water is a pressure, and to a student of hydraulics also a head.
            Add(symbol + "H2O", height * 1000 * StandardGravity, pressure);
            AddSecond(symbol + "H2O", new Unit(symbol, height, length));
        }
    }

    public static IEnumerable<string> Spellings => BySpelling.Values.SelectMany(all => all).Select(spelt => spelt.Spelling);

    public static IEnumerable<Unit> Units => BySpelling.Values.SelectMany(all => all).Select(spelt => spelt.Unit);

    /// <summary>Every unit that the word could mean, in any letter case.</summary>
    public static IReadOnlyList<Spelt> Lookup(string word) => BySpelling.GetValueOrDefault(word) ?? [];

    /// <summary>Whether two signs or codes may name the same money, as $ and USD do.</summary>
    public static bool IsSameMoney(string? one, string? other)
    {
        static string? SignOf(string? code) => Array.Find(Moneys, money => money.Codes.Split(' ').Contains(code)).Sign ?? code;
        return one == other || (SignOf(one) == SignOf(other) && (one == "$" || other == "$" || SignOf(one) != "$"));
    }

    private static void Add(string symbols, double scale, Dimension dimension, string names = "", string prefixes = "")
    {
        var spellings = symbols.Split(' ');
        foreach (var prefix in Prefixes.Where(prefix => prefixes.Contains(prefix.Symbol[0])).Prepend((Symbol: "", Name: "", Scale: 1)))
        {
            var unit = new Unit(prefix.Symbol + spellings[0], prefix.Scale * scale, dimension);
            foreach (var symbol in spellings)
            {
                Enter(new Spelt(prefix.Symbol + symbol, unit));
                if (prefix.Symbol == "µ")
                {
                    Enter(new Spelt("u" + symbol, unit));
                }
            }

            foreach (var name in names.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                Enter(new Spelt(prefix.Name + name, unit));
                Enter(new Spelt(prefix.Name + name + "s", unit));
            }
        }
    }

    // Alone, °C is a reading. Δ°C is a difference, and prints as °C too.
    private static void AddThermometer(string letter, string names, double scale, double zero)
    {
        var reading = new Unit("°" + letter, scale, Dimension.OfTemperature).From(Datum.Absolute, offset: zero);
        foreach (var spelling in names.Split(' ').Concat(["°" + letter, "deg" + letter]))
        {
            Enter(new Spelt(spelling, reading));
        }

        foreach (var spelling in new[] { "Δ°" + letter, letter + "°" })
        {
            Enter(new Spelt(spelling, reading.AsDifference));
        }

        AddSecond(letter, reading);
    }

    // Without a prefix, an author's C or F is more often a temperature that lacks its degree sign.
    private static void AddElectrical(string name, string letter, Dimension dimension)
    {
        Add(name, 1, dimension, names: name);
        AddSecond(letter, new Unit(name, 1, dimension));
        foreach (var prefix in Prefixes.Where(prefix => prefix.Scale <= 1e-3))
        {
            var symbol = prefix.Symbol + letter;
            Add(prefix.Symbol == "µ" ? $"{symbol} u{letter}" : symbol, prefix.Scale, dimension, names: prefix.Name + name);
        }
    }

    private static void AddSecond(string spellings, Unit unit)
    {
        foreach (var spelling in spellings.Split(' '))
        {
            Enter(new Spelt(spelling, unit, IsSecondMeaning: true));
        }
    }

    private static void Enter(Spelt spelt)
    {
        if (!BySpelling.TryGetValue(spelt.Spelling, out var all))
        {
            BySpelling[spelt.Spelling] = all = [];
        }

        all.Add(spelt);
    }

    internal sealed record Spelt(string Spelling, Unit Unit, bool IsSecondMeaning = false);
}
