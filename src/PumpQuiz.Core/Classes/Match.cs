using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Classes;

/// <summary>A student whose wrong answers fit a classmate's key beyond chance. Copying and a mixed-up sheet look the same.</summary>
/// <param name="Fits">The classmate's id.</param>
/// <param name="Parts">The labels of the student's answers that fit.</param>
/// <param name="Chance">At most how likely it is that honest work gives anyone in a class of this size so good a fit.</param>
public sealed record Match(string Id, string Fits, ImmutableArray<string> Parts, double Chance)
{
    /// <summary>Other classmates whose keys fit just as well, as they do where sheets share their givens.</summary>
    public ImmutableArray<string> AlsoFits { get; init; } = [];

    /// <summary>"1 in 20,000", rounded so as not to overstate the evidence.</summary>
    public string Odds => Chance <= 1e-6 ? "1 in a million"
        : FormattableString.Invariant($"1 in {Digits.Round(1 / Chance, 1, MidpointRounding.ToNegativeInfinity):N0}");

    public string Evidence =>
        $"The answers of {Id} to {string.Join(", ", Parts)} miss their own key "
        + $"and fit the key of {string.Join(" or ", AlsoFits.Prepend(Fits))}. "
        + $"The chance of so good a fit anywhere in this class is less than {Odds}. A mixed-up sheet would look the same.";
}
