namespace PumpQuiz.Core.Input;

/// <summary>A node of a structured file, free of the file's syntax.</summary>
public abstract record Node
{
    public abstract Place Place { get; }

    /// <summary>This node as text, or null after reporting that it is something else.</summary>
    public SourceText? AsText(string what, Diagnostics diagnostics)
    {
        if (this is TextNode { Text.Value.Length: > 0 } node)
        {
            return node.Text;
        }

        if (this is TextNode)
        {
            diagnostics.Error(Place, $"{what} is empty");
        }
        else
        {
            diagnostics.Error(Place, $"{what} must be text", "If the text starts with '{' or '[', or contains ': ', put it in quotes.");
        }

        return null;
    }

    /// <summary>The items of a list. Anything else is a list of one, and an empty value is a list of none.</summary>
    public IReadOnlyList<Node> AsList() => this switch
    {
        ListNode list => list.Items,
        TextNode { Text.Value: "" } => [],
        _ => [this],
    };

    /// <summary>The entries of a mapping, or none after reporting that it is something else.</summary>
    internal IReadOnlyList<Entry> AsEntries(string what, Diagnostics diagnostics)
    {
        if (this is not (MapNode or TextNode { Text.Value: "" }))
        {
            diagnostics.Error(Place, $"{what} must be a set of 'key: value' entries");
        }

        return this is MapNode map ? map.Entries : [];
    }
}

/// <summary>A scalar, always kept as text.</summary>
public sealed record TextNode(SourceText Text) : Node
{
    public override Place Place => Text.Place;
}

/// <summary>A list.</summary>
/// <param name="Start">Empty text at the start of the list.</param>
public sealed record ListNode(IReadOnlyList<Node> Items, SourceText Start) : Node
{
    public override Place Place => Start.Place;
}

/// <summary>A mapping, in the order written.</summary>
/// <param name="Start">Empty text at the start of the mapping.</param>
public sealed record MapNode(IReadOnlyList<Entry> Entries, SourceText Start) : Node
{
    public override Place Place => Start.Place;
}

/// <summary>A key and its value.</summary>
public sealed record Entry(SourceText Key, Node Value);
