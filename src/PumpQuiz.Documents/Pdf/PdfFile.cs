using System.Runtime.CompilerServices;
using System.Text;
using PumpQuiz.Documents.Layout;
using PumpQuiz.Documents.Model;
using static System.FormattableString;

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

    /// <param name="blanks">Empty pages to put after them.</param>
    public void Add(IReadOnlyList<PdfPage> pages, PageSize paper, Resources used, IEnumerable<Bookmark> marks, int blanks)
    {
        var section = file.Reserve();
        int[] numbers = [.. Enumerable.Range(0, pages.Count + blanks).Select(_ => file.Reserve())];
        for (var i = 0; i < numbers.Length; i++)
        {
            var entries = Invariant($"/Type/Page/Parent {section} 0 R/MediaBox[0 0 {paper.Width} {paper.Height}]/Resources {shared} 0 R");
            if (i < pages.Count)
            {
                var links = References(pages[i].Links.Select(link => file.Add(Annotation(link, paper, numbers))));
                entries += Invariant($"/Contents {file.Add(pages[i].Content)} 0 R{(links == "" ? "" : $"/Annots[{links}]")}");
            }

            file.Add($"<<{entries}>>", numbers[i]);
        }

        sections.Add(file.Add(Invariant($"<</Type/Pages/Parent {root} 0 R/Count {numbers.Length}/Kids[{References(numbers)}]>>"), section));
        bookmarks.AddRange(marks.Select(mark => mark with { Page = numbers[mark.Page] }));
        resources.Add(used);
        pageCount += numbers.Length;
    }

    public void Finish(string title, bool doubleSided)
    {
        var fonts = string.Concat(resources.Glyphs.OrderBy(pair => pair.Key.Name, StringComparer.Ordinal)
            .Select(pair => Invariant($"/{pair.Key.Name} {PdfFont.Write(file, pair.Key, pair.Value)} 0 R")));
        fonts += resources.Hidden.Count > 0 ? Invariant($"/{PdfFont.HiddenName} {PdfFont.WriteHidden(file, resources.Hidden)} 0 R") : "";
        var images =
            string.Concat(resources.Bitmaps.Select(pair => Invariant($"/P{pair.Key} {file.Add(Images.GetValue(pair.Value, Image))} 0 R")));
        file.Add($"<</Font<<{fonts}>>/XObject<<{images}>>>>", shared);
        file.Add(Invariant($"<</Type/Pages/Count {pageCount}/Kids[{References(sections)}]>>"), root);

        var catalog = file.Add(
            Invariant($"<</Type/Catalog/Pages {root} 0 R/Outlines {PdfOutline.Write(file, bookmarks)} 0 R/Lang(en)")
            + $"/ViewerPreferences<</DisplayDocTitle true{(doubleSided ? "/Duplex/DuplexFlipLongEdge" : "")}>>>>");
        file.Finish(catalog, file.Add($"<</Title{PdfBuffer.Quote(title)}/Producer(PumpQuiz)>>"));
    }

    private static string References(IEnumerable<int> numbers) => string.Join(' ', numbers.Select(number => Invariant($"{number} 0 R")));

    private static byte[] Image(Bitmap bitmap)
    {
        // Programs that write CMYK JPEGs store the inks inverted.
        var colours = bitmap.Channels switch { 1 => "Gray", 3 => "RGB", _ => "CMYK/Decode[1 0 1 0 1 0 1 0]" };
        var entries =
            Invariant($"/Subtype/Image/Width {bitmap.Columns}/Height {bitmap.Rows}/BitsPerComponent 8/ColorSpace/Device{colours}");
        return bitmap.IsJpeg
            ? PdfBuffer.Stream(bitmap.Bytes, entries + "/Filter/DCTDecode")
            : PdfBuffer.Deflated(bitmap.PixelsOnWhite(), entries);
    }

    private static string Annotation(LinkItem link, PageSize paper, int[] pages)
    {
        var target = link.Address is null
            ? Invariant($"/Dest[{pages[link.Page]} 0 R/Fit]")
            : $"/A<</S/URI/URI<{Convert.ToHexString(Encoding.UTF8.GetBytes(link.Address))}>>>";
        var top = paper.Height - link.Y;
        var right = link.X + link.Width;
        return Invariant($"<</Subtype/Link/Border[0 0 0]/Rect[{link.X:0.#} {top - link.Height:0.#} {right:0.#} {top:0.#}]{target}>>");
    }
}
