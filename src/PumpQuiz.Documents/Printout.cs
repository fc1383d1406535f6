using PumpQuiz.Core.Input;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Documents.Fonts;
using PumpQuiz.Documents.Layout;
using PumpQuiz.Documents.Model;
using PumpQuiz.Documents.Pdf;

namespace PumpQuiz.Documents;

/// <summary>A finished document, which can be written as a PDF of its own and added to a <see cref="PrintRun"/>.</summary>
public sealed class Printout
{
    private readonly string title;
    private readonly PaintedDocument painted;
    private readonly Bookmark[] bookmarks;

    /// <param name="source">What a warning is said to be about.</param>
    internal Printout(Document document, PageSize paper, FontSet fonts, Place source)
    {
        title = document.Title;
        LanguageCode = document.Language.Code;
        var root = new Tag("Document");
        var pages = PageLayout.Set(document, paper, fonts, source, root);
        Layout = document.IsSheet ? SheetMarks.Survey(pages, paper) : null;
        if (Layout is not null && document.Owner is { } owner)
        {
            SheetMarks.AddCodes(pages, Layout, owner, source);
        }

        var painter = new PagePainter(paper);
        painted = new(paper, [.. pages.Select(painter.Paint)], painter.Resources, root);
        bookmarks =
        [
            .. pages.SelectMany((page, i) => page.Select(placed => placed.Slice.Opens).OfType<Heading>()
                .Where(heading => heading.Level is 2 or 3).Select(heading => new Bookmark(InlineText.Of(heading), i, heading.Level == 3))),
        ];
        Warnings = [.. painter.Flaws.Select(flaw => flaw.At(source) with { Severity = Severity.Warning })];
    }

    public int PageCount => painted.Pages.Count;

    /// <summary>What could not be printed as it should be, such as a character that no font has.</summary>
    public ImmutableArray<Diagnostic> Warnings { get; }

    /// <summary>Where the boxes of a sheet stand; null for other documents.</summary>
    internal SheetLayout? Layout { get; }

    internal string LanguageCode { get; }

    /// <summary>The same input gives the same bytes.</summary>
    public void WritePdf(Stream stream) => new PdfFile(stream).WriteWhole(painted, bookmarks, title, LanguageCode);

    internal void AddTo(PdfFile file) => file.AddToRun(painted, title);
}
