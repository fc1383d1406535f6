using System.Text.RegularExpressions;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>The number at the start of an answer.</summary>
/// <param name="Length">How many characters it takes.</param>
/// <param name="OtherConvention">Its value under the other decimal convention, where its one separator could be either.</param>
internal readonly partial record struct TypedNumber(double Value, int Figures, int Length, double? OtherConvention)
{
    /// <summary>Whether it is a multiple of π.</summary>
    public bool HasPi { get; init; }

    /// <summary>Null where the text does not start with a well-formed number. The value is NaN where no double can hold it.</summary>
    public static TypedNumber? Read(string text, DecimalMark mark)
    {
        var number = Mixed(text) ?? InDigits(text, mark);
        var start = number?.Length ?? 0;
        if (!text.AsSpan(start).ContainsAny('π', 'i', 'I') || PiFactor().Match(text, start) is not { Success: true } pi)
        {
            return number;
        }

        var factor = (pi.Groups["over"].Success ? 1 / Math.PI : Math.PI) * (pi.Groups["minus"].Success ? -1 : 1) / Divisor(pi);
        var value = (number?.Value ?? 1) * factor;
        return new TypedNumber(value, Digits.Trusted, start + pi.Length, number?.OtherConvention * factor) { HasPi = true };
    }

    // "13 2/5" or "13 (2/5)". The fraction must be proper, or "1 234/5" could be a number in groups.
    private static TypedNumber? Mixed(string text)
    {
        if (!text.Contains('/') || MixedShape().Match(text) is not { Success: true } match)
        {
            return null;
        }

        double Group(string name) => double.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture);
        var fraction = Group("above") / Group("below");
        var value = Group("whole") + double.CopySign(fraction, Group("whole"));
        return fraction < 1 ? new TypedNumber(value, Digits.Trusted, match.Length, null) : null;
    }

    private static TypedNumber? InDigits(string text, DecimalMark mark)
    {
        if (Shape().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var digits = match.Groups["digits"];
        var power = match.Groups["power"];
        if ((digits.Success ? Decimals(digits.Value, power.Success, mark) : ("1", null)) is not var (plain, other))
        {
            return null;
        }

        double ValueOf(string mantissa)
        {
            var exponent = power.Success ? power.Value.Replace(" ", "") : "0";
            var value = double.Parse($"{match.Groups["sign"].Value}{mantissa}e{exponent}", CultureInfo.InvariantCulture) / Divisor(match);
            return double.IsNormal(value) || (value == 0 && mantissa.AsSpan().Trim("0.").IsEmpty) ? value : double.NaN;
        }

        var figures = match.Groups["below"].Success ? Digits.Trusted : plain.Replace(".", "").TrimStart('0').Length;
        return new TypedNumber(ValueOf(plain), figures, match.Length, other is null ? null : ValueOf(other));
    }

    private static double Divisor(Match match) =>
        match.Groups["below"] is { Success: true } below ? double.Parse(below.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 1;

    /// <summary>The digits with a point and no grouping, and their other reading where there is one.</summary>
    private static (string Plain, string? Other)? Decimals(string digits, bool hasPower, DecimalMark mark)
    {
        var last = digits.AsSpan().LastIndexOfAny('.', ',');
        var (whole, fraction) = last < 0 ? (digits, "") : (digits[..last], digits[(last + 1)..]);
        if (last < 0 || whole.Contains(digits[last]))
        {
            return Ungrouped(digits) is { } integer ? (integer, null) : null;
        }

        if (Ungrouped(whole) is not { } before || fraction.Contains('\''))
        {
            return null;
        }

        var asDecimal = $"{before}.{fraction.Replace(" ", "")}";
        var asGroup = before + fraction;
        var couldGroup = !hasPower && fraction.Length == 3 && whole.Length is >= 1 and <= 3 && whole[0] != '0';
        return !couldGroup ? (asDecimal, null) : digits[last] == (mark == DecimalMark.Point ? '.' : ',')
            ? (asDecimal, asGroup)
            : (asGroup, asDecimal);
    }

    private static string? Ungrouped(string whole) =>
        !whole.AsSpan().ContainsAnyExceptInRange('0', '9') ? whole : Grouped().IsMatch(whole)
            ? string.Concat(whole.Where(char.IsAsciiDigit))
            : null;

    [GeneratedRegex("""
        ^(?<sign>[-+])?\ *
        (?: 10\ *\^\ *(?:[({]\ *(?<power>[-+]?[0-9]+)\ *[)}]|(?<power>[-+]?[0-9]+))
          | (?<digits>[.,]?[0-9]+(?:[.,][0-9]+|[\ '][0-9]{3}(?![0-9]))*
                     (?:(?<=[.,][0-9]{3}(?:\ [0-9]{3})*)\ [0-9]{1,2}(?![0-9.,/^]))?
                     \.?(?<![.,][0-9]+\.))
            (?: \ *[eE]\ *(?<power>[-+]?\ *[0-9]+)
              | \ *[xX*]\ *10\ *(?:\^\ *[({]\ *(?<power>[-+]?[0-9]+)\ *[)}]|\^\ *(?<power>[-+]?[0-9]+)|(?<power>-[0-9]+))
              | \ +10\^(?:\((?<power>[-+]?[0-9]+)\)|(?<power>[-+]?[0-9]+))
              | \ */\ *(?<below>[0-9]+(?:[.,][0-9]+)?)
            )?
        )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Shape();

    [GeneratedRegex(@"^(?<whole>[-+]?[0-9]+)(?: +| *(?<open>\())(?<above>[0-9]+) */ *(?<below>[0-9]+)(?(open)\)|(?![.,]?[0-9]))")]
    private static partial Regex MixedShape();

    [GeneratedRegex("""
        \G(?: ^(?<minus>-)? | (?!^)\ *(?:[*x]|(?<over>/))? )\ *
        (?: π | pi(?!\p{L}) | \((?:π|pi)\) )
        (?: \ */\ *(?<below>[0-9]+(?:[.,][0-9]+)?) )?
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase)]
    private static partial Regex PiFactor();

    // Groups of three, or the Indian lakhs and crores, with one kind of separator.
    [GeneratedRegex(@"^[1-9][0-9]{0,2}([., '])[0-9]{3}(\1[0-9]{3})*$|^[1-9][0-9]?(,[0-9]{2})+,[0-9]{3}$")]
    private static partial Regex Grouped();
}
