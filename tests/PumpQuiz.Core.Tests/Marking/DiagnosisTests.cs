using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Marking;

public class DiagnosisTests
{
    // V1 = 23.776 m/s, V1 − u = 13.776 m/s, Vw2 = 2.945 m/s, and P in kW is 7 × (V1 + Vw2) = 187.05.
    private static readonly Solution Pelton = Sample.PeltonExample;

    // u2 = π × 0.4 × 20 = 25.133 m/s, u1 = 10.681 m/s, H = 517.57 / 19.62 = 26.38 m, and Q = π × 0.4 × 0.03 × 2.5 = 94.25 L/s.
    private static readonly Solution Impeller = Sample.Load("""
        given: { D1: 170 mm, D2: 400 mm, B2: 3 cm, N: 1200 rpm, Vf2: 2.5 m/s }
        text: An impeller.
        steps:
          - Outer speed: u2 = pi * D2 * N[rpm] / 60 s
          - Inner speed: u1 = pi * D1 * N[rpm] / 60 s
          - Head: H = (u2^2 - u1^2) / (2 * g)
          - Discharge: Q = pi * D2 * B2 * Vf2
        ask: { u2: { unit: m/s }, H: { unit: m }, Q: { unit: L/s } }
        """).Solve();

    [Theory]
    [InlineData(0, "7.59", CauseKind.LostConstant, "left out g in the step “Jet velocity”")] // 0.98 √60
    [InlineData(0, "16.8", CauseKind.LostConstant, "left out the 2 in the step “Jet velocity”")] // 0.98 √294.3
    [InlineData(0, "577", CauseKind.LostPower, "left out the square root in the step “Jet velocity”")] // 0.98 × 588.6
    [InlineData(0, "-23.8", CauseKind.Sign, "gave the answer the wrong sign")]
    [InlineData(1, "187000", CauseKind.UnitNotConverted, "used Q in L/s instead of m³/s in the step “Runner power”")]
    [InlineData(1, "187000", CauseKind.UnitNotConverted, "worked the answer out in W and gave that number as kW")]
    [InlineData(1, "18.7", CauseKind.WrongPrefix, "were out by a factor of 10 in converting Q from L/s")]
    [InlineData(1, "136", CauseKind.RadiansForDegrees, "set to radians in the step “Whirl at outlet”")] // cos 20 = 0.4081, Vw2 = −4.378
    [InlineData(1, "129", CauseKind.SineForCosine, "used sin for cos in the step “Whirl at outlet”")] // sin 20° = 0.3420, Vw2 = −5.288
    [InlineData(1, "327", CauseKind.Sign, "added u instead of subtracting it in the step “Whirl at outlet”")] // Vw2 = 22.945
    [InlineData(1, "190.1", CauseKind.EarlyRounding, "rounded V₁ to two figures in the step “Jet velocity”")] // V1 = 24, Vw2 = 3.156
    [InlineData(2, "2248", CauseKind.LostPower, "left out the square of V₁ in the step “Hydraulic efficiency”")] // 534.4 / 23.776
    [InlineData(2, "105.8", CauseKind.RatioUpsideDown, "had a ratio upside down in the step “Hydraulic efficiency”")] // 565.3 / 534.4
    public void A_slip_in_a_Pelton_wheel_is_named_with_its_step(int part, string typed, CauseKind kind, string words) =>
        AssertNames(Pelton, part, typed, kind, words);

    [Theory]
    [InlineData(0, "50.3", CauseKind.DiameterForRadius, "took the diameter D₂ for a radius in the step “Outer speed”")]
    [InlineData(0, "10.7", CauseKind.InletForOutlet, "used D₁ in place of D₂ in the step “Outer speed”")]
    [InlineData(0, "1508", CauseKind.LostConstant, "left out the 60 in the step “Outer speed”")]
    [InlineData(1, "38.0", CauseKind.Sign, "added u₁² instead of subtracting it in the step “Head”")] // 745.75 / 19.62
    [InlineData(1, "2.64e7", CauseKind.UnitNotConverted, "left D₁ and D₂ in mm")]
    public void A_slip_in_an_impeller_is_named_with_its_step(int part, string typed, CauseKind kind, string words) =>
        AssertNames(Impeller, part, typed, kind, words);

