using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Problems;

public class FeatureTests
{
    [Theory]
    [InlineData("x: 0.5", "y = sinh(x) + cosh(x)", "", 1.64872)]
    [InlineData("x: 0.5", "tanh(y) = x", "", 0.549306)]
    [InlineData("a: 10 m, h: 2 m", "h = a * (cosh(y / a) - 1)", "m", 6.22363)]
    [InlineData("c: 0.2 mol/L, V: 50 mL", "y = c * V", "mmol", 10)]
    [InlineData("P: 20 kW, t: 100 h, c: 0.12 $/kWh", "y = c * P * t + 5 $", "$", 245)]
    [InlineData("V: 2 ML, c: 1.5 €/m3", "y = c * V", "€", 3000)]
    [InlineData("N: 600 rpm, H: 36 m", "y = N / sqrt(H)", "rpm/m^0.5", 100)]
    [InlineData("Nu: 100 rpm/m^0.5, H: 49 m", "y = Nu * sqrt(H)", "rpm", 700)]
    [InlineData("Q: 30 L/min, N: 1500 rpm", "y = Q / N", "cm3/rev", 20)]
    [InlineData("R: 2 kΩ, C: 50 uF", "y = R * C", "ms", 100)]
    public void Hyperbolic_functions_moles_prices_and_fractional_units_work(string given, string steps, string unit, double key) =>
        new Brief(given, steps, unit).AssertKey(key);

    [Theory]
    [InlineData("W: 200 lb, L: 3 ft", "y = W * L", "lbf ft", "W is in lb, and lb is a mass. For a weight or a force, write lbf")]
    [InlineData("W: 200 lb, F: 30 lbf", "y = W + F", "lbf", "write lbf")]
    [InlineData("p: 2 kg/cm2", "y = p / (rho * g)", "m", "write kgf")]
    [InlineData("m: 2 slug", "y = m * g", "lb", "write lbf")]
    [InlineData("w: 62.4 lb/ft3, h: 9 ft", "x = w * h; y = 2 * x", "psi", "w is in lb/ft³")]
    [InlineData("m: 2 kg", "y = m", "N", "is g missing?")]
    [InlineData("A: 900 N, W: 5 kN", "y^2 + A * y = W^2", "N", "y: 1 to 100 N")]
    [InlineData("h: 5 m, k: 9 s2/m5, b: 2 s/m2", "h = k * y^2 + b * y", "L/s", "y: 1 to 100 m³/s")]
    [InlineData("x: 0.3", "y - sin(y) = x", "deg", "y: 1 to 89 deg")]
    [InlineData("x: 0.3", "y * ln(y) = x", "", "y: 0.01 to 10 }")]
    [InlineData("N: 900 rpm, n: { formula: N[rpm] / 60 }", "y = n", "",
        "the bracket of N[rpm] for the start of a list. Put the whole formula in single quotes")]
    [InlineData("c: $0.12/kWh, E: 9 kWh", "y = c * E", "$", "0.12 $/kWh")]
    [InlineData("c: 0.12 $/kWh, E: 9 kWh", "y = c * E", "€", "one currency")]
    [InlineData("c: 0.12 $/kWh, E: 9 kWh", "y = c * E + 5", "$", "give each price its currency")]
    [InlineData("W: 2 tons", "y = W", "kg", "A ton has several sizes")]
    [InlineData("x: 2", "y = exactly(x)", "", "exactly takes one number")]
    public void An_error_names_the_mend(string given, string steps, string unit, string words) =>
        new Brief(given, steps, unit).AssertSays(words);

    [Theory]
    [InlineData("$", "245 $", Verdict.Correct)]
    [InlineData("$", "$245.00", Verdict.Correct)]
    [InlineData("$", "245 USD", Verdict.Correct)]
    [InlineData("$", "245 dollars", Verdict.Correct)]
    [InlineData("$", "245 €", Verdict.Wrong)]
    [InlineData("USD", "$245", Verdict.Correct)]
    [InlineData("USD", "245 CAD", Verdict.Wrong)]
    [InlineData("Rs", "₹245", Verdict.Correct)]
    [InlineData("Rs", "245 INR", Verdict.Correct)]
    [InlineData("₹", "Rs. 245", Verdict.Correct)]
    [InlineData("£", "245 pounds", Verdict.Correct)]
    public void A_price_is_marked_in_its_own_currency(string currency, string typed, Verdict verdict) =>
        Assert.Equal(verdict, Sample.Keyed($"245 {currency}", $"unit: '{currency}'").Mark(typed)[0].Verdict);

