using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Formulas;

/// <summary>The words, numbers and signs of a formula, taken from left to right.</summary>
/// <param name="callSite">Inside a law, where the problem called it: faults are reported there.</param>
internal sealed class FormulaScanner(SourceText source, FormulaSpan? callSite)
{
    // One character for one, so that offsets still point into the source.
    private readonly string text = string.Concat(source.Value.Select(c => c switch
    {
        '−' or '–' => '-',
        '×' or '·' => '*',
        '÷' => '/',
        _ => char.IsWhiteSpace(c) ? ' ' : c,
    }));

    private int position;

    public FormulaSpan Here => callSite ?? new FormulaSpan(source, SkipSpaces());

    public char Next => At(SkipSpaces());

    public bool AtEnd => SkipSpaces() == text.Length;

    public bool Take(string sign)
    {
        var found = text.AsSpan(SkipSpaces()).StartsWith(sign, StringComparison.Ordinal)
            && !(char.IsLetter(sign[0]) && IsNameCharacter(At(position + sign.Length)));
        position += found ? sign.Length : 0;
        return found;
    }

    public string? TakeName()
    {
        var start = SkipSpaces();
        if (Next == 'π')
        {
            position++;
            return "pi";
        }

        // Q.3 is the third cell of the column Q.
        while (char.IsLetter(At(start)) && (IsNameCharacter(At(position)) || (At(position) == '.' && char.IsAsciiDigit(At(position + 1)))))
        {
            position++;
        }

        return position > start ? text[start..position] : null;
    }

    public double? TakeNumber()
    {
        var spot = Here;
        var start = SkipSpaces();
        while (char.IsAsciiDigit(At(position)) || At(position) == '.')
        {
            position++;
        }

        if (position == start)
        {
            return null;
        }

        var firstPowerDigit = position + (At(position + 1) is '-' or '+' ? 2 : 1);
        if (At(position) is 'e' or 'E' && char.IsAsciiDigit(At(firstPowerDigit)))
        {
            for (position = firstPowerDigit; char.IsAsciiDigit(At(position)); position++)
            {
            }
        }

        return double.TryParse(text.AsSpan(start, position - start), CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? number
            : throw new FormulaFault(spot, $"'{text[start..position]}' is not a number");
    }

    /// <summary>The unit after a number, as in "9.81 m/s2". It has no spaces, and stops short of a slash that divides by a name.</summary>
    public (Unit Unit, string Written)? TakeUnit(Func<string, bool> isName)
    {
        var start = SkipSpaces();
        var end = position;
        while (char.IsLetterOrDigit(At(end)) || At(end) is '%' or '°' or '/' or '^' or '²' or '³' or '.'
            || char.GetUnicodeCategory(At(end)) == UnicodeCategory.CurrencySymbol
            || (At(end) == '-' && end > start && At(end - 1) == '^'))
        {
            end++;
        }

        for (; end > start && At(start) is not ('/' or '^'); end = text.LastIndexOf('/', end - 1))
        {
            if (Unit.Parse(text[start..end]) is { } unit && !text[start..end].Split('/', '^').Any(word => YieldsToName(word, isName)))
            {
                position = end;
                return (unit, text[start..end]);
            }
        }

        return null;
    }

    /// <summary>The unit in "[rpm]", after its opening bracket.</summary>
    public Unit TakeBracketedUnit()
    {
        var spot = Here;
        var end = text.IndexOf(']', position);
        var written = end < 0 ? throw new FormulaFault(spot, "the unit has no closing ']'") : text[position..end];
        position = end + 1;
        return Unit.Parse(written)
            ?? throw new FormulaFault(spot, $"'{written}' is not a unit", UnitHints.For(written));
    }

    // H is a head far more often than a henry. The others are names in stored problems, where 10 V/Rs divides by Rs.
    private static bool YieldsToName(string word, Func<string, bool> isName) =>
        word is ['H'] or ['H', '²' or '³' or (>= '0' and <= '9')] || (word is "Rs" or "St" or "ac" or "cal" or "mol" && isName(word));

    private static bool IsNameCharacter(char c) => char.IsLetterOrDigit(c) || c == '_';

    private char At(int index) => index < text.Length ? text[index] : '\0';

    private int SkipSpaces()
    {
        while (At(position) == ' ')
        {
            position++;
        }

        return position;
    }
}
