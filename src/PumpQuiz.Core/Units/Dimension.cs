namespace PumpQuiz.Core.Units;

/// <summary>
/// A physical dimension: the powers of the base quantities in a unit; they may be fractions. Revolutions are a base
/// quantity, so that an equation cannot lose 2π unnoticed. Radians are tracked too, but equations may drop them, as u = ωr does.
/// </summary>
public readonly record struct Dimension
{
    // Powers snap to this grid, which holds every everyday fraction, so that (x^(1/3))^3 equals x exactly.
    private const double Grid = 720720.0 * 3000;

    internal Dimension(double mass = 0, double length = 0, double time = 0, double temperature = 0, double current = 0, double angle = 0,
        double turns = 0, double amount = 0, double money = 0)
    {
        Mass = Snap(mass);
        Length = Snap(length);
        Time = Snap(time);
        Temperature = Snap(temperature);
        Current = Snap(current);
        Angle = Snap(angle);
        Turns = Snap(turns);
        Amount = Snap(amount);
        Money = Snap(money);
    }

    internal static Dimension None => default;

    internal static Dimension PlaneAngle { get; } = new(angle: 1);

    internal static Dimension RotationalSpeed { get; } = new(time: -1, turns: 1);

    /// <summary>Radians a second.</summary>
    internal static Dimension AngularSpeed { get; } = new(time: -1, angle: 1);

    internal static Dimension Frequency { get; } = new(time: -1);

    internal static Dimension OfTemperature { get; } = new(temperature: 1);

    internal static Dimension Pressure { get; } = new(1, -1, -2);

    internal double Mass { get; }

    internal double Length { get; }

    internal double Time { get; }

    internal double Temperature { get; }

    internal double Current { get; }

    internal double Angle { get; }

    internal double Turns { get; }

    /// <summary>Of substance, in moles.</summary>
    internal double Amount { get; }

    internal double Money { get; }

    internal bool HasFractionalPower => !double.IsInteger(Mass) || !double.IsInteger(Length) || !double.IsInteger(Time);

    internal Dimension WithoutAngle => Angle == 0 ? this : new(Mass, Length, Time, Temperature, Current, 0, Turns, Amount, Money);

    private Dimension TurnsAsAngle => Turns == 0 ? this : new(Mass, Length, Time, Temperature, Current, Angle + Turns, 0, Amount, Money);

    /// <summary>Whether the two may be added or equated in a formula.</summary>
    internal bool Fits(Dimension other) => WithoutAngle == other.WithoutAngle;

    /// <summary>Whether a value in one can be restated in the other, as rpm can in rad/s.</summary>
    internal bool ConvertsTo(Dimension other) => TurnsAsAngle == other.TurnsAsAngle;

    internal Dimension Times(Dimension other) => new(
        Mass + other.Mass, Length + other.Length, Time + other.Time, Temperature + other.Temperature,
        Current + other.Current, Angle + other.Angle, Turns + other.Turns, Amount + other.Amount, Money + other.Money);

    internal Dimension Over(Dimension other) => Times(other.Power(-1));

    internal Dimension Power(double power) => new(
        Mass * power, Length * power, Time * power, Temperature * power,
        Current * power, Angle * power, Turns * power, Amount * power, Money * power);

    /// <summary>The SI unit, such as "m/s", or "a plain number".</summary>
    public override string ToString() => this == None ? "a plain number" : UnitSystem.SI.UnitOf(this).Symbol;

    private static double Snap(double power) => (Math.Round(power * Grid) / Grid) + 0.0;
}
