using System.Runtime.CompilerServices;
using System.Text;
using PumpQuiz.Documents.Layout;
using PumpQuiz.Documents.Model;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Writes pages to a stream as they come, and at the end the fonts and pictures that they share.</summary>
internal sealed class PdfFile
{
    private static readonly ConditionalWeakTable<Bitmap, byte[]> Images = [];

    private readonly PdfObjects file;
    private readonly Resources resources = new();
    private readonly List<int> sections = [];
    private readonly List<Bookmark> bookmarks = [];
    private readonly int root, shared;
    private int pageCount;

    public PdfFile(Stream stream)
    {
        file = new(stream);
        root = file.Reserve();
        shared = file.Reserve();
    }

    /// <summary>Makes this the file of one document, with its tags and its form.</summary>
    public void WriteWhole(PaintedDocument document, IEnumerable<Bookmark> marks, string title, string language)
    {
        var pages = Reserve(document.Pages.Count);
        var structure = new PdfStructure(file, document, pages);
        var widgets = AddPages(document, pages, marks, structure);
        var form = widgets.Count == 0 ? "" : $"/AcroForm {new PdfForm(file).Write(widgets)} 0 R";
        var tags = $"/MarkInfo<</Marked true>>/StructTreeRoot {structure.Write()} 0 R/Metadata {file.Add(Metadata(title))} 0 R";
        Finish(title, language, $"{form}{tags}/ViewerPreferences<</DisplayDocTitle true>>");
    }

    /// <summary>Adds a document for the printer: with no tags or form, and a blank back for an odd last page.</summary>
    public void AddToRun(PaintedDocument document, string title) =>
        AddPages(document, Reserve(document.Pages.Count + (document.Pages.Count % 2)), [new(title, 0)], structure: null);

    public void FinishRun(string title, string language) =>
        Finish(title, language, "/ViewerPreferences<</DisplayDocTitle true/Duplex/DuplexFlipLongEdge>>");

    // PDF/UA wants the title here as well as in the information dictionary.
    private static byte[] Metadata(string title) => PdfStream.Plain(
        Encoding.UTF8.GetBytes($"""
            <?xpacket begin="{'\uFEFF'}" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
            <dc:title><rdf:Alt><rdf:li xml:lang="x-default">{Markup.Escape(title)}</rdf:li></rdf:Alt></dc:title>
            <pdfuaid:part>1</pdfuaid:part>
            </rdf:Description></rdf:RDF></x:xmpmeta>
            <?xpacket end="r"?>
            """.ReplaceLineEndings("\n")),
        "/Type/Metadata/Subtype/XML");

    private static byte[] Image(Bitmap bitmap)
    {
        // Programs that write CMYK JPEGs store the inks inverted.
        var colours = bitmap.Channels switch { 1 => "Gray", 3 => "RGB", _ => "CMYK/Decode[1 0 1 0 1 0 1 0]" };
        var entries =
            $"/Subtype/Image/Width {bitmap.Columns}/Height {bitmap.Rows}/BitsPerComponent 8/ColorSpace/Device{colours}";
        return bitmap.IsJpeg
            ? PdfStream.Plain(bitmap.Bytes, entries + "/Filter/DCTDecode")
            : PdfStream.Deflated(bitmap.PixelsOnWhite(), entries);
    }

    private int[] Reserve(int count) => [.. Enumerable.Range(0, count).Select(_ => file.Reserve())];

    // Returns the widgets that the pages name, which have yet to be written.
    private List<PdfAnnotation> AddPages(PaintedDocument document, int[] pages, IEnumerable<Bookmark> marks, PdfStructure? structure)
    {
        var section = file.Reserve();
        var size = string.Create(CultureInfo.InvariantCulture, $"{document.Paper.Width} {document.Paper.Height}");
        List<PdfAnnotation> widgets = [];
        for (var i = 0; i < pages.Length; i++)
        {
            var entries = $"/Type/Page/Parent {section} 0 R/MediaBox[0 0 {size}]/Resources {shared} 0 R";
            if (i < document.Pages.Count)
            {
                var annotations = AddAnnotations(document, i, pages, structure);
                widgets.AddRange(annotations.Where(annotation => annotation.Item is FieldItem));
                entries += $"/Contents {file.Add(document.Pages[i].Content)} 0 R";
                entries += structure is null ? "" : $"/StructParents {i}/Tabs/S";
                entries += annotations.Count == 0 ? "" : $"/Annots[{PdfObjects.References(annotations.Select(each => each.Number))}]";
            }

            file.Add($"<<{entries}>>", pages[i]);
        }

        var kids = PdfObjects.References(pages);
        sections.Add(file.Add($"<</Type/Pages/Parent {root} 0 R/Count {pages.Length}/Kids[{kids}]>>", section));
        bookmarks.AddRange(marks.Select(mark => mark with { Page = pages[mark.Page] }));
        resources.Add(document.Resources);
        pageCount += pages.Length;
        return widgets;
    }

    private List<PdfAnnotation> AddAnnotations(PaintedDocument document, int page, int[] pages, PdfStructure? structure)
    {
        List<PdfAnnotation> annotations = [];
        foreach (var item in document.Pages[page].Annotations.Where(item => item is LinkItem || structure is not null))
        {
            var number = file.Reserve();
            var key = item.Tag is { } tag ? structure?.Adopt(tag, number, page) : null;
            annotations.Add(new(item, number, pages[page], document.Paper, key));
            if (item is LinkItem link)
            {
                annotations[^1].WriteLink(file, link, pages);
            }
        }

        return annotations;
    }

    private void Finish(string title, string language, string catalogEntries)
    {
        var fonts = string.Concat(resources.Glyphs.OrderBy(pair => pair.Key.Name, StringComparer.Ordinal)
            .Select(pair => $"/{pair.Key.Code} {PdfFont.Write(file, pair.Key, pair.Value)} 0 R"));
        var hidden = string.Concat(resources.Hidden.Order().GroupBy(codePoint => codePoint >> 16)
            .Select(plane => $"/{PdfFont.HiddenName}{plane.Key} {PdfFont.WriteHidden(file, plane)} 0 R"));
        var images =
            string.Concat(resources.Bitmaps.Select(pair => $"/P{pair.Key} {file.Add(Images.GetValue(pair.Value, Image))} 0 R"));
        file.Add($"<</Font<<{fonts}{hidden}>>/XObject<<{images}>>>>", shared);
        file.Add($"<</Type/Pages/Count {pageCount}/Kids[{PdfObjects.References(sections)}]>>", root);

        var outline = PdfOutline.Write(file, bookmarks);
        var catalog = file.Add($"<</Type/Catalog/Pages {root} 0 R/Outlines {outline} 0 R/Lang({language}){catalogEntries}>>");
        var information = file.Reserve();
        file.Begin(information).Put("<</Producer(PumpQuiz)/Title"u8).PutText(title).Put(">>"u8);
        file.End();
        file.Finish(catalog, information);
    }
}
