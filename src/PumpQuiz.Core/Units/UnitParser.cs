using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Core.Units;

/// <summary>
/// Reads "m3/s", "N·m", "kg m-3", "W/(m² K)" or "cubic metres per second". Everything after a slash is below the line.
/// A spelling can have several readings; each has a cost, the number of liberties that were taken to get it.
/// </summary>
internal sealed partial class UnitParser
{
    public const int LongestText = 60;
    private const int MostReadings = 64;
    private const int JoinCost = 1;
    private const int LibertyCost = 100;

    private readonly string text;
    private int position;

    private UnitParser(string text) => this.text = text;

    private char Next => position < text.Length ? text[position] : '\0';

    /// <summary>The reading that takes no liberty with letter case or meaning.</summary>
    public static Unit? Exact(string text) => Readings(text) is [{ Cost: < LibertyCost } best, ..] ? best.Unit : null;

    /// <summary>Every reading, cheapest first.</summary>
    public static List<Reading> Readings(string text)
    {
        if (text.Length > LongestText)
        {
            return [];
        }

        text = Delta().Replace(Plain(text), "Δ");
        text = Degrees().Replace(DegreesBeforeName().Replace(text, ""), "°");
        var (rest, datum, suffix) = PressureDatum.Split(text);
        List<Reading> pressures = datum == Datum.Unstated
            ? []
            : Whole(rest).FindAll(reading => reading.Unit.Dimension == Dimension.Pressure);
        return [.. pressures.Select(reading => reading with { Unit = reading.Unit.From(datum, suffix) }).Concat(Whole(text))
            .OrderBy(reading => reading.Cost)];
    }

    /// <summary>Superscripts as ^ and digits, and one spelling of each sign.</summary>
    public static string Plain(string text)
    {
        const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
        var plain = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            var raised = Raised.IndexOf(text[i]);
            plain.Append(raised >= 0 && (i == 0 || !(Raised.Contains(text[i - 1]) || text[i - 1] == '^')) ? "^" : "");
            plain.Append(raised >= 0 ? "0123456789-+"[raised] : text[i] switch
            {
                'μ' => 'µ',
                '₂' => '2',
                '·' or '⋅' or '•' or '∙' or '×' => '*',
                '−' or '–' or '—' or '‐' or '‑' => '-',
                '⁄' or '∕' => '/',
                var other => char.IsWhiteSpace(other) ? ' ' : other,
            });
        }

