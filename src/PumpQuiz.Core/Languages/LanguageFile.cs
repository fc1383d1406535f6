using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Languages;

/// <summary>Reads a language from its YAML file, and checks it against English.</summary>
internal static class LanguageFile
{
    private const int LongestEntry = 1000, LongestCode = 35, MostNamedEntries = 5;

    // A stored file was checked when it was issued. Entries that it gets wrong or lacks since then fall back to English.
    private static readonly BoundedCache<string, Language> Stored = new(32, text => Read("the language file", text, []));

    public static ImmutableArray<string> BuiltInCodes { get; } = ["en", "es"];

    public static Language English { get; } = new(
        EntriesOf("en.yaml", BuiltInText("en"), []).ToDictionary(entry => entry.Key, entry => entry.Value.Value), null);

    private static readonly BoundedCache<string, Language> BuiltIns = new(32, code => code == "en" ? English : Stored[BuiltInText(code)]);

    /// <param name="code">One of <see cref="BuiltInCodes"/>.</param>
    public static Language BuiltIn(string code) => BuiltIns[code];

    /// <summary>The language of a file that an issue record holds.</summary>
    public static Language Restore(string text) => Stored[text];

    /// <summary>The file that a lecturer copies to add a language.</summary>
    public static string BuiltInText(string code)
    {
        using var reader = new StreamReader(typeof(LanguageFile).Assembly.GetManifestResourceStream($"languages/{code}.yaml")!);
        return reader.ReadToEnd();
    }

    /// <summary>Reports each faulty entry as an error and leaves it out. Missing entries get one warning.</summary>
    public static Language Read(string file, string text, Diagnostics diagnostics)
    {
        var written = EntriesOf(file, text, diagnostics);
        Dictionary<string, string> sound = [];
        foreach (var (key, entry) in written)
        {
            if (FaultOf(key, entry) is { } fault)
            {
                diagnostics.Add(fault);
            }
            else
            {
                sound[key] = entry.Value;
            }
        }

        var missing = English.Entries.Keys.Where(key => !written.ContainsKey(key)).ToList();
        if (missing.Count > 0)
        {
            var named = string.Join(", ", missing.Take(MostNamedEntries));
            var more = missing.Count > MostNamedEntries ? $" and {missing.Count - MostNamedEntries} more" : "";
            diagnostics.Warning(new Place(file), $"students will read English where entries are missing: {named}{more}",
                "Copy them from the English file, and translate them.");
        }

        return new Language(sound, English);
    }

    /// <summary>Whether a YAML document is meant as a language, however faulty. In an assignment, 'language' is one word.</summary>
    public static bool IsLanguage(Node? document) => document is MapNode map
        && map.Entries.Any(entry => entry is { Key.Value: "language" or "verdict", Value: MapNode });

    private static Diagnostic? FaultOf(string key, SourceText entry)
    {
        if (!English.Entries.TryGetValue(key, out var english))
        {
            return Diagnostic.Error(entry.Place, $"'{key}' is not an entry of a language", Spelling.Suggest(key, English.Entries.Keys));
        }

        if (entry.Value.Length > LongestEntry)
        {
            return Diagnostic.Error(entry.Place, $"'{key}' is longer than the limit of {LongestEntry} characters");
        }

        // "One mark" may spell out its number, or print it where English does not.
        string[] optional = key.EndsWith(".one", StringComparison.Ordinal) ? ["count"] : [];
        var wanted = NamesIn(english).Except(optional).ToHashSet();
        if (!wanted.SetEquals(NamesIn(entry.Value).Except(optional)))
        {
            return Diagnostic.Error(entry.Place, $"'{key}' must have the same names in braces as in English", $"English has: {english}");
        }

        var items = english.Split(',').Length;
        if (key is "date.weekdays" or "date.months" && entry.Value.Split(',').Count(item => item.Trim() != "") != items)
        {
            return Diagnostic.Error(entry.Place, $"'{key}' must list {items} names, with commas between them");
        }

        var isTag = entry.Value.Length <= LongestCode && entry.Value.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-');
        return key == "language.code" && !isTag
            ? Diagnostic.Error(entry.Place, $"'{entry}' is not a language's code", "Write it as in fr or pt-BR.")
            : null;
    }

    private static IEnumerable<string> NamesIn(string entry) => Language.Split(entry).Where(piece => piece.IsName).Select(name => name.Text);

    private static Dictionary<string, SourceText> EntriesOf(string file, string text, Diagnostics diagnostics)
    {
        Dictionary<string, SourceText> entries = [];
        Add("", YamlReader.Read(file, text, diagnostics)?.AsEntries("a language file", diagnostics) ?? []);
        return entries;

        void Add(string prefix, IEnumerable<Entry> group)
        {
            foreach (var (key, value) in group)
            {
                if (value is MapNode map)
                {
                    Add($"{prefix}{key.Value}.", map.Entries);
                }
                else if (value.AsText($"'{prefix}{key.Value}'", diagnostics) is { } entry)
                {
                    entries[prefix + key.Value] = entry;
                }
            }
        }
    }
}
