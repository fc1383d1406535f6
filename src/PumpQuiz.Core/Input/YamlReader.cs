using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace PumpQuiz.Core.Input;

/// <summary>
/// Reads YAML into nodes that know their line and column. Every scalar stays text: no tag is obeyed and no type is guessed.
/// </summary>
internal sealed class YamlReader
{
    public const int MaxBytes = 1024 * 1024;
    public const int MaxDepth = 32;

    /// <summary>An alias counts as all the nodes that it stands for.</summary>
    public const int MaxNodes = 20_000;

    private readonly string file;
    private readonly string source;
    private readonly Diagnostics diagnostics;
    private readonly Parser parser;
    private readonly Dictionary<string, (Node Node, int Size)> anchors = [];
    private int nodes;

    private YamlReader(string file, string source, Diagnostics diagnostics)
    {
        this.file = file;
        this.source = source;
        this.diagnostics = diagnostics;
        parser = new Parser(new StringReader(source));
    }

    /// <summary>The file's one document, or null after reporting why it has none.</summary>
    public static Node? Read(string file, string text, Diagnostics diagnostics)
    {
        // Word processors and web pages put no-break spaces where an author typed spaces.
        var source = string.Concat(text.ReplaceLineEndings("\n").Select(c => c is '\u00A0' or '\u202F' or '\u2007' ? ' ' : c));
        var reader = new YamlReader(file, source, diagnostics);
        try
        {
            return text.Length > MaxBytes
                ? throw new BadInputException(new Place(file), "the file is larger than the limit of 1 MB for YAML")
                : reader.Document();
        }
        catch (BadInputException refusal)
        {
            diagnostics.AddRange(refusal.Diagnostics);
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException or ArgumentException or EndOfStreamException)
        {
            var lastRead = reader.parser.Current?.End ?? Mark.Empty;
            diagnostics.Add(YamlHints.Explain(fault, reader.At((fault as YamlException)?.Start ?? lastRead).Place,
                reader.At(lastRead).Place, source));
        }

        return null;
    }

    private Node Document()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            throw new BadInputException(new Place(file), "the file is empty");
        }

        var root = Next(0);
        parser.Consume<DocumentEnd>();
        if (parser.TryConsume<DocumentStart>(out _) && Next(0) is not TextNode { Text.Value: "" } and var second)
        {
            throw new BadInputException(second.Place, "the file holds a second document", "Put what follows '---' in a file of its own.");
        }

        return root;
    }

    private Node Next(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var nodesBefore = nodes;
        if (depth > MaxDepth)
        {
            throw new BadInputException(At(start.Start).Place, $"the YAML is nested deeper than the limit of {MaxDepth} levels");
        }

        var (node, size) = start switch
        {
            AnchorAlias alias => anchors.TryGetValue(alias.Value.Value, out var named) ? named
                : throw new BadInputException(At(start.Start).Place, $"no anchor is named '{alias.Value}'",
                    "Text that starts with * needs quotes."),
            Scalar scalar => (new TextNode(TextOf(scalar)), 1),
            SequenceStart => (List(start, depth), 1),
            MappingStart => ((Node)Map(start, depth), 1),
            _ => throw new YamlException(start.Start, start.End, "A key or a value is missing."),
        };
        if ((nodes += size) > MaxNodes)
        {
            throw new BadInputException(At(start.Start).Place,
                $"the YAML has more than the limit of {MaxNodes} values, counting what aliases repeat");
        }

        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors[anchored.Anchor.Value] = (node, nodes - nodesBefore);
        }

        return node;
    }

    private ListNode List(ParsingEvent start, int depth)
    {
        List<Node> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Next(depth + 1));
        }

        return new ListNode(items, At(start.Start));
    }

    private MapNode Map(ParsingEvent start, int depth)
    {
        List<Entry> entries = [];
        HashSet<string> keys = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = Next(depth + 1);
            var value = Next(depth + 1);
            if (key is not TextNode { Text: var name })
            {
                diagnostics.Error(key.Place, "a key must be plain text", "Text that starts with {{, or has it inside { }, needs quotes.");
            }
            else if (keys.Add(name.Value))
            {
                entries.Add(new Entry(name, value));
            }
            else
            {
                diagnostics.Error(name.Place, $"'{name}' appears twice", "Remove or rename one of them.");
            }
        }

        return new MapNode(entries, At(start.Start));
    }

    private SourceText TextOf(Scalar scalar)
    {
        var start = Math.Min((int)scalar.Start.Index, source.Length);
        start = scalar.Style is ScalarStyle.Literal or ScalarStyle.Folded ? Math.Max(start, source.IndexOf('\n', start)) : start;
        return new SourceText(scalar.Value.Trim(), file, source, start);
    }

    private SourceText At(Mark mark) => new("", file, source, (int)mark.Index);
}
