using PumpQuiz.Core.Sheets;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Layout;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Turns a document's pages into content streams, which name glyphs by their own numbers and so can go into any file.</summary>
internal sealed class PagePainter(PageSize paper)
{
    private readonly PdfBuffer content = new();

    /// <summary>What all the pages painted so far have used.</summary>
    public Resources Resources { get; } = new();

    public List<RenderWarning> Flaws { get; } = [];

    /// <param name="index">The page's place in its document, from 0.</param>
    public PdfPage Paint(List<PlacedSlice> page, int index)
    {
        content.Put("1 0 0 -1 0 "u8).Put(paper.Height).Put("cm 1 j\n"u8);
        var pen = new PdfTextWriter(content, Resources);
        var painter = new ItemPainter(content, pen, Resources, Flaws);
        var marked = new MarkedContent(content, pen, index);
        List<AreaItem> annotations = [];
        foreach (var (top, slice, isRepeat) in page)
        {
            foreach (var item in slice.Marks)
            {
                if (item is not AreaItem area)
                {
                    marked.SwitchTo(isRepeat ? null : item.Tag);
                    painter.Paint(item, top);
                }
                else if (area is BoundsItem)
                {
                    area.Tag?.Bounds = new Area(area.X, top + area.Y, area.Width, area.Height);
                }
                else if (!isRepeat)
                {
                    annotations.Add(area with { Y = top + area.Y });
                }
            }
        }

        marked.Close();
        var stream = PdfStream.Deflated(content.Written);
        content.Clear();
        return new(stream, marked.Count, annotations);
    }
}

/// <param name="Content">The finished stream object.</param>
/// <param name="Marks">How many stretches of it are numbered for the tags.</param>
/// <param name="Annotations">Links and form fields, measured from the top of the page.</param>
internal sealed record PdfPage(byte[] Content, int Marks, IReadOnlyList<AreaItem> Annotations);

/// <summary>A document that is ready to go into a file.</summary>
internal sealed record PaintedDocument(PageSize Paper, IReadOnlyList<PdfPage> Pages, Resources Resources, Tag Root);
