using System.Text.RegularExpressions;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Units;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Reads "B", "a, c", "CABD", "1-B 2-A" or the words of an option.</summary>
internal sealed partial class TypedOptions(Part part, Variant variant, ReadingWords words)
{
    private readonly ImmutableArray<LetteredOption> shown = variant.OptionsOf(part);

    private OptionWords Texts =>
        field ??= new([.. shown.Select(option => variant.Fill(option.Option.Text))], part.Prompt?.Value ?? "", words);

    public Reading Read(string text)
    {
        if (Places(text) is not { } places || !IsComplete(places))
        {
            var key = part.Kind switch
            {
                PartKind.Choice => "reading.one-letter",
                PartKind.MultipleChoice => "reading.some-letters",
                PartKind.Ordering => "reading.letters-in-order",
                _ => "reading.letter-for-each",
            };
            return Reading.Unreadable(words.Language.Say(key, ("last", $"{shown[^1].Letter}"), ("count", Digits.Text(part.Items.Length))));
        }

        var chosen = part.Kind == PartKind.MultipleChoice ? places.Distinct().Order().ToList() : places;
        return new Reading { Options = [.. chosen.Select(place => shown[place])] };
    }

    private bool IsComplete(List<int> places) => part.Kind switch
    {
        PartKind.Choice => places.Count == 1,
        PartKind.Ordering => places.Count == shown.Length && places.Distinct().Count() == shown.Length,
        PartKind.Matching => places.Count == part.Items.Length,
        _ => places.Count > 0,
    };

    private List<int>? Places(string text)
    {
        var typed = OptionWords.Split(text);
        if (typed is [[var letter]] && IsLetter(letter))
        {
            return [letter - 'A'];
        }

        if (Texts.Spelt(text) is { } whole)
        {
            return [whole];
        }

        var separator = text.Contains(';') ? ';' : ',';
        var places = Letters(typed) ?? Each(text.Split(separator), Texts.Spelt);
        if (places is not null)
        {
            return places;
        }

        return Each(part.Kind == PartKind.Choice ? [text] : SplitAtAnd(text.Split(separator)), InOtherWords);
    }

    private static List<int>? Each(IEnumerable<string> pieces, Func<string, int?> read)
    {
        var places = pieces.Select(read).ToList();
        return places.Contains(null) ? null : [.. places.OfType<int>()];
    }

    // "Noise, pitting and vibration": the last piece holds two, unless "and" is one of an option's own words.
    private string[] SplitAtAnd(string[] pieces)
    {
        var last = pieces[^1];
        if (InOtherWords(last) is not null || words["reading.and"].Find(last).ToList() is not [var and])
        {
            return pieces;
        }

        return [.. pieces[..^1],
            .. new[] { last[..and.Start], last[(and.Start + and.Phrase.Length)..] }.Where(piece => piece.Trim() != "")];
    }

    // A letter may stand with words, which must then name the same option.
    private int? InOtherWords(string text)
    {
        if (LetterWithWords().Match(text.Trim()) is not { Success: true } match)
        {
            return Texts.Spelt(text) ?? Texts.Meant(text);
        }

        var place = char.ToUpperInvariant(match.Groups["letter"].Value[0]) - 'A';
        return (Texts.Spelt(match.Groups["words"].Value) ?? Texts.Meant(match.Groups["words"].Value)) == place ? place : null;
    }

    private bool IsLetter(char letter) => letter >= 'A' && letter < 'A' + shown.Length;

    private bool IsBetweenLetters(string word) =>
        !(word is [var letter] && IsLetter(letter)) && (words["reading.and"].Has(word) || words["reading.between-letters"].Has(word));

    private List<int>? Letters(List<string> typed)
    {
        List<(int Item, int Place)> read = [];
        var item = 0;
        foreach (var c in typed.Where(word => !IsBetweenLetters(word)).SelectMany(word => word).Where(c => c is not ('-' or '.')))
        {
            if (char.IsAsciiDigit(c) && item < 100 && part.Kind is PartKind.Matching or PartKind.Ordering)
            {
                item = (10 * item) + c - '0';
            }
            else if (IsLetter(c))
            {
                read.Add((item, c - 'A'));
                item = 0;
            }
            else
            {
                return null;
            }
        }

        // Item numbers, where they are given, must be complete; they then set the order.
        var numbers = read.Select(pair => pair.Item).Order();
        return item == 0 && (numbers.All(number => number == 0) || numbers.SequenceEqual(Enumerable.Range(1, read.Count)))
            ? [.. read.OrderBy(pair => pair.Item).Select(pair => pair.Place)] : null;
    }

    [GeneratedRegex(@"^\(?(?<letter>[A-La-l]) *[-).:,(] *(?<words>.+)$|^(?<letter>[B-L]) (?<words>.+)$"
        + @"|^(?<words>.+)\((?<letter>[A-La-l])\)$")]
    private static partial Regex LetterWithWords();
}
