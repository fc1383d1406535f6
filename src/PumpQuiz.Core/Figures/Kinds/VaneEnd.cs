namespace PumpQuiz.Core.Figures.Kinds;

/// <summary>The textbook conventions at one end of one machine's vane, and the stock triangle that stands for it on a sheet.</summary>
/// <param name="Number">1 at inlet and 2 at outlet.</param>
/// <param name="U">The stock blade speed, in arbitrary units, as are the flow and the whirl.</param>
internal sealed record VaneEnd(int Number, double U, double Flow, double Whirl)
{
    /// <summary>Whether the vane angle is measured from the direction of motion, and not from its opposite.</summary>
    public bool VaneAngleFromMotion { get; init; }

    /// <summary>Whether whirl counts as positive, and the flow angle starts, against the motion.</summary>
    public bool AgainstMotion { get; init; }

    /// <summary>Whether the whirl is zero unless the author says otherwise.</summary>
    public bool WhirlFree { get; init; }

    public static VaneEnd Of(string machine, bool inlet) => (machine, inlet) switch
    {
        ("pump", true) => new(1, 6, 4.2, 1.8) { WhirlFree = true },
        ("pump", false) => new(2, 12, 4.2, 7.5),
        ("francis", true) => new(1, 8, 5, 12) { VaneAngleFromMotion = true },
        ("francis", false) => new(2, 6.5, 5, 1.8) { WhirlFree = true },
        ("kaplan", true) => new(1, 10, 5, 4.5),
        ("kaplan", false) => new(2, 10, 5, 2) { WhirlFree = true },
        ("pelton", true) => new(1, 6, 0, 13) { VaneAngleFromMotion = true },
        ("pelton", false) => new(2, 6, 3.6, -2.6) { AgainstMotion = true },
        (_, true) => new(1, 6, 5, 11) { VaneAngleFromMotion = true },
        _ => new(2, 6, 5, -3) { AgainstMotion = true },
    };
}
