using PumpQuiz.Core.Problems;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>What a direction after a value does to its sign.</summary>
internal enum Sense
{
    AsTyped,

    /// <summary>The question counts the opposite direction as positive.</summary>
    Reversed,

    /// <summary>The direction is usually the negative one, but the question does not say, and may want only a size.</summary>
    Either,
}

/// <summary>Reads the words after a value that give its direction, such as "to the right" or "below the sump".</summary>
internal sealed class DirectionWords
{
    private static readonly string[] Axes = ["across", "up", "along", "turning", "through", "pressure", "stress"];

    private readonly ReadingWords words;
    private readonly Dictionary<string, (string Axis, bool IsNegative)> signed = [];
    private readonly Phrases all;

    public DirectionWords(ReadingWords words)
    {
        this.words = words;
        foreach (var axis in Axes)
        {
            foreach (var (side, phrases) in words.EntriesOf("reading.directions." + axis).SelectMany(entry => entry.Split('/').Index()))
            {
                Array.ForEach(new Phrases(phrases.Split(',')).All, phrase => signed[phrase] = (axis, side > 0));
            }
        }

        all = new Phrases([.. signed.Keys, .. words["reading.sideways"].All]);
    }

    /// <summary>Where the text's closing direction starts; null where it has none, or holds more than a direction.</summary>
    public int? StartIn(string text)
    {
        var found = all.Find(text).ToList();
        if (found.Count == 0)
        {
            return null;
        }

        var others = Enumerable.Reverse(found)
            .Aggregate(text, (left, each) => left.Remove(each.Start, each.Phrase.Length))[found[0].Start..];
        return others.Any(char.IsAsciiDigit) || words.ChangesValue(others) ? null : found[0].Start;
    }

    /// <summary>The part's prompt says which way is positive, or else a sentence of the statement that has the word "positive".</summary>
    public Sense SenseOf(string direction, Part part, Problem problem)
    {
        if (SignedIn(direction) is not [var typed, ..])
        {
            return Sense.AsTyped;
        }

        var stated = problem.Text.Value.Split(". ").Where(words["reading.positive"].IsIn).Prepend(part.Prompt?.Value ?? "")
            .Select(text => SignedIn(text).FindAll(each => each.Axis == typed.Axis)).FirstOrDefault(found => found.Count > 0);
        if (stated is null)
        {
            return typed.IsNegative ? Sense.Either : Sense.AsTyped;
        }

        return stated.Contains(typed) ? Sense.AsTyped : Sense.Reversed;
    }

    private List<(string Axis, bool IsNegative)> SignedIn(string text) =>
        [.. all.Find(text).Where(found => signed.ContainsKey(found.Phrase)).Select(found => signed[found.Phrase])];
}
