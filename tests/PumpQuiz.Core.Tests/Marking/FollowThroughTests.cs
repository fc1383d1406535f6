using PumpQuiz.Core.Marking;
using static PumpQuiz.Core.Marking.Verdict;

namespace PumpQuiz.Core.Tests.Marking;

public class FollowThroughTests
{
    private const string Series = """
        given: { H: 89 m, h: 15 m }
        text: t
        steps:
          - Hm = 2 * h
          - n = ceil(H / Hm)
        ask:
          n: {}
          Hm: { unit: m }
          few: { shuffle: false, options: [{ text: Few, when: n < 4 }, { text: Many, when: n >= 4 }] }
        """;

    [Fact]
    public void Later_parts_worked_from_a_wrong_jet_velocity_are_carried()
    {
        var marks = Sample.PeltonExample.Mark(WorkedFrom(26));

        Assert.Equal([Wrong, Carried, Carried], marks.Select(mark => mark.Verdict));
        Assert.Equal(5, marks.Sum(mark => mark.Marks));
        Assert.Contains("V1", marks[1].Feedback);
    }

    [Fact]
    public void The_assignment_sets_the_credit() =>
        Assert.Equal([0, 1.5, 1],
            Marker.Mark(Sample.PeltonExample, WorkedFrom(26), new MarkingRules(CarriedCredit: 0.5)).Select(mark => mark.Marks));

    [Fact]
    public void An_earlier_answer_within_tolerance_costs_nothing_later() =>
        Assert.Equal([1, 3, 2],
            Marker.Mark(Sample.PeltonExample, WorkedFrom(24), new MarkingRules(CarriedCredit: 0)).Select(mark => mark.Marks));

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    [InlineData(10.01)]
    [InlineData(-23.776)]
    [InlineData(23776)]
    [InlineData(1e9)]
    [InlineData(0.001)]
    public void A_zero_cancelling_or_absurd_first_answer_earns_nothing(double jet) =>
        Assert.Equal(0, Sample.PeltonExample.Mark(WorkedFrom(jet)).Sum(mark => mark.Marks));

    [Fact]
    public void Answers_that_do_not_follow_are_wrong()
    {
        Assert.Equal([Wrong, Wrong, Wrong], Sample.PeltonExample.Mark("26", "260", "70").Select(mark => mark.Verdict));
        Assert.Equal([Correct, Wrong, Wrong], Sample.PeltonExample.Mark("23.78", "150", "60").Select(mark => mark.Verdict));
        Assert.Equal([Blank, Wrong, Blank], Sample.PeltonExample.Mark(null, WorkedFrom(26)[1]).Select(mark => mark.Verdict));
    }

    [Fact]
    public void A_right_later_answer_is_correct_whatever_came_before() =>
        Assert.Equal([Wrong, Correct, Correct], Sample.PeltonExample.Mark("26", "187", "94.5").Select(mark => mark.Verdict));

    [Fact]
    public void One_slip_in_a_step_that_is_not_asked_costs_one_part()
    {
        // The jet's kinetic power is 197.85 kW, so a power of 150 kW is an efficiency of 75.8 %.
        Assert.Equal([Correct, Wrong, Carried], Sample.PeltonExample.Mark("23.78", "150", "75.8").Select(mark => mark.Verdict));
    }

    [Fact]
    public void A_far_out_answer_is_carried_where_a_slip_in_the_working_explains_it()
    {
        var solution = Sample.Load("""
            given: { d: 75 mm, V: 20 m/s }
            text: t
            steps: [a = pi * d^2 / 4, F = rho * a * V^2]
            ask: { a: { unit: m2 }, F: { unit: N } }
            """).Solve();

        Assert.Equal([Wrong, Carried], solution.Mark("4418", "1.767e9").Select(mark => mark.Verdict));
        Assert.Equal([Wrong, Wrong], solution.Mark("1000", "4e8").Select(mark => mark.Verdict));
    }

    [Fact]
    public void Counts_and_choices_are_carried_in_the_order_of_working_not_of_asking() =>
        Assert.Equal([Carried, Wrong, Carried], Sample.Load(Series).Solve().Mark("5", "20", "Many").Select(mark => mark.Verdict));

    [Fact]
    public void A_wrong_unit_on_an_earlier_answer_does_not_cost_the_later_ones() =>
        Assert.Equal([Wrong, Carried, Carried], Sample.PeltonExample.Mark(["26 m", .. WorkedFrom(26)[1..]]).Select(mark => mark.Verdict));

    [Fact]
    public void Copying_the_givens_as_answers_earns_nothing()
    {
        var solution = Sample.Load("""
            given: { Q1: 40 L/s, P1: 9 kW, k: 1.2 }
            text: t
            steps: [Q2 = k * Q1, P2 = P1 * (Q2 / Q1)^3]
            ask: { Q2: { unit: L/s }, P2: { unit: kW } }
            """).Solve();

        Assert.Equal([Wrong, Wrong], solution.Mark("40", "9").Select(mark => mark.Verdict));
        Assert.Equal([Wrong, Carried], solution.Mark("44", "11.98").Select(mark => mark.Verdict));
    }

    [Fact]
    public void Copying_a_given_so_that_a_ratio_is_one_earns_nothing() =>
        Assert.Equal([Wrong, Wrong], Sample.Load(Series).Solve().Mark("1", "89.1").Take(2).Select(mark => mark.Verdict));

    [Theory]
    [InlineData("[{ Q: Q = sqrt((H0 - Hs) / 2) }, { Head: H = H0 - Q^2, also: H = Hs + Q^2 }]")]
    [InlineData("[H = Hs + Q^2, H = H0 - Q^2]\nbounds: { Q: 0 to 9 }")]
    public void The_head_at_a_wrong_operating_point_may_be_read_from_either_curve(string steps)
    {
        // The curves cross at Q = 3 and H = 31. At Q = 4 the pump gives 24 and the system needs 38.
        var solution = Sample.Load($"given: {{ H0: 40, Hs: 22 }}\ntext: t\nsteps: {steps}\nask: {{ Q: {{}}, H: {{}} }}").Solve();

        Assert.Equal([Carried, Carried, Wrong], new[] { "24", "38", "35" }.Select(head => solution.Mark("4", head)[1].Verdict));
    }

    private static string[] WorkedFrom(double jet)
    {
        var whirlSum = (jet - 10) * (1 + Math.Cos(20 * Math.PI / 180));
        return [.. new[] { jet, 0.7 * whirlSum * 10,
            jet == 0 ? 0 : 100 * 2 * whirlSum * 10 / (jet * jet) }.Select(value => value.ToString("G5", CultureInfo.InvariantCulture))];
    }
}
