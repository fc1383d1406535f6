using PumpQuiz.Core.Input;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Layout;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Pdf;

namespace PumpQuiz.Documents;

/// <summary>A document's finished pages, which can be written as a PDF of their own and added to a <see cref="PrintRun"/>.</summary>
public sealed class Printout
{
    private readonly string title;
    private readonly PageSize paper;
    private readonly PdfPage[] pages;
    private readonly Resources resources;
    private readonly Bookmark[] bookmarks;

    /// <param name="source">What a warning is said to be about.</param>
    internal Printout(Document document, PageSize paper, FontSet fonts, Place source)
    {
        var laid = PageLayout.Set(document, paper, fonts, source);
        var painter = new PagePainter();
        title = document.Title;
        this.paper = paper;
        resources = painter.Resources;
        pages = [.. laid.Select(page => painter.Paint(page, paper))];
        bookmarks =
        [
            .. laid.SelectMany((page, i) => page.Select(placed => placed.Slice.Opens).OfType<Heading>()
                .Where(heading => heading.Level is 2 or 3).Select(heading => new Bookmark(InlineText.Of(heading), i, heading.Level == 3))),
        ];
        Warnings = [.. painter.Flaws.Select(flaw => flaw.At(source) with { Severity = Severity.Warning })];
    }

    public int PageCount => pages.Length;

    /// <summary>What could not be printed as it should be, such as a character that no font has.</summary>
    public ImmutableArray<Diagnostic> Warnings { get; }

    /// <summary>Where the boxes of a sheet stand; null for other documents.</summary>
    internal SheetLayout? Layout { get; }

    /// <summary>The same input gives the same bytes.</summary>
    public void WritePdf(Stream stream)
    {
        var file = new PdfFile(stream);
        file.Add(pages, paper, resources, bookmarks, blanks: 0);
        file.Finish(title, doubleSided: false);
    }

    internal void AddTo(PdfFile file) => file.Add(pages, paper, resources, [new(title, 0)], blanks: pages.Length % 2);
}
