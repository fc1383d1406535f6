namespace PumpQuiz.Scans.Pages;

/// <summary>A file or a page that cannot be read. It stops no other.</summary>
internal sealed class UnreadableException(string cause, string? mend = null) : Exception(cause)
{
    public string? Mend => mend;
}
