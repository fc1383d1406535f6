using PumpQuiz.Core.Input;

namespace PumpQuiz.Documents.Fonts;

internal enum RenderWarningKind
{
    BadText,
    Doubtful,
    MissingGlyph,
    PlainMaths,
}

/// <summary>Why something could not be printed as it should be.</summary>
internal sealed record RenderWarning(RenderWarningKind Kind, string Message, string? Mend = null)
{
    public static RenderWarning PictureCutShort { get; } = new(
        RenderWarningKind.BadText, "cannot place the picture: the JPEG file is cut short",
        "Copy it again, or save it again as a PNG or JPEG.");

    /// <summary>Only bad text is the author's error. Plain maths is no fault of any file, and is said once.</summary>
    public Diagnostic At(Place place) => Kind switch
    {
        RenderWarningKind.BadText => Diagnostic.Error(place, Message, Mend),
        RenderWarningKind.Doubtful or RenderWarningKind.MissingGlyph => Diagnostic.Warning(place, Message, Mend),
        _ => Diagnostic.Warning(new("pumpquiz"), Message, Mend),
    };
}
