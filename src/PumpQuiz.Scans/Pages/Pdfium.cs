using System.Runtime.InteropServices;

namespace PumpQuiz.Scans.Pages;

/// <summary>Our calls into PDFium, under its own names. It is not safe on two threads, and this build runs no script.</summary>
internal static unsafe partial class Pdfium
{
    public const int PasswordError = 4, SecurityError = 5;
    public const int LinkAnnotation = 2, PopupAnnotation = 16, WidgetAnnotation = 20;
    public const int GreyBitmap = 1;
    public const int WithAnnotations = 1;

    private const string Library = "pdfium";

    [LibraryImport(Library)]
    public static partial void FPDF_InitLibrary();

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint FPDF_LoadDocument(string path, string? password);

    [LibraryImport(Library)]
    public static partial CULong FPDF_GetLastError();

    [LibraryImport(Library)]
    public static partial void FPDF_CloseDocument(nint document);

    [LibraryImport(Library)]
    public static partial int FPDF_GetPageCount(nint document);

    [LibraryImport(Library)]
    public static partial nint FPDF_LoadPage(nint document, int index);

    [LibraryImport(Library)]
    public static partial void FPDF_ClosePage(nint page);

    [LibraryImport(Library)]
    public static partial float FPDF_GetPageWidthF(nint page);

    [LibraryImport(Library)]
    public static partial float FPDF_GetPageHeightF(nint page);

    [LibraryImport(Library)]
    public static partial int FPDF_PageToDevice(
        nint page, int left, int top, int width, int height, int rotation, double x, double y, out int column, out int row);

    [LibraryImport(Library)]
    public static partial nint FPDFBitmap_CreateEx(int width, int height, int format, byte* pixels, int stride);

    [LibraryImport(Library)]
    public static partial void FPDFBitmap_Destroy(nint bitmap);

    [LibraryImport(Library)]
    public static partial void FPDF_RenderPageBitmap(
        nint bitmap, nint page, int left, int top, int width, int height, int rotation, int flags);

    [LibraryImport(Library)]
    public static partial nint FPDFDOC_InitFormFillEnvironment(nint document, int* callbacks);

    [LibraryImport(Library)]
    public static partial void FPDFDOC_ExitFormFillEnvironment(nint form);

    [LibraryImport(Library)]
    public static partial int FPDFPage_GetAnnotCount(nint page);

    [LibraryImport(Library)]
    public static partial nint FPDFPage_GetAnnot(nint page, int index);

    [LibraryImport(Library)]
    public static partial void FPDFPage_CloseAnnot(nint annotation);

    [LibraryImport(Library)]
    public static partial int FPDFAnnot_GetSubtype(nint annotation);

    [LibraryImport(Library)]
    public static partial int FPDFAnnot_GetRect(nint annotation, out Edges edges);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int FPDFAnnot_HasKey(nint annotation, string key);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial CULong FPDFAnnot_GetStringValue(nint annotation, string key, nint buffer, CULong bytes);

    [LibraryImport(Library)]
    public static partial CULong FPDFAnnot_GetFormFieldValue(nint form, nint annotation, nint buffer, CULong bytes);

    [LibraryImport(Library)]
    public static partial int FPDFPage_CountObjects(nint page);

    [LibraryImport(Library)]
    public static partial nint FPDFPage_GetObject(nint page, int index);

    [LibraryImport(Library)]
    public static partial int FPDFPageObj_GetBounds(nint item, out float left, out float bottom, out float right, out float top);

    [LibraryImport(Library)]
    public static partial int FPDFPageObj_GetMarkedContentID(nint item);

    [LibraryImport(Library)]
    public static partial nint FPDFPageObj_GetMark(nint item, CULong index);

    [LibraryImport(Library)]
    public static partial int FPDFPageObjMark_GetName(nint mark, nint buffer, CULong bytes, out CULong needed);

    /// <summary>The UTF-16 text of a call that takes a buffer and gives the bytes that it needs, with the closing zero.</summary>
    public static string Text(Func<nint, CULong, CULong> call)
    {
        var letters = new char[(int)call(0, default).Value / 2];
        fixed (char* buffer = letters)
        {
            call((nint)buffer, new CULong((uint)letters.Length * 2));
        }

        return new string(letters).TrimEnd('\0');
    }

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Edges(float Left, float Top, float Right, float Bottom);
}
