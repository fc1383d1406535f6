using System.Text.RegularExpressions;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Reads values as authors list them, and values that are set for givens by name.</summary>
internal static partial class WrittenValues
{
    /// <summary>The items of a YAML list, or of a run such as "100, 150 or 200 mm".</summary>
    public static IReadOnlyList<SourceText> Texts(Node node, string what, Diagnostics diagnostics)
    {
        if (node is not TextNode { Text: var text } || !Quantity.StartsLikeOne(text.Value))
        {
            List<SourceText> items = [.. node.AsList().Select(item => item.AsText($"a value of {what}", diagnostics)).OfType<SourceText>()];
            CheckCommas(items, diagnostics);
            return items;
        }

        List<SourceText> texts = [];
        foreach (var piece in Separator().EnumerateSplits(text.Value))
        {
            texts.Add(text.Slice(piece.Start.Value, piece.End.Value - piece.Start.Value));
        }

        return texts;
    }

    /// <summary>Quantities of one dimension. A unit after the last serves those that have none. Null after a fault.</summary>
    public static ImmutableArray<Quantity>? Quantities(IReadOnlyList<SourceText> texts, Diagnostics diagnostics)
    {
        var read = texts.Select(text => Quantity.Read(text, diagnostics)).OfType<Quantity>().ToList();
        if (read.Count < texts.Count || read.Count == 0)
        {
            return null;
        }

        var bare = read.FindIndex(value => value.Unit.Symbol == "");
        if (bare >= 0 && read.DistinctBy(value => value.Unit.Symbol).Count() > 2)
        {
            diagnostics.Error(texts[bare].Place, $"{read[bare]} has no unit, and the list has several", "Give each value its unit.");
            return null;
        }

        ImmutableArray<Quantity> values = [.. read.Select(value => value.Unit.Symbol == "" ? value with { Unit = read[^1].Unit } : value)];
        if (values.Zip(texts).FirstOrDefault(pair => pair.First.Unit.Dimension != values[0].Unit.Dimension) is (var odd, { } place))
        {
            diagnostics.Error(place.Place, $"{odd} is not the same kind of quantity as {values[0]}");
            return null;
        }

        return values;
    }

    /// <summary>Values for named givens. A column takes a value for each row.</summary>
    public static Dictionary<Variable, GivenValue> Settings(IEnumerable<Entry> entries, IReadOnlyList<Given> givens,
        Diagnostics diagnostics)
    {
        var variables = givens.SelectMany(given => new[] { given.Variable, given.Variable.Column }).OfType<Variable>().Distinct().ToList();
        Dictionary<Variable, GivenValue> settings = [];
        foreach (var (name, node) in entries)
        {
            if (variables.Find(variable => variable.Name == name.Value) is not { } named)
            {
                var names = variables.Where(variable => variable.Column is null).Select(variable => variable.Name).ToList();
                diagnostics.Error(name.Place, $"'{name}' is not a given of this problem", Spelling.Suggest(name.Value, names)
                    ?? $"The givens are {string.Join(", ", names)}.");
                continue;
            }

            var cells = named.Cells.IsEmpty ? [named] : named.Cells;
            var texts = named.IsWord && cells.Length == 1 && node is TextNode word ? [word.Text] : Texts(node, $"'{name}'", diagnostics);
            if (texts.Count != cells.Length)
            {
                diagnostics.Error(node.Place, $"'{name}' takes {Plural.Of(cells.Length, "value")}, not {texts.Count}");
            }
            else if (named.IsWord)
            {
                cells.Zip(texts).ToList().ForEach(pair => settings[pair.First] = new GivenValue(null, pair.Second.Value));
            }
            else if (Quantities(texts, diagnostics) is { } values && Fits(named, values[0], texts[0], diagnostics))
            {
                cells.Zip(values).ToList().ForEach(pair => settings[pair.First] = new GivenValue(pair.Second.Like(named.Unit)));
            }
        }

        return settings;
    }

    // YAML splits [1,450 rpm] and [0,97, 0,98] at every comma. [1,2,3] is tight all through, and so is plainly a list.
    private static void CheckCommas(List<SourceText> items, Diagnostics diagnostics)
    {
        var tight = items.Skip(1).Select(item => item.Place).Where(place =>
            place is { LineText: { } line, Column: > 2 and var column }
                && line.AsSpan(column - 3) is [>= '0' and <= '9', ',', >= '0' and <= '9', ..]).ToList();
        if (tight.Count > 0 && (items.Count == 2 || tight.Count < items.Count - 1))
        {
            diagnostics.Error(tight[0], "the comma before this could be inside a number or between two",
                "Use a decimal point and no thousands separator, and put a space after each comma of a list.");
        }
    }

    private static bool Fits(Variable variable, Quantity value, SourceText text, Diagnostics diagnostics)
    {
        // "eta = 75" for a percentage would be 7500 %.
        var lacksPercent = variable.Unit.Symbol == "%" && value is { Unit.Symbol: "", Number: > 1 };
        var fits = variable.IsFaulty || (value.Unit.CanStandFor(variable.Unit) && !lacksPercent);
        if (!fits)
        {
            var wanted = UnitSystem.Describe(variable.Unit.Dimension);
            var found = UnitSystem.Describe(value.Unit.Dimension);
            var cause = value.Unit.Symbol == "" ? $"{variable} needs a unit"
                : wanted == found ? $"{variable} is in {variable.Unit}, and {value} cannot be converted to that"
                : $"{variable} is {wanted}, and {value} is {found}";
            diagnostics.Error(text.Place, cause, $"Write it as in {value with { Unit = variable.Unit }}.");
        }

        return fits;
    }

    [GeneratedRegex(@",? +or +|,\s+")]
    private static partial Regex Separator();
}
