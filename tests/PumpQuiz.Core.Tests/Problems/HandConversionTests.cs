using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Tests.Problems;

public class HandConversionTests
{
    [Theory]
    [InlineData("T: 430 lbf ft, w: 77 rad/s", "y = T * w / 550", "hp", "the 550 converts")]
    [InlineData("p: 73 psi, w: 62.4 lbf/ft3", "y = 144 * p / w", "ft", "the 144 converts")]
    [InlineData("p: 900 psi, Q: 20 gpm", "y = p * Q / 1714", "hp", "the 1714 converts")]
    [InlineData("p: 90 bar, Q: 20 L/min", "y = p * Q / 600", "kW", "the 600 converts")]
    [InlineData("F: 90 lbf, V: 300 ft/min", "y = F * V / 33000", "hp", "the 33000 converts")]
    [InlineData("P: 9 hp", "y = 0.746 * P", "kW", "the 0.746 converts")]
    [InlineData("L: 9 in", "y = 2.54 * L", "cm", "the 2.54 converts")]
    [InlineData("V: 60 mph", "y = V * 88 / 60", "ft/s", "Leave out the 88 and the 60")]
    [InlineData("Q: 2 m3/s", "y = Q * 24 * 60 * 60", "m3/day", "the 60 and the 60 and the 24")]
    [InlineData("d: 6 in", "y = pi * (d / 12)^2 / 4", "ft2", "the 12 converts")]
    [InlineData("d: 6 in, V: 4 ft/s", "D = d / 12; A = pi * D^2 / 4; y = A * V", "cfs", "the 12 converts")]
    [InlineData("Q: 100 gpm, d: 3 in", "y = 0.408 * Q / d^2", "ft/s", "with '* 4 / pi'")]
    [InlineData("m: 50 lb, V: 40 ft/s", "y = m * V^2 / 64.4", "ft lbf", "with '/ 2'")]
    [InlineData("a: 5 ft, b: 7 in", "y = a + b / 12", "ft", "the 12 converts")]
    [InlineData("p1: 50 psi, p2: 20 psi, w: 62.4 lbf/ft3, z: 3 ft", "y = z + (p1 - p2) * 144 / w", "ft", "the 144 converts")]
    [InlineData("W: 3000 ft lbf", "y = W / 778", "Btu", "the 778 converts")]
    [InlineData("Q: 9 kcal", "y = 4.186 * Q", "kJ", "the 4.186 converts")]
    [InlineData("m: 9 kgf", "y = 9.81 * m", "N", "the 9.81 converts")]
    [InlineData("A: 4 acre, h: 2 ft", "y = 43560 * A * h", "ft3", "the 43560 converts")]
    [InlineData("V: 270 ft3", "y = V / 27", "yd3", "the 27 converts")]
    [InlineData("d: 0.2 m, F: 9 N", "x = 1000 * d; y = F / x^2", "MPa", "the 1000 converts")]
    [InlineData("e: 0.2 mm, D: 0.3 m", "y = log10(e / 1000 / D)", "", "the 1000 converts")]
    [InlineData("Po: 8 kW, Pin: 10 kW", "y[%] = Po / Pin", "%", "without [%]")]
    [InlineData("dT: 10 °C", "y = 1.8 * dT", "°F", "the 1.8 converts")]
    [InlineData("F: 20 kN, d: 20 mm", "y = 4000 * F / (pi * d^2)", "MPa", "with '* 4'")]
    [InlineData("d: 6 in", "y = pi * d^2 / 576", "ft2", "with '/ 4'")]
    [InlineData("T: 900 N mm, L: 500 mm, G: 80000 MPa, d: 9 mm", "y = 584 * T * L / (G * d^4)", "deg", "with '* 32 / pi'")]
    [InlineData("e: 75.4 %", "y = round(e)", "%", "Round e[%]")]
    [InlineData("T: 500 N m, L: 2 m, G: 80 GPa, J: 6e-7 m4", "y = T * L / (G * J) * 180 / pi", "deg", "Leave out the 180 and pi")]
    [InlineData("T: 500 N m, L: 2 m, G: 80 GPa, J: 6e-7 m4", "x = T * L / (G * J); y = x * 180 / pi", "deg", "Leave out the 180 and pi")]
    [InlineData("T: 500 N m, L: 2 m, G: 80 GPa, d: 50 mm", "y = 584 * T * L / (G * d^4)", "deg", "with '* 32 / pi'")]
    [InlineData("Q: 500 gpm, H: 120 ft", "y = Q * H / 3960", "hp", "state them: y[hp] = Q[gpm] * H[ft] / 3960")]
    [InlineData("Q: 500 gpm, H: 120 ft", "y = rho * g * Q * H / 3960", "hp", "the 3960 converts")]
    [InlineData("Q: 90 m3/h, H: 20 m", "y = rho * g * Q * H / 367", "kW", "the 367 converts")]
    [InlineData("Q: 2 m3/s, H: 20 m", "y = rho * g * Q * H / 102", "kW", "the 102 converts")]
    [InlineData("p: 50 psi", "y = 2.31 * p / (rho * g)", "ft", "the 2.31 converts")]
    [InlineData("q: 60000 Btu/h", "y = q / 12000", "", "ask for it in TR")]
    [InlineData("M: 20 kN m, Z: 4e5 mm3", "y = M * 10^6 / Z", "MPa", "Leave out the 10^6")]
    [InlineData("V: 3 m/s", "y = V^2 / (2 * 9.81)", "m", "The 9.81 has no unit")]
    [InlineData("Y: 3 cm", "y = 10 * Y", "mm", "the 10 converts")]
    [InlineData("p: 3 bar, V: 200 m/s", "rho = p / V^2; y = rho", "kg/m3", "rho is built in, as 1000 kg/m³")]
    public void A_factor_that_the_units_in_play_would_need_is_refused(string given, string steps, string unit, string words) =>
        new Brief(given, steps, unit).AssertSays(words);

