using System.Text.RegularExpressions;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>The number at the start of an answer.</summary>
/// <param name="Length">How many characters it takes.</param>
/// <param name="OtherConvention">Its value under the other decimal convention, where its one separator could be either.</param>
internal readonly partial record struct TypedNumber(double Value, int Figures, int Length, double? OtherConvention)
{
    /// <summary>Null where the text does not start with a well-formed number. The value is NaN where no double can hold it.</summary>
    public static TypedNumber? Read(string text, DecimalMark mark)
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
            var value = double.Parse($"{match.Groups["sign"].Value}{mantissa}e{(power.Success ? power.Value.Replace(" ", "") : "0")}",
                CultureInfo.InvariantCulture);
            value /= match.Groups["below"] is { Success: true } below
                ? double.Parse(below.Value.Replace(',', '.'), CultureInfo.InvariantCulture)
                : 1;
            return double.IsNormal(value) || (value == 0 && mantissa.AsSpan().Trim("0.").IsEmpty) ? value : double.NaN;
        }

        var figures = match.Groups["below"].Success ? Digits.Trusted : plain.Replace(".", "").TrimStart('0').Length;
        return new TypedNumber(ValueOf(plain), figures, match.Length, other is null ? null : ValueOf(other));
    }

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
          | (?<digits>[.,]?[0-9]+(?:[.,][0-9]+|[\ '][0-9]{3}(?![0-9]))*\.?(?<![.,][0-9]+\.))
            (?: \ *[eE]\ *(?<power>[-+]?\ *[0-9]+)
              | \ *[xX*]\ *10\ *(?:\^\ *[({]\ *(?<power>[-+]?[0-9]+)\ *[)}]|\^\ *(?<power>[-+]?[0-9]+)|(?<power>-[0-9]+))
              | \ */\ *(?<below>[0-9]+(?:[.,][0-9]+)?)
            )?
        )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Shape();

    // Groups of three, or the Indian lakhs and crores, with one kind of separator.
    [GeneratedRegex(@"^[1-9][0-9]{0,2}([., '])[0-9]{3}(\1[0-9]{3})*$|^[1-9][0-9]?(,[0-9]{2})+,[0-9]{3}$")]
    private static partial Regex Grouped();
}
