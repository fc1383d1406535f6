using PumpQuiz.Core.Marking;

namespace PumpQuiz.Core.Tests.Marking;

public class ToleranceTests
{
    [Theory]
    [InlineData("1.1", "tolerance: ±0.1", "1.0", Verdict.Correct)]
    [InlineData("1.1", "tolerance: ±0.1", "1.2", Verdict.Correct)]
    [InlineData("1.1", "tolerance: ±0.1", "1.2001", Verdict.Wrong)]
    [InlineData("0.3 m", "unit: m", "303 mm", Verdict.Correct)]
    [InlineData("0.3 m", "unit: m", "0.297", Verdict.Correct)]
    [InlineData("0.3 m", "unit: m", "0.303000001", Verdict.Wrong)]
    [InlineData("-250 N", "unit: N, tolerance: 2%", "−254 N", Verdict.Correct)]
    [InlineData("0 N", "unit: N, tolerance: 0.5 N", "0", Verdict.Correct)]
    [InlineData("0 N", "unit: N, tolerance: 0.5 N", "0.6", Verdict.Wrong)]
    [InlineData("1e-9 m2", "unit: m2", "1e-12 m²", Verdict.Wrong)]
    [InlineData("1e-9 m2", "unit: m2", "0", Verdict.Wrong)]
    [InlineData("5 N", "unit: N", "0 N*km/nm", Verdict.Wrong)]
    [InlineData("5 N", "unit: N", "nan", Verdict.Unreadable)]
    [InlineData("4 %", "unit: '%', tolerance: 0.5 points", "4.5", Verdict.Correct)]
    [InlineData("4 %", "unit: '%', tolerance: 0.5 %", "4.5", Verdict.Wrong)]
    [InlineData("0.9 %", "unit: '%'", "0.9", Verdict.Correct)]
    [InlineData("1", "figures: 5", "1.0000", Verdict.Correct)]
    [InlineData("1", "figures: 5", "1.000", Verdict.Wrong)]
    [InlineData("0.001", "figures: 3", "0.0010", Verdict.Wrong)]
    public void The_edge_is_included_and_nothing_beyond_it(string key, string part, string typed, Verdict verdict) =>
        Assert.Equal(verdict, Sample.Keyed(key, part).Mark(typed)[0].Verdict);

    [Fact]
    public void The_right_size_with_the_wrong_sign_is_wrong_for_that_reason()
    {
        var mark = Sample.Keyed("-250 N", "unit: N, tolerance: 2%").Mark("250 N")[0];

        Assert.Equal((Verdict.Wrong, CauseKind.Sign), (mark.Verdict, mark.Cause.Kind));
    }

    [Theory]
    [InlineData("1.23456789 m", "unit: m, tolerance: 0.001 %", "1.234568 m")]
    [InlineData("1.23456789 m", "unit: mm", "1235 mm")]
    [InlineData("2 m", "unit: m, figures: 5", "2.0000 m")]
    public void A_key_is_printed_with_enough_figures_to_earn_its_marks(string key, string part, string printed)
    {
        var solution = Sample.Keyed(key, part);

        Assert.Equal(printed, solution.KeyText(solution.Problem.Parts[0]));
        Assert.Equal(Verdict.Correct, solution.Mark(printed)[0].Verdict);
    }

    [Theory]
    [InlineData("191 kW", 0.25)]
    [InlineData("199 kW", 0)]
    [InlineData("187046", 0.5)]
    public void Credit_for_a_near_miss_or_a_unit_slip_is_off_unless_set(string power, double credit)
    {
        var rules = new MarkingRules(NearMissCredit: 0.25, UnitSlipCredit: 0.5);

        Assert.Equal(0, Sample.PeltonExample.Mark(null, power)[1].Marks);
        Assert.Equal(3 * credit, Marker.Mark(Sample.PeltonExample, [null, power], rules)[1].Marks);
    }
}
