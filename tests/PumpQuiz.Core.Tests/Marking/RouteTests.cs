using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;
using static PumpQuiz.Core.Marking.Verdict;

namespace PumpQuiz.Core.Tests.Marking;

/// <summary>Follow-through by routes that the author did not list. No problem here has an 'also'.</summary>
public class RouteTests
{
    // Q2 = 48 L/s, H2 = 28.8 m and P2 = 17.28 kW.
    private static readonly Solution Faster = Solved("{ N1: 1000 rpm, N2: 1200 rpm, Q1: 40 L/s, H1: 20 m, P1: 10 kW }",
        "Q2 = Q1 * N2 / N1, H2 = H1 * (N2 / N1)^2, P2 = P1 * (N2 / N1)^3", "Q2: { unit: L/s }, H2: { unit: m }, P2: { unit: kW }");

    // Vw = 18 m/s, θ = 36.87° and the efficiency is 18 × 14 / (9.81 × 30) = 85.63 %.
    private static readonly Solution Runner = Solved("{ Vf: 3 m/s, k: 6, u: 14 m/s, H: 30 m }",
        "Vw = k * Vf, tan(theta) = Vf / (Vw - u), eta = Vw * u / (g * H)", "Vw: { unit: m/s }, theta: { unit: deg }, eta: { unit: '%' }");

    // Qth = 5 L/s, and the slip is 0.4 L/s or 8 %.
    private static readonly Solution Piston = Solved("{ volume: 2.5 L, t: 0.5 s, Q: 4.6 L/s }",
        "Qth = volume / t, slip = Qth - Q, share = slip / Qth", "Qth: { unit: L/s }, slip: { unit: L/s }, share: { unit: '%' }");

    [Theory]
    [InlineData("14.40", Carried)] // ρgQH/η: 10 × (48 × 24) / (40 × 20)
    [InlineData("13.15", Carried)] // The power goes with the head to the power 3/2.
    [InlineData("15.50", Wrong)]
    public void A_standard_law_that_the_author_did_not_use_is_carried(string power, Verdict verdict) =>
        Assert.Equal([Correct, Wrong, verdict], Verdicts(Faster, "48", "24", power));

    [Fact]
    public void A_part_whose_formula_passes_over_the_earlier_answer_is_carried_from_it()
    {
        // The key is 8 kW, 2 h and 16 kWh. A student multiplies their 9.1 kW by 2 h.
        var solution = Solved("{ Q: 20 L/s, p: 400 kPa, volume: 144 m3 }", "P = p * Q, t = volume / Q, E = p * volume",
            "P: { unit: kW }, t: { unit: h }, E: { unit: kWh }");
        Assert.Equal([Wrong, Correct, Carried], Verdicts(solution, "9.1", "2", "18.2"));
    }

    [Fact]
    public void A_stray_value_of_a_step_that_is_not_asked_is_carried_with_the_earlier_answers()
    {
        // The whirl should be 16 m/s. With 13 m/s, Hk = 178 / 19.62 and Hm = 260 / 9.81 − 0.4 Hk.
        var solution = Solved("{ u: 20 m/s, Vf: 3 m/s, lag: 4 m/s, loss: 0.4 }",
            "Vw = u - lag, Hk = (Vw^2 + Vf^2) / (2 * g), Hm = Vw * u / g - loss * Hk", "Hk: { unit: m }, Hm: { unit: m }");
        Assert.Equal([Wrong, Carried], Verdicts(solution, "9.072", "22.87"));
        Assert.Equal([Wrong, Wrong], Verdicts(solution, "9.072", "24.50"));
    }

    [Fact]
    public void A_law_that_is_misremembered_in_two_steps_is_charged_once()
    {
        // With 5/4 for 3/2 both ways, Pu = 3200 / 32 and P2 = 100 × 243. Going on rightly from 100 would give 72 900.
        var solution = Solved("{ P1: 3200 kW, H1: 16 m, H2: 81 m }", "'Pu = P1[kW] / H1[m]^(3/2)', 'P2[kW] = Pu * H2[m]^(3/2)'",
            "Pu: {}, P2: { unit: kW }");
        Assert.Equal([Wrong, Carried], Verdicts(solution, "100.0", "24300"));
    }

