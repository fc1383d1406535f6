using System.Buffers;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Marking.Typed;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking.Released;

/// <summary>
/// A typed answer as version 0.1.0 read it. It knew fewer forms, took whatever followed the last '=', and passed over a closing bracket
/// and the word "gauge". What it could not read is blank here, since neither earned anything.
/// </summary>
internal static partial class ReleasedReading
{
    private static readonly Reading Nothing = new() { IsBlank = true };

    private static readonly SearchValues<char> EqualsSigns = SearchValues.Create("=≈≃≅~→⇒");

    private static readonly string[] NumberWords =
        ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"];

    public static Reading Of(string typed, Part part, Variant variant, DecimalMark mark)
    {
        if (typed.Length > Reading.LongestAnswer || UnknownForm().IsMatch(typed))
        {
            return Nothing;
        }

        var text = TypedText.Clean(typed);
        if (part.Variable is not null)
        {
            return Number(text.Replace("=>", "=").Replace("->", "="), part, variant, mark) ?? Nothing;
        }

        return NamesOptionsPlainly(text, part, variant)
            && Reading.Of(typed, part, variant, mark) is { Fault: null } chosen ? chosen : Nothing;
    }

    private static Reading? Number(string typed, Part part, Variant variant, DecimalMark mark)
    {
        var text = Bare(typed, part);
        var digits = Shape().Match(text).Value;
        if (Several().IsMatch(typed) || TypedNumber.Read(digits, mark) is not { } number || !double.IsFinite(number.Value))
        {
            return null;
        }

        var rest = text[digits.Length..].Trim();
        rest = rest.Length < 3 ? rest : Remark().Replace(rest, "");
        if (ArcMinutes().IsMatch(rest))
        {
            return Reading.Of(digits + rest, part, variant, mark) is { Fault: null } angle ? angle : null;
        }

        var units = UnitsOf(rest, part);
        var isWhole =
            rest is not [.., ')'] || (units is [var first, ..] && (rest[0] == '(' || first.Dimension.ConvertsTo(part.Unit.Dimension)));
        units = isWhole ? units : UnitsOf(Aside().Replace(rest, ""), part);
        return units is not [var unit, .. var others] ? null : new Reading
        {
            Quantity = new Quantity(number.Value, unit),
            Figures = number.Figures,
            OtherCase = others is [var smaller, ..] ? new Quantity(number.Value, smaller) : null,
            IsBare = rest == "",
        };
    }

    // "P = ρQgH ≈ 187 kW." comes down to "187 kW".
    private static string Bare(string typed, Part part)
    {
        var text = typed[(typed.AsSpan().LastIndexOfAny(EqualsSigns) + 1)..].Trim().TrimEnd('.', ';', ',', ' ');
        text = text is ['(', .. var inside, ')'] && !inside.Contains('(') ? inside.Trim() : text;
        text = part.Unit.Dimension == Dimension.PlaneAngle && text is [.. var degrees, '^', '0'] ? degrees + "°" : text;
        text = text is ['%', .. var percent] ? percent.Trim() + " %" : BracketedSign().Replace(text, "$1");
        text = text is [var start, ..] && char.IsLetter(start) ? Opening().Replace(text, "") : text;
        var word = text.Split(' ')[0];
        var count = part.Kind == PartKind.Count ? Array.IndexOf(NumberWords, word.ToLowerInvariant()) : -1;
        return count < 0 ? text : Digits.Text(count) + text[word.Length..];
    }

    private static Unit[] UnitsOf(string text, Part part)
    {
        if (text == "" || text == part.Unit.Symbol)
        {
            return [part.Unit];
        }

        var isNoun = (text == part.Noun || Unit.Parse(text) is null) && Noun().IsMatch(text)
            && !text.Split(' ').Intersect(NumberWords).Any();
        if (part.Kind == PartKind.Count && isNoun)
        {
            return [Unit.One];
        }

        // Gauge and absolute were one, a hertz was any rate, and there was no °C.
        var asked = part.Unit.IsHertz ? Unit.Of("rad/s") : part.Unit;
        Unit[] units = UnknownUnit().IsMatch(text) ? [] : [.. TypedUnit.Read(text, asked).Where(unit => unit.Offset == 0)
            .Select(unit => unit.From(Datum.Unstated))];
        var isNominal = units is [var typed, ..]
            && part.NominalUnits.Any(nominal => nominal.Dimension == typed.Dimension && nominal.HasSizeOf(typed));
        return isNominal ? [Unit.One]
            : part.Unit.IsHertz && units is [var rate, ..]
                && rate.Dimension.ConvertsTo(asked.Dimension) ? [rate.Meaning(rate.Scale, part.Unit.Dimension)]
            : units;
    }

