using System.Text.RegularExpressions;
using Markdig;
using Markdig.Parsers;
using PumpQuiz.Core;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;
using Grid = Markdig.Extensions.Tables;
using Syntax = Markdig.Syntax;

namespace PumpQuiz.Documents.Templates;

/// <summary>Reads Markdown, with $TeX$ and with groups between ::: lines, into the document model. HTML in it is only text.</summary>
internal sealed partial class Markdown
{
    private const int DeepestGroup = 20, LongestRemembered = 10_000;

    private static readonly MarkdownPipeline Pipeline = MakePipeline();

    // From student to student only the slots differ, so the text that stands around their tokens is parsed once.
    private static readonly BoundedCache<string, Markdown> Parsed = new(1_000, text => new(text));

    private readonly List<WrittenFormula> formulas = [];
    private readonly List<Block> parsed;
    private (string Near, string Message, string Mend)? fault;

    private Markdown(string text) => parsed = ReadGroups(MathExtractor.Lift(text, formulas));

    /// <exception cref="BadInputException">Its groups do not match, or it is nested too deeply.</exception>
    public static List<Block> Read(string text, Slots slots, SourceText source, RenderChecker? proofs)
    {
        var markdown = text.Length <= LongestRemembered ? Parsed[text] : new(text);
        if (markdown.fault is var (near, message, mend))
        {
            throw new BadInputException(RenderChecker.Find(near, source), message, mend);
        }

        if (proofs is not null)
        {
            markdown.formulas.ForEach(formula => formula.Check(slots, source, proofs));
        }

        return new SlotFiller(markdown.formulas, slots, source, proofs).Fill(markdown.parsed);
    }

    private static MarkdownPipeline MakePipeline()
    {
        // Indenting a template for clarity must not turn it into code.
        var builder = new MarkdownPipelineBuilder().DisableHtml().UsePipeTables(new() { UseHeaderForColumnCount = true });
        builder.BlockParsers.TryRemove<IndentedCodeBlockParser>();
        return builder.Build();
    }

    [GeneratedRegex(@"^[ \t]*:::+[ \t]*(\w*)[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex Fence();

    // Markdig sees no table unless blank lines part it from the text around it.
    [GeneratedRegex(@"^[ \t]*\|.*\n(?=[^|\n]+$)|^[^|\n]+\n(?=[ \t]*\|)", RegexOptions.Multiline)]
    private static partial Regex TableEdge();

    private List<Block> ReadGroups(string text)
    {
        var open = new Stack<List<Block>>([[]]);
        var done = 0;
        foreach (var fence in Fence().EnumerateMatches(text))
        {
            AddText(text[done..fence.Index], open.Peek());
            done = fence.Index + fence.Length;
            var name = text.AsSpan(fence.Index, fence.Length).Trim(": \t").ToString();
            if (name == "" && open.Count > 1)
            {
                open.Pop();
            }
            else if (name == "")
            {
                fault ??= (":::", "this ::: closes no group", "Open one first, as in '::: keep'.");
                return [];
            }
            else if (char.IsLetter(name[0]) && Enum.TryParse<GroupKind>(name, ignoreCase: true, out var kind) && open.Count <= DeepestGroup)
            {
                List<Block> blocks = [];
                open.Peek().Add(new Model.Group(kind, blocks));
                open.Push(blocks);
            }
            else
            {
                var kinds = string.Join(", ", Enum.GetNames<GroupKind>()).ToLowerInvariant();
                var mend = $"The groups are {kinds}, at most {DeepestGroup} deep.";
                fault ??= (text[fence.Index..done], $"cannot open a group '{name}' here", mend);
                return [];
            }
        }

        AddText(text[done..], open.Peek());
        return open.Last();
    }

    private void AddText(string text, List<Block> blocks)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return;
        }

        try
        {
            Add(Markdig.Markdown.Parse(TableEdge().Replace(text, "$&\n"), Pipeline), blocks);
        }
        catch (Exception failure) when (failure is ArgumentException or InvalidOperationException)
        {
            fault ??= ("", "the Markdown is nested beyond the limit", "Use fewer levels of lists, quotes or brackets.");
        }
    }

    private static List<Block> Add(Syntax.ContainerBlock container, List<Block> blocks)
    {
        foreach (var block in container)
        {
            switch (block)
            {
                case Syntax.HeadingBlock heading:
                    blocks.Add(new Heading(heading.Level, new(InlineReader.Read(heading.Inline))));
                    break;
                case Syntax.ParagraphBlock paragraph:
                    blocks.Add(new Paragraph(InlineReader.Read(paragraph.Inline)));
                    break;
                case Syntax.ListBlock list:
                    int? start = list.IsOrdered ? int.Parse(list.OrderedStart ?? "1", CultureInfo.InvariantCulture) : null;
                    blocks.Add(new ItemList(start, [.. list.Select(item => Add((Syntax.ListItemBlock)item, []))]));
                    break;
                case Syntax.QuoteBlock quote:
                    blocks.Add(new Model.Group(GroupKind.Quote, Add(quote, [])));
                    break;
                case Syntax.ThematicBreakBlock:
                    blocks.Add(new Rule());
                    break;
                case Syntax.CodeBlock code:
                    blocks.Add(new Paragraph([.. code.Lines.ToString().Split('\n').SelectMany(line => new Inline[]
                    {
                        new LineBreak(), new Text(line.Replace(' ', '\u00A0'), Emphasis.Code),
                    }).Skip(1)]));
                    break;
                case Grid.Table table:
                    blocks.Add(ReadTable(table));
                    break;
            }
        }

        return blocks;
    }

    private static TableBlock ReadTable(Grid.Table table)
    {
        var width = ((Grid.TableRow)table[0]).Count;
        List<TableRow> rows = [.. table.Cast<Grid.TableRow>()
            .Select(row => new TableRow([.. Enumerable.Range(0, width).Select(i => i < row.Count ? Cell(row[i]) : [])]))];
        var columns = Enumerable.Range(0, width).Select(i => table.ColumnDefinitions.ElementAtOrDefault(i)?.Alignment switch
        {
            Grid.TableColumnAlign.Center => Alignment.Centre,
            Grid.TableColumnAlign.Right => Alignment.Right,
            _ => Alignment.Left,
        });
        return new([.. columns], rows[0], rows[1..]);

        static List<Inline> Cell(Syntax.Block cell) => InlineReader.RunTogether(Add((Grid.TableCell)cell, []));
    }
}
