using System.Buffers;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>
/// Reads one number with an optional unit. There are no names and no arithmetic, so no typed text can reach a problem's variables.
/// </summary>
internal static partial class TypedQuantity
{
    private static readonly Unit Degree = Unit.Of("deg");

    private static readonly SearchValues<char> EqualsSigns = SearchValues.Create("=≈≃≅~→⇒");

    private static readonly string[] NumberWords =
        ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

    public static Reading Read(string typed, Part part, DecimalMark mark)
    {
        typed = typed.Replace("=>", "=").Replace("->", "=");
        if (IsSeveral(typed))
        {
            return Reading.Unreadable("Give one value, not a choice of values or a range.");
        }

        var text = Bare(typed, part);
        if (TypedNumber.Read(text, mark) is not { } number)
        {
            return Reading.Unreadable(text.Any(char.IsAsciiDigit)
                ? $"The number cannot be read. Write it as in {Digits.Text(1234.5, null, mark)} or {Digits.Text(1.2e-5, null, mark)}."
                : "There is no number in this answer.");
        }

        var rest = UnitSpellings.WithoutRemark(text[number.Length..].Trim());
        if (rest.Length > 2 && MinutesAndSeconds().Match(rest) is { Success: true } angle && double.IsInteger(number.Value))
        {
            double Share(string name, double perDegree) =>
                angle.Groups[name].Success ? double.Parse(angle.Groups[name].Value, CultureInfo.InvariantCulture) / perDegree : 0;
            var degrees = number.Value + double.CopySign(Share("minutes", 60) + Share("seconds", 3600), number.Value);
            return new Reading { Quantity = new Quantity(degrees, Degree), Figures = number.Figures + 2 };
        }

        if (UnitsOf(rest, part) is not [var unit, .. var others])
        {
            return Reading.Unreadable(rest is ['-' or ',' or ';' or '+' or '*' or '/' or 'x' or (>= '0' and <= '9'), ..] or ['t', 'o', ' ',
                ..] && rest.Any(char.IsAsciiDigit)
                ? "Give one worked-out value, not a list, a range or a sum."
                : $"'{rest}' is not a unit that is known here.");
        }

        return !double.IsFinite(number.Value * unit.Scale / part.Unit.Scale)
            ? Reading.Unreadable("The number is too large or too small, or divides by zero.")
            : new Reading
            {
                Quantity = new Quantity(number.Value, unit),
                Figures = number.Figures,
                OtherConvention = number.OtherConvention is { } other ? new Quantity(other, unit) : null,
                OtherCase = others is [var smaller, ..] ? new Quantity(number.Value, smaller) : null,
                IsBare = rest == "",
            };
    }

    private static bool IsSeveral(string typed) =>
        typed.AsSpan().ContainsAny("<>≤≥±") || typed.Contains(" or ", StringComparison.OrdinalIgnoreCase)
        || (typed.AsSpan().ContainsAny('~', '〜') && TildeRange().IsMatch(typed));

    // "P = ρQgH ≈ 187 kW." comes down to "187 kW".
    private static string Bare(string typed, Part part)
    {
        var text = typed[(typed.AsSpan().LastIndexOfAny(EqualsSigns) + 1)..].Trim().TrimEnd('.', ';', ',', ' ');
        text = text is ['(', .. var inside, ')'] && !inside.Contains('(') ? inside.Trim() : text;
        text = part.Unit.Dimension == Dimension.PlaneAngle && text is [.. var degrees, '^', '0'] ? degrees + "°" : text;
        text = text is ['%', .. var percent] ? percent.Trim() + " %" : text is ['(', ..] ? BracketedSign().Replace(text, "$1") : text;
        if (text is [] || !char.IsLetter(text[0]))
        {
            return text;
        }

        text = Opening().Replace(text, "");
        var words = text.Split(' ', 2);
        return part.Kind == PartKind.Count && Array.IndexOf(NumberWords, words[0].ToLowerInvariant()) is >= 0 and var count
            ? Digits.Text(count) + text[words[0].Length..]
            : text;
    }

    // Brackets may hold the unit, as in "187 (kW)", or an aside, as in "187 kW (250 hp)".
    private static Unit[] UnitsOf(string text, Part part)
    {
        var units = UnitsOfWhole(text, part);
        if (text is not [.., ')'] || (units is [var unit, ..] && (text[0] == '(' || unit.Dimension.ConvertsTo(part.Unit.Dimension))))
        {
            return units;
        }

        return UnitsOfWhole(UnitSpellings.WithoutAside(text), part);
    }

    private static Unit[] UnitsOfWhole(string text, Part part)
    {
        if (text == "" || text == part.Unit.Symbol)
        {
            return [part.Unit];
        }

        if (part.Kind == PartKind.Count && (text == part.Noun || Unit.Parse(text) is null) && Noun().IsMatch(text)
            && !text.Split(' ').Intersect(NumberWords).Any())
        {
            return [Unit.One];
        }

        var units = TypedUnit.Read(text, part.Unit);
        var isNominal = units is [var unit, ..]
            && part.NominalUnits.Any(nominal => nominal.Dimension == unit.Dimension && nominal.HasSizeOf(unit));
        return isNominal ? [Unit.One] : units;
    }

    // In East Asia a tilde between numbers is a range.
    [GeneratedRegex(@"(^|[= ])[-0-9.,]*[0-9][^=~〜 ]* *[~〜] *[-0-9]")]
    private static partial Regex TildeRange();

    [GeneratedRegex(@"^\(([-+][0-9.,]*)\)")]
    private static partial Regex BracketedSign();

    [GeneratedRegex(@"^(?:(?:about|approx|approximately|around|roughly|ca|ans|answer|at least)\b[.: ]*|\w{1,20}(?: *:| +is\b) *)+", RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex("""
        ^(?:°|º|deg(?:rees?)?)\ *(?<minutes>[0-5]?[0-9](?:\.[0-9]+)?)
        (?:\ *(?:'|min(?:utes?)?)(?:\ *(?<seconds>[0-5]?[0-9](?:\.[0-9]+)?)\ *(?:"|''|s|sec(?:onds?)?))?)?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex MinutesAndSeconds();

    // What is counted, but no word that changes the number.
    [GeneratedRegex(@"^(?!.*\b(?:hundred|thousand|million|lakh|dozen|half|point|to|and|plus|k|e)s?\b)\p{L}[\p{L} .]*$", RegexOptions.IgnoreCase)]
    private static partial Regex Noun();
}
