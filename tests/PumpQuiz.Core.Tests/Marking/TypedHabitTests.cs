using CsCheck;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Tests.Marking;

/// <summary>Answers that are more than a number and a unit.</summary>
public class TypedHabitTests
{
    private const string Verdicts = """
        text: A concept question.
        ask:
          runs:
            prompt: How does the pump run?
            shuffle: false
            options: [It cavitates, { text: It does not cavitate, right: true }]
          shown:
            shuffle: false
            options: [Cavitation is expected, { text: The pump is free of cavitation, right: true }]
          safe:
            shuffle: false
            options: [{ text: 'Yes', right: true }, 'No']
          kind:
            prompt: Which type of turbine suits this duty?
            shuffle: false
            options: [Pelton, { text: Francis, right: true }, Kaplan]
          signs:
            shuffle: false
            multiple: true
            options: [{ text: Loud noise, right: true }, More head, { text: Pitted vanes, right: true }, Head rises with flow]
        """;

    [Theory]
    [InlineData("13 (2/5)", "m", 13.4)]
    [InlineData("13 2/5", "m", 13.4)]
    [InlineData("-13 2/5 m", "m", -13.4)]
    [InlineData("1½ in", "m", 0.0381)]
    [InlineData("½", "", 0.5)]
    [InlineData("(2/5) m", "m", 0.4)]
    [InlineData("0.5 (1/2)", "", 0.5)]
    [InlineData("25(pi)", "m2", 78.53982)]
    [InlineData("25pi", "m2", 78.53982)]
    [InlineData("25 π cm²", "m2", 0.007853982)]
    [InlineData("25*%pi*cm^2", "m2", 0.007853982)]
    [InlineData("3pi/4", "", 2.356194)]
    [InlineData("-π/6", "deg", -0.5235988)]
    [InlineData("60/pi rpm", "rpm", 2)]
    [InlineData("230 (in kPa)", "Pa", 230000)]
    [InlineData("230 in kPa", "Pa", 230000)]
    [InlineData("9.81*m/s^2", "m/s2", 9.81)]
    [InlineData("2.3*10^5*Pa", "Pa", 230000)]
    [InlineData("stackunits(9.81,m/s^2)", "m/s2", 9.81)]
    [InlineData("9.810 00", "m/s2", 9.81)]
    [InlineData("0.000 123 4", "m", 0.0001234)]
    [InlineData("13。4", "m", 13.4)]
    [InlineData("2,3 10^5", "Pa", 230000)]
    [InlineData(@"2.3 \times 10^{5}", "Pa", 230000)]
    [InlineData(@"$p_{2} \approx 2{,}3\cdot10^5\,\mathrm{Pa}$", "Pa", 230000)]
    [InlineData(@"\(0.168\ \text{m}^{3}/\text{s}\)", "m3/s", 0.168)]
    [InlineData(@"\boxed{13\frac{2}{5}~\frac{\mathrm{m}}{\mathrm{s}}}", "m/s", 13.4)]
    [InlineData(@"\frac{\pi}{4}", "", 0.7853982)]
    [InlineData(@"30^{\circ}", "deg", 0.5235988)]
    [InlineData(@"94.5\%", "%", 0.945)]
    [InlineData(@"\SI{187}{kW}", "W", 187000)]
    [InlineData("14 h 30 min", "h", 52200)]
    [InlineData("14 hours and 30 minutes", "s", 52200)]
    [InlineData("1 day, 2 h 30 min", "h", 95400)]
    [InlineData("2 min 5.5 s", "s", 125.5)]
    [InlineData("14h30", "h", 52200)]
    [InlineData("14:30", "h", 52200)]
    [InlineData("5 ft 6 in", "m", 1.6764)]
    [InlineData("5' 6\"", "ft", 1.6764)]
    [InlineData("19.4:1", "", 19.4)]
    [InlineData("19.4 to 1", "", 19.4)]
    [InlineData("1 : 8", "", 0.125)]
    [InlineData("4.067 million m3", "m3", 4067000)]
    [InlineData("2.5 (million)", "m3", double.NaN)]
    [InlineData("twenty-one buckets", "count", 21)]
    [InlineData("two hundred and five", "m", 205)]
    [InlineData("one million two hundred thousand", "m3", 1200000)]
    [InlineData("two and a half metres", "m", 2.5)]
    [InlineData("three quarters", "", 0.75)]
    [InlineData("three point one four", "", 3.14)]
    [InlineData("minus 12.5 kPa", "kPa", -12500)]
    [InlineData("The force on the plate is about 10 kN.", "N", 10000)]
    [InlineData("y = 10000 N, R = 400 N", "N", 10000)]
    [InlineData("R = 400 N; y = 10000 N", "N", 10000)]
    [InlineData("y = 10000 N R = 400 N", "N", 10000)]
    [InlineData("V = 20 m/s so force = 10 kN", "N", 10000)]
    [InlineData("P = 9.81 Q H = 187 kW", "kW", 187000)]
    [InlineData("10000 N = y", "N", 10000)]
    [InlineData("187 kW (with g = 9.81)", "kW", 187000)]
    [InlineData("187 (3 s.f.)", "kW", 187000)]
    [InlineData("187 kW to 3 sig figs", "kW", 187000)]
    [InlineData("187 kW (at 1450 rpm)", "kW", 187000)]
    [InlineData("94.5 % (0.945)", "%", 0.945)]
    [InlineData("3 (2.67 rounded up)", "count", 3)]
    [InlineData("10000 N to the right", "N", 10000)]
    [InlineData("10 kN, acting in the direction of the jet", "N", 10000)]
    [InlineData("30° to the tangent", "deg", 0.5235988)]
    [InlineData("F = 10000 N, R = 400 N", "N", double.NaN)]
    [InlineData("187 with g = 9.81", "kW", double.NaN)]
    [InlineData("187 kW with g = 9.81", "kW", 187000)]
    [InlineData("y = 186.9, rounded = 190", "kW", double.NaN)]
    [InlineData("y = 20.3, round up = 21", "count", 21)]
    [InlineData("187 (per jet)", "kW", 187000)]
    [InlineData("$45.60", "$", 45.6)]
    [InlineData("26.85 degrees Celsius", "°F", 300)]
    [InlineData(@"\SI{187}{\kilo\watt}", "W", 187000)]
    [InlineData("230 (kPa gauge)", "Pa", 230000)]
    [InlineData("2 ac-ft", "m3", 2466.9637)]
    [InlineData("187 kW (210 kW)", "kW", double.NaN)]
    [InlineData("187 W (in kW)", "kW", double.NaN)]
    [InlineData("13 (7/5)", "m", double.NaN)]
    [InlineData("25 (times pi)", "m", double.NaN)]
    [InlineData("25 m (negative)", "m", double.NaN)]
    [InlineData("2.3 Pa (10^5)", "Pa", double.NaN)]
    [InlineData("3 m 4 m", "m", double.NaN)]
    [InlineData("1 h 90 min", "h", double.NaN)]
    [InlineData("0.5 to 1", "", double.NaN)]
    [InlineData("three four", "count", double.NaN)]
    [InlineData("10 kN to the right and 2 kN up", "N", double.NaN)]
    [InlineData(@"\sqrt{2}", "", double.NaN)]
    [InlineData(@"\frac{1+2}{5}", "", double.NaN)]
    public void Every_word_that_carries_the_value_is_read_or_the_answer_is_unreadable(string typed, string asked, double si) =>
        AssertReads(si, Read(typed, asked, Language.English, DecimalMark.Point));