    [Theory]
    [InlineData("{ Q1: 50 L/s, N1: 1000 rpm, N2: 1450 rpm }", "y = Q1 * N2 / N1", "unit: L/s",
        "34.5", "had the ratio of N₂ to N₁ upside down")]
    [InlineData("{ P: 40 kW, eta: 75 % }", "y = P / eta", "unit: kW", "30", "multiplied by η instead of dividing")]
    [InlineData("{ H: 20 m, u: 25 m/s, eta: 80 % }", "eta = g * H / (y * u)", "unit: m/s", "6.28", "multiplied by η instead of dividing")]
    [InlineData("{ V: 30 m/s, u: 12 m/s }", "V = y + u", "unit: m/s", "42", "added u instead of subtracting it")]
    [InlineData("{ H: 100 m, h: 30 m }", "y = ceil(H / h)", "count: pumps", "3", "rounded down")]
    [InlineData("{ P: 40 kW, eta: 75 % }", "y = P / eta", "unit: kW", "40.0", "left out η")]
    [InlineData("{ P: 40 kW, eta_o: 75 %, eta_e: 90 % }", "y = P / (eta_o * eta_e)", "unit: kW", "27.0",
        "multiplied by η_o and η_e instead")]
    [InlineData("{ z: 7 m, V: 4 m/s }", "y = z + V^2 / (2 * g)", "unit: m", "7.00", "left out V²/(2 g)")]
    [InlineData("{ F: 300 N, a: 35 deg }", "y = F * sin(a)", "unit: N", "210.1", "used tan for sin")]
    [InlineData("{ P1: 9 kW, k: 1.3 }", "y = P1 * k^3", "unit: kW", "15.21", "raised k to the power 2 instead of 3")]
    [InlineData("{ x: 420 }", "y = log10(x)", "", "6.040", "used ln for log₁₀")]
    [InlineData("{ T: 90 N m, N: 1450 rpm }", "y = T * 2 * pi * N[rpm] / 60 s", "unit: kW", "130.5", "confused rpm with rad/s")]
    [InlineData("{ x: 1.26 m }", "y = x", "unit: m", "1.3", "rounded the answer to two figures")]
    [InlineData("{ a: 9 m, b: 4 m }", "y = a^2 - b^2", "unit: m2", "25.0", "used (a - b)² in place of a² - b²")]
    [InlineData("{ pa: 92 kPa, p: 30 kPa }", "y = pa - p", "unit: kPa", "71.3", "used 101.3 kPa in place of p_a")]
    [InlineData("{ mdot: 14 kg/s, V: 23 m/s }", "y = mdot * V", "unit: N", "23.0", "left out ṁ")]
    [InlineData("{ mdot: 14 kg/s, V: 23 m/s }", "y = mdot * V", "unit: N", "32.82", "also divided by g")]
    [InlineData("{ mdot: 14 kg/s, V: 23 m/s }", "y = mdot * V", "unit: N", "644", "a factor of 2 too many above")]
    [InlineData("{ mdot: 14 kg/s, V: 23 m/s }", "y = mdot * V", "unit: N", "232", "exchanged two digits")]
    [InlineData("{ F: 300 N, phi: 17 deg }", "y = F * (1 + cos(phi))", "unit: N", "13.11", "in place of φ")]
    [InlineData("{ P: 4000 kW }", "y = sqrt(P[kW])", "", "2.000", "did not have P in kW")]
    [InlineData("{ a: 16, b: 81 }", "y = (a * b)^(3/4)", "", "432.0", "left out the power of a")]
    [InlineData("{ Q: 40 L/s }", "y = sqrt(Q[m3/s])", "", "6.325", "used Q in L/s instead of m³/s")]
    public void A_slip_in_one_equation_is_named(string given, string step, string part, string typed, string words) =>
        Assert.Contains(words, Sample.Load($"given: {given}\ntext: Find it.\nsteps: ['{step}']\nask: {{ y: {{ {part} }} }}")
            .Solve().Mark(typed)[0].Cause?.Message);

