namespace PumpQuiz.Core.Input;

/// <summary>A mapping with a fixed set of keys. Unknown keys and values of the wrong shape are reported as it is read.</summary>
public sealed class Fields
{
    private readonly Node node;
    private readonly string what;
    private readonly Diagnostics diagnostics;
    private readonly Dictionary<string, Node> values = [];
    private readonly HashSet<string> misspelt = [];

    /// <param name="what">What the mapping is, for messages: "a problem", "the part 'P'".</param>
    public Fields(Node node, string what, Diagnostics diagnostics, params string[] keys)
    {
        this.node = node;
        this.what = what;
        this.diagnostics = diagnostics;
        foreach (var (key, value) in node.AsEntries(what, diagnostics))
        {
            if (keys.Contains(key.Value))
            {
                values[key.Value] = value;
                continue;
            }

            var nearest = Spelling.Nearest(key.Value, keys);
            misspelt.Add(nearest ?? "");
            var mend = nearest is not null ? $"Did you mean '{nearest}'?"
                : value is TextNode { Text.Value: "" } ? "Inside { }, text that contains a comma needs quotes."
                : $"The keys are {string.Join(", ", keys)}.";
            diagnostics.Error(key.Place, $"'{key}' is not a key of {what}", mend);
        }
    }

    public Place Place => node.Place;

    public Node? this[string key] => values.GetValueOrDefault(key);

    public Node? Required(string key)
    {
        if (this[key] is null && !misspelt.Contains(key) && node is MapNode or TextNode { Text.Value: "" })
        {
            diagnostics.Error(Place, $"{what} needs '{key}'");
        }

        return this[key];
    }

    public SourceText? Text(string key) => this[key]?.AsText($"'{key}'", diagnostics);

    public SourceText? RequiredText(string key) => Required(key)?.AsText($"'{key}'", diagnostics);

    public IReadOnlyList<Node> List(string key) => this[key]?.AsList() ?? [];

    public IReadOnlyList<SourceText> Texts(string key) =>
        [.. List(key).Select(item => item.AsText($"each item of '{key}'", diagnostics)).OfType<SourceText>()];

    public IReadOnlyList<Entry> Entries(string key) => this[key]?.AsEntries($"'{key}'", diagnostics) ?? [];

    public double? Number(string key, double least, double most, bool whole = false)
    {
        if (Text(key) is not { } text)
        {
            return null;
        }

        if (double.TryParse(text.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && number >= least && number <= most && (!whole || double.IsInteger(number)))
        {
            return number;
        }

        var kind = whole ? "a whole number" : "a number";
        diagnostics.Error(text.Place, FormattableString.Invariant($"'{key}' must be {kind} from {least} to {most}, not '{text}'"));
        return null;
    }

    public bool? Flag(string key) => OneOf(key, "true", "false", "yes", "no") is { } word ? word is "true" or "yes" : null;

    /// <summary>One of the given words, in any letter case, returned as it is spelt here.</summary>
    public string? OneOf(string key, params string[] words)
    {
        if (Text(key) is not { } text)
        {
            return null;
        }

        var word = Array.Find(words, word => word.Equals(text.Value, StringComparison.OrdinalIgnoreCase));
        if (word is null)
        {
            diagnostics.Error(text.Place, $"'{key}' cannot be '{text}'", Spelling.Suggest(text.Value, words)
                ?? $"Use one of {string.Join(", ", words)}.");
        }

        return word;
    }
}