    [Theory]
    [InlineData("b: 2 in, h: 10 in", "y = b * h^3 / 12", "in4", 166.667)]
    [InlineData("b: 2 in, h: 10 in", "y = b * h^3 / 12", "ft4", 0.00803755)]
    [InlineData("w: 90 lbf/ft, L: 10 ft", "y = w * L^2 / 12", "lbf in", 9000)]
    [InlineData("L: 30 ft", "y = L / 360", "in", 1)]
    [InlineData("L: 24 ft", "y = L / 12", "in", 24)]
    [InlineData("d: 2 in", "y = 12 * d", "in", 24)]
    [InlineData("A: 9 ft2, h: 2 yd", "y = A * h / 3", "ft3", 18)]
    [InlineData("V: 2 m/s, d: 10 mm, nu: 100 cSt", "y = 64 * nu / (V * d)", "", 0.32)]
    [InlineData("d: 10 cm", "y = pi * d^2 / 8", "in2", 6.08685)]
    [InlineData("P: 5 kW", "y = 0.1 * P", "W", 500)]
    [InlineData("E: 20 kWh", "y = 365 * E", "MWh", 7.3)]
    [InlineData("t: 2 h", "y = 24 * t", "min", 2880)]
    [InlineData("p: 73 psi, w: 62.4 lbf/ft3", "y = exactly(144) * p / w", "ft", 24258.5)]
    [InlineData("d: 6 in", "y = d * exactly(1 / 12)", "ft", 0.0416667)]
    [InlineData("d: 6 in", "y = d / 12 in/ft", "ft", 0.5)]
    [InlineData("Po: 8 kW, Pin: 10 kW", "y[%] = 100 * Po / Pin", "%", 80)]
    [InlineData("Po: 8 kW, Pin: 10 kW", "y = 100 * Po / Pin", "", 80)]
    [InlineData("M: 2 kip ft, b: 4 in, h: 8 in", "I = b * h * h * h / 12; y = M * (h / 2) / I", "ksi", 0.5625)]
    [InlineData("L: 5 m", "y = L / 250", "mm", 20)]
    [InlineData("a: 2 kW, b: 8 kW, h: 100", "y[%] = h * a / b", "%", 25)]
    [InlineData("q: 60000 Btu/h", "y = q", "TR", 5)]
    [InlineData("B: 0.5 tesla, A: 40 cm2", "y = B * A", "mWb", 2)]
    [InlineData("w: 384 lbf/ft, L: 2 ft, E: 80 psf, I: 1 ft4", "y = 5 * w * L^4 / (384 * E * I)", "ft", 1)]
    public void A_true_constant_is_left_alone(string given, string steps, string unit, double key) =>
        new Brief(given, steps, unit).AssertKey(key);

    [Theory]
    [InlineData("b: 2 in, h: 1 ft", "y = b * h^3 / 12", "ft4", "exactly(12)")]
    [InlineData("L: 900 m, Q: 0.1 m3/s", "h = L / 1000; y = rho * g * Q * h", "kW", "exactly(1000)")]
    [InlineData("P: 9 hp", "y = 0.75 * P", "kW", "exactly(0.75)")]
    [InlineData("L: 30 ft, B: 3 ft", "y = L * B / 3", "ft yd", "exactly(3)")]
    [InlineData("w: 2 kip/ft, L: 20 ft", "y = 1.5 * w * L^2", "kip in", "with '/ 8'")]
    [InlineData("m: 900 kg, V: 20 m/s", "y = 0.0005 * m * V^2", "kJ", "with '/ 2'")]
    [InlineData("D: 5 cm", "y = 10 * D", "mm", "exactly(10)")]
    public void A_number_that_could_be_either_loads_with_a_warning(string given, string steps, string unit, string words) =>
        new Brief(given, steps, unit).AssertSays(words, Severity.Warning);

    [Theory]
    [InlineData("D: 3 cm", "y = 10 * D", "mm", "{ given: { D: 2 cm }, answers: { y: 200 mm } }", 300)]
    [InlineData("W: 6 kip, L: 240 in", "M = W * L / 12; y = M", "kip ft", "{ given: { L: 120 in }, answers: { y: 5 kip ft } }", 10)]
    public void An_example_shows_that_a_number_is_meant(string given, string steps, string unit, string example, double key) =>
        new Brief(given, steps, unit, $"examples: [{example}]").AssertKey(key);

    [Theory]
    [InlineData("Y: 3 cm", "y = 10 * Y", "{ given: { Y: 2 cm }, answers: { y: 20 mm } }")]
    [InlineData("Y: 3 cm", "x = 2 * Y; y = 10 * Y", "{ given: { Y: 2 cm }, answers: { x: 4 cm } }")]
    public void An_example_that_fails_or_misses_the_step_shows_nothing(string given, string steps, string example) =>
        new Brief(given, steps, "mm", $"examples: [{example}]").AssertSays("the 10 converts");
}
