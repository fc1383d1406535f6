using System.Text.RegularExpressions;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>
/// Reads a number and its unit, a ratio, or a compound such as "14 h 30 min". There are no names and no arithmetic, so no typed
/// text can reach a problem's variables.
/// </summary>
internal sealed partial class TypedQuantity(Part part, DecimalMark mark, ReadingWords words)
{
    private static readonly Unit Degree = Unit.Of("deg");
    private static readonly Unit Radian = Unit.Of("rad");
    private static readonly Unit Hour = Unit.Of("h");
    private static readonly Unit Foot = Unit.Of("ft");

    /// <summary>The usual answer: digits, and nothing after them but a unit of the asked kind. Null for any other.</summary>
    public Reading? ReadPlain(string text)
    {
        if (TypedNumber.Read(text, mark) is not { HasPi: false } number)
        {
            return null;
        }

        // In "10⁰", the raised zero is a degree sign.
        var rest = UnitSpellings.WithoutRemark(text[number.Length..].Trim());
        var units = text.EndsWith("^0", StringComparison.Ordinal) ? [] : UnitsOf(rest);
        return units is [var unit, ..] && unit.Dimension.ConvertsTo(part.Unit.Dimension) ? Of(number, units, rest == "") : null;
    }

    /// <summary>In digits, in words, or in both.</summary>
    public TypedNumber? NumberAtStartOf(string text)
    {
        if (words["reading.minus"].After(text) is { } size)
        {
            if (NumberAtStartOf(size) is not { Value: >= 0 } positive)
            {
                return null;
            }

            var length = text.Length - size.Length + positive.Length;
            return positive with { Value = -positive.Value, OtherConvention = -positive.OtherConvention, Length = length };
        }

        return words.Numbers.Read(text, TypedNumber.Read(text, mark));
    }

    /// <param name="rest">All that follows the number.</param>
    public Reading Read(TypedNumber number, string rest)
    {
        if (rest == "" && number.HasPi && part.Unit.Dimension == Dimension.PlaneAngle)
        {
            return Of(number, [Radian], isBare: false);
        }

        if ((Sexagesimal(number, rest) ?? Ratio(number, rest) ?? Compound(number, rest)) is { } whole)
        {
            return whole;
        }

        // STACK writes 9.81*m/s^2, and Spanish "4 millones de m3".
        var unit = rest is ['*', .. var factor] && factor.TrimStart() is [not (>= '0' and <= '9'), ..] ? factor.TrimStart()
            : words["reading.of"].After(rest) ?? rest;
        unit = UnitSpellings.WithoutRemark(unit);
        if (UnitsOf(unit) is [_, ..] units)
        {
            return Of(number, units, unit == "");
        }

        var isArithmetic = rest.Any(char.IsAsciiDigit) && (Operation().IsMatch(rest) || words["reading.to"].After(rest) is not null);
        return Reading.Unreadable(
            isArithmetic ? words.Language["reading.not-worked-out"] : words.Language.Say("reading.unknown-unit", ("unit", rest)));
    }

    private Reading Of(TypedNumber number, Unit[] units, bool isBare) => !double.IsFinite(number.Value * units[0].Scale / part.Unit.Scale)
        ? Reading.Unreadable(words.Language["reading.out-of-range"])
        : new Reading
        {
            Quantity = new Quantity(number.Value, units[0]),
            Figures = number.Figures,
            OtherConvention = number.OtherConvention is { } other ? new Quantity(other, units[0]) : null,
            OtherCase = units is [_, var smaller, ..] ? new Quantity(number.Value, smaller) : null,
            IsBare = isBare,
        };

    private Reading Sum(TypedNumber whole, double share, Unit unit) => Of(
        new TypedNumber(Digits.Clean(whole.Value + double.CopySign(share, whole.Value)), whole.Figures + 2, 0, null), [unit],
            isBare: false);

    // 20° 30' 15", or for a time 14:30 and 14h30.
    private Reading? Sexagesimal(TypedNumber number, string rest)
    {
        var isTime = part.Unit.Dimension == Hour.Dimension;
        if (!double.IsInteger(number.Value) || (isTime ? ClockMinutes() : ArcMinutes()).Match(rest) is not { Success: true } match)
        {
            return null;
        }

        double Share(string name, double perWhole) =>
            match.Groups[name].Success ? double.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) / perWhole : 0;
        var isInBoxUnit = rest[0] == ':' && !match.Groups["seconds"].Success;
        if (isInBoxUnit && part.Unit.Symbol is not ("h" or "min"))
        {
            return null;
        }

