using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Marking;

namespace PumpQuiz.Core.Tests.Marking;

public class TypedUnitTests
{
    [Theory]
    [InlineData("1233.48 m3", "1 ac-ft")]
    [InlineData("1233.48 m3", "1 acre feet")]
    [InlineData("230 kPa", "230 (kPa gauge)")]
    [InlineData("8 m", "8 m abs")]
    [InlineData("8 m", "8 m of water absolute")]
    [InlineData("9.81 m/s2", "9.81*m/s^2")]
    [InlineData("9.81 m/s2", @"9.81\,\mathrm{m/s^{2}}")]
    [InlineData("9.81 m/s2", @"9.81 \frac{m}{s^2}")]
    [InlineData("300 K", @"26.85^\circ C")]
    [InlineData("300 K", "26.85℃")]
    [InlineData("300 K", "26.85 oC")]
    [InlineData("4.18 kJ/(kg K)", "4180 J/kg°C")]
    [InlineData("4.18 kJ/(kg K)", "4.18 kJ/kg C")]
    [InlineData("100 rpm/m^0.5", "100 rpm/√m")]
    [InlineData("100 rpm/m^0.5", "100 rpm/sqrt(m)")]
    [InlineData("100 rpm/m^0.5", "100 rpm m^-0.5")]
    [InlineData("0.5 kg", "500 (g)")]
    [InlineData("2 m3/h", "2 M3/H")]
    public void A_unit_is_read_as_students_write_it(string key, string typed) =>
        Assert.Equal(Verdict.Correct, Sample.Keyed(key, $"unit: '{key[(key.IndexOf(' ') + 1)..]}'").Mark(typed)[0].Verdict);

    [Theory]
    [InlineData("50.97 m", "50,97 metros")]
    [InlineData("50.97 m", "5097 Centimetros")]
    [InlineData("2.5 m3/s", "2,5 metros cúbicos por segundo")]
    [InlineData("9.81 m/s2", "9,81 metros por segundo al cuadrado")]
    [InlineData("1450 rpm", "1450 revoluciones por minuto")]
    [InlineData("75 %", "75 por ciento")]
    [InlineData("187 kW", "187 kilovatios")]
    [InlineData("187 kW", "187 kilo watts")]
    [InlineData("230 kPa", "2,3 bares manométricos")]
    [InlineData("8 m", "8 metros de columna de agua")]
    [InlineData("30 deg", "30 grados")]
    [InlineData("300 K", "26,85 grados centígrados")]
    public void A_unit_is_read_in_the_words_of_the_assignment_s_language(string key, string typed)
    {
        var rules = new MarkingRules(Core.Units.DecimalMark.Comma) { Language = LanguageFile.BuiltIn("es") };

        Assert.Equal(Verdict.Correct,
            Marker.Mark(Sample.Keyed(key, $"unit: '{key[(key.IndexOf(' ') + 1)..]}'"), [typed], rules)[0].Verdict);
    }
}
