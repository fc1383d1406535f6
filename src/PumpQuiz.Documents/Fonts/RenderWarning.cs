using PumpQuiz.Core.Input;

namespace PumpQuiz.Documents.Fonts;

internal enum RenderWarningKind
{
    BadText,
    MissingGlyph,
    PlainMaths,
}

/// <summary>Why something could not be printed as it should be.</summary>
internal sealed record RenderWarning(RenderWarningKind Kind, string Message, string? Mend = null)
{
    /// <summary>Only bad text is the author's error. Plain maths is no fault of any file, and is said once.</summary>
    public Diagnostic At(Place place) => Kind switch
    {
        RenderWarningKind.BadText => Diagnostic.Error(place, Message, Mend),
        RenderWarningKind.MissingGlyph => Diagnostic.Warning(place, Message, Mend),
        _ => Diagnostic.Warning(new("pumpquiz"), Message, Mend),
    };
}
