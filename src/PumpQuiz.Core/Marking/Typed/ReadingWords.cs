using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using PumpQuiz.Core.Languages;

namespace PumpQuiz.Core.Marking.Typed;

/// <summary>The words that an answer may hold: a language's own, and English, since problems and units often stay in English.</summary>
internal sealed partial class ReadingWords
{
    private static readonly ConditionalWeakTable<Language, ReadingWords> Known = [];

    private readonly BoundedCache<string, Phrases> lists;

    private ReadingWords(Language language)
    {
        Language = language;
        lists = new(64, key => new Phrases(EntriesOf(key).SelectMany(entry => entry.Split(','))));
    }

    public Language Language { get; }

    public NumberWords Numbers => field ??= new NumberWords(this);

    public DirectionWords Directions => field ??= new DirectionWords(this);

    /// <summary>The phrases of a list in the catalogue.</summary>
    public Phrases this[string key] => lists[key];

    public static ReadingWords Of(Language language) => Known.GetValue(language, each => new ReadingWords(each));

    /// <summary>The entry in English, and then in the language.</summary>
    public IEnumerable<string> EntriesOf(string key) => new[] { Language.English[key], Language[key] }.Distinct();

    /// <summary>Whether the text has a word that could change a number which it stands beside.</summary>
    public bool ChangesValue(string text) =>
        this["reading.arithmetic"].IsIn(text) || this["reading.minus"].IsIn(text) || this["reading.or"].IsIn(text)
        || Factor().IsMatch(text) || Numbers.ScalesIn(text);

    // π, or the start of "x1000", "e-3" or "10^3".
    [GeneratedRegex(@"π|\bpi\b|^[x*/^e] *[-+(]?[0-9]|^10 *\^|^-|^\+ *[0-9]|^0+$", RegexOptions.IgnoreCase)]
    private static partial Regex Factor();
}
