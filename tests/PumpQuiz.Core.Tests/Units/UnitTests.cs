using CsCheck;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Tests.Units;

public class UnitTests
{
    // Size in SI and the powers of mass, length and time, from the published definitions.
    private static readonly (string Text, double Scale, int M, int L, int T)[] Known =
    [
        ("m", 1, 0, 1, 0), ("mm", 1e-3, 0, 1, 0), ("ft", 0.3048, 0, 1, 0), ("kg", 1, 1, 0, 0), ("s", 1, 0, 0, 1), ("min", 60, 0, 0, 1),
        ("kN", 1e3, 1, 1, -2), ("bar", 1e5, 1, -1, -2), ("L", 1e-3, 0, 3, 0), ("MW", 1e6, 1, 2, -3), ("kWh", 3.6e6, 1, 2, -2),
    ];

    [Theory]
    [InlineData("psi", 6894.757)]
    [InlineData("hp", 745.6999)]
    [InlineData("PS", 735.4988)]
    [InlineData("gpm", 6.309020e-5)]
    [InlineData("cfs", 0.02831685)]
    [InlineData("mgd", 0.04381264)]
    [InlineData("slug/ft3", 515.3788)]
    [InlineData("ft lbf", 1.355818)]
    [InlineData("acre ft", 1233.482)]
    [InlineData("kgf/cm2", 98066.5)]
    [InlineData("inHg", 3386.389)]
    [InlineData("mH2O", 9806.65)]
    [InlineData("rpm", 0.1047198)]
    [InlineData("rev/min", 0.1047198)]
    [InlineData("deg", 0.01745329)]
    [InlineData("m3/h", 2.777778e-4)]
    [InlineData("µm", 1e-6)]
    [InlineData("W/(m² K)", 1)]
    public void A_unit_has_its_published_size(string text, double si) => Sample.AssertNear(si, Unit.Parse(text).Scale, 1e-6);

    [Theory]
    [InlineData("m3/s", "m³/s")]
    [InlineData("N m", "N·m")]
    [InlineData("Nm", "N·m")]
    [InlineData("kg m-3", "kg/m³")]
    [InlineData("W/m2 K", "W/(m²·K)")]
    [InlineData("m^(3/4)/s^1.5", "m^(3/4)/s^(3/2)")]
    [InlineData("cubic metres per second", "m³/s")]
    public void A_unit_prints_in_one_way(string text, string printed) => Assert.Equal(printed, Unit.Parse(text).Symbol);

    [Theory]
    [InlineData("KW")]
    [InlineData("m/")]
    [InlineData("m^")]
    [InlineData("(m")]
    [InlineData("m//s")]
    [InlineData("furlong")]
    public void An_author_must_spell_a_unit_exactly(string text) => Assert.Null(Unit.Parse(text));

    [Fact]
    public void Any_product_of_units_has_the_product_of_their_sizes_and_dimensions() =>
        Gen.Select(Gen.OneOf(Known), Gen.OneOf(-3, -2, -1, 1, 2, 3)).Array[1, 4].Select(Gen.OneOf(" ", "*", "·")).ForAll(drawn =>
        {
            var (factors, times) = drawn;
            var unit = Unit.Parse(
                string.Join(times, factors.Select(factor => FormattableString.Invariant($"{factor.Item1.Text}^{factor.Item2}"))));

            Sample.AssertNear(factors.Aggregate(1.0, (scale, factor) => scale * Math.Pow(factor.Item1.Scale, factor.Item2)), unit.Scale);
            Assert.Equal(new Dimension(factors.Sum(f => f.Item1.M * f.Item2), factors.Sum(f => f.Item1.L * f.Item2),
                factors.Sum(f => f.Item1.T * f.Item2)), unit.Dimension);
            Assert.Equal(unit.Dimension, Unit.Parse(unit.Symbol).Dimension);
            Sample.AssertNear(unit.Scale, Unit.Parse(unit.Symbol).Scale);
        });

    [Fact]
    public void Every_named_unit_reads_back_from_the_symbol_that_it_prints()
    {
        foreach (var unit in UnitTable.Spellings.Select(Unit.Parse).Where(unit => unit is not null))
        {
            Assert.Equal((unit.Symbol, unit.Scale, unit.Dimension),
                (unit.Symbol, Unit.Parse(unit.Symbol).Scale, Unit.Parse(unit.Symbol).Dimension));
        }
    }

    [Fact]
    public void A_fractional_power_is_undone_exactly_by_its_inverse() =>
        Gen.Select(Gen.Int[-4, 4], Gen.Int[-4, 4], Gen.Int[1, 9], Gen.Int[1, 12]).ForAll(drawn =>
        {
            var (length, time, above, below) = drawn;
            var dimension = new Dimension(length: length, time: time);

            Assert.Equal(dimension, dimension.Power((double)above / below).Power((double)below / above));
        });
}
