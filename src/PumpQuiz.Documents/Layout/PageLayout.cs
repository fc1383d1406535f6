using PumpQuiz.Core.Input;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Layout;

/// <summary>A sheet of paper, in points.</summary>
internal readonly record struct PageSize(double Width, double Height)
{
    public static readonly PageSize A4 = new(595.28, 841.89), Letter = new(612, 792);
}

/// <summary>Lays a document out as pages of positioned marks, with footers and the page numbers of its contents.</summary>
internal static class PageLayout
{
    // The same measure on both papers, so that lines break alike.
    private const double TextWidth = 468, TopMargin = 54, BottomMargin = 64, FooterSize = 9;

    public static List<List<PlacedSlice>> Set(Document document, PageSize paper, FontSet fonts, Place source, Tag root)
    {
        var column = new ColumnStyle(fonts, (paper.Width - TextWidth) / 2, TextWidth) { Language = document.Language };
        var slices = new BlockLayout(document, source).Set(column with { Tag = root });
        var pages = new Paginator(slices, TopMargin, paper.Height - TopMargin - BottomMargin).Pages();
        NumberContents(pages, column);
        foreach (var (i, page) in pages.Index())
        {
            page.Add(new(paper.Height - BottomMargin + 18, Footer(document.Footer, i + 1, pages.Count, column with { Size = FooterSize })));
        }

        return pages;
    }

    private static Slice Footer(string text, int page, int pages, ColumnStyle column)
    {
        var number = column.Language.Say(
            "page.number", ("page", page.ToString(CultureInfo.InvariantCulture)), ("pages", pages.ToString(CultureInfo.InvariantCulture)));
        var line = ParagraphLayout.Of(
            new Paragraph([new Text(text, Tone: Tone.Quiet)], Aside: [new Text(number, Tone: Tone.Quiet)]), column)[0];
        line.Marks.Add(ShapesItem.Line(column.Left, -3, column.Width, 0, Palette.Faint));
        return line;
    }

    private static void NumberContents(List<List<PlacedSlice>> pages, ColumnStyle column)
    {
        if (!pages.Exists(page => page.Exists(placed => placed.Slice.PointsTo is not null)))
        {
            return;
        }

        var pageOf = new Dictionary<Heading, int>(ReferenceEqualityComparer.Instance);
        foreach (var (i, page) in pages.Index())
        {
            foreach (var heading in page.Select(placed => placed.Slice.Opens).OfType<Heading>())
            {
                pageOf[heading] = i;
            }
        }

        foreach (var entry in pages.SelectMany(page => page).Select(placed => placed.Slice).Where(slice => slice.PointsTo is not null))
        {
            const double Size = 10;
            var (heading, link) = entry.PointsTo!.Value;
            var page = pageOf[heading];
            var number = column.Fonts.Set((page + 1).ToString(CultureInfo.InvariantCulture));
            entry.Marks.Add(new TextItem(column.Right - (number.Width * Size), entry.Baseline, number, Size) { Tag = link?.Add() });

            // A rule leads the eye across the widest gap.
            var words = entry.Marks.OfType<TextItem>()
                .SelectMany(item => item.Words, (item, word) => (Left: word.X, Right: word.X + (word.Ink.Width * item.Size))).ToList();
            var (from, to) = words.Zip(words.Skip(1), (first, next) => (From: first.Right, To: next.Left))
                .DefaultIfEmpty().MaxBy(gap => gap.To - gap.From);
            entry.Marks.Add(ShapesItem.Line(from + 6, entry.Baseline, Math.Max(0, to - from - 12), 0, Palette.Faint));
            var title = InlineText.Of(heading);
            entry.Marks.Add(new LinkItem(column.Left, 0, column.Width, entry.Height, title, Address: null, page) { Tag = link?.Add() });
        }
    }
}