        return Sum(number, Share("minutes", 60) + Share("seconds", 3600), !isTime ? Degree : isInBoxUnit ? part.Unit : Hour);
    }

    // "19.4:1" or "19.4 to 1". With a larger second number, "to" makes a range.
    private Reading? Ratio(TypedNumber number, string rest)
    {
        var second = rest is [':', .. var after] ? after.TrimStart() : words["reading.to"].After(rest);
        if (part.Unit.Dimension != Dimension.None || second is null || TypedNumber.Read(second, mark) is not { Value: > 0 } below
            || below.Length < second.Length)
        {
            return null;
        }

        var isRatio = rest[0] == ':' || (below.Value == 1 && number.Value > 1);
        var figures = Math.Max(number.Figures, below.Figures);
        return isRatio
            ? Of(new TypedNumber(number.Value / below.Value, figures, 0, number.OtherConvention / below.Value), [Unit.One], false)
            : null;
    }

    // "14 h 30 min", 5' 6": a whole number of one unit, and then less than one of it.
    private Reading? Compound(TypedNumber number, string rest)
    {
        rest = part.Unit.Dimension == Foot.Dimension ? FeetAndInches().Replace(rest, "ft $1 in") : rest;
        if (rest.Length > UnitParser.LongestText || !double.IsInteger(number.Value)
            || UnitThenNumber().Match(rest) is not { Success: true } match)
        {
            return null;
        }

        var name = match.Value.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        var tail = rest[match.Length..];
        if (name is not [_] && !(name is [_, var joiner] && words["reading.and"].Has(joiner)))
        {
            return null;
        }

        var first = Read(number, name[0]);
        var second = TypedNumber.Read(tail, mark) is { } next ? Read(next, tail[next.Length..].Trim()) : null;
        if (!first.Suits(part) || second is not { IsBare: false, Quantity: { } smaller } || !second.Suits(part))
        {
            return null;
        }

        var unit = first.Quantity!.Value.Unit;
        var share = smaller.Number * smaller.Unit.Scale / unit.Scale;
        return smaller.Unit.Scale < unit.Scale && share < 1 ? Sum(number, share, unit) : null;
    }

    private Unit[] UnitsOf(string text)
    {
        if (text == "" || text == part.Unit.Symbol)
        {
            return [part.Unit];
        }

        if (part.Kind == PartKind.Count && IsNoun(text))
        {
            return [Unit.One];
        }

        var units = TypedUnit.Read(text, part.Unit, words.Language);
        return !part.NominalUnits.IsEmpty && IsNominal(text, units) ? [Unit.One] : units;
    }

    // What is counted, but no word that changes the number.
    private bool IsNoun(string text) => text == part.Noun || (Noun().IsMatch(text) && Unit.Parse(text) is null && !words.ChangesValue(text)
        && !words.Numbers.AnyIn(text) && !words["reading.and"].IsIn(text) && !words["reading.point"].IsIn(text));

    // A specific speed is a plain number, but textbooks write after it one of the units that it is defined in, or their product.
    private bool IsNominal(string text, Unit[] units)
    {
        var symbols = part.NominalUnits.SelectMany(nominal => nominal.Factors).Select(factor => factor.Symbol);
        return (units is [var product, ..] && product.Factors.All(factor => symbols.Contains(factor.Symbol)))
            || part.NominalUnits.Any(nominal =>
                TypedUnit.Read(text, nominal, words.Language) is [var unit, ..] && unit.Dimension == nominal.Dimension
                    && unit.HasSizeOf(nominal));
    }

    [GeneratedRegex("""
        ^(?:°|º|deg(?:rees?)?)\ *(?<minutes>[0-5]?[0-9](?:\.[0-9]+)?)
        (?:\ *(?:'|min(?:utes?)?)(?:\ *(?<seconds>[0-5]?[0-9](?:\.[0-9]+)?)\ *(?:"|''|s|sec(?:onds?)?))?)?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex ArcMinutes();

    [GeneratedRegex(@"^(?:h *(?<minutes>[0-5]?[0-9]) *m?|:(?<minutes>[0-5][0-9])(?::(?<seconds>[0-5][0-9]))?)$")]
    private static partial Regex ClockMinutes();

    [GeneratedRegex("""^' *-? *([0-9][0-9./ ]*)(?:"|'')$""")]
    private static partial Regex FeetAndInches();

    [GeneratedRegex(@"^\p{L}[\p{L}., ]*(?=[0-9])")]
    private static partial Regex UnitThenNumber();

    [GeneratedRegex("^[-,;:+*/x0-9]")]
    private static partial Regex Operation();

    [GeneratedRegex(@"^\p{L}{2}[\p{L} .]*$")]
    private static partial Regex Noun();
}
