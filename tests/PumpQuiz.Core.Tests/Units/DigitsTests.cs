using CsCheck;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Tests.Units;

public class DigitsTests
{
    [Theory]
    [InlineData(2.5, 1, "3")]
    [InlineData(0.125, 2, "0.13")]
    [InlineData(-0.125, 2, "-0.13")]
    [InlineData(1.005, 3, "1.01")]
    [InlineData(187.0465, 4, "187.0")]
    [InlineData(187046.5, 4, "187000")]
    [InlineData(9.9996, 4, "10.00")]
    [InlineData(8.849415e-5, 4, "8.849e-5")]
    [InlineData(0.0004719755, 4, "0.0004720")]
    [InlineData(63537410, 4, "6.354e7")]
    [InlineData(-0.0, 4, "0")]
    public void Halves_round_away_from_zero_and_significant_zeros_stay(double number, int figures, string text) =>
        Assert.Equal(text, Digits.Text(number, figures));

    [Fact]
    public void Binary_noise_is_never_printed() => Assert.Equal("0.3", Digits.Text(0.1 + 0.2));

    [Fact]
    public void A_decimal_comma_is_printed_in_text_and_in_TeX()
    {
        Assert.Equal("12345,6", Digits.Text(12345.6, null, DecimalMark.Comma));
        Assert.Equal(@"-12\,345{,}6", Digits.Tex(-12345.6, null, DecimalMark.Comma));
    }

    [Fact]
    public void Rounding_agrees_with_decimal_arithmetic() =>
        Gen.Select(Gen.Int[100_000, 999_999], Gen.Int[0, 12], Gen.Int[1, 5]).ForAll(drawn =>
        {
            var (digits, places, figures) = drawn;
            var scale = (decimal)Math.Pow(10, places);
            var expected = Math.Round(digits / 1_000_000m, figures, MidpointRounding.AwayFromZero) * 1_000_000m / scale;

            Sample.AssertNear((double)expected, Digits.Round((double)(digits / scale), figures), 1e-14);
            Assert.Equal(expected,
                decimal.Parse(Digits.Text((double)(digits / scale), figures), NumberStyles.Float, CultureInfo.InvariantCulture));
        }, 20_000);
}
