using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;

namespace PumpQuiz.Core.Tests.Problems;

public class GaugeTests
{
    [Theory]
    [InlineData("p: 54 psig, pa: 14.7 psia", "y = p + pa", "psia", 68.7)]
    [InlineData("p: 200 kPa gauge", "y = p + 101.3 kPa", "kPa abs", 301.3)]
    [InlineData("p: 5 bara, pa: 1 bara", "y = p - pa", "barg", 4)]
    [InlineData("p: 40 psig, T: 315 K, R: 287 J/(kg K)", "p + 14.7 psia = y * R * T", "kg/m3", 4.1717)]
    [InlineData("p1: 10 psig, p2: 50 psig", "y = p2 - p1", "psi", 40)]
    [InlineData("p: 2 barg, A: 10 cm2", "y = p * A", "N", 200)]
    [InlineData("p: 20 psig, N1: 1000 rpm, N2: 2000 rpm", "y = p * (N2 / N1)^2", "psig", 80)]
    [InlineData("p: 20 psig, q: 80 psig, Q: 5 gpm", "y = Q * sqrt(q / p)", "gpm", 10)]
    [InlineData("pa: 14.7 psia, pvac: 4 psig", "y = pa - pvac", "psia", 10.7)]
    [InlineData("p: 1 barg, h: 2 m", "y = p + rho * g * h", "kPag", 119.62)]
    [InlineData("p: 1 barg, pv: 3 kPa abs, pa: 100 kPa", "y = (p - pv) / (rho * g) + pa / (rho * g)", "m", 20.0815)]
    [InlineData("p: 50 barg, c: 4180 J/(kg K)", "dT = p / (rho * c); y = dT", "K", 1.19617)]
    [InlineData("p: 100 psig, V: 3 gal, K: 300000 psi", "y = V * p / K", "gal", 0.001)]
    [InlineData("p: 2 barg", "y = sqrt(2 * p / rho)", "m/s", 20)]
    [InlineData("p: 2 barg, k: 1.2", "y = k * p / (rho * g)", "m", 24.4648)]
    [InlineData("p: 2 barg, A1: 6 cm2, A2: 2 cm2", "r = A1 / A2; y = p * r", "barg", 6)]
    [InlineData("p: 100 barg, V: 2 L", "y = p * V", "kJ", 20)]
    [InlineData("p: 7 barg, Q: 10 L/s, pa: 1.013 bar", "y = Q * (p + pa) / pa", "L/s", 79.1017)]
    public void Pressures_that_allow_for_the_atmosphere_keep_their_key(string given, string steps, string unit, double key) =>
        new Brief(given, steps, unit).AssertKey(key);

