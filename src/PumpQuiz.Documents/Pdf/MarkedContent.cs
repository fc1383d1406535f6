using PumpQuiz.Documents.Layout;

namespace PumpQuiz.Documents.Pdf;

/// <summary>Brackets all that is painted on one page as the content of a tag, or else as decoration.</summary>
/// <param name="page">From 0.</param>
internal sealed class MarkedContent(PdfBuffer content, PdfTextWriter pen, int page)
{
    private Tag? current;
    private bool isOpen;

    /// <summary>How many stretches have been numbered.</summary>
    public int Count { get; private set; }

    /// <param name="tag">Null for decoration.</param>
    public void SwitchTo(Tag? tag)
    {
        if (isOpen && tag == current)
        {
            return;
        }

        Close();
        current = tag;
        isOpen = true;
        if (tag is null)
        {
            content.Put("/Artifact BMC "u8);
            return;
        }

        content.Put("/"u8).Put(tag.Role ?? "Span").Put("<</MCID "u8).Put(Count).Put(">>BDC "u8);
        (tag.Painted ??= new(1)).Add((page, Count++));
    }

    public void Close()
    {
        pen.Lift();
        content.Put(isOpen ? "EMC\n"u8 : []);
        isOpen = false;
    }
}