        return plain.Replace("**", "^").ToString().Trim();
    }

    private static List<Reading> Whole(string text)
    {
        var parser = new UnitParser(text);
        var readings = parser.Product();
        return parser.position < text.Length ? [] : readings.FindAll(reading => double.IsNormal(reading.Unit.Scale));
    }

    private static bool IsWordCharacter(char c) =>
        char.IsLetter(c) || c is '%' or '°' or '˚' or '℃' or '℉' || char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol;

    // "deg C", "º C" and "degrees Celsius" are one word, not an angle times something.
    [GeneratedRegex(@"(?:[°º˚]|(?<![a-z])deg(?:rees?)?[._]?) *(?=(?-i:[CFRK])\b|[cf]$)|(?<=^|[ /(*])o(?=(?-i:[CF])\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Degrees();

    [GeneratedRegex(@"^(?:delta|[Δ∆])[ _]*(?=°|º|deg)", RegexOptions.IgnoreCase)]
    private static partial Regex Delta();

    [GeneratedRegex(@"(?:°|\bdeg(?:rees?)?) *(?=celsius|centigrade|fahrenheit|kelvin|rankine)", RegexOptions.IgnoreCase)]
    private static partial Regex DegreesBeforeName();

    private static List<Reading> Multiply(List<Reading> left, List<Reading> right, double power) =>
        [.. left.SelectMany(a => right.Select(b => new Reading(a.Unit.Times(b.Unit.Power(power)), a.Cost + b.Cost)))
            .OrderBy(reading => reading.Cost).Take(MostReadings)];

    private static IEnumerable<Reading> Named(string word) => UnitTable.Lookup(word).Select(spelt =>
        new Reading(spelt.Unit, (spelt.Spelling == word ? 0 : LibertyCost) + (spelt.IsSecondMeaning ? LibertyCost : 0)));

    // "Nm" is N·m and "ms-1" is m/s: a power belongs to the last of two units written together. "mm" is never m·m.
    private static List<Reading> Word(string word, double power)
    {
        var readings = Named(word).Select(reading => reading with { Unit = reading.Unit.Power(power) }).ToList();
        for (var cut = 1; cut < word.Length; cut++)
        {
            readings.AddRange(
                from first in Named(word[..cut])
                from second in Named(word[cut..])
                where first.Unit.Dimension != second.Unit.Dimension && IsJoined(first.Unit, second.Unit, power)
                select new Reading(first.Unit.Times(second.Unit.Power(power)), first.Cost + second.Cost + JoinCost));
        }

        return readings;
    }

    // Any two short symbols would make units of ordinary words, so only the pairs that engineers do write are joined.
    private static bool IsJoined(Unit first, Unit second, double power) => power < 0 || (first.Symbol, second.Symbol) is
        ("N" or "kN" or "MN" or "kgf" or "lbf" or "kg", "m" or "mm" or "cm" or "ft" or "in" or "s" or "K")
        or ("ft" or "in", "lbf") or ("W" or "kW" or "MW" or "GW" or "hp", "h" or "s") or ("Pa" or "mPa", "s") or ("m", "K")
        or ("m" or "kg" or "g" or "lb", "°C" or "°F" or "°R") or ("mol" or "kmol", "K");

    private List<Reading> Product()
    {
        List<Reading> product = [new(Unit.One, 0)];
        var sign = 1;
        var needsFactor = false;
        while (true)
        {
            SkipSpaces();
            if (Next is '\0' or ')')
            {
                return needsFactor ? [] : product;
            }

            if (!needsFactor && (Take("/") || TakeWord("per")))
            {
                sign = -1;
                needsFactor = true;
            }
            else if (!needsFactor && position > 0 && (Take("*") || Take(".") || Take("-")))
            {
                needsFactor = true;
            }
            else if (Factor() is { Count: > 0 } factor)
            {
                product = Multiply(product, factor, sign);
                needsFactor = false;
            }
            else
            {
                return [];
            }
        }
    }

    private List<Reading> Factor()
    {
        if (Take("("))
        {
            var inner = Product();
            return Take(")") && Power() is { } outer ? Multiply([new(Unit.One, 0)], inner, outer) : [];
        }

        if (position == 0 && text.StartsWith("1/", StringComparison.Ordinal) && Take("1"))
        {
            return [new(Unit.One, 0)];
        }

        var before = TakeWord("square") || TakeWord("sq") ? 2 : TakeWord("cubic") || TakeWord("cu") ? 3 : 1;
        if (before > 1)
        {
            Take(".");
            SkipSpaces();
        }

        var start = position;
        while (Take("H2O") || (IsWordCharacter(Next) && Take(Next.ToString())))
        {
        }

        var word = text[start..position];
        return word != "" && Power() is { } power ? Word(word, before * power) : [];
    }

    /// <summary>1 where no power is written; null where a broken one is.</summary>
    private double? Power()
    {
        var start = position;
        SkipSpaces();
        if (TakeWord("squared"))
        {
            return 2;
        }

        if (TakeWord("cubed"))
        {
            return 3;
        }

        var raised = Take("^");
        position = raised ? position : start;
        if (!raised && !char.IsAsciiDigit(Next) && !(Next == '-' && position + 1 < text.Length && char.IsAsciiDigit(text[position + 1])))
        {
            return 1;
        }

        SkipSpaces();
        var close = Take("(") ? ")" : Take("{") ? "}" : null;
        var power = Number(raised) / (close is not null && Take("/") ? Number(true) : 1);
        return (close is null || Take(close)) && Math.Abs(power) is > 0 and <= 12 ? power : null;
    }

    private double Number(bool fractional)
    {
        var start = position;
        _ = Take("-") || Take("+");
        while (char.IsAsciiDigit(Next)
            || (fractional && Next == '.' && position + 1 < text.Length && char.IsAsciiDigit(text[position + 1])))
        {
            position++;
        }

        return double.TryParse(text.AsSpan(start, position - start), CultureInfo.InvariantCulture, out var number) ? number : double.NaN;
    }

    private void SkipSpaces()
    {
        while (Take(" "))
        {
        }
    }

    private bool Take(string expected)
    {
        var found = text.AsSpan(position).StartsWith(expected, StringComparison.OrdinalIgnoreCase);
        position += found ? expected.Length : 0;
        return found;
    }

    private bool TakeWord(string word) =>
        (position + word.Length >= text.Length || !char.IsLetter(text[position + word.Length])) && Take(word);

    internal sealed record Reading(Unit Unit, int Cost);
}
