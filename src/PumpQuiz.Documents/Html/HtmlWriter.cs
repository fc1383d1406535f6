using System.Text;
using PumpQuiz.Core;
using PumpQuiz.Core.Languages;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Maths;
using PumpQuiz.Documents.Model;
using static System.Globalization.CultureInfo;

namespace PumpQuiz.Documents.Html;

/// <summary>
/// Writes the document model as HTML with no script. For our own pages maths and figures are drawn in place, with no style attribute.
/// For a learning platform, which is given an <paramref name="attach"/>, maths stays TeX and figures become files.
/// </summary>
/// <param name="attach">Takes a figure's file and returns the address by which the HTML should name it.</param>
internal sealed class HtmlWriter(Func<Attachment, string>? attach = null)
{
    // In ems. A longer formula is cut into pieces that a narrow screen can wrap.
    private const double LongFormula = 14;

    // A platform has none of our styles, and its column would widen to hold a long equation.
    private const string Scrolling = "<div style=\"overflow-x:auto;contain:inline-size\">";

    // A class's pages repeat the same symbols and constants.
    private static readonly BoundedCache<(string Tex, bool Display), string> Formulas =
        new(1_000, key => AddFormula(new StringBuilder(), key.Tex, key.Display, rank: 0).ToString());

    private readonly StringBuilder html = new();
    private readonly Dictionary<Heading, int> sections = new(ReferenceEqualityComparer.Instance);

    public Language Language { get; init; } = Language.English;

    public string Write(IReadOnlyList<Block> blocks)
    {
        foreach (var heading in blocks.Any(block => block is Contents) ? InlineText.Sections(blocks) : [])
        {
            sections.TryAdd(heading, sections.Count + 1);
        }

        Add(blocks);
        return html.ToString();
    }

    /// <summary>A lone paragraph loses its tags, so that it can stand inside a label.</summary>
    public string WritePhrase(IReadOnlyList<Block> blocks)
    {
        AddPhrase(blocks);
        return html.ToString();
    }

    private static string DirectionOf(Paragraph paragraph) => TextDirection.IsRightToLeft(paragraph.Content) ? " dir=\"rtl\"" : "";

    private void AddPhrase(IReadOnlyList<Block> blocks) => _ = blocks switch
    {
        [Paragraph only] when DirectionOf(only) is not "" and var direction => Within($"<span{direction}>", "</span>", () => Add(only)),
        [Paragraph only] => Add(only),
        _ => Add(blocks),
    };

    private StringBuilder Add(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
        {
            _ = block switch
            {
                Paragraph { Label: null, Aside: null } paragraph => Within($"<p{DirectionOf(paragraph)}>", "</p>", () => Add(paragraph)),
                Paragraph paragraph => Within($"<p class=\"pq-line\"{DirectionOf(paragraph)}>", "</p>", () => Add(paragraph)),
                Heading heading => AddHeading(heading),
                DisplayFormula formula when attach is not null =>
                    html.Append(Scrolling).Append(@"\[").Append(Markup.Escape(TexText.Tidy(formula.Tex))).Append(@"\]</div>"),
                DisplayFormula formula => Within("<p class=\"pq-display\">", "</p>", () => AddFormula(formula.Tex, display: true)),
                ItemList { Start: { } start } list => AddList(FormattableString.Invariant($"<ol start=\"{start}\">"), "</ol>", list.Items),
                ItemList list => AddList("<ul>", "</ul>", list.Items),
                Choices choices => Within("<div class=\"pq-indent\">", "</div>", () => Add(choices.Options)),
                TableBlock table => AddTable(table),
                Illustration or Photo or QrCode =>
                    Within("<div class=\"pq-figure\">", "</div>", () => new HtmlFigures(html, attach, Language).Add(block)),
                Group { Kind: GroupKind.Quote } group => Within("<blockquote>", "</blockquote>", () => Add(group.Blocks)),
                Group group => Within($"<div class=\"{ClassOf(group.Kind)}\">", "</div>", () => Add(group.Blocks)),
                Contents => AddContents(),
                Rule => html.Append("<hr>"),
                _ => html,
            };
        }

        return html;
    }

    private StringBuilder Within(string open, string close, Action content)
    {
        html.Append(open);
        content();
        return html.Append(close);
    }

    private StringBuilder AddHeading(Heading heading)
    {
        var id = sections.TryGetValue(heading, out var number) ? FormattableString.Invariant($" id=\"section-{number}\"") : "";
        html.Append(InvariantCulture, $"<h{heading.Level}{id} class=\"pq-line\"{DirectionOf(heading.Line)}>");
        return Add(heading.Line).Append(InvariantCulture, $"</h{heading.Level}>");
    }

    private StringBuilder AddContents()
    {
        html.Append("<nav aria-label=\"Contents\"><ul>");
        foreach (var (heading, number) in sections)
        {
            html.Append(InvariantCulture, $"<li><a href=\"#section-{number}\">{Markup.Escape(InlineText.Of(heading))}</a></li>");
        }

        return html.Append("</ul></nav>");
    }