    [Fact]
    public void An_authors_mistake_is_told_in_their_words()
    {
        // cos 160° gives Vw2 = −22.945, as a sign slip in the angle would.
        var cause = Pelton.Mark("23.8", "5.82")[1].Cause;
        Assert.Equal(CauseKind.NamedMistake, cause.Kind);
        Assert.Equal("You may have made a common mistake that gives this answer. "
            + "If so: The outlet angle is 180° less the angle that the jet turns through.", cause.Message);
    }

    [Fact]
    public void Two_slips_that_give_one_number_are_both_named() => Assert.Equal(
        "This is what you would get if you subtracted V_w2 instead of adding it in the step “Runner power”, which finds P, "
        + "or if you subtracted the wrong way round in the step “Whirl at outlet”, which finds V_w2.",
        Pelton.Mark("23.8", "145.8")[1].Cause.Message);

    [Fact]
    public void A_slip_that_shows_in_two_parts_is_named_and_charged_once()
    {
        var marks = Impeller.Mark("25130", "", "94250");
        Assert.Contains("used D₂ in mm instead of m", marks[0].Cause.Message);
        Assert.Equal((Verdict.Carried, null), (marks[2].Verdict, marks[2].Cause));
    }

    [Fact]
    public void A_slip_that_a_right_answer_rules_out_is_not_named()
    {
        // With the 2 left out, V1 = 16.812, Vw2 = −3.599 and P = 92.49 kW.
        Assert.Contains("left out the 2", Pelton.Mark("", "92.49")[1].Cause.Message);
        Assert.Null(Pelton.Mark("23.8", "92.49")[1].Cause);
    }

    [Fact]
    public void A_second_slip_is_found_from_the_students_own_first_answer()
    {
        // From V1 = 20, sin for cos gives Vw2 = −6.580 and P = 93.94 kW.
        var marks = Pelton.Mark("20.0", "93.94");
        Assert.Equal((null, CauseKind.SineForCosine), (marks[0].Cause, marks[1].Cause?.Kind));
    }

    [Theory]
    [InlineData("0")]
    [InlineData("161")]
    [InlineData("243.6")]
    [InlineData("1e30")]
    public void An_answer_that_no_slip_gives_has_no_cause(string typed) => Assert.Null(Pelton.Mark("23.8", typed)[1].Cause);

    [Fact]
    public void A_slip_is_found_in_a_step_that_lies_inside_a_search()
    {
        // The key has 40 − 10 = (4000 + 20 / (19.62 × 0.017671²)) Q². Without the square of V it is 4000 Q² + 57.68 Q = 30.
        var solution = Sample.Load("""
            given: { Hs: 10 m, H0: 40 m, d: 150 mm }
            text: A pump.
            steps:
              - Pipe velocity: V = Q / (pi * d^2 / 4)
              - System head: H = Hs + 20 * V^2 / (2 * g)
              - Operating point: H[m] = H0[m] - 4000 * Q[m3/s]^2
            bounds: { Q: 0 to 0.2 m3/s }
            ask: { Q: { unit: L/s } }
            """).Solve();
        Assert.Contains("left out the square of V in the step “System head”", solution.Mark("79.69")[0].Cause?.Message);
    }

    [Fact]
    public void A_slip_over_a_table_is_made_in_every_row()
    {
        // The key is 9 + 16 + 144 = 169.
        var solution = Sample.Load("""
            tables: [{ columns: { x: { heading: Side, values: [3 m, 4 m, 12 m] } } }]
            text: Three squares.
            steps: [{ Area: A = sum(x^2) }]
            ask: { A: { unit: m2 } }
            """).Solve();
        Assert.Contains("left out the square of x", solution.Mark("19.0")[0].Cause?.Message);
    }

    [Fact]
    public void A_unit_slip_goes_by_the_unit_that_the_sheet_printed() =>
        Assert.Contains("used H in cm instead of m", Sample.Load(Sample.Pelton)
            .Solve("H=3000 cm", "u=10 m/s", "Cv=0.98").Mark("238")[0].Cause?.Message);

    private static void AssertNames(Solution solution, int part, string typed, CauseKind kind, string words)
    {
        var cause = solution.Mark([.. Enumerable.Repeat("", part), typed])[part].Cause;
        Assert.StartsWith("This is what you would get if you ", cause?.Message);
        Assert.Contains(words, cause.Message);
        Assert.Equal(kind, cause.Kind);
    }
}