    [Theory]
    [InlineData("[K]", 0.02)]
    [InlineData("[K: 5 %]", 0.05)]
    [InlineData("[K: 10 %]", 0.1)]
    [InlineData("{ K: 0 % }", 0)]
    public void A_withheld_given_is_off_the_sheet_and_the_tolerance_allows_for_other_tables(string withhold, double spread)
    {
        var problem = new Brief("K: 2.2 GPa, e: 0.001 to 0.002 step 0.0001", "y = K * e", "MPa", $"withhold: {withhold}").Compile([]);
        var solution = Draw.Fair(problem, "1");
        Verdict Scaled(double by) => solution.Mark(FormattableString.Invariant($"{solution.Si("y") * by} Pa"))[0].Verdict;

        Assert.Equal(["e"], solution.Variant.Unstated.Select(value => value.Name));
        Assert.Equal((Verdict.Correct, Verdict.Correct), (Scaled(1 - spread), Scaled(1 + spread)));
        Assert.Equal(Verdict.Wrong, Scaled(1.025 + spread));
    }

    [Fact]
    public void A_withheld_coefficient_that_happens_to_be_whole_may_differ_between_tables() => Assert.Equal(Verdict.Correct,
        Draw.Fair(new Brief("K: 10, h: 2 m", "y = K * h", "m", "withhold: [K]").Compile([]), "1").Mark("20.35")[0].Verdict);

    [Theory]
    [InlineData(2, "")]
    [InlineData(6, "k")]
    public void A_switch_stays_off_the_sheet_and_a_coefficient_does_not(int second, string unstated)
    {
        var problem = Sample.Load($$$"""
            given:
              kind: [{ name: single-acting, k: 1 }, { name: double-acting, k: {{{second}}} }]
              q: 1 to 90 L/s step 1
            text: 'A {{ kind }} pump sweeps {{ q }} on each side.'
            steps: [y = k * q]
            ask: { y: { unit: L/s } }
            """);

        Assert.Equal(unstated, string.Concat(Draw.Fair(problem, "1").Variant.Unstated.Select(value => value.Name)));
        Assert.Single(Core.Checking.ProblemCheck.Run(problem, 20).Diagnostics, found => found.Message.Contains("'k'"));
    }

    [Fact]
    public void A_network_s_later_parts_follow_through_from_the_one_that_is_asked_first()
    {
        var solution = Sample.Load("""
            given: { z1: 91 m, z2: 66 m, z3: 6 m, k: 10000 s2/m5 }
            text: t
            steps:
              - z1 - H = k * Q1 * abs(Q1)
              - z2 - H = k * Q2 * abs(Q2)
              - H - z3 = k * Q3 * abs(Q3)
              - Q1 + Q2 = Q3
            bounds: { H: 6 to 91 m, Q1: -1 to 1 m3/s, Q2: -1 to 1 m3/s, Q3: -1 to 1 m3/s }
            ask: { H: { unit: m }, Q1: { unit: L/s }, Q3: { unit: L/s } }
            """).Solve();

        // With H wrongly 55 m, Q1 is √(36/10000) and Q3 is √(49/10000).
        Assert.Equal([Verdict.Wrong, Verdict.Carried, Verdict.Carried], solution.Mark("55", "60", "70").Select(mark => mark.Verdict));
    }

    [Fact]
    public void An_unknown_of_a_network_is_not_named_after_the_equation_that_settles_it()
    {
        var network = new Brief("Q: 3 L/s", "Continuity: x + y = Q; Loop: x^2 = 4 * y^2", "L/s", "bounds: { x: 0 to 3 L/s, y: 0 to 3 L/s }");

        Assert.Null(network.Compile([]).Parts[0].Prompt);
    }

    [Theory]
    [InlineData("withhold: [k]", "Did you mean 'K'?")]
    [InlineData("withhold: [K: 5]", "must be a percentage")]
    [InlineData("withhold: [K]\ntables: [{ caption: '{{ K }}', columns: { x: { values: '1, 2' } } }]", "the sheet prints it")]
    [InlineData("examples: [{ answers: { y: 2 GPa }, tolerance: 1 GPa }]", "must be a percentage")]
    public void A_faulty_withhold_or_example_is_reported(string more, string words) =>
        new Brief("K: 2.2 GPa", "y = K", "GPa", more).AssertSays(words);

    [Theory]
    [InlineData("1 %", true)]
    [InlineData("0.1 %", false)]
    public void An_example_s_tolerance_admits_a_published_answer(string tolerance, bool passes)
    {
        var problem = new Brief("d: 75 mm", "y = pi * d^2 / 4", "cm2",
            $"examples: [{{ answers: {{ y: 44.41 cm2 }}, tolerance: {tolerance} }}]").Compile([]);

        Assert.Equal(passes, Core.Checking.ProblemCheck.Run(problem, 5).Passed);
    }

    [Theory]
    [InlineData("text: 'The pump's head'", "write an apostrophe twice")]
    [InlineData("steps: [u = N[rpm] / 2]", "single quotes")]
    [InlineData("ask:\n  P: {\n    prompt: x,\n    when: N[rpm] > 3 }", "sample.yaml:4:12")]
    [InlineData("ask: { P: { prompt: find $P_{in}$ } }", "put TeX that has braces")]
    public void A_YAML_fault_names_its_cause_and_not_the_indentation(string yaml, string words) =>
        Assert.Contains(words, Assert.Throws<BadInputException>(() => Sample.Load(yaml)).Message);
}