    [Theory]
    [InlineData("treinta y dos", "count", 32)]
    [InlineData("dos mil quinientos", "m", 2500)]
    [InlineData("4,067 millones de m3", "m3", 4067000)]
    [InlineData("tres coma cinco", "m", 3.5)]
    [InlineData("50,97 metros", "m", 50.97)]
    [InlineData("dos y medio", "m", 2.5)]
    [InlineData("la fuerza es de unos 10 kN hacia la derecha", "N", 10000)]
    [InlineData("230 (en kPa)", "Pa", 230000)]
    [InlineData("three", "count", 3)]
    [InlineData("187 o 190", "kW", double.NaN)]
    public void Spanish_words_are_read_beside_English(string typed, string asked, double si) =>
        AssertReads(si, Read(typed, asked, LanguageFile.BuiltIn("es"), DecimalMark.Comma));

    [Fact]
    public void The_reason_for_an_unreadable_answer_is_in_the_student_s_language() =>
        Assert.Equal("No hay ningún número en esta respuesta.", Read("mucho", "m", LanguageFile.BuiltIn("es"), DecimalMark.Comma).Fault);

    [Theory]
    [InlineData("3 m below", "the height above the sump", 3, Verdict.Wrong)]
    [InlineData("3 m below the sump", "the height above the sump", -3, Verdict.Correct)]
    [InlineData("3 m (below)", "the depth below the sump", 3, Verdict.Correct)]
    [InlineData("3 m above", "the depth below the sump", 3, Verdict.Wrong)]
    [InlineData("3 m to the left", "the shift at right angles to the jet", 3, Verdict.Correct)]
    [InlineData("3 m to the left", "the shift", -3, Verdict.Correct)]
    [InlineData("3 m to the right", "the shift", -3, Verdict.Wrong)]
    public void A_direction_sets_the_sign_where_the_question_says_which_way_is_positive(string typed, string prompt, int key,
        Verdict verdict) =>
        Assert.Equal(verdict, Sample.Keyed($"{key} m", $"unit: m, prompt: {prompt}").Mark(typed)[0].Verdict);

