using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Core.Problems.Reading;

/// <summary>Reads the parts that are answered with letters: choice, multiple choice, ordering and matching.</summary>
internal static class OptionReader
{
    public const int MostOptions = 12;
    internal static readonly string[] ListKeys = ["options", "order", "match"];
    internal static readonly string[] Keys = ["marks", "prompt", "multiple", "shuffle", .. ListKeys];
    internal static readonly string[] ChoiceKeys = ["text", "why", "right", "when"];
    internal static readonly string[] OrderKeys = ["text", "why"];
    internal static readonly string[] MatchKeys = ["item", "text", "why"];

    public static Part? Read(Entry entry, int index, ProblemScope scope)
    {
        var key = entry.Key;
        var diagnostics = scope.Diagnostics;
        var fields = new Fields(entry.Value, $"the part '{key}'", diagnostics, Keys);
        var lists = Array.FindAll(ListKeys, list => fields[list] is not null);
        if (lists is not [var list])
        {
            if (lists.Length > 1)
            {
                diagnostics.Error(key.Place, $"the part '{key}' has both '{lists[0]}' and '{lists[1]}'", "Make them two parts.");
            }

            return null;
        }

        var kind = list == "order" ? PartKind.Ordering : list == "match" ? PartKind.Matching : fields.Flag("multiple") == true
            ? PartKind.MultipleChoice
            : PartKind.Choice;
        var errorsBefore = diagnostics.ErrorCount;
        var keys = kind == PartKind.Ordering ? OrderKeys : kind == PartKind.Matching ? MatchKeys : ChoiceKeys;

        // Options that match no item come last, so that item i goes with option i.
        var read = fields.List(list).Select(node => ReadOption(node, keys, scope)).OrderBy(option => option.Item is null).ToList();
        ImmutableArray<Option> options = [.. read.Select(option => option.Option).OfType<Option>()];
        ImmutableArray<SourceText> items = [.. read.Select(option => option.Item).OfType<SourceText>()];
        var shuffles = fields.Flag("shuffle") ?? true;
        if (diagnostics.ErrorCount == errorsBefore && options.Length == read.Count
            && Fault(kind, options, items.Length, shuffles) is { } fault)
        {
            diagnostics.Error(key.Place, $"the part '{key}' {fault}");
        }

        return new Part(key, index, kind, PartReader.Marks(fields))
        {
            Prompt = fields.Text("prompt"),
            Options = options,
            Items = items,
            Shuffles = shuffles
        };
    }

    private static (Option? Option, SourceText? Item) ReadOption(Node node, string[] keys, ProblemScope scope)
    {
        if (node is not MapNode)
        {
            return (node.AsText("an option", scope.Diagnostics) is { } plain ? new Option(plain, null, null) : null, null);
        }

        var fields = new Fields(node, "an option", scope.Diagnostics, keys);
        var condition = fields.Text("when");
        var when = condition is not null ? scope.Condition(condition) : fields.Flag("right") == true ? new Literal(1) : null;
        var text = fields.RequiredText("text");
        return (text is null
            || (condition is not null && when is null) ? null : new Option(text, fields.Text("why"), when), fields.Text("item"));
    }

    private static string? Fault(PartKind kind, ImmutableArray<Option> options, int items, bool shuffles) => kind switch
    {
        _ when options.Length is < 2 or > MostOptions => $"needs from 2 to {MostOptions} options",
        _ when options.DistinctBy(option => option.Text.Value).Count() < options.Length => "has the same option twice",
        PartKind.Ordering or PartKind.Matching when !shuffles => "must be shuffled, or its options would stand in the right order",
        PartKind.Matching when items < 2 => "needs at least two entries with an 'item'",
        PartKind.Choice or PartKind.MultipleChoice when options.All(option => option.When is null) =>
            "has no right option: give one 'right: true' or 'when'",
        PartKind.Choice when options.Count(option => option.When is Literal) > 1 => "has several right options: add 'multiple: true'",
        _ => null,
    };
}
