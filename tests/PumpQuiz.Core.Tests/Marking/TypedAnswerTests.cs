using CsCheck;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Tests.Marking;

public class TypedAnswerTests
{
    [Theory]
    [InlineData("187 kW", "kW", 187000)]
    [InlineData("187kW", "kW", 187000)]
    [InlineData("187", "kW", 187000)]
    [InlineData("187 KW", "kW", 187000)]
    [InlineData("187 kw", "kW", 187000)]
    [InlineData("187 mW", "kW", 0.187)]
    [InlineData("0.187 MW", "kW", 187000)]
    [InlineData("187 kilowatts", "kW", 187000)]
    [InlineData("187 kJ/s", "kW", 187000)]
    [InlineData("187000 Nm/s", "kW", 187000)]
    [InlineData("1.87e5 W", "kW", 187000)]
    [InlineData("1.87 x 10^5 W", "kW", 187000)]
    [InlineData("1.87×10⁵ W", "kW", 187000)]
    [InlineData("1.87*10**5 W", "kW", 187000)]
    [InlineData("187,000 W", "kW", 187000)]
    [InlineData("187 000 W", "kW", 187000)]
    [InlineData("1,87,000 W", "kW", 187000)]
    [InlineData("186,9 kW", "kW", 186900)]
    [InlineData("187.046,5 W", "kW", 187046.5)]
    [InlineData("P = 187 kW", "kW", 187000)]
    [InlineData("≈ 187 kW.", "kW", 187000)]
    [InlineData("250.8 hp", "kW", 187021.5)]
    [InlineData("0.168 m3/s", "m3/s", 0.168)]
    [InlineData("0.168 m³/s", "m3/s", 0.168)]
    [InlineData(".168 m^3/sec", "m3/s", 0.168)]
    [InlineData("0,168 m3 s-1", "m3/s", 0.168)]
    [InlineData("0.168 cumecs", "m3/s", 0.168)]
    [InlineData("168 lps", "m3/s", 0.168)]
    [InlineData("168 litres/sec", "m3/s", 0.168)]
    [InlineData("604.8 m3/h", "m3/s", 0.168)]
    [InlineData("2663 gpm", "m3/s", 0.1680092)]
    [InlineData("892 r.p.m.", "rpm", 93.41002)]
    [InlineData("892 rev/min", "rpm", 93.41002)]
    [InlineData("14.87 rev/s", "rpm", 93.43097)]
    [InlineData("93.4 rad/s", "rpm", 93.4)]
    [InlineData("274 Nm", "N m", 274)]
    [InlineData("274 N-m", "N m", 274)]
    [InlineData("274 N·m", "N m", 274)]
    [InlineData("44.1 Nm/N", "m", 44.1)]
    [InlineData("2.4 bar", "kPa", 240000)]
    [InlineData("240 kN/m2", "kPa", 240000)]
    [InlineData("24 N/cm²", "kPa", 240000)]
    [InlineData("−12.5 kPa", "kPa", -12500)]
    [InlineData("34.8 psi", "kPa", 239937.6)]
    [InlineData("94.5 %", "%", 0.945)]
    [InlineData("94.5", "%", 0.945)]
    [InlineData("0.945", "%", 0.945)]
    [InlineData("30°", "deg", 0.5235988)]
    [InlineData("20° 30'", "deg", 0.3577925)]
    [InlineData("1/8", "", 0.125)]
    [InlineData("3 pumps", "count", 3)]
    [InlineData("3.0", "count", 3)]
    [InlineData("63.5 mw", "kW", 63500000)]
    [InlineData("2 mpa", "kPa", 2000000)]
    [InlineData("187 kilo watts", "kW", 187000)]
    [InlineData("187 k W", "kW", 187000)]
    [InlineData("187 [kW]", "kW", 187000)]
    [InlineData("(187 kW)", "kW", 187000)]
    [InlineData("approx. 187 kW", "kW", 187000)]
    [InlineData("Ans: 187 kW", "kW", 187000)]
    [InlineData("P = 1000 × 0.7 × 267 = 187 kW", "kW", 187000)]
    [InlineData("１８７ ｋＷ", "kW", 187000)]
    [InlineData("१८७ kW", "kW", 187000)]
    [InlineData("١٨٧٫٥ kW", "kW", 187500)]
    [InlineData("187\u00A0000\u202FW\u200B", "kW", 187000)]
    [InlineData("187'000 W", "kW", 187000)]
    [InlineData("1,234,567.5 W", "kW", 1234567.5)]
    [InlineData("1.234.567 W", "kW", 1234567)]
    [InlineData("1·87e2 kW", "kW", 187000)]
    [InlineData("2·10⁵ W", "kW", 200000)]
    [InlineData("1.87E+05 W", "kW", 187000)]
    [InlineData("10^5 W", "kW", 100000)]
    [InlineData("187.", "kW", 187000)]
    [InlineData("187. kW", "kW", 187000)]
    [InlineData("3.2 × 10^(-5)", "m3/s", 3.2e-5)]
    [InlineData("3.2x10⁻⁵ m³ s⁻¹", "m3/s", 3.2e-5)]
    [InlineData("0.168 cubic metres per second", "m3/s", 0.168)]
    [InlineData("0.168 cu.m/s", "m3/s", 0.168)]
    [InlineData("168 l/s", "m3/s", 0.168)]
    [InlineData("168 L.P.S.", "m3/s", 0.168)]
    [InlineData("23.8 ms-1", "m/s", 23.8)]
    [InlineData("23.8 M/S", "m/s", 23.8)]
    [InlineData("892 RPM", "rpm", 93.41002)]
    [InlineData("892 min-1", "rpm", 93.41002)]
    [InlineData("892 r/min", "rpm", 93.41002)]
    [InlineData("14.87 Hz", "rpm", 93.43097)]
    [InlineData("93.4 1/s", "rad/s", 93.4)]
    [InlineData("274 nm", "N m", 274)]
    [InlineData("0.274 kNm", "N m", 274)]
    [InlineData("274 N.m", "N m", 274)]
    [InlineData("274 newton metres", "N m", 274)]
    [InlineData("202 ft-lb", "N m", 273.8752)]
    [InlineData("44.1 m of water", "m", 44.1)]
    [InlineData("44.1 m head", "m", 44.1)]
    [InlineData("44.1 J/N", "m", 44.1)]
    [InlineData("10 m of water", "kPa", 98066.5)]
    [InlineData("760 mm Hg", "kPa", 101325.0)]
    [InlineData("2.4 bar (gauge)", "kPa", 240000)]
    [InlineData("2.4 kg/cm2", "kPa", 235359.6)]
    [InlineData("100 lb", "N", 444.8222)]
    [InlineData("94.5 per cent", "%", 0.945)]
    [InlineData("94.5%", "", 0.945)]
    [InlineData("30 degrees", "deg", 0.5235988)]
    [InlineData("-20°30'36''", "deg", -0.3579670)]
    [InlineData("0.5 rad", "deg", 0.5)]
    [InlineData("three", "count", 3)]
    [InlineData("n = 3 pumps in series", "count", 3)]
    [InlineData("0.24 Mpa", "Pa", 240000)]
    [InlineData("5 mw", "W", 0.005)]
    [InlineData("187 kilowatt (kW)", "kW", 187000)]
    [InlineData("187 kW (250 hp)", "kW", 187000)]
    [InlineData("0.125 (no unit)", "", 0.125)]
    [InlineData("3 pumps (rounded up)", "count", 3)]
    [InlineData("at least 3", "count", 3)]
    [InlineData("=> 187 kW", "kW", 187000)]
    [InlineData("P is 187 kW", "kW", 187000)]
    [InlineData("V1 ~ 23.8", "m/s", 23.8)]
    [InlineData("(-12.5) kPa", "kPa", -12500)]
    [InlineData("(-)12.5", "kPa", -12500)]
    [InlineData("%94.5", "%", 0.945)]
    [InlineData("10⁰", "deg", 0.1745329)]
    [InlineData("9 degrees 59 minutes", "deg", 0.174242)]
    [InlineData("892 min-1", "rad/s", 93.41002)]
    [InlineData("892 tr/min", "rpm", 93.41002)]
    [InlineData("187 кВт", "kW", 187000)]
    [InlineData("23.8 м/с", "m/s", 23.8)]
    [InlineData("187 ㎾", "kW", 187000)]
    [InlineData("44.1 mWS", "m", 44.1)]
    [InlineData("76 cm of Hg", "kPa", 101325.0)]
    [InlineData("240 kPa (abs)", "kPa", 240000)]
    [InlineData("0.168 cum/s", "m3/s", 0.168)]
    public void An_answer_is_read_as_the_student_meant_it(string typed, string asked, double si)
    {
        var mark = Asking(asked, si).Mark(typed)[0];

        Assert.Equal(Verdict.Correct, mark.Verdict);
        Sample.AssertNear(si, mark.Reading.Quantity.Value.Si, 1e-6);
    }

