using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;

namespace PumpQuiz.Core.Tests.Problems;

public class AngleTests
{
    [Theory]
    [InlineData("F: 320 N, a: 35 deg", "y = F * cos(a[deg])", "N", 262.129)]
    [InlineData("a: 35 deg", "y = sin(90 - a[deg])", "", 0.819152)]
    [InlineData("a: 30 deg", "y = tan(45 + a[deg] / 2)^2", "", 3)]
    [InlineData("a: 35 deg, n: 2", "y = sin(n * a[deg])", "", 0.939693)]
    [InlineData("a: 35 deg, b: 10 deg", "y = cos(a[deg] - b)", "", 0.906308)]
    [InlineData("a: 35 deg, b: 10", "y = cos(a[deg] - b)", "", 0.906308)]
    [InlineData("w: 20 deg/s, t: 2 s", "y = sin(w[deg/s] * t[s])", "", 0.642788)]
    [InlineData("a: 0.1 rev", "y = sin(a[rev])", "", 0.587785)]
    [InlineData("x: 0.75", "y[deg] = atan(x)", "deg", 36.8699)]
    [InlineData("x: 0.75", "y[deg] = 90 - atan(x)", "deg", 53.1301)]
    [InlineData("x: 0.75", "tan(y[deg]) = x", "deg", 36.8699)]
    [InlineData("x: 0.75, a: 10 deg", "y[deg] = a[deg] + 2 * atan(x)", "deg", 83.7398)]
    [InlineData("a: 10 deg", "y[deg] = a", "deg", 10)]
    public void Degrees_are_read_as_they_are_meant(string given, string steps, string unit, double key) =>
        new Brief(given, steps, unit).AssertKey(key);

    [Theory]
    [InlineData("a: 35 deg", "y = cos(a[deg] * pi / 180)", "", 0.819152)]
    [InlineData("a: 35 deg", "y = cos(a[deg] / 57.2958)", "", 0.819152)]
    [InlineData("a: 35 deg", "y = cos(0.0174533 * a[deg])", "", 0.819152)]
    [InlineData("a: 35 deg", "y = cos(a[deg] * 1 deg)", "", 0.819152)]
    [InlineData("a: 35 deg", "y = cos(a[rad])", "", 0.819152)]
    [InlineData("a: 35 deg, c: 57.2958", "y = cos(a[deg] / c)", "", 0.819152)]
    [InlineData("a: 35 deg", "y = cos((90 - a[deg]) * pi / 180)", "", 0.573576)]
    [InlineData("a: 35", "y = cos(a * pi / 180)", "", 0.819152)]
    [InlineData("x: 0.75", "y[deg] = atan(x)[deg]", "deg", 36.8699)]
    [InlineData("x: 0.75", "y[deg] = atan(x) * 180 / pi", "deg", 36.8699)]
    [InlineData("a: 30 deg", "y[deg] = 180 - a[deg]", "deg", 150)]
    [InlineData("a: 30 deg", "y = 0.02 * a[deg]", "", 0.6)]
    public void Degrees_that_the_author_has_converted_keep_their_key(string given, string steps, string unit, double key) =>
        new Brief(given, steps, unit).AssertKey(key);

    [Theory]
    [InlineData("w: 100 rad/s", "y = w / (2 * pi)", "Hz", 15.9155)]
    [InlineData("w: 100 rad/s", "w = 2 * pi * y", "Hz", 15.9155)]
    [InlineData("w: 100 rad/s", "y = w / 6.2832", "Hz", 15.9155)]
    [InlineData("f: 50 Hz", "y = 2 * pi * f", "rad/s", 314.159)]
    [InlineData("wn: 20 Hz", "y = 1 / wn", "ms", 50)]
    [InlineData("f1: 4 Hz, f2: 9 Hz", "y = sqrt(f1 * f2)", "Hz", 6)]
    [InlineData("N: 1500 rpm", "y = N / 1 rev", "Hz", 25)]
    [InlineData("N: 1500 rpm", "y = N[rpm] / 60 s", "Hz", 25)]
    [InlineData("w: 100 rad/s, f: 20 Hz", "y = 2 * pi * f / w", "", 1.25664)]
    [InlineData("k: 400 N/m, m: 1 kg, w: 10 rad/s", "omega = sqrt(k / m); y = w / omega", "", 0.5)]
    [InlineData("w: 10 rad/s, t: 2 s", "y[rev] = w * t / (2 * pi)", "rev", 3.1831)]
    public void Cycles_and_radians_convert_by_two_pi(string given, string steps, string unit, double key) =>
        new Brief(given, steps, unit).AssertKey(key);