    [Theory]
    [InlineData("p: 40 psig, T: 315 K, R: 287 J/(kg K)", "p = y * R * T", "kg/m3", "gas law needs an absolute")]
    [InlineData("p: 200 kPa gauge, T: 20 °C, R: 287 J/(kg K)", "y = p / (R * T)", "kg/m3", "gas law")]
    [InlineData("p: 2 barg, V1: 3 L, V2: 1 L", "p * V1 = y * V2", "bar", "gas law")]
    [InlineData("p: 2 barg, q: 6 barg, T: 300 K", "y = T * (q / p)^0.286", "K", "gas law")]
    [InlineData("p: 2 barg, r: 8, k: 1.4", "y = p * r^k", "bar", "gas law")]
    [InlineData("d: 4 kg/m3, T: 315 K, R: 287 J/(kg K)", "y = d * R * T", "kPa(g)", "take the atmosphere off")]
    [InlineData("p: 2 barg, h: 2 m, T: 315 K, R: 287 J/(kg K)", "q = p + rho * g * h; y = q / (R * T)", "kg/m3", "gas law")]
    [InlineData("p: 54 psig", "y = p", "psia", "comes out as a gauge pressure")]
    [InlineData("p: 1 barg, h: 2 m", "y = p + rho * g * h", "kPa absolute", "comes out as a gauge pressure")]
    [InlineData("p: 54 psig, pa: 14.7 psia", "y = p + pa", "psig", "comes out as an absolute")]
    [InlineData("pd: 3 barg, ps: 0.6 bara", "y = (pd - ps) / (rho * g)", "m", "out by an atmosphere")]
    [InlineData("p: 54 psig", "y = 2 * p[psia]", "", "not a pressure in psia")]
    [InlineData("p: [20 psig, 40 psia]", "y = p", "psi", "all gauge or all absolute")]
    [InlineData("p: 1 barg, q: 7 barg, V: 1 m3", "y = p * V * ln(q / p)", "kJ", "gas law")]
    [InlineData("p: 2 barg, V1: 3 L, V2: 1 L", "r = V1 / V2; y = p * r", "bar", "gas law")]
    [InlineData("p: 2 barg, r: 8, k: 1.4", "x = r^k; y = p * x", "bar", "gas law")]
    [InlineData("p: 2 barg, d: 3.5 kg/m3", "y = sqrt(1.4 * p / d)", "m/s", "gas law")]
    [InlineData("p: 2 barg, d: 3.5 kg/m3, k: 1.3", "y^2 = k * p / d", "m/s", "gas law")]
    [InlineData("p: 50 kPa gauge, T: 60 °C", "pv = sat(T); y = (p - pv) / (rho * g)", "m", "out by an atmosphere")]
    [InlineData("p: 50 kPa gauge, T: 60 °C", "y = (p - sat(T)) / (rho * g)", "m", "out by an atmosphere")]
    [InlineData("p: 7 barg, Q: 10 L/s, pa: 1.013 bar", "y = Q * p / pa", "L/s", "gas law")]
    [InlineData("p: 2 barg, q: 90 kPa abs, d: 1.2 kg/m3", "q / d = p / y", "kg/m3", "gas law")]
    [InlineData("p: 6 barg, q: 14.7 psi, T: 20 °C", "r = p / q; y = T * r^0.286", "°C", "gas law")]
    [InlineData("p: 2 barg, V1: 1 m3, V2: 2 m3", "y = p * V1 * ln(V2 / V1)", "kJ", "gas law")]
    [InlineData("p: 6 barg, q: 1 barg, V1: 1 m3, V2: 2 m3, n: 1.3", "y = (p * V1 - q * V2) / (n - 1)", "kJ", "gas law")]
    [InlineData("p: 2 barg, T: 300 K, R: 287 J/(kg K), A: 1 cm2", "y = 0.6847 * A * p / sqrt(R * T)", "kg/s", "gas law")]
    public void A_missing_atmosphere_is_refused(string given, string steps, string unit, string words) =>
        new Brief(given, steps, unit, "laws: { sat(T): { T: '50, 70 °C', values: '12, 31 kPa abs' } }").AssertSays(words);

    [Theory]
    [InlineData("p: 1 barg, q: 7 barg", "y = q / p", "", "between absolute ones")]
    [InlineData("p: 50 psia, q: 35.5 psig", "y = p - q", "psi", "out by an atmosphere")]
    [InlineData("p: 1 barg, h: 760 mm", "y = p + 13.6 * rho * g * h", "bara", "comes out as a gauge pressure")]
    public void What_may_be_sound_loads_with_a_warning(string given, string steps, string unit, string words) =>
        new Brief(given, steps, unit).AssertSays(words, Severity.Warning);

    [Theory]
    [InlineData("psig", "psig")]
    [InlineData("bara", "bara")]
    [InlineData("kPa gauge", "kPa gauge")]
    [InlineData("MPa (g)", "MPa(g)")]
    [InlineData("mmHg abs", "mmHg abs")]
    [InlineData("kgf/cm2 g", "kgf/cm²(g)")]
    public void The_sheet_and_the_record_say_which_a_pressure_is(string written, string printed)
    {
        var solution = Sample.Keyed($"3 {written}", $"unit: '{written}'");
        var restored = Core.Variants.Variant.Restore(solution.Problem, solution.Variant.Record(), solution.Variant.Precision, []);

        Assert.Equal($"3 {printed}", restored.Givens.Single().ToText());
        Assert.Equal(printed, solution.Problem.Parts[0].Unit.Symbol);
    }

    [Theory]
    [InlineData("psia", "68.7 psig", Verdict.Wrong)]
    [InlineData("psia", "54 psig", Verdict.Wrong)]
    [InlineData("psia", "473.7 kPa gauge", Verdict.Wrong)]
    [InlineData("psia", "68.7 gauge", Verdict.Wrong)]
    [InlineData("psia", "68.7 psi", Verdict.Correct)]
    [InlineData("psia", "4.737 bar (abs)", Verdict.Correct)]
    [InlineData("psig", "68.7 PSIA", Verdict.Wrong)]
    [InlineData("psig", "473.7 kPag", Verdict.Correct)]
    [InlineData("psig", "-68.7 psi vacuum", Verdict.Correct)]
    [InlineData("psi", "68.7 psig", Verdict.Correct)]
    public void A_gauge_answer_is_not_an_absolute_one(string asked, string typed, Verdict verdict) =>
        Assert.Equal(verdict, Sample.Keyed("68.7 psi", $"unit: {asked}").Mark(typed)[0].Verdict);
}