    [Theory]
    [InlineData("NaN", "kW")]
    [InlineData("Infinity", "kW")]
    [InlineData("1e999", "kW")]
    [InlineData("1/0", "kW")]
    [InlineData("kW", "kW")]
    [InlineData("187 or 190", "kW")]
    [InlineData("180-190", "kW")]
    [InlineData("1,2,3", "kW")]
    [InlineData("P", "kW")]
    [InlineData("=2*3", "kW")]
    [InlineData("187 kW or 190 kW", "kW")]
    [InlineData("180 to 190", "kW")]
    [InlineData("187 ± 2", "kW")]
    [InlineData("<190", "kW")]
    [InlineData("187 19", "kW")]
    [InlineData("1.2.3", "kW")]
    [InlineData("12,34,5", "kW")]
    [InlineData("1e-999", "kW")]
    [InlineData("187 bananas", "kW")]
    [InlineData("187 kW 5", "kW")]
    [InlineData("0/0", "kW")]
    [InlineData("--5", "kW")]
    [InlineData("3 to four", "count")]
    [InlineData("180~187", "kW")]
    [InlineData("180 ~ 187 kW", "kW")]
    [InlineData("187 (x1000)", "kW")]
    [InlineData("187 kW (or 190)", "kW")]
    public void What_is_not_one_quantity_is_unreadable_and_says_why(string typed, string asked)
    {
        var mark = Asking(asked, 187000).Mark(typed)[0];

        Assert.Equal((Verdict.Unreadable, 0), (mark.Verdict, mark.Marks));
        Assert.NotEmpty(mark.Feedback);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(" ")]
    [InlineData("-")]
    [InlineData("—")]
    [InlineData("N/A")]
    public void Nothing_or_a_dash_is_blank(string? typed) => Assert.Equal(Verdict.Blank, Asking("kW", 187000).Mark(typed)[0].Verdict);

