using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>A name in a problem. It is filled in while the problem is read and never changes afterwards.</summary>
internal sealed class Variable(string name, int slot)
{
    public string Name => name;

    /// <summary>Its index in an array of values.</summary>
    public int Slot => slot;

    /// <summary>Its TeX.</summary>
    public string Symbol
    {
        // Its dimension can change how it prints, so it is kept only once that is known.
        get => field ?? (Dimension is null ? TexSymbols.Tex(name) : field = TexSymbols.Tex(name, Dimension));
        set;
    }

    /// <summary>Null until a given or a step defines it.</summary>
    public Dimension? Dimension { get; set; }

    /// <summary>The unit that it goes into formulas in.</summary>
    public Unit WorkingUnit { get; set; } = Unit.One;

    /// <summary>The unit that it is given, asked or reported in.</summary>
    public Unit Unit
    {
        get;

        // A torque and an energy have one dimension, as V² and an enthalpy do; only the author's unit tells them apart.
        set
        {
            field = value;
            var isEnergy = value.Factors is [{ Symbol: [.., 'J'] or [.., 'W', 'h'] or [.., 'c', 'a', 'l'] }, ..];
            var inJoules = value.Dimension == Unit.Joule.Dimension ? Unit.Joule : Unit.JoulePerKilogram;
            WorkingUnit = isEnergy && value.Dimension == inJoules.Dimension && WorkingUnit.HasSizeOf(inJoules) ? inJoules : WorkingUnit;
        }
    } = Unit.One;

    /// <summary>Whether the author named its unit, in a given, a step, its bounds or a part.</summary>
    public bool HasStatedUnit { get; set; }

    /// <summary>For a temperature or a pressure, what it is measured from: as its unit says, or else as its step implies.</summary>
    public Datum Datum { get; set; }

    /// <summary>A temperature that is not a rise or fall, in any unit.</summary>
    public bool IsTemperatureReading => Dimension == Units.Dimension.OfTemperature && Datum == Datum.Absolute;

    /// <summary>For a reading that was given in °C or °F, or is worked out from one: that unit.</summary>
    public Unit? Thermometer { get; set; }

    /// <summary>A reading whose step is a law in absolute temperature, so that students work it out in K or °R.</summary>
    public bool IsFoundFromAbsoluteZero { get; set; }

    /// <summary>A given that it is worked out from, or itself, whose unit of mass may have been meant as a force.</summary>
    public Variable? PossibleWeight { get; set; }

    /// <summary>A 9.81 or 32.2 with no unit that it is worked out from.</summary>
    public Literal? BareGravity { get; set; }

    /// <summary>A value in SI that it might take, for trying out how a formula behaves while the problem is read.</summary>
    public double Typical { get; set; } = 1;

    /// <summary>For a value that students look up, the share by which their tables may differ from the key's.</summary>
    public double Spread { get; set; }

    /// <summary>Its definition had an error, so formulas that use it are not checked: one fault gets one message.</summary>
    public bool IsFaulty { get; set; }

    /// <summary>A given that is text, such as a liquid's name. No formula can use it.</summary>
    public bool IsWord { get; set; }

    public bool IsDefined => Dimension is not null || IsFaulty || IsWord;

    /// <summary>For a table's column, its cells from the top.</summary>
    public ImmutableArray<Variable> Cells { get; set; } = [];

    /// <summary>For a cell, its column.</summary>
    public Variable? Column { get; set; }

    public override string ToString() => name;
}
