namespace PumpQuiz.Core.Units;

/// <summary>What a pressure or a temperature is measured from.</summary>
internal enum Datum
{
    /// <summary>The unit does not say, as kPa and K do not.</summary>
    Unstated,

    /// <summary>An absolute pressure, or a thermometer's reading. In SI both count from absolute zero.</summary>
    Absolute,

    /// <summary>A pressure above the atmosphere's. It stays so in SI, since only the problem knows its atmosphere.</summary>
    Gauge,

    /// <summary>A rise or fall of temperature.</summary>
    Difference,
}