    // By their letters, or by the words that they begin with.
    private static bool NamesOptionsPlainly(string text, Part part, Variant variant)
    {
        static string Words(string text) => Punctuation().Replace(text.ToUpperInvariant(), " ").Trim() + " ";
        var shown = variant.OptionsOf(part).Select(option => (option.Letter, Words: Words(variant.Fill(option.Option.Text)))).ToList();
        bool IsSpelt(string piece) => shown.Exists(option =>
            option.Words.StartsWith(Words(piece), StringComparison.Ordinal) || Words(piece) == $"{option.Letter} {option.Words}");
        var letters = Joiner().Replace(Words(text), "");
        return letters.All(letter => !char.IsLetter(letter) || letter <= shown[^1].Letter)
            || IsSpelt(text) || text.Split(text.Contains(';') ? ';' : ',').All(IsSpelt);
    }

    [GeneratedRegex(@"[¼-¾⅐-⅞。｡]|[0-9] *\(?in \p{L}")]
    private static partial Regex UnknownForm();

    [GeneratedRegex(@"^\*|[\\√]|sqrt|vac|^ac\b|(?:gauge|gage|abs|absolute)\)$", RegexOptions.IgnoreCase)]
    private static partial Regex UnknownUnit();

    [GeneratedRegex(@"[<>≤≥±]| or |(^|[= ])[-0-9.,]*[0-9][^=~〜 ]* *[~〜] *[-0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex Several();

    [GeneratedRegex("""
        ^[-+]?\ *
        (?: 10\ *\^\ *(?:[({]\ *[-+]?[0-9]+\ *[)}]|[-+]?[0-9]+)
          | [.,]?[0-9]+(?:[.,][0-9]+|[\ '][0-9]{3}(?![0-9]))*\.?(?<![.,][0-9]+\.)
            (?: \ *[eE]\ *[-+]?\ *[0-9]+
              | \ *[xX*]\ *10\ *(?:\^\ *[({]\ *[-+]?[0-9]+\ *[)}]|\^\ *[-+]?[0-9]+|-[0-9]+)
              | \ */\ *[0-9]+(?:[.,][0-9]+)?
            )?
        )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Shape();

    [GeneratedRegex(@"(^|[ ,]+)(gauge|gage|abs|absolute|approx|approximately|ans|answer)\.?$|(?<=(Pa|bar|psi) ?)\([ga]\)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Remark();

    [GeneratedRegex(@" *\((?! *(?:[x*e] *-?[0-9]|10 *\^|or\b|hundred|thousand|million|lakh|neg|minus))[^()]*\)$", RegexOptions.IgnoreCase)]
    private static partial Regex Aside();

    [GeneratedRegex(@"^(?:°|º|deg(?:rees?)?) *[0-9]")]
    private static partial Regex ArcMinutes();

    [GeneratedRegex(@"^\(([-+][0-9.,]*)\)")]
    private static partial Regex BracketedSign();

    [GeneratedRegex(@"^(?:(?:about|approx|approximately|around|roughly|ca|ans|answer|at least)\b[.: ]*|\w{1,20}(?: *:| +is\b) *)+",
        RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex(@"^(?!.*\b(?:hundred|thousand|million|lakh|dozen|half|point|to|and|plus|k|e)s?\b)\p{L}[\p{L} .]*$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Noun();

    [GeneratedRegex(@"[^\p{L}\p{Nd}]+")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"\b(?:AND|THEN|OPTIONS?)\b")]
    private static partial Regex Joiner();
}
