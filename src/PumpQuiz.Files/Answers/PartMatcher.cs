using System.Text.RegularExpressions;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Answers;

/// <summary>Finds the part that a header such as "Q1 (a) Power" means.</summary>
internal sealed partial class PartMatcher(IReadOnlyList<PartHeading> parts)
{
    private const int LongestHeader = 2_000;

    private readonly Dictionary<string, PartHeading> labels = parts.ToDictionary(part => TextFolding.Letters(part.Label));
    private readonly ILookup<string, PartHeading> problems = parts.ToLookup(part => string.Concat(part.Label.TakeWhile(char.IsAsciiDigit)));
    private readonly ILookup<string?, PartHeading> names = parts.ToLookup(part => part.Name);
    private readonly ILookup<string, PartHeading> prompts = parts.ToLookup(part => WithoutArticle(TextFolding.Words(part.Prompt ?? "")));

    public IReadOnlyList<PartHeading> Parts => parts;

    /// <summary>The part, and the header's words after its label.</summary>
    public (PartHeading Part, string Remainder)? Match(string header)
    {
        if (header.Length is 0 or > LongestHeader)
        {
            return null;
        }

        // A name such as Q1 or P2 is also how people write question 1 or problem 2, and the label is far the commoner.
        var words = TextFolding.Words(header);
        if (Label().Match(words) is { Success: true } match)
        {
            var number = match.Groups["number"].Value;
            var letter = match.Groups["letter"];
            var rest = words[match.Length..].Trim();
            if (letter.Success && labels.TryGetValue(number + letter.Value, out var lettered))
            {
                return (lettered, rest);
            }

            var bare = !letter.Success || letter.Value == "a";
            if (bare && !char.IsAsciiDigit(rest.FirstOrDefault()) && Only(problems[number]) is { } whole)
            {
                return (whole, rest);
            }
        }

        var title = HeaderUnits.Without(header);
        return (Only(
            names[title]) ?? (WithoutArticle(TextFolding.Words(title)) is { Length: > 0 } prompt ? Only(prompts[prompt]) : null)) is { } named
            ? (named, "")
            : null;
    }

    /// <summary>The mend for a header that matches no part.</summary>
    public string Suggest(string header)
    {
        var label = Label().Match(TextFolding.Words(header));
        var written = label.Success ? label.Groups["number"].Value + label.Groups["letter"].Value : header;
        var spellings =
            parts.SelectMany(part => new[] { part.Label, part.Name, part.Prompt }.OfType<string>(), (part, text) => (part, text)).ToList();
        var spelt = Spelling.Nearest(written, spellings.Select(spelling => spelling.text));
        var nearest = problems[label.Groups["number"].Value].LastOrDefault() ?? spellings.Find(spelling => spelling.text == spelt).part;
        return nearest is null
            ? $"The parts are {MessageText.List(parts.Select(part => part.Label))}."
            : $"The nearest part is {nearest.Label}.";
    }

    private static string WithoutArticle(string words) => words.StartsWith("the ", StringComparison.Ordinal) ? words[4..] : words;

    private static PartHeading? Only(IEnumerable<PartHeading> candidates) => candidates.Take(2).ToList() is [var only] ? only : null;

    [GeneratedRegex(
        "^(?:(?:your )?(?:answer|ans|response)(?: to| for)? ?)?"
        + "(?:(?:question|ques|qn|qu|q|problem|prob|p|part|no|exercise|ex|task|aufgabe|frage|pregunta|problema|exercice) ?)?"
        + "0*(?<number>[0-9]+)(?: ?(?:part )?(?<letter>[a-z]))?(?= |$)")]
    private static partial Regex Label();
}
