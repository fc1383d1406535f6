using PumpQuiz.Core.Marking;

namespace PumpQuiz.Core.Tests.Problems;

public class TemperatureTests
{
    [Theory]
    [InlineData("T: 68 °F", "y = T", "°C", 20)]
    [InlineData("T: 20 degC", "y = T", "K", 293.15)]
    [InlineData("T: 300 K", "y = T", "deg F", 80.33)]
    [InlineData("T1: 20 °C, T2: 50 °C", "y = T2 - T1", "°F", 54)]
    [InlineData("T1: 20 °C, T2: 50 °C", "y = (T1 + T2) / 2", "°F", 95)]
    [InlineData("T: 20 °C, dT: 18 °F", "y = T + dT", "°C", 30)]
    [InlineData("T: 20 °C, x: 10 Δ°C", "y = T + x", "°C", 30)]
    [InlineData("T: 20 °C, x: 10 K", "y = T - x", "°C", 10)]
    [InlineData("T: 20 °C, x: 200 K", "y = T + x", "°C", 220)]
    [InlineData("T: 20 °C, P: 8.36 kW, m: 1 kg/s, c: 4.18 kJ/(kg °C)", "P = m * c * (y - T)", "°C", 22)]
    [InlineData("Q: 100 Btu, m: 10 lb, c: 1 Btu/(lb °F)", "Temperature rise: y = Q / (m * c)", "°F", 10)]
    [InlineData("Q: 8.36 kJ, m: 1 kg, c: 4.18 kJ/(kg K)", "y = Q / (m * c)", "Δ°C", 2)]
    [InlineData("m1: 1 kg, m2: 3 kg, T1: 80 °C, T2: 20 °C", "(m1 + m2) * y = m1 * T1 + m2 * T2", "°C", 35)]
    [InlineData("Ta: 100 °C, Tb: 60 °C, Tc: 20 °C", "a = Ta - Tc; b = Tb - Tc; y = (a - b) / ln(a / b)", "°C", 57.7078)]
    [InlineData("T0: 90 °C, Ta: 20 °C, k: 0.1 1/min, t: 10 min", "(y - Ta) / (T0 - Ta) = exp(-k * t)", "°C", 45.7516)]
    [InlineData("T: 27 °C, r: 8", "y = T * r^0.4", "°C", 416.414)]
    [InlineData("T: 27 °C, V1: 1 L, V2: 2 L", "V1 / T = V2 / y", "°C", 327.15)]
    [InlineData("p: 100 kPa, d: 1.2 kg/m3, R: 287 J/(kg K)", "p = d * R * y", "°C", 17.21)]
    [InlineData("T: 15 °C, R: 287 J/(kg K)", "y = sqrt(1.4 * R * T)", "m/s", 340.263)]
    [InlineData("T: 100 °C, s: 5.67e-8 W/(m2 K4)", "y = s * T^4", "W/m2", 1099.3)]
    [InlineData("Tc: -10 °C, Th: 30 °C", "y = Tc / (Th - Tc)", "", 6.57875)]
    [InlineData("T: 70 °C, a: 0.004 1/°C, R0: 10 ohm", "y = R0 * (1 + a * (T - 20 °C))", "ohm", 12)]
    [InlineData("T: 20 °C", "y = T - (-5 °C)", "K", 25)]
    [InlineData("T: 20 °C", "y[m/s] = 331 + 0.6 * T[°C]", "m/s", 343)]
    [InlineData("T: 20 °C", "y[°F] = 1.8 * T[°C] + 32", "°F", 68)]
    [InlineData("T1: 20 °C, T2: 36 °C", "y = (T2 - T1)[°C]^0.25", "", 2)]
    [InlineData("T: 27 °C, Q: 600.3 J", "y = Q / absolute(T)", "J/K", 2)]
    [InlineData("b: 2.898 mm K, x: 5 um", "absolute(y) = b / x", "°C", 306.45)]
    [InlineData("T1: 20 °C, T2: 30 °C", "y = if(T2 - T1 > 5 °C, 1, 2)", "", 1)]
    [InlineData("T: 20 °C, U: 5 W/(m2 °C), Ts: 313.15 K", "y = U * (Ts - T)", "W/m2", 100)]
    [InlineData("T: 30 °C, approach: 5 °C", "y = T - approach", "°F", 77)]
    [InlineData("Th: 35 °C, Tc: 27 °C", "Trange = Th - Tc; y = Trange", "°F", 14.4)]
    [InlineData("t1: 77 K, p1: 1 bar, p2: 2 bar", "y = t1 * p2 / p1", "°C", -119.15)]
    public void Readings_and_differences_each_convert_in_their_own_way(string given, string steps, string unit, double key) =>
        new Brief(given, steps, unit).AssertKey(key);

