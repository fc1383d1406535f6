using System.Text.RegularExpressions;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>
/// Reads one value with the words around it: "about 187 kW (250 hp)", "10 kN to the left". Words are passed over only where they
/// cannot change the value.
/// </summary>
internal sealed partial class TypedValue(TypedQuantity quantities, Part part, Problem problem, DecimalMark mark, ReadingWords words)
{
    // How far a second statement of the value may differ, having been rounded more.
    private const double Agreement = 0.05;

    public Reading Read(string typed)
    {
        var text = SignBeforeNumber().Replace(WithoutOpening(Tidied(typed)), "${minus}${number} ${sign}");
        if (quantities.NumberAtStartOf(text) is { } number)
        {
            return Read(number, text[number.Length..].Trim());
        }

        return Reading.Unreadable(text.Any(char.IsAsciiDigit)
            ? words.Language.Say("reading.bad-number", ("plain", Digits.Text(1234.5, null, mark)),
                ("small", Digits.Text(1.2e-5, null, mark)))
            : words.Language["reading.no-number"]);
    }

    private string Tidied(string typed)
    {
        var text = typed.Trim().TrimEnd('.', ';', ',', ' ');
        text = text is ['(', .. var inside, ')'] && !inside.Contains('(') ? inside.Trim() : text;
        text = part.Unit.Dimension == Dimension.PlaneAngle && text is [.. var degrees, '^', '0'] ? degrees + "°" : text;
        return BracketedNumber().Replace(text, "$1 ");
    }

    // "The power is about 187 kW" comes down to "187 kW".
    private string WithoutOpening(string text)
    {
        var subject = Subject().Match(text).Value;
        var verb = words["reading.is"].Find(subject).Select(found => found.Start + found.Phrase.Length).LastOrDefault();
        var end = Math.Max(verb, subject.LastIndexOf(':') + 1);
        text = words.Numbers.ScalesIn(subject[..end]) ? text : text[end..].TrimStart();
        while (words["reading.about"].After(text) is { } rest)
        {
            text = rest.TrimStart('.', ':', ' ');
        }

        return text;
    }

    private Reading Read(TypedNumber number, string rest)
    {
        var whole = quantities.Read(number, rest);
        if (whole.Quantity?.Unit.Dimension.ConvertsTo(part.Unit.Dimension) == true)
        {
            return whole;
        }

        if (Aside().Match(rest) is { Success: true } aside)
        {
            return WithAside(number, rest[..aside.Index], aside.Groups[1].Value.Trim());
        }

        var start = words.Directions.StartIn(rest) ?? ClosingRemarkIn(rest);
        if (start is not null && quantities.Read(number, rest[..start.Value].TrimEnd(' ', ',')) is { Fault: null } value)
        {
            return Directed(value, rest[start.Value..]);
        }

        return words["reading.in"].After(rest) is { } unit && quantities.Read(number, unit) is { Fault: null } stated ? stated : whole;
    }

    // "approx", or "to 3 s.f."
    private int? ClosingRemarkIn(string rest)
    {
        for (var start = 0; start < rest.Length; start = rest.IndexOf(' ', start) is >= 0 and var space ? space + 1 : rest.Length)
        {
            if (words["reading.about"].Has(rest[start..]) || IsPrecision(rest[start..]))
            {
                return start;
            }
        }

        return null;
    }

    private bool IsPrecision(string text)
    {
        var counted = words["reading.to"].After(text) ?? text;
        return counted is [>= '1' and <= '9', .. var rest] && words["reading.figures"].At(rest.TrimStart(), 0) is not null;
    }

    private Reading WithAside(TypedNumber number, string before, string aside)
    {
        var asUnit = quantities.Read(number, words["reading.in"].After(aside) is { Length: > 0 } unit ? unit : aside);
        if (before == "" && asUnit.Fault is null)
        {
            return asUnit;
        }

        var value = Read(number, before);
        if (value.Quantity is not { } quantity)
        {
            return value;
        }

        if (words.Directions.StartIn(aside) is not null && part.Kind != PartKind.Count)
        {
            return Directed(value, aside);
        }

        var isHarmless = asUnit.Suits(part) && !asUnit.IsBare ? Agree(quantity.Si, asUnit.Quantity!.Value.Si) : IsRemark(aside, value);
        return isHarmless ? value : Reading.Unreadable(words.Language.Say("reading.unclear-brackets", ("aside", $"({aside})")));
    }

    private bool IsRemark(string aside, Reading value)
    {
        if (IsPrecision(aside))
        {
            return true;
        }

        var other = Read(aside.TrimStart('=', '≈', '~'));
        if (other.Suits(part))
        {
            var si = value.Quantity!.Value.Si;
            return Agree(si, other.Quantity!.Value.Si) || (other.IsBare && Agree(si, other.Quantity.Value.Number));
        }

        // After a unit, other numbers are working or conditions. Straight after the number, they could be part of it.
        return !words.ChangesValue(aside)
            && (!value.IsBare || !aside.Any(char.IsAsciiDigit) || char.IsLetter(aside[0]) || aside.Contains('='));
    }

    private bool Agree(double value, double other) =>
        Math.Abs(value - other) <= (part.Kind == PartKind.Count ? 1 : Agreement * Math.Abs(value));

    // A number with a minus sign has its direction already.
    private Reading Directed(Reading value, string direction)
    {
        var quantity = value.Quantity!.Value;
        var opposite = quantity with { Number = -quantity.Number };
        return (quantity.Number < 0 ? Sense.AsTyped : words.Directions.SenseOf(direction, part, problem)) switch
        {
            Sense.Reversed => value with { Quantity = opposite, OtherConvention = null, OtherCase = null },
            Sense.Either => value with { OtherCase = opposite },
            _ => value,
        };
    }

    [GeneratedRegex(@"^\(([-+]|[-+]?[0-9.,]+(?:/[0-9]+)?)\) *")]
    private static partial Regex BracketedNumber();

    // "$45.60" and "%94.5" are read as "45.60 $" and "94.5 %".
    [GeneratedRegex(@"^(?<minus>-?)(?<sign>[%\p{Sc}]|USD|EUR|GBP|INR|CAD|AUD|CHF|MXN|Rs)(?:(?<=Rs)\.)? *"
        + @"(?<number>[-0-9.,]+(?: [0-9]{3})*(?: +\p{L}{4,})?)")]
    private static partial Regex SignBeforeNumber();

    // The words and names, such as V1, before the first number.
    [GeneratedRegex(@"^(?:\p{L}[\w']*[ .:]*)+", RegexOptions.NonBacktracking)]
    private static partial Regex Subject();

    [GeneratedRegex(@" *\(([^()]*)\)$")]
    private static partial Regex Aside();
}
