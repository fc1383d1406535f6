using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Templates;

/// <summary>Entries of a language whose values are more than plain text: formulas, links or bold words.</summary>
internal static class Sentence
{
    /// <param name="valueOf">Gives what stands for each {name}.</param>
    public static List<Inline> Of(Language language, string key, Func<string, IEnumerable<Inline>> valueOf)
    {
        List<Inline> sentence = [];
        foreach (var (text, isName) in language.Pieces(key))
        {
            if (isName)
            {
                sentence.AddRange(valueOf(text));
            }
            else if (text != "")
            {
                sentence.Add(new Text(text));
            }
        }

        return sentence;
    }

    /// <summary>"A, B and C".</summary>
    public static List<Inline> And(Language language, List<List<Inline>> items) => items.Count < 2
        ? [.. items.SelectMany(item => item)]
        : Of(language, "list.and", name =>
            name == "last" ? items[^1] : items[..^1].SelectMany(item => item.Prepend(new Text(", "))).Skip(1));
}