    [Theory]
    [InlineData("x: 40 °C, a: 12e-6 1/K, L: 25 m", "y = a * L * x", "mm", "Δ°C")]
    [InlineData("x: 40 °C, m: 2 kg, Q: 9 kJ", "y = Q / (m * x)", "J/(kg K)", "Δ°C")]
    [InlineData("x: 40 °C, a: 12e-6 1/K, E: 200 GPa", "y = E * a * x", "MPa", "Δ°C")]
    [InlineData("T: 20 °C, x: 10 °C", "y = T + x", "°C", "Δ°C")]
    [InlineData("T: 20 °C", "y = T + 5 °C", "°C", "Δ°C")]
    [InlineData("T: 20 °C", "T2 = T - 5 °C; y = T2", "°C", "take off a value in K")]
    [InlineData("T: 20 °C", "y = 0.5 * T", "°C", "absolute(T)")]
    [InlineData("T: 70 °C, a: 0.004 1/°C, R0: 10 ohm", "y = R0 * (1 + a * T)", "ohm", "(T - 0 °C)")]
    [InlineData("T: 20 °C", "y = T + 273.15 K", "K", "by hand")]
    [InlineData("T: 300 K", "y = T - 273 K", "°C", "by hand")]
    [InlineData("T: 70 °F", "y = T + 460 °R", "°R", "by hand")]
    [InlineData("T: 20 °C", "y = 9 / 5 * T + 32", "°F", "Leave the conversion out")]
    [InlineData("Q: 8.36 kJ, m: 1 kg, c: 4.18 kJ/(kg K)", "y = Q / (m * c)", "°C", "absolute(y)")]
    [InlineData("T: 20 C", "y = T", "K", "write °C")]
    [InlineData("T: 20 °C", "y = T", "Δ°C", "not a difference")]
    [InlineData("a: 40 °C, b: 20 °C", "y = (a - b) / ln(a / b)", "K", "Δ°C")]
    [InlineData("T: 30 °C, x: 5 °C", "Twb = T - x; y = Twb", "°F", "take off a value in K")]
    [InlineData("T: 30 °C, x: 5 °C", "Liquid temperature: y = T - x", "°F", "take off a value in K")]
    [InlineData("T: 30 °C, x: 5 °C", "z = T - x; y = k(z)", "", "this needs a reading")]
    [InlineData("T_drop: 60 °C, T: 20 °C, h: 9 W/K", "y = h * (T_drop - T)", "W", "T_drop is taken for a difference")]
    public void A_reading_that_may_be_meant_as_a_difference_is_refused(string given, string steps, string unit, string words) =>
        new Brief(given, steps, unit, "laws: { k(T): { T: '0, 70 °C', values: '1, 2' } }").AssertSays(words);

    [Theory]
    [InlineData("24.5", Verdict.Correct)]
    [InlineData("76 R", Verdict.Wrong)]
    [InlineData("535.6 R", Verdict.Correct)]
    [InlineData("25.4", Verdict.Wrong)]
    public void A_reading_from_a_calibration_has_its_tolerance_from_the_zero_of_its_scale(string typed, Verdict verdict) =>
        Assert.Equal(verdict, new Brief("E: 1 mV", "y[°C] = 24.4 * E[mV]", "°C").Solve().Mark(typed)[0].Verdict);

    [Theory]
    [InlineData("y = T2", "K", "26.85 °C", Verdict.Correct)]
    [InlineData("y = T2", "K", "80.33 F", Verdict.Correct)]
    [InlineData("y = T2", "K", "300 °C", Verdict.Wrong)]
    [InlineData("y = T2", "°C", "300 K", Verdict.Correct)]
    [InlineData("y = T2", "°C", "26.85 degrees", Verdict.Correct)]
    [InlineData("y = T2", "°C", "26.85 K", Verdict.Wrong)]
    [InlineData("y = T2 - T1", "K", "10 degrees Celsius", Verdict.Correct)]
    [InlineData("y = T2 - T1", "°C", "18 ºF", Verdict.Correct)]
    [InlineData("y = T2 - T1", "°C", "10 K", Verdict.Correct)]
    [InlineData("y = T2 - T1", "°C", "283.15 K", Verdict.Wrong)]
    [InlineData("y = T2 - T1", "°C", "50 °F", Verdict.Wrong)]
    public void A_typed_temperature_is_converted_as_what_the_part_asks_for(string step, string unit, string typed, Verdict verdict) =>
        Assert.Equal(verdict, new Brief("T1: 290 K, T2: 300 K", step, unit).Solve().Mark(typed)[0].Verdict);

    [Fact]
    public void A_reading_that_is_worked_in_kelvin_needs_more_than_three_figures()
    {
        // 300 × 8.5/9.5 is 268.4 K. To three figures it is 268 K, which hides 0.4 K of a change of 32.
        var carnot = new Brief("T: 27 °C, COP: 8.5", "y = absolute(T) * COP / (1 + COP)", "°C").Solve();

        Assert.Equal(4, carnot.Variant.Precision.WorkingFigures);
    }

    [Theory]
    [InlineData("69.3", Verdict.Correct)]
    [InlineData("293.9 K", Verdict.Correct)]
    [InlineData("72", Verdict.Wrong)]
    public void A_surface_close_to_its_air_may_be_given_to_a_tenth_of_a_degree(string typed, Verdict verdict) =>
        Assert.Equal(verdict, new Brief("T: 72 °F, q: 3.99 Btu/h, h: 1.5 Btu/(h °F)", "y = T - q / h", "°F").Solve().Mark(typed)[0].Verdict);

    [Fact]
    public void Ranges_computed_givens_and_bounds_take_degrees()
    {
        var brief = new Brief("T: 20 to 80 °C step 5 K, dT: 10 to 20 °C step 5, T2: { formula: T + dT, unit: °F, step: 1 }",
            "(y - T) * (y - T + dT) = 6 * dT^2", "°C", "bounds: { y: 40 to 200 °C }");
        var solution = brief.Compile([]).Solve("T=50 °C", "dT=15 °C");

        Assert.Equal(["50 °C", "15 °C", "149 °F"], solution.Variant.Givens.Select(given => given.ToText()));
        Sample.AssertNear(273.15 + 80, solution.Si("y"));
    }

    [Fact]
    public void A_given_rise_is_still_a_rise_when_its_record_is_restored()
    {
        var solution = new Brief("dT: 40 °C, c: 2 J/K", "y = c * dT", "J").Solve();
        var restored = Core.Variants.Variant.Restore(solution.Problem, solution.Variant.Record(), solution.Variant.Precision, []);

        Sample.AssertNear(80, restored.Solve([]).Si("y"));
    }
}
