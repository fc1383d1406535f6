namespace PumpQuiz.Core.Units;

/// <summary>The decimal separator that a class reads and types.</summary>
public enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Number formatting and rounding as people do it: in decimal, halves away from zero, whatever the machine's locale.</summary>
public static class Digits
{
    /// <summary>A double holds 15 digits; beyond 12, they are the noise of earlier arithmetic.</summary>
    internal const int Trusted = 12;

    private static readonly double[] Tens = [.. Enumerable.Range(0, 23).Select(power => Math.Pow(10, power))];

    /// <summary>To the given significant figures, keeping trailing zeros. With none given, as few as state the number.</summary>
    public static string Text(double number, int? figures = null, DecimalMark mark = DecimalMark.Point)
    {
        var (mantissa, exponent) = Split(number, figures);
        return (mark == DecimalMark.Comma ? mantissa.Replace('.', ',') : mantissa) + (exponent is null ? "" : "e" + exponent);
    }

    /// <summary>As <see cref="Text"/>, in TeX, with long numbers in groups of three.</summary>
    public static string Tex(double number, int? figures = null, DecimalMark mark = DecimalMark.Point)
    {
        var (mantissa, exponent) = Split(number, figures);
        var wholeEnd = mantissa.Contains('.') ? mantissa.IndexOf('.') : mantissa.Length;
        var firstDigit = number < 0 ? 1 : 0;
        for (var i = wholeEnd - 3; wholeEnd - firstDigit > 4 && i > firstDigit; i -= 3)
        {
            mantissa = mantissa.Insert(i, @"\,");
        }

        return (mark == DecimalMark.Comma ? mantissa.Replace(".", "{,}") : mantissa) + (exponent is null
            ? ""
            : $@" \times 10^{{{exponent}}}");
    }

    public static double Round(double number, int figures) => Round(number, figures, MidpointRounding.AwayFromZero);

    /// <summary>Rounds to significant figures, by halves away from zero or in one direction. Noise never tips the result.</summary>
    internal static double Round(double number, int figures, MidpointRounding how)
    {
        if (!double.IsNormal(number))
        {
            return number;
        }

        var shift = figures - 1 - Magnitude(number);
        var scaled = Shift(number, shift);
        var half = Math.Round(2 * scaled) / 2;
        var noise = Math.Min(1e-3, 1e-13 * Math.Abs(scaled));
        return Shift(Math.Round(Math.Abs(scaled - half) <= noise ? half : scaled, how), -shift);
    }

    /// <summary>The number without the noise in its last places: 0.1 + 0.2 gives 0.3.</summary>
    internal static double Clean(double number) => Round(number, Trusted);

    /// <summary>The power of ten of the first digit.</summary>
    internal static int Magnitude(double number) => number == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(number)));

    /// <summary>To within the noise of arithmetic.</summary>
    internal static bool IsPowerOfTen(double number) => double.IsInteger(Math.Round(Math.Log10(number), 9));

    /// <summary>"3/4" where the number is a simple fraction, else its decimal form.</summary>
    internal static string Fraction(double number)
    {
        var below = Denominator(number);
        return below > 1 ? $"{Text(Math.Round(number * below))}/{Text(below)}" : Text(number);
    }

    /// <summary>The smallest denominator up to 12 that the number is a whole multiple of, or 0.</summary>
    internal static int Denominator(double number) =>
        Enumerable.Range(1, 12).FirstOrDefault(below => Math.Abs((number * below) - Math.Round(number * below)) < 1e-8);

    private static double Shift(double number, int places) => Math.Abs(places) >= Tens.Length ? number * Math.Pow(10, places)
        : places >= 0 ? number * Tens[places] : number / Tens[-places];

    /// <summary>The first digits of a positive number, rounded, and the power of ten of the first.</summary>
    private static (string Digits, int Power) Leading(double number, int count)
    {
        var power = Magnitude(number);
        if (count <= Trusted && Math.Abs(power) < Trusted)
        {
            // Rounding 9.996 up makes one digit more; a logarithm that came out just high makes one fewer.
            var whole = ((long)Math.Round(Shift(Round(number, count), count - 1 - power))).ToString(CultureInfo.InvariantCulture);
            return (whole.PadRight(count, '0')[..count], power + whole.Length - count);
        }

        var near = Round(number, count);
        var rounded = double.IsFinite(near) ? near : number;
        var parts = rounded.ToString(FormattableString.Invariant($"E{count - 1}"), CultureInfo.InvariantCulture).Split('E');
        return (parts[0].Replace(".", ""), int.Parse(parts[1], CultureInfo.InvariantCulture));
    }

    private static (string Mantissa, string? Exponent) Split(double number, int? figures)
    {
        if (!double.IsFinite(number) || number == 0)
        {
            return ((number + 0.0).ToString(CultureInfo.InvariantCulture), null);
        }

        var count = Math.Clamp(figures ?? Trusted, 1, 15);
        var (digits, power) = Leading(Math.Abs(number), count);
        digits = figures is null ? digits.TrimEnd('0') : digits;
        var sign = number < 0 ? "-" : "";
        if (power is < -4 or > 6)
        {
            return (sign + (digits.Length > 1 ? digits.Insert(1, ".") : digits), power.ToString(CultureInfo.InvariantCulture));
        }

        return (sign + (power < 0 ? "0." + new string('0', -power - 1) + digits
            : digits.Length > power + 1 ? digits.Insert(power + 1, ".") : digits.PadRight(power + 1, '0')), null);
    }
}