    [Theory]
    [InlineData("187 kN", "kW", 187000, "a force", "a power")]
    [InlineData("5 mm", "m2", 5, "a length", "an area")]
    [InlineData("30°", "", 0.5235988, "an angle", "a plain number")]
    [InlineData("3 m", "count", 3, "a length", "a plain number")]
    [InlineData("2.97", "count", 3, "whole", "round")]
    [InlineData("187 mW", "kW", 187e6, "Read as 187 mW", "prefix")]
    public void A_readable_answer_of_the_wrong_form_is_wrong_and_told_so(string typed, string asked, double key, string first, string second)
    {
        var mark = Asking(asked, key).Mark(typed)[0];

        Assert.Equal(Verdict.Wrong, mark.Verdict);
        Assert.Contains(first, mark.Feedback);
        Assert.Contains(second, mark.Feedback);
    }

    [Theory]
    [InlineData(DecimalMark.Point, "1,234", 1234, 1.234)]
    [InlineData(DecimalMark.Comma, "1,234", 1.234, 1234)]
    [InlineData(DecimalMark.Comma, "1.234", 1234, 1.234)]
    public void One_separator_before_three_digits_follows_the_convention_and_the_other_reading_is_flagged(DecimalMark convention,
        string typed, double read, double other)
    {
        PartMark Mark(double key) => Marker.Mark(Asking("m", key), [typed], new MarkingRules(convention))[0];

        Assert.Equal((Verdict.Correct, false), (Mark(read).Verdict, Mark(read).OtherConventionIsRight));
        Assert.Equal((Verdict.Wrong, true), (Mark(other).Verdict, Mark(other).OtherConventionIsRight));
    }

    [Fact]
    public void Feedback_shows_the_answer_in_the_asked_unit() =>
        Assert.StartsWith("Read as 168 lps = 0.168 m³/s.", Asking("m3/s", 0.168).Mark("168 lps")[0].Feedback);

    [Fact]
    public void A_specific_speed_may_be_given_with_the_rpm_that_textbooks_put_after_it()
    {
        var solution = Sample.Load("given: { N: 800 rpm }\ntext: t\nsteps: ['Ns = N[rpm] / 32']\nask: { Ns: {} }").Solve();

        Assert.Equal(Verdict.Correct, solution.Mark("25 rpm")[0].Verdict);
    }

    [Fact]
    public void Any_number_in_any_usual_notation_reads_back()
    {
        var solution = Asking("W", 1);
        Gen.Select(Gen.Int[-99_999_999, 99_999_999], Gen.OneOf("0.00", "#,##0.00", "0.0000000e0", "0.0000000E+00"), Gen.Bool).ForAll(drawn =>
        {
            var (value, isComma) = (drawn.Item1 / 100.0, drawn.Item3);
            var format = new NumberFormatInfo { NumberDecimalSeparator = isComma ? "," : ".", NumberGroupSeparator = isComma ? "." : "," };

            Sample.AssertNear(value * 1000, solution.Mark(value.ToString(drawn.Item2, format) + " kW")[0].Reading.Quantity.Value.Si);
        });
    }

    [Fact]
    public void Any_text_at_all_gets_a_verdict()
    {
        string[] pieces = ["1", "0", "23.8", ",", ".", " ", "e", "-", "^", "x10", "/", "m", "s", "k", "W", "%", "°", "'", "(", ")", "=", "\0",
            "\uD800", "⁵", "999", "per", "H2O"];
        var solution = Sample.PeltonExample;
        HashSet<Verdict> seen = [];

        Gen.OneOf(Gen.OneOf(pieces).Array[0, 7].Select(string.Concat), Gen.String).Array[3].ForAll(typed =>
        {
            foreach (var mark in solution.Mark(typed))
            {
                Assert.NotEmpty(mark.Feedback);
                Assert.True(double.IsFinite(mark.Reading.Quantity?.Si ?? 0));
                seen.Add(mark.Verdict);
            }
        }, 20_000);
        Assert.Superset(new HashSet<Verdict> { Verdict.Correct, Verdict.Wrong, Verdict.Unreadable, Verdict.Blank }, seen);
    }

    private static Core.Variants.Solution Asking(string unit, double si) => unit == "count"
        ? Sample.Keyed(FormattableString.Invariant($"{si}"), "count: pumps")
        : Sample.Keyed(FormattableString.Invariant($"{si / Unit.Parse(unit).Scale:R} {unit}"), unit == "" ? "" : $"unit: '{unit}'");
}