    private StringBuilder AddList(string open, string close, IEnumerable<IReadOnlyList<Block>> items)
    {
        html.Append(open);
        foreach (var item in items)
        {
            Within("<li>", "</li>", () => AddPhrase(item));
        }

        return html.Append(close);
    }

    private StringBuilder AddTable(TableBlock table)
    {
        // A wide table scrolls, and what scrolls must take the keyboard's focus.
        html.Append(attach is null
            ? $"<div class=\"pq-table\" tabindex=\"0\" role=\"group\" aria-label=\"{Markup.Escape(Language["page.table"])}\"><table>"
            : Scrolling + "<table border=\"1\" cellpadding=\"4\">");
        if (table.Header is { } header)
        {
            Within("<thead>", "</thead>", () => AddRow(header, heads: true));
        }

        return Within("<tbody>", "</tbody></table></div>", () => table.Rows.ToList().ForEach(row => AddRow(row, heads: false)));

        void AddRow(TableRow row, bool heads)
        {
            html.Append("<tr>");
            foreach (var (i, cell) in row.Cells.Index())
            {
                var scope = heads ? "col" : i == 0 && table.HasRowHeaders ? "row" : null;
                var (open, close) = scope is not null && cell.Count > 0 ? ($"<th scope=\"{scope}\"", "</th>") : ("<td", "</td>");
                var side = table.Columns[i] == Alignment.Left ? "" : $" class=\"{ClassOf(table.Columns[i])}\"";
                Within($"{open}{side}>", close, () => AddPhrase([new Paragraph(cell)]));
            }

            html.Append("</tr>");
        }
    }

    private StringBuilder Add(Paragraph paragraph)
    {
        if (paragraph is { Label: null, Aside: null })
        {
            return Add(paragraph.Content);
        }

        foreach (var (name, inlines) in new[] { ("label", paragraph.Label), ("body", paragraph.Content), ("aside", paragraph.Aside) })
        {
            _ = inlines is null ? html : Within($"<span class=\"pq-{name}\">", "</span> ", () => Add(inlines));
        }

        return html;
    }

    private StringBuilder Add(IReadOnlyList<Inline> inlines)
    {
        var isMixed = TextDirection.IsMixed(inlines);
        void AddOne(Inline inline) =>
            _ = isMixed && inline is Text { IsIsolated: true } or Formula ? Within("<bdi>", "</bdi>", () => Add(inline)) : Add(inline);
        for (var i = 0; i < inlines.Count; i++)
        {
            // A browser breaks a line after a picture, even at a no-break space.
            if (attach is null && inlines[i] is Formula && inlines.ElementAtOrDefault(i + 1) is Text { Value: "\u00A0=\u00A0" })
            {
                html.Append("<span class=\"pq-whole\">");
                AddOne(inlines[i]);
                AddOne(inlines[++i]);
                html.Append("</span>");
            }
            else
            {
                AddOne(inlines[i]);
            }
        }

        return html;
    }

    private StringBuilder Add(Inline inline) => inline switch
    {
        Text text => html.Append(Marked(text)),
        Formula formula when attach is not null => html.Append(@"\(").Append(Markup.Escape(TexText.Tidy(formula.Tex))).Append(@"\)"),
        Formula formula => AddFormula(formula.Tex, display: false),
        AnswerBox box => html.Append("<span class=\"pq-box\"></span> ").Append(Markup.Escape(box.Unit)),
        _ => html.Append("<br>"),
    };

    private static string ClassOf(Enum kind) => "pq-" + kind.ToString().ToLowerInvariant();

    private static string Marked(Text text)
    {
        var marked = Markup.Escape(text.Value);
        marked = text.Emphasis.HasFlag(Emphasis.Code) ? $"<code>{marked}</code>" : marked;
        marked = text.Emphasis.HasFlag(Emphasis.Italic) ? $"<em>{marked}</em>" : marked;
        marked = text.Emphasis.HasFlag(Emphasis.Bold) ? $"<strong>{marked}</strong>" : marked;
        marked = text.Tone == Tone.Plain ? marked : $"<span class=\"{ClassOf(text.Tone)}\">{marked}</span>";
        return text.Link is null ? marked : $"<a href=\"{Markup.Escape(text.Link)}\" rel=\"noreferrer\">{marked}</a>";
    }

    private StringBuilder AddFormula(string tex, bool display) =>
        tex.Length <= Svg.LongestRemembered ? html.Append(Formulas[(tex, display)]) : AddFormula(html, tex, display, rank: 0);

    private static StringBuilder AddFormula(StringBuilder html, string tex, bool display, int rank)
    {
        var ink = Typesetter.Shared.Set(tex, display);
        if (ink.Width <= LongFormula || rank == TexSplitter.Signs.Length || ink.Flaw is not null)
        {
            Svg.AppendFormula(html, ink, PlainMaths.From(tex));
            return html;
        }

        TexSplitter.Split(tex, rank).ForEach(piece => AddFormula(html, piece, display, rank + 1));
        return html;
    }
}
