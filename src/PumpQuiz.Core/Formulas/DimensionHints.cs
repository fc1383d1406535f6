using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>The likely mend where two dimensions should be the same and are not.</summary>
internal static class DimensionHints
{
    public const string RevolutionsMend = "A speed in rpm counts revolutions, not radians. Write N[rpm] / 60 s for revolutions a second, "
        + "as in u = pi * D * N[rpm] / 60 s, or omega[rad/s] = N[rad/s] for its angular velocity.";

    public const string ThermometerMend = "Leave the conversion out: give a temperature in °C, °F or K, and it is converted for you.";

    private static readonly Dimension Acceleration = new(0, 1, -2);

    /// <param name="formulas">What the dimensions came from.</param>
    /// <param name="stated">The unit that one of them was to be stated in.</param>
    public static string Mend(Dimension a, Dimension b, IEnumerable<Expression> formulas, Unit? stated = null)
    {
        var gap = a.Over(b).WithoutAngle;
        bool Is(Dimension dimension) => gap == dimension || gap == dimension.Power(-1);
        var lacksGravity = Is(Acceleration) || Is(Acceleration.Power(2)) || Is(Acceleration.Power(0.5));
        if (lacksGravity && WeightMend(formulas, stated) is { } weight)
        {
            return weight;
        }

        if (NeedlessBrackets(a, b, formulas) is { } number)
        {
            return $"{number.Inner.Variables().First()}[{number.Unit}] is a plain number, and the other side has its unit. "
                + $"Leave the [{number.Unit}] off.";
        }

        var reading = formulas.SelectMany(formula => formula.Variables()).FirstOrDefault(variable => variable.Thermometer is not null);
        var gravity = formulas.Select(BareGravityIn).FirstOrDefault(found => found is not null);
        return gap.Turns != 0 ? TurnsMend(formulas.SelectMany(formula => formula.Variables()))
            : lacksGravity && gravity is not null ? GravityMend(gravity.Quantity)
            : Is(new Dimension(time: 1)) ? "They differ by a time: a constant may lack its unit, as 60 s for a minute."
            : Is(Acceleration) ? "They differ by an acceleration: is g missing?"
            : Is(new Dimension(1, -3)) ? "They differ by a density: is rho missing?"
            : Is(new Dimension(1, -2, -2)) && gravity is not null
                ? $"The {gravity.Quantity} has no unit. If it is the weight of water in kN/m³, write rho * g."
            : Is(new Dimension(1, -2, -2)) ? "They differ by rho * g: is a pressure mixed with a head?"
            : Is(Dimension.OfTemperature) && formulas.Any(IsZeroOfThermometer) ? ThermometerMend
            : Is(Dimension.OfTemperature) && reading is not null && (a == Dimension.None || b == Dimension.None)
                ? $"For the number of degrees, write {reading}[{reading.Thermometer}]."
            : gap.Money != 0 ? "They differ by money: give each price its currency, as in 0.12 $/kWh or 5 $."
            : a == Dimension.None || b == Dimension.None ? "Give the plain number its unit."
            : "Look for a missing factor, power or root. A formula that holds only in certain units needs them stated, as in H[m].";
    }

    /// <summary>For revolutions that do not cancel. An earlier result may be a speed that has never said that it counts them.</summary>
    public static string TurnsMend(IEnumerable<Variable> inputs) =>
        PlainRate(inputs) is { } rate
            ? $"{rate} comes out in 1/s, so mend its own step. "
                + "If it counts revolutions, multiply that formula by 1 rev; if radians, by 1 rad."
            : RevolutionsMend;

    public static Variable? PlainRate(IEnumerable<Variable> inputs) =>
        inputs.FirstOrDefault(input => !input.HasStatedUnit && input.Dimension == Dimension.Frequency);

    /// <summary>A handbook's number comes first, since it may hold the very g or rho that seems to be missing.</summary>
    public static string Either(string? ofHandbook, string? ofDimensions) =>
        ofHandbook is null or "" || ofDimensions == ThermometerMend ? ofDimensions ?? "" : $"{ofHandbook.Trim()} If not: {ofDimensions}";

    /// <summary>
    /// Whether a unit of mass may have been written for a force. Pounds often are; kilograms are in a weight or a pressure.
    /// </summary>
    public static bool MayBeWeight(string name, Unit unit) => MassIn(unit) is { } mass && name[0] is not ('m' or 'M')
        && !name.StartsWith("rho", StringComparison.Ordinal)
        && (mass == "lb" || name[0] is 'W' or 'w' or 'F' or 'P' or 'p' or 'T' || unit.Dimension.Length == -2);

    /// <summary>A 9.81 or 32.2 with no unit, or twice that, in the formula or in a step before it.</summary>
    public static Literal? BareGravityIn(Expression formula) => formula.Pieces()
        .Select(piece => piece is Literal { Quantity.Unit.Symbol: "" } bare && HoldsGravity(bare.Quantity.Number)
            ? bare
            : (piece as Name)?.Variable.BareGravity)
        .FirstOrDefault(found => found is not null);

    public static bool HoldsGravity(double number) => IsGravity(number) || IsGravity(number / 2);

    /// <summary>In m/s², ft/s² or in/s².</summary>
    public static bool IsGravity(double number) => number is (>= 9.8 and <= 9.81) or (>= 32.17 and <= 32.2) or (>= 386 and <= 386.4);

    // P[kW] = rho * g * Q * H.
    private static InUnit? NeedlessBrackets(Dimension a, Dimension b, IEnumerable<Expression> sides) => sides.OfType<InUnit>()
        .FirstOrDefault(side => side.Inner is Name && DimensionCheck.CanState(a == Dimension.None ? b : a, side.Unit));

    private static string GravityMend(Quantity number) => IsGravity(number.Number)
        ? $"The {number} has no unit. If it is the acceleration of gravity, write g."
        : $"The {number} has no unit. If it is twice the acceleration of gravity, write (2 * g).";

    private static string? MassIn(Unit unit) =>
        Array.Find(unit.Factors, factor => factor is { Symbol: "lb" or "kg" or "t", Power: > 0 })?.Symbol;

    private static string? WeightMend(IEnumerable<Expression> formulas, Unit? stated)
    {
        var pieces = formulas.SelectMany(formula => formula.Pieces()).ToList();
        if (pieces.OfType<Name>().Select(name => name.Variable.PossibleWeight).FirstOrDefault(given => given is not null) is { } weight)
        {
            var mass = MassIn(weight.Unit);
            return $"{weight} is in {weight.Unit}, and {mass} is a mass. "
                + $"For a weight or a force, write {ForceFor(mass)}; for a mass, multiply by g.";
        }

        var written = pieces.OfType<Literal>().Select(literal => literal.Quantity.Unit).Append(stated ?? Unit.One).Select(MassIn);
        return written.Contains("lb") ? "lb is a mass. For a weight or a force, write lbf; between a mass and its weight, write g." : null;
    }

    private static string ForceFor(string? mass) => mass switch { "lb" => "lbf", "kg" => "kgf", _ => "kN" };

    private static bool IsZeroOfThermometer(Expression formula) =>
        formula is Literal { Quantity.Number: 32 or (>= 273 and <= 273.2) or (>= 459 and <= 460) };
}
