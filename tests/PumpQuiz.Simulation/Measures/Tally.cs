namespace PumpQuiz.Simulation.Measures;

/// <summary>How often something happened, out of how many chances.</summary>
internal readonly record struct Tally(double Hits, double Tries)
{
    public double Share => Hits / Tries;

    public static Tally operator +(Tally one, Tally other) => new(one.Hits + other.Hits, one.Tries + other.Tries);

    public static Tally Of(bool happened) => new(happened ? 1 : 0, 1);

    public static Tally Sum(IEnumerable<Tally> tallies) => tallies.Aggregate(default(Tally), (sum, tally) => sum + tally);

    public override string ToString() => FormattableString.Invariant($"{100 * Share:0.00} % ({Hits:N0} of {Tries:N0})");
}
