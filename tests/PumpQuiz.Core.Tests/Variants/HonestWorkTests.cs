using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Variants;

/// <summary>Honest work that strays further than the rounding of whole steps.</summary>
public class HonestWorkTests
{
    [Fact]
    public void An_exponent_of_four_thirds_may_be_taken_as_1_33() => AssertAllRight(Sample.BuiltIn("pumps-in-series"), solution =>
        [Three(Math.Pow(Three(solution.Si("N") * 30 / Math.PI * Math.Sqrt(solution.Si("Q")) / solution.Si("Ns")), 1.33))]);

    [Fact]
    public void That_exponent_never_changes_a_count() => AssertAllRight(Sample.BuiltIn("multistage-boiler-feed"), solution =>
    {
        var stage = Math.Pow(solution.Si("N") * 30 / Math.PI * Math.Sqrt(solution.Si("Q")) / solution.Si("Ns"), 1.33);
        return [Three(solution.Si("H")), Math.Ceiling(solution.Si("H") / stage)];
    });

    [Fact]
    public void Each_pressure_may_be_made_a_head_of_three_figures_before_they_are_subtracted() =>
        AssertAllRight(Sample.BuiltIn("pump-npsh"), solution =>
    {
        var npsh = Three(Three(solution.Si("pa") / 9810) - Three(solution.Si("pv") / 9810) - solution.Si("hs") - solution.Si("hfs"));
        return [npsh, Three(npsh / solution.Si("Hm"))];
    });

    [Fact]
    public void Haaland_s_formula_may_stand_for_Colebrook_s() => AssertAllRight(Sample.BuiltIn("pipe-colebrook"), solution =>
    {
        var d = solution.Si("d");
        var speed = Three(solution.Si("Q") / (Math.PI * d * d / 4));
        var reynolds = Three(speed * d / solution.Si("nu"));
        var f = Three(Math.Pow(-1.8 * Math.Log10(Math.Pow(solution.Si("eps") / d / 3.7, 1.11) + (6.9 / reynolds)), -2));
        return [reynolds, f, Three(f * solution.Si("L") / d * speed * speed / 19.62)];
    });

    [Fact]
    public void A_step_that_rearranges_to_the_sine_of_a_plain_number_can_be_drawn() => AssertAllRight(
        Sample.Load("given: { k: 0.3 to 0.9 step 0.01 }\ntext: t\nsteps: ['asin(y / 2) = k']\nask: { y: {} }"),
        solution => [Three(2 * Three(Math.Sin(solution.Si("k"))))]);

    [Fact]
    public void A_withheld_value_stays_off_the_sheet_and_may_come_from_another_table()
    {
        var problem = Sample.Load("""
            given: { a: 10 to 99 m step 1, k: 0.45 }
            withhold: [k: 3 %]
            text: '{{ a }}'
            steps: [y = k * a]
            ask: { y: { unit: m } }
            """);

        Assert.Empty(problem.Solve().Variant.Unstated);
        AssertAllRight(problem, solution => [Three(0.463 * solution.Si("a"))]);
        Assert.Equal(Verdict.Wrong, problem.Solve("a=50 m").Mark("24")[0].Verdict);
    }

    [Theory]
    [InlineData("290 K", "K", "310.1", "311")]
    [InlineData("20 °C", "°C", "40.1", "41")]
    [InlineData("20 °C", "K", "313", "314")]
    public void A_temperature_s_tolerance_is_a_share_of_its_change(string start, string asked, string right, string wrong)
    {
        var solution = Sample.Load($$"""
            given: { T1: {{start}}, E: 80 kJ, C: 4 kJ/K }
            text: t
            steps: [E = C * (T2 - T1)]
            ask: { T2: { unit: {{asked}} } }
            """).Solve();

        Assert.Equal((Verdict.Correct, Verdict.Wrong), (solution.Mark(right)[0].Verdict, solution.Mark(wrong)[0].Verdict));
    }

    [Theory]
    [InlineData("A {{ kind }} pump.", "")]
    [InlineData("A pump.", "k")]
    public void A_flag_is_not_stated_where_the_sheet_names_its_case(string text, string stated)
    {
        var solution = Sample.Load($$"""
            given: { kind: [{ name: single-acting, k: 1 }, { name: double-acting, k: 2 }] }
            text: {{text}}
            steps: ['n = if(k == 2, 4, 3) * 1.5']
            ask: { n: {} }
            """).Solve("k=2");

        Assert.Equal(stated, string.Concat(solution.Variant.Unstated.Select(value => value.Name)));
        Assert.Equal(stated == "k", Core.Working.WorkedSolution.Of(solution).Steps[0].Lines[0].Sides[1].Contains('k'));
    }

    private static double Three(double value) =>
        double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static void AssertAllRight(Problem problem, Func<Solution, double[]> work) => Assert.All(
        Enumerable.Range(0, 100).Select(seed => Draw.Fair(problem, $"{seed}")),
        solution => Assert.All(
            solution.Mark([.. work(solution).Select(value => value.ToString(CultureInfo.InvariantCulture))])
                .Where(mark => mark.Typed != ""),
            mark => Assert.Equal(Verdict.Correct, mark.Verdict)));
}
