using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Marking.Released;

namespace PumpQuiz.Core.Tests.Marking;

/// <summary>Each expected credit is what version 0.1.0 gives.</summary>
public class ReleasedMarkerTests
{
    [Theory]
    [InlineData("13 m", 1)]
    [InlineData("13 (2/5)", 1)]
    [InlineData("x = 99 m, y = 13 m", 1)]
    [InlineData("1300 cm (50 ft)", 1)]
    [InlineData("12 99/100", 0)]
    [InlineData("thirteen", 0)]
    [InlineData("13*m", 0)]
    [InlineData("", 0)]
    public void Answers_are_read_as_they_were(string typed, double credit) =>
        Assert.Equal([credit], ReleasedMarker.Credits(Sample.Keyed("13 m", "unit: m"), [typed], MarkingRules.Default));

    [Theory]
    [InlineData("10", "5.4", "54", new[] { 0, 0.5, 0.5 })]
    [InlineData("7.7", "5.4", "108", new[] { 0, 0, 0.0 })]
    [InlineData("5.7", "0.6", "12", new[] { 0, 0, 0.5 })] // Their slip over the key's 5 L/s.
    [InlineData("73", "68.4", "93.7", new[] { 0, 0, 0.0 })] // More than 12 times out.
    public void Follow_through_is_given_as_it_was(string flow, string slip, string share, double[] credits)
    {
        var solution = Sample.Load("""
            given: { volume: 2.5 L, t: 0.5 s, Q: 4.6 L/s }
            text: t
            steps: [Qth = volume / t, slip = Qth - Q, share = slip / Qth]
            ask: { Qth: { unit: L/s }, slip: { unit: L/s }, share: { unit: '%' } }
            """).Solve();
        Assert.Equal(credits, ReleasedMarker.Credits(solution, [flow, slip, share], new MarkingRules(CarriedCredit: 0.5)));
    }
}