    [Fact]
    public void A_term_that_is_left_out_throughout_is_charged_once()
    {
        // The keys are 2 and 3. With no static head they are √8 and √13.
        var solution = Solved("{ H0: 40 m, Hs: 20 m, k: 5 m, H1: 65 m }", "x = sqrt((H0 - Hs) / k), y = sqrt((H1 - Hs) / k)", "x: {}, y: {}");
        Assert.Equal([Wrong, Carried], Verdicts(solution, "2.828", "3.606"));
    }

    [Fact]
    public void Values_that_are_read_from_the_wrong_row_of_a_table_are_charged_once()
    {
        var solution = Sample.Load("""
            text: A test.
            tables:
              - columns: { Q: { values: [10 L/s, 20 L/s, 30 L/s] }, eta: { values: [55 %, 78 %, 71 %] } }
            steps: [top = max(eta), 'Qb = best(Q, eta)']
            ask: { top: { unit: '%' }, Qb: { unit: L/s } }
            """).Solve();
        Assert.Equal([Wrong, Carried], Verdicts(solution, "71", "30"));
        Assert.Equal([Wrong, Wrong], Verdicts(solution, "71", "10"));
    }

    [Fact]
    public void An_angle_that_is_measured_from_the_other_line_is_charged_once()
    {
        // 20 cos 30° + 3 and 20 sin 30° + 7 are 20.32 and 17. From the other line they are 13 and 24.32.
        var solution = Solved("{ V: 20 m/s, a: 30 deg, u: 3 m/s, w: 7 m/s }", "x = V * cos(a) + u, y = V * sin(a) + w",
            "x: { unit: m/s }, y: { unit: m/s }");
        Assert.Equal([Wrong, Carried], Verdicts(solution, "13.00", "24.32"));
    }

    [Fact]
    public void A_route_from_two_earlier_answers_is_carried()
    {
        // The key is θ = 45°, Vr = 14.14 m/s and 200 J/kg. With their own 40° and 15 m/s, a student takes u (Vr cos θ + u) = 214.9 J/kg.
        var solution = Solved("{ V: 22.36 m/s, alpha: 26.565 deg, u: 10 m/s }",
            "Vw = V * cos(alpha), Vf = V * sin(alpha), tan(theta) = Vf / (Vw - u), Vr = sqrt(Vf^2 + (Vw - u)^2), w = Vw * u",
            "theta: { unit: deg }, Vr: { unit: m/s }, w: { unit: J/kg }");
        Assert.Equal(Carried, Verdicts(solution, "40", "15", "214.9")[2]);
    }

    [Fact]
    public void A_slip_that_is_made_again_in_a_part_that_shares_nothing_is_charged_once()
    {
        // In radians, sin 30 = −0.9880 and cos 50 = 0.9650.
        var solution =
            Solved("{ F: 200 N, a: 30 deg, G: 300 N, b: 50 deg }", "x = F * sin(a), y = G * cos(b)", "x: { unit: N }, y: { unit: N }");
        var marks = solution.Mark("-197.6", "289.5");
        Assert.Equal([Wrong, Carried], marks.Select(mark => mark.Verdict));
        Assert.Equal("This differs from the key only through the slip that you made in x, which is counted once.", marks[1].Remark);
        Assert.Equal([Correct, Wrong], Verdicts(solution, "100", "289.5"));
    }

    [Fact]
    public void Watts_written_in_two_boxes_for_kilowatts_are_charged_once() => Assert.Equal([Wrong, Carried],
        Verdicts(Solved("{ F: 2 kN, u: 3 m/s, G: 5 kN, v: 7 m/s }", "P = F * u, R = G * v", "P: { unit: kW }, R: { unit: kW }"), "6000",
            "35000"));

    [Theory]
    [InlineData("135", Carried)]
    [InlineData("45", Carried)]
    [InlineData("120", Wrong)]
    public void A_triangle_that_leans_the_other_way_may_be_stated_by_either_angle(string angle, Verdict verdict) =>
        Assert.Equal(verdict, Verdicts(Runner, "11", angle)[1]);

    [Fact]
    public void A_wrong_answer_that_equals_a_given_is_carried() => Assert.Equal([Wrong, Carried], Verdicts(
        Solved("{ Hg: 100 m, hf: 8 m, Q: 2 m3/s }", "H = Hg - hf, P = rho * g * Q * H", "H: { unit: m }, P: { unit: kW }"), "100", "1962"));

