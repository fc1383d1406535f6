using System.Drawing;
using System.Runtime.InteropServices;
using PumpQuiz.Scans.Images;
using static PumpQuiz.Scans.Pages.Pdfium;

namespace PumpQuiz.Scans.Pages;

/// <summary>An open PDF, whose pages can be drawn and whose form can be read.</summary>
internal sealed unsafe class ReturnedPdf : IDisposable
{
    // In pixels along the longer side. A4 at 200 dpi is 2,339; a form is sharp, and only its codes need reading.
    private const int ScanSide = 2600, FormSide = 1400;

    private readonly nint document;

    // PDFium keeps this table of callbacks for as long as the form is open. It holds a version number, and no callback.
    private readonly int* callbacks;
    private readonly nint form;

    static ReturnedPdf() => FPDF_InitLibrary();

    /// <exception cref="UnreadableException">It is damaged, or has a password.</exception>
    public ReturnedPdf(string path)
    {
        document = FPDF_LoadDocument(path, password: null);
        if (document == 0)
        {
            throw (int)FPDF_GetLastError().Value is PasswordError or SecurityError
                ? new UnreadableException("this PDF has a password", "Open it, and save a copy without the password.")
                : new UnreadableException("this PDF is damaged or cut short", "Ask for it again.");
        }

        callbacks = (int*)NativeMemory.AllocZeroed(1024);
        callbacks[0] = 1;
        form = FPDFDOC_InitFormFillEnvironment(document, callbacks);
    }

    public int PageCount => FPDF_GetPageCount(document);

    /// <param name="number">From 1.</param>
    public PageImage Page(int number)
    {
        var page = FPDF_LoadPage(document, number - 1);
        if (page == 0)
        {
            throw new UnreadableException("this page is damaged");
        }

        try
        {
            var (fields, drawings) = Annotations(page);
            drawings.AddRange(Additions(page));
            var image = Draw(page, fields.Count > 0 && drawings.Count == 0 ? FormSide : ScanSide);
            return new PageImage(
                image,
                [.. fields.Select(field => new FormField(InPixels(page, image, field.Edges), field.Value))],
                [.. drawings.Select(edges => InPixels(page, image, edges))]);
        }
        finally
        {
            FPDF_ClosePage(page);
        }
    }

    public void Dispose()
    {
        FPDFDOC_ExitFormFillEnvironment(form);
        FPDF_CloseDocument(document);
        NativeMemory.Free(callbacks);
    }

    private static GreyImage Draw(nint page, int side)
    {
        var size = new SizeF(FPDF_GetPageWidthF(page), FPDF_GetPageHeightF(page));
        size *= side / Math.Max(size.Width, size.Height);
        var image = new GreyImage(Math.Max(1, (int)size.Width), Math.Max(1, (int)size.Height));
        fixed (byte* pixels = image.Pixels)
        {
            var bitmap = FPDFBitmap_CreateEx(image.Width, image.Height, GreyBitmap, pixels, image.Width);
            FPDF_RenderPageBitmap(bitmap, page, 0, 0, image.Width, image.Height, 0, WithAnnotations);
            FPDFBitmap_Destroy(bitmap);
        }

        return image;
    }

    /// <summary>All that we print is tagged, as content or as decoration. So the rest was drawn into the page by someone else.</summary>
    private static List<Edges> Additions(nint page)
    {
        List<Edges> added = [];
        for (var i = FPDFPage_CountObjects(page) - 1; i >= 0; i--)
        {
            var item = FPDFPage_GetObject(page, i);
            var isTagged = FPDFPageObj_GetMarkedContentID(item) >= 0 || TagOf(item) == "Artifact";
            if (!isTagged && FPDFPageObj_GetBounds(item, out var left, out var bottom, out var right, out var top) != 0)
            {
                added.Add(new Edges(left, top, right, bottom));
            }
        }

        return added;
    }

    private static string TagOf(nint item) => Text((buffer, bytes) =>
        FPDFPageObjMark_GetName(FPDFPageObj_GetMark(item, default), buffer, bytes, out var needed) != 0 ? needed : default);

    private static Rectangle InPixels(nint page, GreyImage image, Edges edges)
    {
        Rectangle Corner(float x, float y)
        {
            _ = FPDF_PageToDevice(page, 0, 0, image.Width, image.Height, 0, x, y, out var column, out var row);
            return new Rectangle(Math.Clamp(column, -1, image.Width), Math.Clamp(row, -1, image.Height), 1, 1);
        }

        return Rectangle.Union(Corner(edges.Left, edges.Top), Corner(edges.Right, edges.Bottom));
    }

    private (List<(Edges Edges, string Value)> Fields, List<Edges> Drawings) Annotations(nint page)
    {
        List<(Edges, string)> fields = [];
        List<Edges> drawings = [];
        for (var i = FPDFPage_GetAnnotCount(page) - 1; i >= 0; i--)
        {
            var annotation = FPDFPage_GetAnnot(page, i);
            var kind = FPDFAnnot_GetRect(annotation, out var edges) == 0 ? PopupAnnotation : FPDFAnnot_GetSubtype(annotation);
            if (kind == WidgetAnnotation)
            {
                fields.Add((edges, ValueOf(annotation)));
            }
            else if (kind is not (LinkAnnotation or PopupAnnotation))
            {
                drawings.Add(edges);
            }

            FPDFPage_CloseAnnot(annotation);
        }

        return (fields, drawings);
    }

    // The widget's own entries come first. Where sheets were joined into one PDF, the form has one value for all fields of a name.
    private string ValueOf(nint widget)
    {
        string Entry(string key) => Text((buffer, bytes) => FPDFAnnot_GetStringValue(widget, key, buffer, bytes));
        var isWholeField = FPDFAnnot_HasKey(widget, "T") != 0 || FPDFAnnot_HasKey(widget, "V") != 0;
        var value = Entry("FT") != "Tx" && Entry("AS") is not "" and var state ? state
            : isWholeField ? Entry("V")
            : Text((buffer, bytes) => FPDFAnnot_GetFormFieldValue(form, widget, buffer, bytes));
        return value == "Off" && Entry("FT") != "Tx" ? "" : value.Trim();
    }
}
