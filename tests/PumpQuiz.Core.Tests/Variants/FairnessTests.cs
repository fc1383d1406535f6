using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Tests.Variants;

public class FairnessTests
{
    private const string Slip = """
        given:
          V: 3 to 9 L step 0.01
          share: 0.9 to 0.99 step 0.001
          Q: { formula: share * V * 1.178 / 1 s, unit: L/s, step: 0.1 }
        text: '{{ V }} {{ Q }}'
        steps:
          - Qth = 1.178 * V / 1 s
          - slip = Qth - Q
        require: [slip > 0]
        ask: { slip: { unit: L/s } }
        """;

    [Fact]
    public void Every_way_of_rounding_an_issued_variant_to_three_figures_is_marked_correct()
    {
        var problem = Sample.Load(Sample.Pelton);
        foreach (var solution in Enumerable.Range(0, 200).Select(seed => Draw.Fair(problem, $"{seed}")))
        {
            var (u, cos) = (solution.Si("u"), Math.Cos(Math.PI - solution.Si("deflection")));
            var answers =
                from g in new[] { 9.8, 9.81 }
                from jet in EitherWay(solution.Si("Cv") * Math.Sqrt(2 * g * solution.Si("H")))
                from whirl in EitherWay(((jet - u) * cos) - u)
                from power in EitherWay(solution.Si("Q") * (jet + whirl) * u)
                from efficiency in EitherWay(200 * (jet + whirl) * u / (jet * jet))
                select new[] { jet, power, efficiency }.Select(value => value.ToString(CultureInfo.InvariantCulture)).ToArray();

            Assert.All(answers.SelectMany(typed => solution.Mark(typed)), mark => Assert.Equal(Verdict.Correct, mark.Verdict));
        }

        Assert.All(problem.Parts, part => Assert.Equal(Tolerance.Default.ToText(), Precision.Of(problem).ToleranceOf(part).ToString()));
    }

    [Fact]
    public void A_small_difference_of_large_numbers_gets_the_tolerance_that_it_needs()
    {
        var problem = Sample.Load(Slip);

        Assert.InRange(Precision.Of(problem).ToleranceOf(problem.Parts[0]).Value.Amount.Number, 1.5, 10);
        foreach (var solution in Enumerable.Range(0, 200).Select(seed => Draw.Fair(problem, $"{seed}")))
        {
            var slips = EitherWay(1178 * solution.Si("V")).SelectMany(theory => EitherWay(theory - (1000 * solution.Si("Q"))));
            Assert.All(slips, slip => Assert.Equal(Verdict.Correct, solution.Mark(slip.ToString(CultureInfo.InvariantCulture))[0].Verdict));
        }
    }

    [Fact]
    public void A_slip_of_3_534_less_3_5_is_never_issued() => Assert.Contains("honest rounding", Objection(Slip, "V=3 L", "Q=3.5 L/s"));

    [Theory]
    [InlineData("2.9999", true)]
    [InlineData("1.997", true)]
    [InlineData("3.004", true)]
    [InlineData("2.9", false)]
    [InlineData("3", false)]
    public void A_count_that_rounding_could_flip_is_never_issued(string ratio, bool isRefused) =>
        Assert.Equal(isRefused, Objection("given: { x: 1 to 9 step 0.0001 }\ntext: t\nsteps: [n = ceil(x)]\nask: { n: {} }", "x=" + ratio)
            .Contains("change a count"));

    [Theory]
    [InlineData("3.16", true)]
    [InlineData("3.3", false)]
    public void A_choice_that_rounding_could_flip_is_never_issued(string x, bool isRefused) => Assert.Equal(isRefused, Objection("""
        given: { x: 1 to 9 step 0.01 }
        text: t
        steps: [y = x^2 * 1.001]
        ask: { size: { options: [{ text: Small, when: y < 10 }, { text: Large, when: y >= 10 }] } }
        """, "x=" + x).Contains("or a choice"));

    [Fact]
    public void No_issued_variant_marks_a_named_mistake_right()
    {
        var problem = Sample.Load("""
            given: { theta: 40 to 50 deg step 1 }
            text: t
            steps: [y = 5 * sin(theta)]
            ask: { y: {} }
            mistakes: [{ with: y = 5 * cos(theta), say: The other side. }]
            """);

        var angles = Enumerable.Range(0, 200).Select(seed => (int)Math.Round(Draw.Fair(problem, $"{seed}").Si("theta") * 180 / Math.PI));

        Assert.Equal([40, 41, 42, 43, 44, 46, 47, 48, 49, 50], angles.Distinct().Order());
    }

    [Fact]
    public void A_named_mistake_does_not_give_the_whole_class_one_verdict()
    {
        var report = Core.Checking.ProblemCheck.Run(Sample.Load("""
            given: { x: 1 to 9 step 0.1 }
            text: t
            steps: [y = 2 * x]
            ask: { y: {}, size: { options: [{ text: Small, when: y < 10 }, { text: Large, when: y >= 10 }] } }
            mistakes: [{ with: y = 20 * x, say: Too large. }]
            """));

        Assert.Equal(2, report.Options.Length);
        Assert.All(report.Options, option => Assert.InRange(option.Share, 0.4, 0.6));
    }

    [Fact]
    public void A_tight_tolerance_is_kept_and_students_are_told_to_keep_more_figures()
    {
        var stated = Sample.Load(Sample.Pelton.Replace("unit: kW,", "unit: kW, tolerance: 0.02 %,"));
        var assigned = Sample.Load(Sample.Pelton, new Conventions(Tolerance: Tolerance.Percent(0.2)));

        Assert.Equal(("0.02 %", 5), (Precision.Of(stated).ToleranceOf(stated.Parts[1]).ToString(), Precision.Of(stated).WorkingFigures));
        Assert.Equal(("0.2 %", 4), (Precision.Of(assigned).ToleranceOf(assigned.Parts[1]).ToString(), Precision.Of(assigned).WorkingFigures));
    }

    private static string Objection(string yaml, params string[] settings)
    {
        var diagnostics = new Diagnostics();
        Draw.With(Sample.Load(yaml), "1", settings.Select(setting => new SourceText(setting, "--set")), diagnostics);
        return string.Join('\n', diagnostics);
    }

    private static double[] EitherWay(double value)
    {
        var place = (decimal)Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - 2);
        var scaled = Math.Round((decimal)value / place, 9);
        return [(double)(Math.Floor(scaled) * place), (double)(Math.Ceiling(scaled) * place)];
    }
}