    [Theory]
    [InlineData("f: 50 Hz", "y = f", "rad/s", "omega = 2 * pi * f")]
    [InlineData("w: 100 rad/s", "y = w", "Hz", "f = omega / (2 * pi)")]
    [InlineData("f: 50 Hz", "y[rad/s] = f[rad/s]", "rad/s", "out by 2π")]
    [InlineData("w: 100 rad/s, f: 20 Hz", "y = f / w", "", "out by 2π")]
    [InlineData("w: 100 rad/s, f: 20 Hz", "y = w - f", "rad/s", "out by 2π")]
    [InlineData("f: 50 Hz, t: 2 ms", "y = sin(2 * pi * f * t + 30)", "", "Write 30 deg")]
    [InlineData("T: 8 s, t: 2 s", "y = sin(360 * t / T)", "", "Write 360 deg")]
    [InlineData("a: 35", "y = cos(a[deg] * pi / 180)", "", "Give it its unit")]
    [InlineData("a: 35 deg", "y = cos(a * pi / 180)", "", "Leave out the 180 and pi")]
    [InlineData("a: 35 deg, r: 2 m", "y = a / 360 * pi * r^2", "m2", "write 360 deg")]
    [InlineData("a: 20 rad", "y = a / (2 * pi)", "rev", "Leave out the 2 and pi")]
    [InlineData("a: 35 deg", "y = cosd(a)", "", "write cos(theta)")]
    [InlineData("s: 1 m, r: 2 m", "y[deg] = s / r", "deg", "the other side is in radians")]
    [InlineData("w: 10 rad/s, t: 2 s", "y[rev] = w * t", "rev", "the other side is in radians")]
    [InlineData("k: 4 kN/m, m: 10 kg", "y = sqrt(k / m)", "Hz", "out by 2π")]
    [InlineData("k: 4 kN/m, m: 10 kg, f: 2 Hz", "wn = sqrt(k / m); y = f / wn", "", "out by 2π")]
    [InlineData("f: 20 Hz", "T = 2 * pi / f; y = T", "s", "Write T = 1 / f")]
    [InlineData("wn: 20 Hz, m: 2 kg", "y = m * wn^2", "N/m", "out by 2π")]
    [InlineData("k: 4 kN/m, m: 10 kg, N: 900 rpm", "wn = sqrt(k / m); y = N[rpm] / 60 s / wn", "", "omega[rad/s] = N[rad/s]")]
    [InlineData("omega: 20 Hz, r: 0.1 m", "y = omega * r", "m/s", "out by 2π")]
    public void A_slip_between_degrees_radians_and_cycles_is_refused(string given, string steps, string unit, string words) =>
        new Brief(given, steps, unit).AssertSays(words);

    [Theory]
    [InlineData("w: 4 rad/s", "T = 1 / w; y = T", "s")]
    [InlineData("k: 400 N/m, m: 1 kg", "omega = sqrt(k / m); period = 1 / omega; y = period", "s")]
    [InlineData("T: 2 s", "y = 1 / T", "rad/s")]
    public void A_period_with_no_cycle_gets_a_warning(string given, string steps, string unit) =>
        new Brief(given, steps, unit).AssertSays("lacks the 2π", Severity.Warning);

    [Theory]
    [InlineData("38.47 rad/s", Verdict.Correct)]
    [InlineData("6.123 rad/s", Verdict.Wrong)]
    [InlineData("6.123 1/s", Verdict.Correct)]
    [InlineData("6.123 rev/s", Verdict.Correct)]
    [InlineData("367.4 rpm", Verdict.Correct)]
    public void An_answer_in_radians_or_revolutions_is_converted_to_hertz(string typed, Verdict verdict) =>
        Assert.Equal(verdict, Sample.Keyed("6.123 Hz", "unit: Hz").Mark(typed)[0].Verdict);
}
