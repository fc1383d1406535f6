using System.Text.RegularExpressions;
using PumpQuiz.Core.Languages;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>Puts the unit words of a language into those that the unit parser knows: "metros por segundo" becomes "m per s".</summary>
internal static class UnitWords
{
    private const string Section = "unit-words.";
    private const string Accented = "áàâäéèêëíìîïóòôöúùûü", Unaccented = "aaaaeeeeiiiioooouuuu";

    private static readonly BoundedCache<Language, (Regex Phrases, Dictionary<string, string> Meanings)> Known = new(32, Gather);

    public static string Translate(string typed, Language language)
    {
        var (phrases, meanings) = Known[language];
        var plain = WithoutAccents(typed);
        return meanings.Count == 0 || !phrases.IsMatch(plain) ? typed
            : phrases.Replace(plain, phrase => meanings.GetValueOrDefault(phrase.Value, phrase.Value));
    }

    // Each key names a unit or a word of the parser's, with a hyphen for a space, and its entry lists the ways to say that.
    private static (Regex, Dictionary<string, string>) Gather(Language language)
    {
        Dictionary<string, string> meanings = new(StringComparer.OrdinalIgnoreCase);
        foreach (var key in Language.English.Entries.Keys.Where(key => key.StartsWith(Section, StringComparison.Ordinal)))
        {
            foreach (var phrase in language.Items(key))
            {
                meanings.TryAdd(WithoutAccents(phrase), key[Section.Length..].Replace('-', ' '));
            }
        }

        var longestFirst = string.Join('|', meanings.Keys.OrderByDescending(phrase => phrase.Length).Select(Regex.Escape));
        return (new Regex($@"(?<!\p{{L}})(?:{longestFirst})(?!\p{{L}})", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant),
            meanings);
    }

    private static string WithoutAccents(string text) =>
        string.Concat(text.Select(c => Accented.Contains(char.ToLowerInvariant(c))
            ? Unaccented[Accented.IndexOf(char.ToLowerInvariant(c))]
            : c));
}