    [Fact]
    public void A_wrong_answer_that_is_a_cell_of_the_table_is_carried() => Assert.Equal([Wrong, Carried], Verdicts(Sample.Load("""
        given: { duty: 25 L/s }
        tables: [{ columns: { Qt: { heading: Flow, values: [10 L/s, 20 L/s, 30 L/s] }, Ht: { heading: Head, values: [30 m, 26 m, 18 m] } } }]
        text: t
        steps: [Q = 0.9 * duty, 'H = interp(Q, Qt, Ht)']
        ask: { Q: { unit: L/s }, H: { unit: m } }
        """).Solve(), "20", "26"));

    [Theory]
    [InlineData("1.37", "0.8220")]
    [InlineData("7310", "4386")]
    public void An_answer_that_is_dozens_of_times_out_is_carried(string flow, string force) => Assert.Equal([Wrong, Carried], Verdicts(
        Solved("{ a: 0.1 m2, V: 0.6 m/s }", "m = rho * a * V, F = m * V", "m: { unit: kg/s }, F: { unit: N }"), flow, force));

    [Fact]
    public void The_keys_value_never_stands_in_for_an_answer_that_the_student_got_wrong()
    {
        // Their slip of 5.4 L/s is 54 % of their 10 L/s. It is 108 % of the key's 5 L/s, which they never had.
        Assert.Equal([Wrong, Carried, Carried], Verdicts(Piston, "10", "5.4", "54"));
        Assert.Equal([Wrong, Carried, Wrong], Verdicts(Piston, "10", "5.4", "108"));
    }

    [Fact]
    public void A_classmates_answers_earn_nothing_by_an_identity_among_them()
    {
        // The classmate has 710 N at 57°. Their third answer is √(Fn² − Fx²), as anyone's is.
        var plate = Solved("{ F: 500 N, k: 0.9, a: 35 deg }", "Fn = k * F, Fx = Fn * sin(a), Fy = Fn * cos(a)",
            "Fn: { unit: N }, Fx: { unit: N }, Fy: { unit: N }");
        Assert.Equal([Wrong, Wrong, Wrong], Verdicts(plate, "710.0", "595.5", "386.7"));
        Assert.Equal([Correct, Wrong, Carried], Verdicts(plate, "450.0", "377.4", "245.1"));
    }

    [Theory]
    [InlineData("1.075", "1.075 %")]
    [InlineData("0.01075", "0.01075")]
    public void A_bare_number_in_a_percent_box_is_read_in_the_way_that_follows(string typed, string read)
    {
        var mark = Piston.Mark("4.650", "0.05", typed)[2];
        Assert.Equal((Carried, read), (mark.Verdict, mark.Reading.ToText()));
    }

    [Fact]
    public void A_small_difference_may_come_from_the_digits_that_the_calculator_kept() =>
        Assert.Equal(Carried, Verdicts(Piston, "4.81", "0.2140")[1]); // 4.814 − 4.6

    [Fact]
    public void An_impossible_efficiency_is_remarked_on_whether_it_is_carried_or_not()
    {
        var carried = Runner.Mark("24", "", "114.2")[2];
        var wrong = Runner.Mark("18", "", "180")[2];
        Assert.Equal((Carried, Wrong), (carried.Verdict, wrong.Verdict));
        Assert.All([carried, wrong], mark => Assert.Contains("cannot be over 100 %", mark.RemarkText.Plain));
    }

    [Fact]
    public void An_impossible_result_of_a_wild_guess_is_not_carried() => Assert.Equal(Wrong, Verdicts(Runner, "47", "", "223.6")[2]);

    [Fact]
    public void A_negative_value_is_remarked_on_only_where_it_is_impossible()
    {
        Assert.Contains("cannot be negative", Piston.Mark("-7")[0].Remark);
        Assert.DoesNotContain("cannot be negative", Piston.Mark("", "-0.7")[1].Remark);
    }

    private static Solution Solved(string given, string steps, string ask) =>
        Sample.Load($"given: {given}\ntext: t\nsteps: [{steps}]\nask: {{ {ask} }}").Solve();

    private static Verdict[] Verdicts(Solution solution, params string[] typed) =>
        [.. solution.Mark(typed).Take(typed.Length).Select(mark => mark.Verdict)];
}