    [Theory]
    [InlineData("25 r.p.m.")]
    [InlineData("25 rpm/m^0.5")]
    public void A_number_that_is_defined_in_stated_units_may_carry_them(string typed)
    {
        var problem = Sample.Load("given: { N: 100 rpm, H: 16 m }\ntext: t\nsteps: ['Nu = N[rpm] / sqrt(H[m])']\nask: { Nu: {} }");

        Assert.Equal(Verdict.Correct, problem.Solve().Mark(typed)[0].Verdict);
    }

    [Theory]
    [InlineData(0, "does not cavitate", "B")]
    [InlineData(0, "No cavitation", "B")]
    [InlineData(0, "the pump won't cavitate", "B")]
    [InlineData(0, "No, it will cavitate", "A")]
    [InlineData(0, "cavitation occurs", "A")]
    [InlineData(0, "b) no cavitation", "B")]
    [InlineData(0, "A) no cavitation", "")]
    [InlineData(0, "it hardly cavitates", "")]
    [InlineData(0, "no", "")]
    [InlineData(1, "does not cavitate", "B")]
    [InlineData(1, "it cavitates", "A")]
    [InlineData(2, "Yes, it is safe", "A")]
    [InlineData(2, "n", "B")]
    [InlineData(2, "sí", "A")]
    [InlineData(3, "a Francis turbine", "B")]
    [InlineData(3, "not Pelton", "")]
    [InlineData(3, "Francis or Kaplan", "")]
    [InlineData(4, "noise and pitted vanes", "A, C")]
    [InlineData(4, "flow rises with head", "")]
    [InlineData(4, "C, A y B", "A, B, C")]
    public void An_option_may_be_named_in_other_words(int part, string typed, string letters)
    {
        var variant = Sample.Load(Verdicts).Solve().Variant;

        Assert.Equal(letters, Reading.Of(typed, variant.Problem.Parts[part], variant, DecimalMark.Point, LanguageFile.BuiltIn("es"))
            .ToText());
    }

    [Fact]
    public void Any_jumble_of_these_habits_is_read_or_refused()
    {
        string[] pieces =
            ["1", "0", "2.5", " ", "-", "/", ":", "(", ")", "=", ",", "pi", "½", @"\frac{", "}", "$", "h", "m", "two", "half", "million",
                "minus", "left", "is"];
        var solution = Sample.PeltonExample;

        Gen.OneOf(pieces).Array[1, 9].Select(string.Concat).ForAll(typed =>
        {
            var reading = Reading.Of(typed, solution.Problem.Parts[0], solution.Variant);
            Assert.True(reading.IsBlank || reading.Fault is not null || double.IsFinite(reading.Quantity.Value.Si));
        }, 5000);
    }

    private static Reading Read(string typed, string asked, Language language, DecimalMark mark)
    {
        var variant = (asked == "count"
            ? Sample.Keyed("1", "count: pumps") : Sample.Keyed($"1 {asked}", asked == "" ? "" : $"unit: '{asked}'")).Variant;
        return Reading.Of(typed, variant.Problem.Parts[0], variant, mark, language);
    }

    private static void AssertReads(double si, Reading reading)
    {
        Assert.True(double.IsNaN(si) == (reading.Fault is not null), reading.Fault ?? reading.ToText());
        if (reading.Quantity is { } read)
        {
            Sample.AssertNear(si, read.Si, 1e-6);
        }
    }
}
