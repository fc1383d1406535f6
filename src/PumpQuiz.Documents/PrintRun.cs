using PumpQuiz.Documents.Pdf;

namespace PumpQuiz.Documents;

/// <summary>
/// Many printouts in one PDF for double-sided printing, each starting on an odd page. Pages go to the stream as they are added,
/// so memory does not grow with them. It has no form fields or tags. Use it from one thread at a time.
/// </summary>
public sealed class PrintRun(Stream stream, string title)
{
    private readonly PdfFile file = new(stream);
    private string language = "en";

    public void Add(Printout printout)
    {
        language = printout.LanguageCode;
        printout.AddTo(file);
    }

    /// <summary>Completes the file, and leaves the stream open.</summary>
    public void Finish() => file.FinishRun(title, language);
}
