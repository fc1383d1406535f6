using System.Text;
using PumpQuiz.Core.Sheets;
using PumpQuiz.Documents.Layout;

namespace PumpQuiz.Documents.Pdf;

/// <summary>A link or a form's widget, with the object numbers that it needs.</summary>
/// <param name="Key">Its place in the index of the structure tree; null in a file that has no tags.</param>
internal sealed record PdfAnnotation(AreaItem Item, int Number, int Page, PageSize Paper, int? Key)
{
    /// <summary>Starts its object with the entries that all annotations have. The caller adds the rest and ends it.</summary>
    public PdfBuffer Begin(PdfObjects file, string subtype)
    {
        // Flag 4 has it printed.
        var annotation = file.Begin(Number).Put("<</Type/Annot/Subtype/"u8).Put(subtype).Put("/F 4/Border[0 0 0]/P "u8).PutReference(Page)
            .Put("/Rect"u8).Put(new Area(Item.X, Item.Y, Item.Width, Item.Height), Paper.Height);
        return Key is { } key ? annotation.Put("/StructParent "u8).Put(key) : annotation;
    }

    /// <param name="pages">The numbers of its document's page objects.</param>
    public void WriteLink(PdfObjects file, LinkItem link, int[] pages)
    {
        var annotation = Begin(file, "Link").Put("/Contents"u8).PutText(link.Description);
        _ = link.Address is null
            ? annotation.Put("/Dest["u8).PutReference(pages[link.Page]).Put("/Fit]>>"u8)
            : annotation.Put("/A<</S/URI/URI<"u8).Put(Convert.ToHexString(Encoding.UTF8.GetBytes(link.Address))).Put(">>>>>"u8);
        file.End();
    }
}
