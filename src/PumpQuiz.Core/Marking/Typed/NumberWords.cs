using System.Text.RegularExpressions;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Reads numbers in words, alone or after digits: "twenty-one", "4.067 million", "two and a half", "three point five".</summary>
internal sealed partial class NumberWords(ReadingWords words)
{
    private readonly Dictionary<string, double> numbers = ValuesOf(words, "reading.numbers");
    private readonly Dictionary<string, double> multipliers = ValuesOf(words, "reading.multipliers");
    private readonly Dictionary<string, double> denominators = ValuesOf(words, "reading.denominators");

    /// <summary>Whether the text has a word such as "thousand" or "half".</summary>
    public bool ScalesIn(string text) =>
        Word().Matches(text).Any(word => multipliers.ContainsKey(word.Value) || denominators.ContainsKey(word.Value));

    public bool AnyIn(string text) => Word().Matches(text).Any(word => numbers.ContainsKey(word.Value));

    /// <summary>The number that the text starts with, as far as its words go.</summary>
    /// <param name="digits">What was read in digits before the words, if anything.</param>
    public TypedNumber? Read(string text, TypedNumber? digits)
    {
        var start = digits?.Length ?? 0;
        var run = Run().Match(text, start).Groups["word"].Captures;
        var count = 0;
        string Next(int ahead = 0) => count + ahead < run.Count ? run[count + ahead].Value : "";

        var whole = new WholeNumber(digits is { } typed ? Math.Abs(typed.Value) : null);
        var fraction = 0.0;
        while (fraction == 0)
        {
            // A word such as "and" belongs to the number only where more of the number follows it.
            var skip = whole.HasValue && words["reading.and"].Has(Next()) ? 1 : 0;
            var numerator = words["reading.article"].Has(Next(skip)) ? 1 : numbers.GetValueOrDefault(Next(skip));
            if (numerator > 0 && denominators.TryGetValue(Next(skip + 1), out var below))
            {
                fraction = numerator / below;
                count += skip + 2;
            }
            else if (denominators.TryGetValue(Next(skip), out below) && (skip == 1 || !whole.HasValue))
            {
                fraction = 1 / below;
                count += skip + 1;
            }
            else if (numbers.TryGetValue(Next(skip), out var addend) && whole.TryAdd(addend))
            {
                count += skip + 1;
            }
            else if (multipliers.TryGetValue(Next(), out var factor))
            {
                whole.Multiply(factor);
                count++;
            }
            else if (!whole.HasValue && numerator == 1 && multipliers.ContainsKey(Next(1)))
            {
                count++;
            }
            else
            {
                break;
            }
        }

        if (fraction == 0 && digits is null && words["reading.point"].Has(Next()) && numbers.ContainsKey(Next(1)))
        {
            var decimals = "0.";
            for (count++; numbers.TryGetValue(Next(), out var digit) && digit < 10; count++)
            {
                decimals += Digits.Text(digit);
            }

            fraction = double.Parse(decimals, CultureInfo.InvariantCulture);
        }

        var value = whole.Value + fraction;
        if (multipliers.TryGetValue(Next(), out var last))
        {
            value *= last;
            count++;
        }

        if (count == 0)
        {
            return digits;
        }

        value = Digits.Clean(double.CopySign(value, digits?.Value ?? 1));
        var figures = digits is not null && fraction == 0 ? digits.Value.Figures : Digits.Trusted;
        var end = run[count - 1].Index + run[count - 1].Length;
        return new TypedNumber(value, figures, end, digits?.OtherConvention * value / digits?.Value);
    }

    private static Dictionary<string, double> ValuesOf(ReadingWords words, string key)
    {
        Dictionary<string, double> values = new(StringComparer.OrdinalIgnoreCase);
        foreach (var item in words.EntriesOf(key).SelectMany(entry => entry.Split(',')))
        {
            if (item.Split('=', StringSplitOptions.TrimEntries) is [not "" and var word, var text]
                && double.TryParse(text, CultureInfo.InvariantCulture, out var value))
            {
                values[word] = value;
            }
        }

        return values;
    }

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\G *(?:(?<word>\p{L}+)[- ]?)*")]
    private static partial Regex Run();

    /// <summary>A whole number as its words arrive, largest place first.</summary>
    private sealed class WholeNumber(double? digits)
    {
        // Each is a multiple of its place: "two million three hundred" is [2 000 000, 300].
        private readonly List<(double Value, double Place)> terms = digits is { } value ? [(value, 1)] : [];

        public bool HasValue => terms.Count > 0;

        public double Value => terms.Sum(term => term.Value);

        /// <summary>False where its place is taken, as in "three four".</summary>
        public bool TryAdd(double addend)
        {
            if (HasValue && addend >= terms[^1].Place)
            {
                return false;
            }

            terms.Add((addend, addend >= 100 && addend % 100 == 0 ? 100 : addend >= 20 && addend % 10 == 0 ? 10 : 1));
            return true;
        }

        public void Multiply(double factor)
        {
            var smaller = terms.FindAll(term => term.Place < factor);
            terms.RemoveAll(term => term.Place < factor);
            terms.Add(((smaller.Count == 0 ? 1 : smaller.Sum(term => term.Value)) * factor, factor));
        }
    }
}
