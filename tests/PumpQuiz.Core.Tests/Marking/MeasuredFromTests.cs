using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;
using static PumpQuiz.Core.Marking.Verdict;

namespace PumpQuiz.Core.Tests.Marking;

/// <summary>Marking and diagnosis where a unit has a zero of its own, a value is looked up, or unknowns are found together.</summary>
public class MeasuredFromTests
{
    // 3 m of water adds 29.43 kPa to 250 kPa.
    private static readonly Solution Tank = Sample.Load("""
        given: { p0: 250 kPa abs, h: 3 m }
        text: t
        steps: [p = p0 + rho * g * h]
        ask: { p: { unit: kPa abs } }
        """).Solve();

    // The water ends at 20 + 30 = 50 °C, and then loses 4 × (50 − 10) = 160 W.
    private static readonly Solution Heater = Sample.Load("""
        given: { T1: 20 °C, Ta: 10 °C, E: 252 kJ, C: 8.4 kJ/K, U: 4 W/K }
        text: t
        steps: [T2 = T1 + E / C, P = U * (T2 - Ta)]
        ask: { T2: { unit: °C }, P: { unit: W } }
        """).Solve();

    [Fact]
    public void A_gauge_pressure_for_an_absolute_one_is_wrong_and_says_so()
    {
        Assert.Equal("This is a gauge pressure, and the question asks for an absolute one.", Tank.Mark("279.4 kPa gauge")[0].Cause.Message);
        Assert.Contains("gave the gauge pressure instead of the absolute one", Tank.Mark("178.1")[0].Cause.Message);
    }

    [Fact]
    public void A_temperature_is_right_on_any_scale_and_carried_from_any()
    {
        Assert.All(["50", "323.15 K", "122 °F"], typed => Assert.Equal(Correct, Heater.Mark(typed)[0].Verdict));
        Assert.All(["57", "330.15 K", "134.6 °F"], typed =>
            Assert.Equal([Wrong, Carried], Heater.Mark(typed, "188").Select(mark => mark.Verdict)));
    }

    [Fact]
    public void A_wrong_temperature_of_zero_or_below_is_an_answer_like_any_other()
    {
        Assert.Equal([Wrong, Carried], Heater.Mark("0", "-40").Select(mark => mark.Verdict));
        Assert.Contains("subtracted E/C instead of adding it", Heater.Mark("-10")[0].Cause?.Message);
    }

    [Fact]
    public void Kelvin_given_as_Celsius_is_named() =>
        Assert.Contains("worked the answer out in K and gave that number as °C", Heater.Mark("323.15")[0].Cause?.Message);

    [Fact]
    public void A_temperature_that_is_near_a_slips_only_in_kelvin_has_no_cause() =>
        Assert.All(["18.7", "21.4", "-8.6"], typed => Assert.Null(Heater.Mark(typed)[0].Cause));

    [Fact]
    public void Celsius_in_a_gas_law_is_named()
    {
        // 200 000 / (287 × 27) in place of 200 000 / (287 × 300.15)
        var gas = Sample.Load("""
            given: { p: 200 kPa abs, R: 287 J/(kg K), T: 27 °C }
            text: t
            steps: [density = p / (R * T)]
            ask: { density: { unit: kg/m3 } }
            """).Solve();
        Assert.Contains("used T in °C instead of K", gas.Mark("25.81")[0].Cause?.Message);
    }

    [Fact]
    public void Radians_a_second_convert_to_hertz_and_are_named_where_they_were_not_converted()
    {
        var spring = Sample.Load("""
            given: { k: 7400 N/m, M: 5 kg }
            text: t
            steps: [omega = sqrt(k / M), f = omega / (2 * pi)]
            ask: { f: { unit: Hz } }
            """).Solve();
        Assert.Equal((Correct, Wrong), (spring.Mark("38.47 rad/s")[0].Verdict, spring.Mark("6.123 rad/s")[0].Verdict));
        Assert.Contains("in rad/s as if it were in Hz", spring.Mark("38.47")[0].Cause?.Message);
    }

    [Fact]
    public void Feedback_never_gives_a_withheld_value_away_and_a_wrong_one_is_charged_once()
    {
        var pipe = Sample.Load("""
            given: { K: 0.45, h: 2 m, z: 5 m }
            withhold: [K]
            text: t
            steps: [loss = K * h, H = z + K * 3 m]
            ask: { loss: { unit: m }, H: { unit: m } }
            """).Solve();
        var leftOut = pipe.Mark("2.000")[0].Cause.Message;
        Assert.EndsWith("Here K is a value that you look up.", leftOut);
        Assert.DoesNotContain("0.45", leftOut);
        Assert.Equal([Wrong, Carried], pipe.Mark("1.56", "7.34").Select(mark => mark.Verdict));
    }

    [Fact]
    public void Unknowns_that_are_found_together_are_charged_once_for_one_slip()
    {
        // The key is x = 1, y = 2 and z = 3. The other three solve the equations with b misread as 17.
        var network = Sample.Load("""
            given: { a: 3.5, b: 11, c: 30.5 }
            text: t
            steps: [x^3 + x + y * z / 4 = a, y^3 + y + x * z / 3 = b, z^3 + z + x * y / 4 = c]
            bounds: { x: 0 to 9, y: 0 to 9, z: 0 to 9 }
            ask: { x: {}, y: {}, z: {} }
            """).Solve();
        Assert.Equal([Correct, Correct, Correct], network.Mark("1", "2", "3").Select(mark => mark.Verdict));
        Assert.Single(network.Mark("0.9224", "2.3920", "2.9982"), mark => mark.Verdict == Wrong);
    }
}
