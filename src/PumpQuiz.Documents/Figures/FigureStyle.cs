using PumpQuiz.Core.Languages;

namespace PumpQuiz.Documents.Figures;

/// <summary>Whom a figure is drawn for.</summary>
/// <param name="ForScreen">Whether it must be read on a phone, and so is drawn narrower and with larger labels.</param>
internal sealed record FigureStyle(Language Language, bool ForScreen = false)
{
    /// <summary>A phone has about this many pixels for a figure, so one no wider in points is shown at a pixel or more to the point.</summary>
    public const double PhoneWidth = 340;

    /// <summary>The smallest label on a screen, in points.</summary>
    public const double SmallestOnScreen = 11;

    public static FigureStyle Default { get; } = new(Language.English);
}
