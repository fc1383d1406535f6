using System.Text.RegularExpressions;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Reads one number with an optional unit. There are no names and no arithmetic, so no typed text can reach a problem's variables.</summary>
internal static partial class TypedQuantity
{
    private static readonly Unit Degree = Unit.Of("deg");

    private static readonly string[] NumberWords =
        ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

    public static Reading Read(string typed, Part part, DecimalMark mark)
    {
        if (typed.AsSpan().ContainsAny("<>≤≥±") || typed.Contains(" or ", StringComparison.OrdinalIgnoreCase))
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

        var rest = TypedUnit.WithoutRemark(text[number.Length..].Trim());
        if (rest.Length > 2 && MinutesAndSeconds().Match(rest) is { Success: true } angle && double.IsInteger(number.Value))
        {
            double Share(string name, double perDegree) => angle.Groups[name].Success ? double.Parse(angle.Groups[name].Value, CultureInfo.InvariantCulture) / perDegree : 0;
            var degrees = number.Value + double.CopySign(Share("minutes", 60) + Share("seconds", 3600), number.Value);
            return new Reading { Quantity = new Quantity(degrees, Degree), Figures = number.Figures + 2 };
        }

        if (UnitOf(rest, part) is not { } unit)
        {
            return Reading.Unreadable(rest is ['-' or ',' or ';' or '+' or '*' or '/' or 'x' or (>= '0' and <= '9'), ..] or ['t', 'o', ' ', ..] && rest.Any(char.IsAsciiDigit)
                ? "Give one worked-out value, not a list, a range or a sum."
                : $"'{rest}' is not a unit that is known here.");
        }

        return !double.IsFinite(number.Value * unit.Scale / part.Unit.Scale) ? Reading.Unreadable("The number is too large or too small, or divides by zero.") : new Reading
        {
            Quantity = new Quantity(number.Value, unit),
            Figures = number.Figures,
            OtherConvention = number.OtherConvention is { } other ? new Quantity(other, unit) : null,
            IsBare = rest == "",
        };
    }

    // "P = ρQgH ≈ 187 kW." comes down to "187 kW".
    private static string Bare(string typed, Part part)
    {
        var text = typed[(typed.AsSpan().LastIndexOfAny("=≈≃≅~") + 1)..].Trim().TrimEnd('.', ';', ',', ' ');
        text = text is ['(', .. var inside, ')'] && !inside.Contains('(') ? inside.Trim() : text;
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

    private static Unit? UnitOf(string text, Part part)
    {
        if (text == "" || text == part.Unit.Symbol)
        {
            return part.Unit;
        }

        if (part.Kind == PartKind.Count && (text == part.Noun || Unit.Parse(text) is null) && Noun().IsMatch(text) && !text.Split(' ').Intersect(NumberWords).Any())
        {
            return Unit.One;
        }

        var unit = TypedUnit.Read(text, part.Unit);
        return unit is not null && part.NominalUnits.Any(nominal => nominal.Dimension == unit.Dimension && nominal.HasSizeOf(unit)) ? Unit.One : unit;
    }

    [GeneratedRegex(@"^(?:(?:about|approx|approximately|around|roughly|ca|ans|answer)\b[.: ]*|\w{1,20} *: *)+", RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex("""^(?:°|º|deg) *(?<minutes>[0-5]?[0-9](?:\.[0-9]+)?) *(?:'|min)(?: *(?<seconds>[0-5]?[0-9](?:\.[0-9]+)?) *(?:"|''|s|sec))?$""")]
    private static partial Regex MinutesAndSeconds();

    // What is counted, but no word that changes the number.
    [GeneratedRegex(@"^(?!.*\b(?:hundred|thousand|million|lakh|dozen|half|point|to|and|plus|k|e)s?\b)\p{L}[\p{L} .]*$", RegexOptions.IgnoreCase)]
    private static partial Regex Noun();
}
