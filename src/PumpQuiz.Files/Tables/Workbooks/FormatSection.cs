using System.Text;
using System.Text.RegularExpressions;

namespace PumpQuiz.Files.Tables.Workbooks;

/// <summary>One of the parts, between semicolons, of a spreadsheet's number format.</summary>
internal sealed partial class FormatSection
{
    private const double LargestExactInteger = 1e15;

    // The section's pieces in order, as digit places and the text between them.
    private readonly List<(string Text, bool IsDigits)> pieces = [];

    private FormatSection(IEnumerable<Match> tokens)
    {
        var isPercentage = false;
        foreach (var token in tokens)
        {
            if (token.Groups["bound"].Success)
            {
                Condition = ConditionOf(token.Groups["test"].Value, double.Parse(token.Groups["bound"].ValueSpan, CultureInfo.InvariantCulture));
            }
            else if (token.Groups["digits"].Success || token.Groups["text"].Success)
            {
                pieces.Add((token.Groups["digits"].Value + token.Groups["text"].Value, token.Groups["digits"].Success));
            }

            IsTime |= token.Groups["time"].Success;
            isPercentage |= token.Value == "%";
        }

        var last = pieces.FindLastIndex(piece => piece.IsDigits);
        var after = string.Concat(pieces.Skip(last + 1).Select(piece => piece.Text)).Trim();
        after = after.Contains('(', StringComparison.Ordinal) ? after : after.TrimEnd(')', ' ');
        var thousands = last < 0 ? 0 : pieces[last].Text.Length - pieces[last].Text.TrimEnd(',').Length;

        // In 12.5k the letter only undoes the scale, and with no unit at all the number is what was typed.
        var hasUnit = last >= 0 && !IsTime && after is not ("" or "-") && !(thousands > 0 && after is "k" or "K" or "M");
        HasDigits = last >= 0;
        Unit = isPercentage ? "%" : hasUnit ? after : "";
        Multiplier = isPercentage ? 100 : 1;
        Divisor = hasUnit ? Math.Pow(1000, thousands) : 1;
    }

    public Func<double, bool>? Condition { get; }

    public bool IsTime { get; }

    public bool HasDigits { get; }

    public string Unit { get; }

    public double Multiplier { get; }

    /// <summary>Each comma after the digits divides by a thousand.</summary>
    public double Divisor { get; }

    /// <summary>Never empty.</summary>
    public static IEnumerable<FormatSection> ReadAll(string code)
    {
        List<Match> tokens = [];
        foreach (Match token in Token().Matches(code))
        {
            if (token.Value != ";")
            {
                tokens.Add(token);
                continue;
            }

            yield return new FormatSection(tokens);
            tokens = [];
        }

        yield return new FormatSection(tokens);
    }

    /// <summary>An id as a format such as 000000 or "S"00-000 shows it; null for any other format or number.</summary>
    public string? Padded(double number)
    {
        var places = string.Concat(pieces.Where(piece => piece.IsDigits).Select(piece => piece.Text));
        if (places.Length < 2 || places.Any(place => place != '0') || Unit != "" || !double.IsInteger(number)
            || number is < 0 or >= LargestExactInteger)
        {
            return null;
        }

        var digits = number.ToString(places, CultureInfo.InvariantCulture);
        var text = new StringBuilder();
        var used = 0;
        foreach (var (piece, isDigits) in pieces)
        {
            // The first places take any digits that there is no room for.
            var length = !isDigits ? 0 : used == 0 ? piece.Length + digits.Length - places.Length : piece.Length;
            text.Append(isDigits ? digits.AsSpan(used, length) : piece);
            used += length;
        }

        return text.ToString().Trim();
    }

    private static Func<double, bool> ConditionOf(string test, double bound) => test switch
    {
        "<" => number => number < bound,
        "<=" => number => number <= bound,
        ">" => number => number > bound,
        ">=" => number => number >= bound,
        "=" => number => number == bound,
        _ => number => number != bound,
    };

    // Padding (_x and *x), colours and locales match no group, and so mean nothing.
    [GeneratedRegex("""
        "(?<text>[^"]*)" | \\(?<text>.) | [_*]. | ; | % | @
        | \[ (?<test><=|>=|<>|<|>|=) (?<bound>-?[0-9]+(?:\.[0-9]+)?) \] | \[ (?<time>h+|m+|s+) \] | \[\$ (?<text>[^-\]]*) [^\]]* \] | \[ [^\]]* \]
        | (?<digits> General | \.?[0\#?][0\#?.,]* (?:E[-+][0\#]+)? (?:/[0-9\#?]+)? )
        | (?<time>[dmyhs]) | (?<text>.)
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
